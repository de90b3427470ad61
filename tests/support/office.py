"""Opening what was exported, as its reader would."""

import shutil
import subprocess

import docx
import openpyxl
import pytest

SOFFICE = shutil.which("soffice")
needs_libreoffice = pytest.mark.skipif(SOFFICE is None, reason="LibreOffice (soffice) is not installed")


def converted(files, suffix):
    """Each file as LibreOffice saves it. They share a folder, and go in one call because its start is slow."""
    folder = files[0].parent
    # Making a profile is slow too, so the folders of one test run share it.
    profile = f"-env:UserInstallation={(folder.parent / 'libreoffice').as_uri()}"
    command = [SOFFICE, profile, "--headless", "--convert-to", suffix, "--outdir", folder / "converted", *files]
    subprocess.run(command, check=True, capture_output=True, timeout=600)
    return [folder / "converted" / f"{file.stem}.{suffix}" for file in files]


def text_in(path):
    """Every word of an exported file."""
    if path.suffix == ".xlsx":
        book = openpyxl.load_workbook(path, data_only=True)
        return "\n".join(str(value) for sheet in book for values in sheet.values for value in values if value)
    if path.suffix == ".docx":
        paragraphs = docx.Document(path).element.xpath("//w:p")
        return "\n".join("".join(each.xpath(".//w:t/text()")) for each in paragraphs)
    return path.read_text(encoding="utf-8-sig")
