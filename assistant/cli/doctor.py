"""rbbr doctor: whether the optional parts work, and how to fix those that do not."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from enum import StrEnum
from functools import partial
from pathlib import Path
from sys import platform

import typer

from assistant.cli.options import BaseUrlOption, LanguageOption, ModelOption, chosen_model
from assistant.cli.terminal import Terminal
from rbbr_engine import Language, RbbrError, Text
from rbbr_engine.text import Catalog, joined

EXAMPLE = "Example: rbbr doctor --lang id"

_SOMETHING_FAILS = 1
_TRIAL_AMOUNT = "12.345.678"
_say = Catalog(Path(__file__).with_name("doctor.yaml"))


class _Health(StrEnum):
    WORKS = "works"
    ABSENT = "absent"
    FAILS = "fails"


_Diagnosis = tuple[_Health, Text]


def doctor(model: ModelOption = None, base_url: BaseUrlOption = None, language: LanguageOption = Language.EN) -> None:
    """Test Tesseract and the language model, and say how to fix what fails.

    No report is sent. Both are optional, so the status is 1 only if one is set up and fails.
    """
    examinations: dict[str, Callable[[], _Diagnosis]] = {
        "tesseract": _tesseract,
        "model": partial(_model, model, base_url, language),
    }
    healths = []
    for part, examine in examinations.items():
        health, detail = examine()
        Terminal(language).unbroken(_say("line", part=_say(part), health=_say(health), detail=detail))
        healths.append(health)
    if _Health.FAILS in healths:
        raise typer.Exit(_SOMETHING_FAILS)


def _model(model: str | None, base_url: str | None, language: Language) -> _Diagnosis:
    from assistant.extraction.model.trial import try_model

    try:
        settings = chosen_model(model, base_url, language)
        trials = try_model(settings) if settings else []
    except RbbrError as error:
        return _Health.FAILS, error.text
    if not trials:
        return _Health.ABSENT, _say("no_model")
    return _Health.WORKS if all(each.works for each in trials) else _Health.FAILS, joined(each.text for each in trials)


def _tesseract() -> _Diagnosis:
    from assistant.documents import ocr

    advice = _say(f"install.{platform}" if f"install.{platform}" in _say else "install.linux")
    path = ocr.tesseract_path()
    if path is None:
        return _Health.ABSENT, _say("no_tesseract", advice=advice)
    if not ocr.installed_languages():
        return _Health.FAILS, _say("does_not_run", path=path, advice=advice)
    if missing := [each for each in ocr.LANGUAGES if each not in ocr.installed_languages()]:
        return _Health.FAILS, _say("no_language", path=path, language=missing[0], advice=advice)
    if _TRIAL_AMOUNT not in _words_of_a_trial_scan():
        return _Health.FAILS, _say("misreads", path=path, advice=advice)
    return _Health.WORKS, _say("reads", path=path)


def _words_of_a_trial_scan() -> list[str]:
    """A picture of a few rows goes the way that a scanned page does."""
    from PIL import Image, ImageDraw

    from assistant.documents.ocr import recognise
    from assistant.documents.pdf import PageError, PdfFile

    picture = Image.new("L", (2000, 1400), "white")
    rows = f"Laporan posisi keuangan\nKredit yang diberikan   {_TRIAL_AMOUNT}\nTotal aset   23.456.789"
    ImageDraw.Draw(picture).multiline_text((200, 200), rows, font_size=40, spacing=30)
    with tempfile.TemporaryDirectory() as folder:
        picture.save(path := Path(folder, "trial.pdf"))
        with PdfFile(path) as pdf:
            try:
                page = recognise(pdf, 1)
            except PageError:
                return []
    return [word.text for word in page.words] if page else []
