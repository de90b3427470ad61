"""A short report of an invented bank, whose rows a test can reword, change or hide."""

from reportlab.pdfgen.canvas import Canvas

from rbbr_engine import Item, Ratio

BANK = "PT Bank Uji Coba"
MILLION = 10**6

BALANCE_SHEET = (
    ("Kas", "41.200", "38.900"),
    ("Penempatan pada Bank Indonesia", "310.500", "295.100"),
    ("Surat berharga", "402.300", "366.000"),
    ("Kredit yang diberikan", "1.640.000", "1.480.000"),
    ("Aset tetap", "106.000", "90.000"),
    ("Total aset", "2.500.000", "2.270.000"),
    ("Giro", "420.000", "390.000"),
    ("Tabungan", "610.000", "560.000"),
    ("Deposito", "970.000", "900.000"),
    ("Simpanan dari bank lain", "85.000", "52.000"),
    ("Total liabilitas", "2.085.000", "1.902.000"),
    ("Modal disetor", "300.000", "300.000"),
    ("Saldo laba", "115.000", "68.000"),
    ("Total ekuitas", "415.000", "368.000"),
)
INCOME = (
    ("Pendapatan bunga", "231.400", "208.700"),
    ("Beban bunga", "(96.100)", "(88.200)"),
    ("Pendapatan bunga bersih", "135.300", "120.500"),
    ("Beban tenaga kerja", "(44.800)", "(41.300)"),
    ("Beban umum dan administrasi", "(30.200)", "(28.600)"),
    ("Laba sebelum pajak", "60.300", "50.600"),
    ("Beban pajak penghasilan", "(13.300)", "(11.100)"),
    ("Laba bersih tahun berjalan", "47.000", "39.500"),
)
RATIOS = (
    ("Kewajiban Penyediaan Modal Minimum (KPMM)", "21,35%", "20,48%"),
    ("NPL gross", "2,41%", "2,87%"),
    ("Return on Assets (ROA)", "2,53%", "2,31%"),
    ("Net Interest Margin (NIM)", "6,02%", "5,74%"),
    ("Loan to Deposit Ratio (LDR)", "82,00%", "80,00%"),
)
SHARIA_UNIT = (
    ("Kas", "3.100", "2.900"),
    ("Penempatan pada Bank Indonesia", "187.600", "160.400"),
    ("Total aset", "190.700", "163.300"),
)
TABLES = {
    "LAPORAN POSISI KEUANGAN": BALANCE_SHEET,
    "LAPORAN LABA RUGI": INCOME,
    "RASIO KEUANGAN": RATIOS,
    "LAPORAN POSISI KEUANGAN UNIT USAHA SYARIAH": SHARIA_UNIT,
}
"""One to a page. Sentences go on the page after them."""

RIGHT = {
    "Total aset": Item.TOTAL_ASSETS,
    "Total liabilitas": Item.TOTAL_LIABILITIES,
    "Total ekuitas": Item.TOTAL_EQUITY,
    "Kredit yang diberikan": Item.TOTAL_LOANS,
    **dict.fromkeys(("Giro", "Tabungan", "Deposito"), Item.THIRD_PARTY_FUNDS),
    "Pendapatan bunga bersih": Item.NET_INTEREST_INCOME,
    "Laba sebelum pajak": Item.PROFIT_BEFORE_TAX,
    "Laba bersih tahun berjalan": Item.NET_PROFIT,
    "Kewajiban Penyediaan Modal Minimum (KPMM)": Ratio.CAR,
    "NPL gross": Ratio.NPL,
    "Return on Assets (ROA)": Ratio.ROA,
    "Net Interest Margin (NIM)": Ratio.NIM,
    "Loan to Deposit Ratio (LDR)": Ratio.LDR,
}
"""What a good model would call the rows."""


def write_report(path, changes=None, sentences=(), hidden=()):
    """``changes`` maps a label to a new label, or to the rows that take its place. ``hidden`` is printed in white."""
    canvas = Canvas(str(path), invariant=True)

    def write(top, text, *cells, font="Helvetica"):
        canvas.setFont(font, 9)
        canvas.setFillGray(1 if text in hidden else 0)
        canvas.drawString(50, 800 - 15 * top, text)
        for right, cell in zip((430, 540), cells, strict=False):
            canvas.drawRightString(right, 800 - 15 * top, cell)

    for title, rows in TABLES.items():
        for top, heading in enumerate((BANK, title, "(dalam jutaan Rupiah)")):
            write(top, heading, font="Helvetica-Bold")
        write(4, "Keterangan", "31 Desember 2023", "31 Desember 2022", font="Helvetica-Bold")
        for top, row in enumerate(_changed(rows, {} if rows is SHARIA_UNIT else changes or {}), 5):
            write(top, *row)
        canvas.showPage()
    for at, sentence in enumerate(sentences):
        write(3 * at, sentence)
    canvas.save()
    return path


def _changed(rows, changes):
    for label, *cells in rows:
        change = changes.get(label, label)
        yield from [(change, *cells)] if isinstance(change, str) else change
