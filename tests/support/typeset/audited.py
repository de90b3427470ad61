"""Audited statements, with the notes that hold loan quality and capital."""

from dataclasses import replace
from datetime import date

from tests.support.typeset.style import LONG_DATE, dated

_AS_OF = f"Tanggal {LONG_DATE} | As of {{month}} {{day}}, {{year}}"
_PERIODS = {
    3: ("periode tiga bulan", "three-month period"),
    6: ("periode enam bulan", "six-month period"),
    9: ("periode sembilan bulan", "nine-month period"),
    12: ("tahun", "year"),
}


def _entity(report, scope):
    bank = report.accounts.bank.upper()
    return f"{bank} DAN ENTITAS ANAK | {bank} AND ITS SUBSIDIARIES" if scope == "consolidated" else bank


def _title(indonesian, english, scope):
    if scope == "consolidated":
        return f"{indonesian} KONSOLIDASIAN | CONSOLIDATED {english}"
    return f"{indonesian} | {english}"


def _balances(report, scope):
    now = report.period_end
    return [report.accounts.at(day, scope) for day in (now, date(now.year - 1, 12, 31))]


def statements(report, scope, entity=None):
    now, kind, entity = report.period_end, report.accounts.bank_type, entity or _entity(report, scope)
    title = _title("LAPORAN POSISI KEUANGAN", "STATEMENT OF FINANCIAL POSITION", scope)
    report.page(entity, title, _AS_OF, report.caption())
    report.table(f"audited_{kind}_balance audited_equity", report.columns(_balances(report, scope)), notes=True)
    title = _title(
        "LAPORAN LABA RUGI DAN PENGHASILAN KOMPREHENSIF LAIN",
        "STATEMENT OF PROFIT OR LOSS AND OTHER COMPREHENSIVE INCOME",
        scope,
    )
    indonesian, english = _PERIODS[now.month]
    ended = f"Untuk {indonesian} yang berakhir pada tanggal {LONG_DATE} | For the {english} ended {LONG_DATE}"
    report.page(entity, title, ended, report.caption())
    flows = [report.accounts.at(day, scope) for day in (now, now.replace(year=now.year - 1))]
    report.table(f"audited_{kind}_income audited_profit", report.columns(flows), notes=True)


def _notes_page(report, scope):
    title = "CATATAN ATAS LAPORAN KEUANGAN | NOTES TO THE FINANCIAL STATEMENTS"
    if scope == "consolidated":
        title = "CATATAN ATAS LAPORAN KEUANGAN KONSOLIDASIAN | NOTES TO THE CONSOLIDATED FINANCIAL STATEMENTS"
    report.page(_entity(report, scope), title, _AS_OF, report.caption())


def subsidiary_note(report):
    subsidiary = replace(report.accounts, bank="PT Bank Anak Rekaan", size=report.accounts.size // 11)
    _notes_page(report, "consolidated")
    report.heading("1. UMUM (lanjutan) | 1. GENERAL (continued)")
    report.text(
        "Ringkasan informasi keuangan PT Bank Anak Rekaan, entitas anak, sebelum eliminasi adalah sebagai berikut:"
        " | The summarised financial information of PT Bank Anak Rekaan, a subsidiary, before elimination is:"
    )
    report.table("summary", report.columns([subsidiary.at(books.period_end) for books in _balances(report, "bank")]))


def loan_note(report, scope):
    columns = report.columns(_balances(report, scope))
    is_sharia = report.accounts.bank_type == "sharia"
    loans, english, ratio = ("pembiayaan", "financing", "NPF") if is_sharia else ("kredit", "loans", "NPL")
    _notes_page(report, scope)
    title = "PIUTANG, PINJAMAN QARDH DAN PEMBIAYAAN | 11. RECEIVABLES, FUNDS OF QARDH AND FINANCING"
    report.heading("11. " + (title if is_sharia else "KREDIT YANG DIBERIKAN | 11. LOANS"))
    report.heading("a. Berdasarkan kolektibilitas | a. By collectibility")
    report.table("grades", columns)
    if not is_sharia:
        report.heading("b. Nilai tercatat bruto berdasarkan tahap | b. Gross carrying amount by stage")
        report.table("stages", columns)
    report.heading(f"{loans.capitalize()} yang direstrukturisasi | Restructured {english}")
    report.table("restructured", columns)
    now, before = _balances(report, "bank")
    days = [dated(LONG_DATE, books.period_end).split(" | ") for books in (now, before)]
    whose, whose_english = ("Bank saja", "Bank only") if scope == "consolidated" else ("Bank", "the Bank")
    report.prose(
        f"Pada tanggal {days[0][0]} dan {days[1][0]}, rasio {loans} bermasalah ({ratio}) bruto {whose} masing-masing"
        f" sebesar {{0[npl]}}% dan {{1[npl]}}%, sedangkan rasio {ratio} neto masing-masing sebesar {{0[npl_net]}}% dan"
        f" {{1[npl_net]}}%. | As of {days[0][1]} and {days[1][1]}, the gross non-performing {english} ({ratio}) ratio"
        f" of {whose_english} was {{0[npl]}}% and {{1[npl]}}%, respectively, while the net {ratio} ratio was"
        " {0[npl_net]}% and {1[npl_net]}%, respectively.",
        now,
        before,
    )


def capital_note(report, scope):
    _notes_page(report, scope)
    report.heading("47. MANAJEMEN PERMODALAN | 47. CAPITAL MANAGEMENT")
    only = (" (Bank saja)", " (Bank only)") if scope == "consolidated" else ("", "")
    report.text(
        f"Rasio kewajiban penyediaan modal minimum{only[0]} dihitung menurut peraturan OJK sebagai berikut:"
        f" | The capital adequacy ratio{only[1]} under the OJK regulation is as follows:"
    )
    report.table("capital_note", report.columns(_balances(report, "bank")))


def audited_statements(report, scope):
    """A group's end with the parent entity's own statements as an appendix."""
    is_group = scope == "consolidated"
    statements(report, scope)
    if is_group:
        subsidiary_note(report)
    loan_note(report, scope)
    capital_note(report, scope)
    if is_group:
        bank = report.accounts.bank.upper()
        entity = f"INFORMASI TAMBAHAN\n{bank} (ENTITAS INDUK) | SUPPLEMENTARY INFORMATION\n{bank} (PARENT ENTITY)"
        statements(report, "bank", entity)
