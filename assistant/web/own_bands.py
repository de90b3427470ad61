"""Bands that the user edits in the app. They are kept in the library's folder, as a file that --scheme takes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from assistant.export.destination import replacing
from assistant.web.words import say
from rbbr_engine import Method, Ratio, RbbrError, Scheme, load_scheme
from rbbr_engine.bands import EDGE_DIGITS, Band, Scale, Source, Standing
from rbbr_engine.names import name_of
from rbbr_engine.names import say as engine_say

FILE_NAME, NAME = "my-bands.yaml", "my-bands"


def stored_bands(folder: Path) -> Scheme | None:
    """A file that someone has spoilt by hand must not close the app, and is replaced at the next saving."""
    try:
        return load_scheme(folder / FILE_NAME)
    except RbbrError:
        return None


def store_bands(
    folder: Path,
    base: Scheme,
    title: str,
    method: Method,
    counted: Sequence[Ratio],
    edges: Mapping[Ratio, Sequence[Decimal]],
) -> Scheme:
    if not counted:
        raise RbbrError(say("bands.none_counted"))
    ratios = {ratio: _with_edges(ratio, scale, edges[ratio], title) for ratio, scale in base.ratios.items()}
    changes = {"name": NAME, "description": None, "method": method, "counted": tuple(counted), "ratios": ratios}
    data: dict[str, Any] = base.model_copy(update=changes).model_dump(mode="json", by_alias=True, exclude_none=True)
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    with replacing(folder / FILE_NAME) as file:
        yaml.safe_dump({**data, "title": title}, file, encoding="utf-8", allow_unicode=True, sort_keys=False)
    return load_scheme(folder / FILE_NAME)


def _with_edges(ratio: Ratio, scale: Scale, edges: Sequence[Decimal], title: str) -> Scale:
    """A value that is exactly on an edge stays on the side that it had. Edited bands cite no study."""
    if list(edges) == [edge.value for edge in scale.edges]:
        return scale
    rises = scale.lower_is_better
    if not all(first < second if rises else first > second for first, second in pairwise(edges)):
        raise RbbrError(say("bands.must_rise" if rises else "bands.must_fall", name=name_of(ratio)))
    if any(len(f"{edge:f}") > EDGE_DIGITS for edge in edges):
        raise RbbrError(say("field.unusable"))
    bands: list[dict[str, object]] = [{"rank": band.rank} for band in scale.bands]
    for at, (value, old) in enumerate(zip(edges, scale.edges, strict=True)):
        ends = {(True, True): ("to", "above"), (True, False): ("below", "from"), (False, True): ("from", "below")}
        better, worse = ends.get((rises, old.included), ("above", "to"))
        bands[at][better] = bands[at + 1][worse] = value
    source = Source(study=title, standing=Standing.CONVENTION, note=engine_say("cite.edited"))
    return Scale(source=source, bands=tuple(map(Band.model_validate, bands)))
