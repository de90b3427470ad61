"""The first half of an annual report: highlights, management discussion with its decoys, and governance."""

from dataclasses import replace
from datetime import date

from tests.support.typeset.report import Column

_DESCRIPTION = "Uraian ~ Keterangan | Description"
_RANKS = ("Sangat Baik | Very Good", "Baik | Good", "Cukup Baik | Fairly Good", "Kurang Baik | Less Good")
_RANKS += ("Tidak Baik | Poor",)


def highlights(report, years, scope="bank", scale=1, growth=False):
    """A group's amounts are consolidated, and its ratios the bank's own."""

    def columns(books):
        shown = report.columns(books)
        if growth:
            head = "Pertumbuhan ~ Perubahan ~ YoY | Growth ~ Change ~ YoY"
            for unit, comparison in (("Nominal | Amount", "change"), ("%", "growth")):
                shown.append(Column((head, unit), books[0], against=books[1], comparison=comparison))
        return shown

    is_group = scope == "consolidated"
    title = "Ikhtisar Data Keuangan Penting ~ Ikhtisar Keuangan | Financial Highlights ~ Key Financial Data"
    subtitle = "Laporan Keuangan Konsolidasian | Consolidated Financial Statements" if is_group else ""
    report.page(title, subtitle, report.caption(scale))
    report.table("highlights", columns(report.year_ends(years, scope)), _DESCRIPTION, scale)
    only = (" - Bank Saja", " - Bank Only") if is_group else ("", "")
    report.page(title, f"Rasio Keuangan{only[0]} (%) | Financial Ratios{only[1]} (%)")
    report.table("highlight_ratios", report.columns(report.year_ends(years)), _DESCRIPTION)


