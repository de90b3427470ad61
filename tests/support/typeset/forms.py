"""The regulator's quarterly publication forms."""

from datetime import date

from tests.support.typeset.accounts import GRADES
from tests.support.typeset.report import Column
from tests.support.typeset.style import LONG_DATE, dated

SCOPES = {
    "bank": "INDIVIDUAL ~ BANK ~ Individu | INDIVIDUAL ~ BANK ~ Bank Only",
    "consolidated": "KONSOLIDASIAN ~ KONSOLIDASI ~ Konsolidasian | CONSOLIDATED ~ CONSOLIDATED ~ Consolidated",
}
_GRADE_HEADS = ("L | L ~ Current", "DPK | DPK ~ Special Mention", "KL | KL ~ Substandard", "D | D ~ Doubtful")
_GRADE_HEADS += ("M | M ~ Loss", "Jumlah | Total")
_ITEMS = "POS-POS | ACCOUNTS"


def graded(books, *heads):
    groups = [*((grade,) for grade in GRADES), GRADES]
    return [Column((*heads, head), books, group) for head, group in zip(_GRADE_HEADS, groups, strict=True)]


def quarterly_form(report, scopes=("bank",)):
    """Balances stand beside last December's, and everything else beside the same quarter of last year."""
    now, kind, paper = report.period_end, report.accounts.bank_type, report.paper
    december, year_ago = date(now.year - 1, 12, 31), now.replace(year=now.year - 1)
    heads = {scope: SCOPES[scope] for scope in scopes} if len(scopes) > 1 or report.style.scope_on_top else None

    def columns(earlier, shown=scopes):
        return report.columns([report.accounts.at(day, scope) for day in (now, earlier) for scope in shown], heads)

    def page(title, when=f"Tanggal laporan: {LONG_DATE} | As of {LONG_DATE}", unit=None):
        report.page(title, report.accounts.bank, when, unit or report.caption())

    page("LAPORAN POSISI KEUANGAN TRIWULANAN | QUARTERLY STATEMENT OF FINANCIAL POSITION ~ BALANCE SHEET")
    report.table(f"{kind}_balance equity", columns(december), _ITEMS)
    page(
        "LAPORAN LABA RUGI DAN PENGHASILAN KOMPREHENSIF LAIN"
        " | STATEMENT OF PROFIT OR LOSS AND OTHER COMPREHENSIVE INCOME",
        f"Periode 1 Januari s.d. {LONG_DATE} | For the period ended {LONG_DATE}",
    )
    report.table(f"{kind}_income profit", columns(year_ago), _ITEMS)
    page("LAPORAN KUALITAS ASET PRODUKTIF DAN INFORMASI LAINNYA | EARNING ASSET QUALITY AND OTHER INFORMATION")
    periods = [graded(report.accounts.at(day), SCOPES["bank"], dated(LONG_DATE, day)) for day in (now, year_ago)]
    is_compact = len(report.style.languages) == 1 and report.accounts.unit >= 10**6
    for shown in [periods[0] + periods[1]] if is_compact else periods:
        report.table(f"{kind}_quality", shown, _ITEMS)
    page("LAPORAN PERHITUNGAN KEWAJIBAN PENYEDIAAN MODAL MINIMUM (KPMM) | CALCULATION OF THE CAPITAL ADEQUACY RATIO")
    report.table("capital", columns(year_ago), "KOMPONEN MODAL | CAPITAL COMPONENTS")
    if is_compact and paper.has_room(170):
        top, left, right = paper.y, paper.left, paper.right
        for rows, paper.left, paper.right in (
            ("weighted_assets", left, left + (right - left) * 0.54),
            ("capital_ratios", left + (right - left) * 0.55, right),
        ):
            paper.y = top
            report.table(rows, columns(year_ago), "KETERANGAN | DESCRIPTION")
        paper.left = left
    else:
        report.table("weighted_assets capital_ratios", columns(year_ago), "KETERANGAN | DESCRIPTION")
    page("LAPORAN RASIO KEUANGAN | FINANCIAL RATIOS", unit="(dalam %) | (in %)")
    report.table(f"{kind}_ratios", columns(year_ago, ["bank"]), "RASIO | RATIOS")


def rural_form(report):
    now = report.accounts.at(report.period_end)
    before = report.accounts.at(report.period_end.replace(year=report.period_end.year - 1))

    def page(title):
        report.page(title, report.accounts.bank, "Jl. Pasar Rekaan No. 12", "Posisi Laporan : {month} {year}")

    for title, rows in (("Laporan Posisi Keuangan", "rural_balance"), ("Laporan Laba Rugi", "rural_income")):
        page(title)
        report.text("Dalam Satuan Rupiah")
        report.table(rows, report.columns([now, before]), "Pos")
    page("Laporan Kualitas Aset Produktif")
    report.table("rural_quality", graded(now, "Nominal Dalam Satuan Rupiah"), "Keterangan")
    report.table("rural_ratios", [Column(("Nilai Rasio (%)",), now)], "Rasio Keuangan")
