"""The facts of an XBRL instance, bare or in a zip."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import IO
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException

from assistant.documents.archive import MEGABYTE, open_archive, parse_xml, say
from rbbr_engine.errors import RbbrError

MAX_INSTANCE_MB = 30

_INSTANCE = "{http://www.xbrl.org/2003/instance}"
_NIL = "{http://www.w3.org/2001/XMLSchema-instance}nil"
_MEMBERS = ("{http://xbrl.org/2006/xbrldi}explicitMember", "{http://xbrl.org/2006/xbrldi}typedMember")


@dataclass(frozen=True, slots=True)
class Context:
    id: str
    start: date | None
    """``None`` for a balance."""
    end: date
    members: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Fact:
    concept: str
    """Without its namespace, which changes with each version of a taxonomy."""
    context: Context
    text: str


def read_instance(path: Path, name: str) -> list[Fact]:
    """Every fact that is not marked as nil."""
    with path.open("rb") as file:
        return _read(file, path.stat().st_size, name)


def read_zipped_instance(path: Path, name: str) -> list[Fact]:
    with open_archive(path, name) as archive:
        # macOS adds a ._name beside each file that it zips.
        members = [member for member in archive.infolist() if not Path(member.filename).name.startswith("._")]
        by_ending = [[one for one in members if one.filename.lower().endswith(end)] for end in (".xbrl", ".xml")]
        instances = by_ending[0] or [one for one in by_ending[1] if "instance" in one.filename.lower()]
        if len(instances) != 1:
            raise RbbrError(say("not_one_instance", file=name, count=len(instances)))
        with archive.open(instances[0]) as file:
            return _read(file, instances[0].file_size, name)


def _read(file: IO[bytes], size: int, name: str) -> list[Fact]:
    if size > MAX_INSTANCE_MB * MEGABYTE:
        raise RbbrError(say("expands_too_far", file=name, limit=MAX_INSTANCE_MB))
    try:
        root = parse_xml(file.read(), name)
        if root.tag != f"{_INSTANCE}xbrl":
            raise RbbrError(say("not_xbrl", file=name))
        return list(_facts(root))
    except DefusedXmlException as error:
        raise RbbrError(say("declares_entities", file=name)) from error
    except (ParseError, LookupError, ValueError) as error:  # Also an unknown encoding or context, or a bad date.
        raise RbbrError(say("damaged", file=name)) from error


def _facts(root: Element) -> Iterator[Fact]:
    declared = {element.get("id"): element for element in root.iterfind(f"{_INSTANCE}context")}
    contexts: dict[str, Context] = {}
    for element in root:
        reference, text = element.get("contextRef"), (element.text or "").strip()
        if reference is not None and element.get(_NIL) not in ("true", "1"):
            if reference not in contexts:
                contexts[reference] = _context(reference, declared[reference])
            yield Fact(element.tag.rpartition("}")[2], contexts[reference], text)


def _context(reference: str, element: Element) -> Context:
    start, end, instant = (
        element.findtext(f"{_INSTANCE}period/{_INSTANCE}{tag}", "").strip()[:10]
        for tag in ("startDate", "endDate", "instant")
    )
    members = ((member.text or "").strip().rpartition(":")[2] for tag in _MEMBERS for member in element.iter(tag))
    return Context(
        reference, date.fromisoformat(start) if start else None, date.fromisoformat(end or instant), tuple(members)
    )