def discussion(report, scale=1, has_subsidiaries=False):
    """Tables with the same rows as the highlights, about someone else or about what has not happened."""
    accounts, year = report.accounts, report.period_end.year
    chapter = "Analisis dan Pembahasan Manajemen | Management Discussion and Analysis"

    def others(other, count=2):
        return report.columns([other.at(date(year - back, 12, 31)) for back in range(count)])

    industry = replace(accounts, bank="industry", size=accounts.size * 40)
    report.page(chapter, "Tinjauan Industri Perbankan | Banking Industry Review")
    report.prose(
        f"Perbankan nasional tetap tangguh sepanjang {year}. CAR industri tercatat {{0[car]}}% dan NPL gross"
        f" {{0[npl]}}%, dengan LDR sebesar {{0[ldr]}}%. | The national banking industry was resilient in {year}."
        " The industry's CAR was {0[car]}% and its gross NPL {0[npl]}%, with an LDR of {0[ldr]}%.",
        industry.at(report.period_end),
    )
    report.heading("Kinerja Bank Umum | Performance of Commercial Banks")
    report.text(report.caption(scale))
    report.table("indicators", others(industry, 3), "Indikator | Indicator", scale)
    report.text("Sumber: Statistik Perbankan Indonesia, OJK | Source: Indonesian Banking Statistics, OJK")

    plan = replace(accounts, variant="plan")
    target, actual = plan.at(report.period_end), accounts.at(report.period_end)
    report.page(chapter, "Perbandingan Target dan Realisasi (Bank Saja) | Targets and Realization (Bank Only)")
    report.text(report.caption(scale))
    columns = [
        Column((f"Target {year}",), target),
        Column((f"Realisasi {year} | {year} Realization",), actual),
        Column(("Pencapaian (%) | Achievement (%)",), actual, against=target, comparison="achieved"),
    ]
    report.table("indicators", columns, _DESCRIPTION, scale)
    report.heading(f"Proyeksi Tahun {year + 1} | Projections for {year + 1}")
    report.text(report.caption(scale))
    report.table("indicators", [Column((str(year + 1),), plan.at(date(year + 1, 12, 31)))], _DESCRIPTION, scale)

    if has_subsidiaries:
        report.page(chapter, "Kinerja Entitas Anak | Performance of Subsidiaries")
        for name, times_smaller in (("PT Bank Anak Rekaan", 11), ("PT Bank Digital Khayal", 60)):
            report.heading(name)
            report.text(
                f"Bank memiliki 95% saham {name}. Ikhtisar keuangannya adalah sebagai berikut."
                f" | The Bank holds 95% of the shares of {name}. Its financial highlights are as follows."
            )
            report.text(report.caption(scale))
            subsidiary = replace(accounts, bank=name, size=accounts.size // times_smaller)
            report.table("indicators", others(subsidiary), _DESCRIPTION, scale)


def _named(rank, pattern="{rank} ({name}) | {rank} ({english})"):
    name, english = _RANKS[rank - 1].split(" | ")
    return pattern.format(rank=rank, name=name, english=english)


def _governance_opening(report):
    report.page("Tata Kelola Perusahaan | Corporate Governance", report.accounts.bank)
    report.heading("Penilaian Sendiri (Self Assessment) Penerapan Tata Kelola | Governance Self-Assessment")
    report.text(
        "Bank menilai penerapan tata kelola setiap semester atas 16 faktor, dengan 5 peringkat sebagai berikut."
        " | The Bank assesses its governance every semester on 16 factors, with the following 5 ratings."
    )
    meaning = (
        "Manajemen Bank telah menerapkan tata kelola yang secara umum {name}."
        " | The Bank's management has applied governance that is generally {english}."
    )
    legend = [[f"Peringkat {rank} | Rating {rank}", _named(rank, meaning)] for rank in range(1, 6)]
    report.grid([["Peringkat | Rating", "Definisi | Definition"], *legend], (1, 4))


def _subsidiaries_ranks(report):
    report.heading("Hasil Penilaian Tata Kelola Entitas Anak {year} | Governance Ratings of Subsidiaries in {year}")
    rows = [["PT Bank Anak Rekaan", _named(3), _named(3)], ["PT Rekaan Multifinance", _named(4), _named(3)]]
    report.grid([["Entitas Anak | Subsidiary", "Semester I", "Semester II"], *rows], (2, 1, 1))


def governance_table(report, first=2, second=1):
    year = report.period_end.year
    _governance_opening(report)
    report.heading("Hasil Penilaian Sendiri Tata Kelola Individu | Result of the Individual Governance Self-Assessment")
    rows = [["Periode | Period", "Peringkat | Rating", "Definisi Peringkat | Rating Definition"]]
    for half, day, rank in (("I", date(year, 6, 30), first), ("II", date(year, 12, 31), second)):
        rows.append([f"Semester {half} {year}", str(rank), _RANKS[rank - 1]])
        report.record_rank(day, rank)
    report.grid(rows, (1, 1, 2))
    _subsidiaries_ranks(report)


def governance_prose(report, first=1, second=2):
    year = report.period_end.year
    _governance_opening(report)
    report.heading("Hasil Penilaian | Assessment Results")
    for half, ordinal, day, rank in (
        ("I", "first", date(year, 6, 30), first),
        ("II", "second", report.period_end, second),
    ):
        sentence = (
            f"Pada semester {half} tahun {year}, hasil self assessment tata kelola Bank secara individu berada pada"
            f' peringkat {{rank}} atau "{{name}}". | In the {ordinal} semester of {year}, the Bank\'s individual'
            ' governance self-assessment resulted in a rating of {rank}, or "{english}".'
        )
        report.text(_named(rank, sentence))
        report.record_rank(day, rank)
    report.text(
        f"Bank menargetkan peringkat 1 pada tahun {year + 1}. Dalam pemeringkatan CGPI oleh pihak eksternal, Bank"
        f" memperoleh skor 88,41. | The Bank aims for a rating of 1 in {year + 1}. In the external CGPI survey, the"
        " Bank scored 88.41."
    )
    _subsidiaries_ranks(report)
