"""A scheme: the bands of each ratio, which ratios count, and how they make a composite."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from decimal import Decimal
from enum import StrEnum
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any, Self

import yaml
from pydantic import Field, PositiveInt, ValidationError, model_validator

from rbbr_engine.bands import Limit, Ranked, Scale, Source, Standing, Words, places_to_show
from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import Frozen
from rbbr_engine.formula import FORMULAS, Formula
from rbbr_engine.names import DATA, name_of, say
from rbbr_engine.statement import BankType, Ratio
from rbbr_engine.text import Text, joined, read_data, verbatim

STANDARD, RURAL = "standard", "rural"
_MOST_BYTES = 10**6
_MOST_KEYS = 100
_SHIPPED = Path(__file__).parent / "schemes"


class Method(StrEnum):
    MEAN_RANK = "mean_rank"
    POINTS = "points"


class Factor(StrEnum):
    RISK_PROFILE = "risk_profile"
    GOVERNANCE = "governance"
    EARNINGS = "earnings"
    CAPITAL = "capital"


FACTORS: Mapping[Factor, tuple[Ratio, ...]] = {
    Factor.RISK_PROFILE: (Ratio.NPL, Ratio.NPL_NET, Ratio.LDR),
    Factor.GOVERNANCE: (Ratio.GCG,),
    Factor.EARNINGS: (Ratio.ROA, Ratio.ROE, Ratio.NIM, Ratio.BOPO),
    Factor.CAPITAL: (Ratio.CAR,),
}


@cache
def _usual_points() -> Scale:
    return Scale.model_validate(read_data(DATA / "points.yaml"))


class Scheme(Frozen):
    """The bands of each ratio, which ratios count, and how they make a composite."""

    name: str = Field(min_length=1)
    title: Words | None = None
    """Its name for people."""
    description: Words | None = None
    method: Method = Method.MEAN_RANK
    counted: tuple[Ratio, ...] = Field(min_length=1)
    """The ratios in the composite. Others that have bands are ranked and shown."""
    ratios: dict[Ratio, Scale]
    formulas: dict[Ratio, Formula] = Field(default_factory=dict)
    """Only where they differ from the usual ones."""
    points: Scale = Field(default_factory=_usual_points)
    weights: dict[Factor, PositiveInt] = Field(default_factory=dict)
    """With these, the mean rank is a weighted mean of the four factors' means."""
    bank_types: tuple[BankType, ...] = Field(default=tuple(BankType), min_length=1)
    """The banks that it is meant for."""

    @model_validator(mode="after")
    def _can_rank_what_it_counts(self) -> Self:
        for ratio in self.counted:
            if ratio not in self.ratios:
                raise ValueError(say("scheme.counted_without_bands", ratio=ratio.value))
            if self.counted.count(ratio) > 1:
                raise ValueError(say("scheme.twice", key=ratio.value))
        if self.weights and len(self.weights) < len(Factor):
            raise ValueError(say("scheme.four_weights", factors=", ".join(Factor)))
        if self.points.lower_is_better:
            raise ValueError(say("scheme.points_reversed"))
        return self

    @property
    def label(self) -> Text:
        return self.title or verbatim(self.name)

    def formula(self, ratio: Ratio) -> Formula | None:
        return self.formulas.get(ratio) or FORMULAS.get(ratio)

    def rank(self, ratio: Ratio, value: Decimal) -> Ranked:
        if ratio not in self.ratios:
            raise RbbrError(say("scheme.no_bands", scheme=self.name, ratio=name_of(ratio)))
        return self.ratios[ratio].rank(value)

    def places(self, ratio: Ratio, value: Decimal, at_least: int = 2) -> int:
        """Decimals enough to show which band the value is in: 1.996 must not be shown as 2.00."""
        edges = self.ratios[ratio].edges if ratio in self.ratios else ()
        return places_to_show(value, tuple(edge.value for edge in edges), at_least)


@cache
def scheme_names() -> tuple[str, ...]:
    """The schemes that ship with the engine: the default, the studies', and the one for rural banks."""
    names = (path.stem for path in _SHIPPED.glob("*.yaml"))
    return tuple(sorted(names, key=lambda name: (name != STANDARD, name == RURAL, name)))


def schemes_for(*bank_types: BankType) -> list[Scheme]:
    """Those that ship, and are meant for all of these banks."""
    return [scheme for scheme in map(_shipped, scheme_names()) if set(bank_types) <= set(scheme.bank_types)]


def load_scheme(scheme: Scheme | str | Path = STANDARD) -> Scheme:
    """A shipped scheme by its name, or the user's own from a YAML file."""
    if isinstance(scheme, Scheme):
        return scheme
    return _shipped(scheme) if scheme in scheme_names() else _from_file(Path(scheme))


