"""Loading the text files in ``prompts/``."""

from __future__ import annotations

from importlib.resources import files
from string import Template


def prompt(name: str, /, **values: object) -> str:
    """``prompts/NAME.txt``, with each ``$placeholder`` filled in. What is filled in is not itself searched for more."""
    template = files("prompts").joinpath(f"{name}.txt").read_text(encoding="utf-8")
    return Template(template.strip()).substitute(values)
