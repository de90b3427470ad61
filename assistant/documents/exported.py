"""The mark that tells a workbook of results from a spreadsheet of figures."""

from __future__ import annotations

import zipfile
from pathlib import Path

from assistant.documents.archive import open_archive
from rbbr_engine.errors import RbbrError

MARK = "rbbr-export"
"""The name of a custom document property, which Excel and LibreOffice keep when they save the file."""

_PROPERTIES = "docProps/custom.xml"


def bears_mark(archive: zipfile.ZipFile) -> bool:
    return _PROPERTIES in archive.namelist() and f'name="{MARK}"'.encode() in archive.read(_PROPERTIES)


def is_export(path: Path) -> bool:
    try:
        with open_archive(path, path.name) as archive:
            return bears_mark(archive)
    except RbbrError:
        return False