def scheme_yaml(name: str) -> str:
    """A shipped scheme's file, to start one's own from."""
    if name not in scheme_names():
        raise RbbrError(say("scheme.not_shipped", name=name, names=", ".join(scheme_names())))
    return (_SHIPPED / f"{name}.yaml").read_text(encoding="utf-8")


@cache
def _shipped(name: str) -> Scheme:
    return Scheme.model_validate({"name": name, **read_data(_SHIPPED / f"{name}.yaml")})


class _NoRepeatsLoader(yaml.SafeLoader):
    """YAML lets the last of two equal keys win in silence, which would hide a band that the user wrote."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    raise yaml.MarkedYAMLError(problem=f"{key.value} is given twice", problem_mark=key.start_mark)
                seen.add(key.value)
        return super().construct_mapping(node, deep)

    def flatten_mapping(self, node: yaml.MappingNode) -> None:
        super().flatten_mapping(node)
        # Merges of merges (<<) multiply the keys, until a file of a few lines fills the memory.
        if len(node.value) > _MOST_KEYS:
            raise yaml.MarkedYAMLError(problem=f"more than {_MOST_KEYS} keys", problem_mark=node.start_mark)


def _parsed(path: Path) -> dict[Any, Any]:
    try:
        with path.open("rb") as file:
            content = file.read(_MOST_BYTES + 1)
        # From bytes, YAML itself recognises the UTF-16 that PowerShell's > writes.
        data = yaml.load(content, Loader=_NoRepeatsLoader) if len(content) <= _MOST_BYTES else None
    except FileNotFoundError:
        raise RbbrError(say("scheme.unknown", name=path, names=", ".join(scheme_names()))) from None
    except OSError as error:
        raise RbbrError(say("scheme.unreadable", file=path, reason=error.strerror)) from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise RbbrError(say("scheme.bad_yaml", file=path, line=line, reason=error.problem)) from None
    except (yaml.YAMLError, ValueError, RecursionError, AttributeError, LookupError, OverflowError):
        # PyYAML lets these through when a value does not fit its tag, as in `!!bool 2`.
        data = None
    if not isinstance(data, dict):
        raise RbbrError(say("scheme.not_a_scheme", file=path))
    return data


def _from_file(path: Path) -> Scheme:
    data = _parsed(path)
    # A file never takes a shipped scheme's name, or an edited copy would pass for the original.
    name = data.get("name", path.stem)
    shipped = [_shipped(each) for each in scheme_names()]
    try:
        scheme = Scheme.model_validate({**data, "name": path.name if name in scheme_names() else name})
    except ValidationError as error:
        raise RbbrError(say("scheme.invalid", file=path, fault=_fault(error.errors()[0]))) from None
    ratios = {
        ratio: _truly_cited(scale, [each.ratios[ratio] for each in shipped if ratio in each.ratios], path.name)
        for ratio, scale in scheme.ratios.items()
    }
    points = _truly_cited(scheme.points, [_usual_points()], path.name)
    title = None if any(each.title == scheme.title for each in shipped) else scheme.title
    return scheme.model_copy(update={"ratios": ratios, "points": points, "title": title})


def _truly_cited(scale: Scale, shipped: Iterable[Scale], file: str) -> Scale:
    """Bands that were edited under a built-in source are credited to the file, since that source prints others."""
    study, found_in = scale.source.study, scale.source.found_in
    cited = [each for each in shipped if each.source.study == study or (found_in and each.source.found_in == found_in)]
    if not cited or any(_limits(each) == _limits(scale) for each in cited):
        return scale
    source = Source(study=file, standing=Standing.CONVENTION, note=say("cite.edited"))
    return Scale(source=source, bands=scale.bands)


def _limits(scale: Scale) -> list[tuple[Limit | None, Limit | None]]:
    return [(band.lower, band.upper) for band in scale.bands]


def _fault(error: Mapping[str, Any]) -> Text:
    """Where in the file it is wrong, and how."""
    place: list[Text] = []
    for previous, step in pairwise((None, *error["loc"])):
        if previous == "bands" and isinstance(step, int):
            place[-1] = say("scheme.band_number", number=step + 1)
        elif step != "[key]":
            place.append(verbatim(step))
    context = error.get("ctx", {})
    key = f"scheme.fault.{error['type']}"
    if "error" in context and isinstance(context["error"], ValueError):
        reason = context["error"].args[0]
    else:
        reason = say(key, **context) if key in say else say("scheme.fault", reason=error["msg"])
    return joined([joined(place, " > "), reason], ": ") if place else reason
