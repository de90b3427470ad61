"""The documents to read: one for any seed, and named ones for layouts that no real sample has."""

from dataclasses import replace
from datetime import date
from random import Random

from tests.support.typeset import annual
from tests.support.typeset.accounts import Accounts
from tests.support.typeset.audited import audited_statements
from tests.support.typeset.forms import quarterly_form, rural_form
from tests.support.typeset.paper import FONTS
from tests.support.typeset.report import Report
from tests.support.typeset.style import LONG_DATE, Style

_BOTH = ("bank", "consolidated")
_YEAR_END = date(2024, 12, 31)
_ANNUAL_REPORT = "Laporan Tahunan {year} | {year} Annual Report"
_NAMES = ("Arunika", "Samudra Rekaan", "Kencana Khayal", "Pembangunan Daerah Antah Berantah", "Lazuardi Niskala")
_DATES = (
    LONG_DATE,
    "{day} {mon} {year}",
    "{day}-{mon}-{yy}",
    "{mon} {year}",
    "{mon}-{yy}",
    "{day}/{mm}/{year}",
    "{day} {month} | {month} {day},\n{year}",
    f"{LONG_DATE} | {{month}} {{day}}, {{year}}",
)
_AUDITED = Style(language="beside", dates=_DATES[6], notes=True, wording=1, size=7.5)
_GLOSSY = Style(language="beside", dates="{year}", rules="bands", figure_line="first", side_tab=True, size=7.5)


def _varied_style(dice, family, period_end):
    def sometimes(chance):
        return dice.random() < chance

    language = dice.choice(("id", "id", "en", "beside", "stacked", "slash"))
    turned = dice.choice((0, 0, 0, 0, 0, 90, 180, 270, "sideways"))
    years_alone = period_end.month == 12 and sometimes(0.8 if family == "highlights" else 0.3)
    return Style(
        language=language,
        wording=dice.randrange(12),
        separators="en" if sometimes(0.85 if language == "en" else 0.3) else "id",
        negative=dice.choice(("({})", "({})", "-{}")),
        nil=dice.choice(("-", "-", "0", "–")),
        percent_sign=sometimes(0.5),
        signed_expenses=sometimes(0.6),
        dates="{year}" if years_alone else dice.choice(_DATES),
        audit_marks=family != "highlights" and sometimes(0.3),
        oldest_first=sometimes(0.3),
        scope_on_top=sometimes(0.6),
        numbered=family == "form" and sometimes(0.8),
        notes=sometimes(0.8),
        figure_line=dice.choice(("first", "middle", "last")),
        label_width=dice.choice((150, 200, 320)),
        rules=dice.choice(("totals", "grid", "bands")),
        repeats_header=sometimes(0.5),
        page=(842, 595) if turned in (90, 270, "sideways") else dice.choice(((595, 842), (612, 792))),
        font=dice.choice(list(FONTS)),
        size=dice.choice((6, 7, 8, 9, 10)),
        fake_bold=sometimes(0.25),
        drawn_by_column=sometimes(0.3),
        spread=not turned and sometimes(0.3),
        rotation=0 if turned == "sideways" else turned,
        sideways=turned == "sideways",
        crop=dice.choice((0, 0, 0, 24)),
        side_tab=family == "highlights" and sometimes(0.5),
    )


def varied(seed):
    """A quarterly form, audited statements or highlights, in a style drawn from the seed."""
    dice = Random(seed)
    family = ("form", "audited", "highlights")[seed % 3]
    month = 12 if family == "highlights" else dice.choice((3, 6, 9, 12, 12))
    period_end = date(dice.randint(2020, 2025), month, 30 if month in (6, 9) else 31)
    is_sharia = family != "highlights" and dice.random() < 0.25
    is_group = not is_sharia and dice.random() < 0.5
    unit = dice.choice((10**6, 10**9) if family == "highlights" else (1, 10**3, 10**6, 10**6, 10**6))
    accounts = Accounts(
        bank=f"PT Bank {dice.choice(_NAMES)}{' Syariah' * is_sharia}{dice.choice(('', ' Tbk', ' (Persero) Tbk'))}",
        size=round(10 ** dice.uniform(13, 15 if unit > 1000 else 13.5)) // unit,
        unit=unit,
        bank_type="sharia" if is_sharia else "conventional",
        makes_loss=dice.random() < 0.2,
        syirkah_apart=is_sharia and family == "audited",
    )
    report = Report(accounts, period_end, _varied_style(dice, family, period_end))
    if family == "form":
        quarterly_form(report, _BOTH[: 1 + is_group])
    elif family == "audited":
        audited_statements(report, _BOTH[is_group])
    else:
        report.cover(_ANNUAL_REPORT)
        annual.highlights(report, dice.choice((2, 3, 5)), _BOTH[is_group], growth=dice.random() < 0.6)
    return report


