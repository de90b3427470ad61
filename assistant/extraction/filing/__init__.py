"""The stock exchange's (IDX) filings: the XBRL instance, bare or zipped, the workbook, and the PDF print of it."""

from assistant.extraction.filing.instance import read_xbrl_filing
from assistant.extraction.filing.printout import is_pdf_filing, read_pdf_filing
from assistant.extraction.filing.workbook import is_workbook_filing, read_workbook_filing

__all__ = ["is_pdf_filing", "is_workbook_filing", "read_pdf_filing", "read_workbook_filing", "read_xbrl_filing"]
