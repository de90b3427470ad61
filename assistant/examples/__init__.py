"""Material that ships with the product, to try it on."""

from pathlib import Path

SAMPLE_FOLDER = Path(__file__).parent / "sample"
"""The sample report with its answer key, laid out as ``rbbr check`` expects."""

SAMPLE_REPORT = SAMPLE_FOLDER / "files" / "bank-contoh-fiktif-2025.pdf"
"""The annual report of a bank that does not exist. ``make_sample`` typesets it."""

STUDIES_FOLDER = Path(__file__).parent / "studies"
"""The figures of published studies. ``studies.yaml`` lists them."""

SAMPLE_BANK = "PT Bank Contoh Fiktif Tbk"
