"""rbbr schemes: the bands and where they come from."""

from __future__ import annotations

from typing import Annotated

import typer

from assistant.cli.options import LanguageOption
from assistant.cli.terminal import Terminal, refusing, say
from rbbr_engine import Language, Method, Ratio, Scheme, explain, load_scheme, scheme_names
from rbbr_engine.bands import RANKS
from rbbr_engine.citations import band_text, bibliography, citation
from rbbr_engine.names import listed, name_of, term
from rbbr_engine.scheme import STANDARD, scheme_yaml
from rbbr_engine.text import joined, verbatim

EXAMPLE = "Example: rbbr schemes standard --yaml > my-bands.yaml"


def schemes(
    name: Annotated[str | None, typer.Argument(metavar="NAME|FILE", help="Show this scheme in full.")] = None,
    as_yaml: Annotated[bool, typer.Option("--yaml", help="Print a built-in scheme's file, to start your own.")] = False,
    language: LanguageOption = Language.EN,
) -> None:
    """List the schemes of bands, or show one with its sources."""
    terminal = Terminal(language)
    with refusing(language):
        if as_yaml:
            typer.echo(scheme_yaml(name or STANDARD).encode("utf-8"), nl=False)
        elif name:
            _show(terminal, load_scheme(name))
        else:
            terminal.labelled((each.name, each.description or "") for each in map(load_scheme, scheme_names()))
            terminal.line()
            terminal.line(say("schemes_hint"))


def _show(terminal: Terminal, scheme: Scheme) -> None:
    terminal.line(scheme.name, "bold")
    if scheme.description:
        terminal.line(scheme.description)
    terminal.line(say("composite_of", method=term("method", scheme.method), names=listed(map(name_of, scheme.counted))))
    if weights := [joined([term("factor", factor), verbatim(each)]) for factor, each in scheme.weights.items()]:
        terminal.line(say("weights", weights=listed(weights)))
    terminal.line()
    rows = [
        [name_of(ratio), *(band_text(ratio, band) for band in scale.bands)] for ratio, scale in scheme.ratios.items()
    ]
    # Points are a percentage, and are written as any ratio in percent is.
    rows.append([term("method", Method.POINTS), *(band_text(Ratio.CAR, band) for band in scheme.points.bands)])
    terminal.table([say("column.rank"), *map(str, RANKS)], rows)
    terminal.line(say("holes"), "dim")
    formulas = ((name_of(ratio), explain.formula_text(scheme.formula(ratio))) for ratio in scheme.ratios)
    terminal.section(say("formulas"), formulas)
    sources = [(name_of(ratio), citation(scale.source)) for ratio, scale in scheme.ratios.items()]
    terminal.section(say("sources"), [*sources, (term("method", Method.POINTS), citation(scheme.points.source))])
    terminal.section(say("references"), (("-", entry) for entry in bibliography(scheme)))