def english_report():
    style = Style(language="en", separators="en", dates="{year}", wording=1, notes=True, font="Times", size=9.5)
    report = Report(
        Accounts("PT Bank Meridian Imaginary Tbk", 64_000_000), _YEAR_END, replace(style, percent_sign=True)
    )
    report.cover(_ANNUAL_REPORT)
    annual.highlights(report, 3, scale=1000, growth=True)
    annual.governance_prose(report)
    audited_statements(report, "bank")
    return report


def sharia_quarterly():
    accounts = Accounts("PT Bank Amanah Rekaan Syariah Tbk", 48_000_000, bank_type="sharia")
    style = Style(numbered=True, rules="grid", signed_expenses=False, percent_sign=True, audit_marks=True, size=7)
    report = Report(accounts, date(2025, 6, 30), style)
    quarterly_form(report)
    return report


def group_quarterly():
    style = Style(numbered=True, rules="grid", dates="{day} {mon} {year}", figure_line="middle", size=7)
    report = Report(Accounts("PT Bank Nusantara Khayal (Persero) Tbk", 1_150_000_000), date(2025, 9, 30), style)
    quarterly_form(report, _BOTH)
    return report


def rural_quarterly():
    accounts = Accounts("PT Bank Perekonomian Rakyat Artha Rekaan", 86_000_000_000, unit=1, bank_type="rural")
    style = Style(dates="Posisi {month} {year}", nil="0", rules="grid", font="Vera", repeats_header=False, size=9)
    report = Report(accounts, date(2025, 12, 31), style, "Laporan Publikasi Triwulanan")
    rural_form(report)
    return report


def _governance_chapter(chapter, style):
    report = Report(Accounts("PT Bank Cakrawala Rekaan Tbk", 90_000_000), _YEAR_END, style)
    report.cover("Laporan Pelaksanaan Tata Kelola Tahun {year} | {year} Corporate Governance Report")
    chapter(report)
    return report


def governance_table():
    return _governance_chapter(annual.governance_table, Style(language="stacked", size=8.5))


def governance_prose():
    return _governance_chapter(annual.governance_prose, Style(size=10, font="Times"))


def highlights_spread():
    style = replace(_GLOSSY, spread=True, drawn_by_column=True, percent_sign=True)
    report = Report(Accounts("PT Bank Sentosa Niskala Tbk", 720_000, unit=10**9), _YEAR_END, style)
    report.cover(_ANNUAL_REPORT)
    report.page("Daftar Isi | Contents")
    report.grid([["Bab | Chapter", "Halaman | Page"], ["Ikhtisar Keuangan | Financial Highlights", "3"]], (4, 1))
    annual.highlights(report, 5, "consolidated")
    annual.discussion(report, has_subsidiaries=True)
    return report


def group_audited():
    report = Report(Accounts("PT Bank Dirgantara Rekaan Tbk", 310_000_000), _YEAR_END, _AUDITED)
    report.cover("Laporan keuangan konsolidasian {day} {month} {year} | Consolidated financial statements {year}")
    audited_statements(report, "consolidated")
    return report


def sharia_audited():
    accounts = Accounts("PT Bank Syariah Barakah Khayal", 35_000_000_000, 10**3, "sharia", syirkah_apart=True)
    report = Report(accounts, _YEAR_END, replace(_AUDITED, wording=0))
    audited_statements(report, "bank")
    return report


def whole_annual_report():
    """Highlights in billions, then the same figures in millions."""
    style = replace(_GLOSSY, wording=2, notes=True)
    report = Report(Accounts("PT Bank Mahardika Rekaan (Persero) Tbk", 880_000_000), date(2025, 12, 31), style)
    report.cover(_ANNUAL_REPORT)
    annual.highlights(report, 5, "consolidated", scale=1000)
    annual.discussion(report, scale=1000, has_subsidiaries=True)
    annual.governance_table(report, first=1, second=2)
    audited_statements(report, "consolidated")
    return report


NAMED = {
    make.__name__: make
    for make in (
        *(english_report, sharia_quarterly, group_quarterly, rural_quarterly, governance_table, governance_prose),
        *(highlights_spread, group_audited, sharia_audited, whole_annual_report),
    )
}


def compose(name):
    """The report of that name, or of that seed."""
    return NAMED[name]() if name in NAMED else varied(int(name))
