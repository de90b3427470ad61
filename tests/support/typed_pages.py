"""Small PDFs typed out as text, one character to a column, for a layout that one test is about."""

from decimal import Decimal
from io import BytesIO
from textwrap import dedent

from reportlab.pdfgen.canvas import Canvas

from assistant.extraction.files import read_files

BANK = "PT Bank Rekaan Uji Tbk"
SIZE, ADVANCE, LEADING = 8, 4.4, 12
WIDTH, HEIGHT = 595, 842


def typed_pdf(*pages, **options):
    """Runs of text are set in a proportional font, and those that end in a digit are aligned to the right."""
    buffer = BytesIO()
    canvas = Canvas(buffer, pagesize=(WIDTH, HEIGHT), invariant=True, **options)
    for page in pages:
        canvas.setFont("Helvetica", SIZE)
        for row, line in enumerate(dedent(page).strip("\n").split("\n")):
            y, at = HEIGHT - 50 - row * LEADING, 0
            for run in filter(None, map(str.strip, line.split("  "))):
                at = line.index(run, at)
                if at > 20 and (run[-1].isdigit() or run[-1] in "%)-"):
                    canvas.drawRightString(40 + (at + len(run)) * ADVANCE, y, run)
                else:
                    canvas.drawString(40 + at * ADVANCE, y, run)
                at += len(run)
        canvas.showPage()
    canvas.save()
    return buffer.getvalue()


def titled(title, body, unit="(dalam jutaan Rupiah)", bank=BANK):
    return f"{bank}\n{title}\n{unit}\n\n" + dedent(body).strip("\n")


def read_pages(folder, *pages):
    path = folder / "laporan.pdf"
    path.write_bytes(typed_pdf(*pages))
    return read_files([path])


def statement_of(reading, period="2024-12-31", scope="bank"):
    found = [each for each in reading.statements if (str(each.period_end), each.scope) == (period, scope)]
    assert len(found) == 1, (reading.failures, [(str(each.period_end), each.scope) for each in reading.statements])
    return found[0]


def millions(reading, period="2024-12-31", scope="bank"):
    """The statement's amounts in millions, and its ratios as printed."""
    statement = statement_of(reading, period, scope)
    amounts = {str(name): figure.value and figure.value / 10**6 for name, figure in statement.line_items.items()}
    return amounts | {
        str(name): figure.value and str(Decimal(figure.value)) for name, figure in statement.printed_ratios.items()
    }


BALANCE_SHEET = titled(
    "LAPORAN POSISI KEUANGAN",
    """
                                                  31 Des 2024     31 Des 2023
    Kas                                               110.000         100.000
    Penempatan pada Bank Indonesia                    900.000         800.000
    Surat berharga yang dimiliki                    1.300.000       1.200.000
    Kredit yang diberikan                           6.400.000       5.900.000
    Aset lainnya                                      290.000         250.000
    TOTAL ASET                                      9.000.000       8.250.000
    Giro                                            1.500.000       1.400.000
    Tabungan                                        2.100.000       2.000.000
    Deposito                                        3.900.000       3.500.000
    Liabilitas kepada bank lain                       200.000         150.000
    TOTAL LIABILITAS                                7.700.000       7.050.000
    TOTAL EKUITAS                                   1.300.000       1.200.000
    """,
)
RATIOS = titled(
    "LAPORAN RASIO KEUANGAN",
    """
                                                  31 Des 2024     31 Des 2023
    Kewajiban Penyediaan Modal Minimum (KPMM)          21,50%          20,10%
    NPL gross                                           2,50%           2,80%
    NPL net                                             0,90%           1,10%
    Return on Asset (ROA)                               1,70%           1,40%
    Net Interest Margin (NIM)                           4,60%           4,40%
    Loan to Deposit Ratio (LDR)                        85,33%          85,51%
    """,
    unit="",
)
