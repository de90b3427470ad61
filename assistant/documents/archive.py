"""Zip and XML files, opened only if they unpack to a bounded size."""

from __future__ import annotations

import lzma
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from rbbr_engine.errors import RbbrError
from rbbr_engine.text import Catalog

MAX_UNPACKED_MB = 300
MAX_MEMBERS = 10_000
MAX_TAGS = 1_000_000
MEGABYTE = 2**20

say = Catalog(Path(__file__).with_name("formats.yaml"))

_ENCRYPTED = 0x1
# What zipfile raises when its directory, a header or a compressed stream is broken.
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, NotImplementedError, UnicodeError)


@contextmanager
def open_archive(path: Path, name: str) -> Iterator[zipfile.ZipFile]:
    """Damage met while a member is read is reported too. zipfile never unpacks more than a member declares."""
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
            if len(members) > MAX_MEMBERS:
                raise RbbrError(say("too_many_members", file=name, limit=Decimal(MAX_MEMBERS)))
            if sum(member.file_size for member in members) > MAX_UNPACKED_MB * MEGABYTE:
                raise RbbrError(say("expands_too_far", file=name, limit=MAX_UNPACKED_MB))
            if any(member.flag_bits & _ENCRYPTED for member in members):
                raise RbbrError(say("encrypted", file=name))
            yield archive
    except _DAMAGE as error:
        raise RbbrError(say("damaged", file=name)) from error


def parse_xml(content: bytes, name: str) -> Element:
    """As a tree, a tag takes a hundred times its size in the file, so the tags are counted first."""
    if content.count(b"<") > MAX_TAGS:
        raise RbbrError(say("too_many_tags", file=name, limit=Decimal(MAX_TAGS)))
    root: Element = fromstring(content, forbid_dtd=True)
    return root
