"""A fictional bank's exchange filing, written in each of the four forms."""

import zipfile
from dataclasses import dataclass, field
from xml.sax.saxutils import escape

import xlsxwriter
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Table

from assistant.extraction.filing.template import concepts, grades, labels_of

MILLION = 10**6
GRADED = ("TotalLoansGross", "AllowanceForImpairmentLossesForLoans")
POSITION = concepts(
    *("placements", "securities", "reverse_repos", "loans", "customer_receivables", "financing"),
    *("consumer_receivables", "other_receivables", "assets", "deposits", "liabilities", "syirkah_funds", "equity"),
)
INCOME = concepts(
    *("interest_income", "mudharib_income", "interest_expense", "gains", "charges"),
    *("operating_profit", "profit_before_tax", "net_profit"),
)
BRACKETED = {"InterestExpenses", *concepts("charges", "loan_allowances", "financing_allowances")}


def _profile():
    return {
        "name": "PT Bank Contoh Tbk",
        "subsector": "G1. Banks",
        "scope": "Entitas tunggal / Single entity",
        "current_start": "2024-01-01",
        "current_end": "2024-12-31",
        "prior_year_end": "2023-12-31",
        "prior_start": "2023-01-01",
        "prior_end": "2023-12-31",
        "currency": "Rupiah / IDR",
        "rounding": "Jutaan / In Million",
    }


def _amounts():
    return {
        "PlacementsWithBankIndonesiaAndOtherBanksThirdParties": (900_101, 800_103),
        "MarketableSecuritiesThirdParties": (1_000_203, 900_207),
        "GovernmentBonds": (500_001, 400_001),
        "SecuritiesPurchasedUnderAgreementToResale": (100_307, 0),
        "LoansThirdParties": (5_900_011, 5_000_013),
        "LoansRelatedParties": (99_989, 199_987),
        "Assets": (9_000_401, 8_000_409),
        "CurrentAccountsThirdParties": (1_000_501, 1_100_503),
        "SavingsThirdParties": (2_000_601, 1_900_607),
        "TimeDepositsRelatedParties": (3_000_701, 2_500_709),
        "MudharabahTimeDepositsThirdParties": (200_801, 100_809),
        "Liabilities": (7_299_599, 6_599_597),
        "TemporarySyirkahFunds": (200_801, 100_809),
        "Equity": (1_500_001, 1_300_003),
        "InterestIncome": (700_901, 600_907),
        "InterestExpenses": (300_111, 250_113),
        "RevenueFromFundManagementAsMudharib": (20_000, 10_000),
        "ThirdPartiesShareOnReturnOfTemporarySyirkahFunds": (-8_000, -4_000),
        "OtherOperatingIncome": (50_000, 40_000),
        "RecoveryOfImpairmentLossesOfFinancialAssets": (-60_000, 5_000),
        "GeneralAndAdministrativeExpenses": (200_000, 450_000),
        "ProfitFromOperation": (202_790, -48_206),
        "ProfitLossBeforeIncomeTax": (203_001, -48_003),
        "ProfitLoss": (158_003, -39_007),
    }


def _notes():
    current = [(5_580_000, 300_000, 20_000, 30_000, 70_000), (50_000, 40_000, 5_000, 15_000, 70_000)]
    prior = [(4_844_000, 200_000, 26_000, 40_000, 90_000), (45_000, 30_000, 4_000, 10_000, 90_000)]
    return {"4612100a": [dict(zip(GRADED, year, strict=True)) for year in (current, prior)]}


@dataclass
class Filed:
    """Amounts are in millions, as (current, prior), with the signs that XBRL stores."""

    profile: dict = field(default_factory=_profile)
    amounts: dict = field(default_factory=_amounts)
    notes: dict = field(default_factory=_notes)
    ratios: dict = field(default_factory=lambda: {"npl": ("0.02", "0.03"), "npl_net": ("0.005", "0.01")})
    factor: int = 1
    """What the bank wrongly multiplied its amounts by."""
    dated_notes: bool = True

    def scaled(self, value, unit=1):
        return value * self.factor * unit if isinstance(value, int) else value

    def forms(self, show, headings=None):
        """Each form's code and rows."""
        ends = [self.profile[key] for key in ("current_end", "prior_year_end", "prior_end")]
        balances, flows = headings or (ends[:2], ends[::2])

        def row(concept, values):
            return [labels_of(concept)[0], *(show(concept, value) for value in values), labels_of(concept)[1]]

        def statement(dates, rows):
            amounts = {concept: [self.scaled(one) for one in self.amounts.get(concept, ("", ""))] for concept in rows}
            return [["", *dates, ""], *(row(concept, values) for concept, values in amounts.items())]

        labels = {group: labels_of(concepts(group)[0]) for group in self.profile}
        yield "1000000", [[labels[group][0], text, labels[group][1]] for group, text in self.profile.items()]
        yield "4220000", statement(balances, POSITION)
        yield "4312000", statement(flows, INCOME)
        order = (0, 4, 2, 3, 1)
        for code, years in self.notes.items():
            rows = []
            for end, year in zip(flows, years, strict=False):
                rows += [[end, *[""] * 7]] if self.dated_notes else []
                rows.append(["", *(labels_of(grades()[at])[1] for at in order), "Total", ""])
                for concept, values in year.items():
                    rows.append(row(concept, map(self.scaled, [*(values[at] for at in order), sum(values)])))
            yield code, rows
        stated = [row(concepts(group)[0], values) for group, values in self.ratios.items()]
        yield "4614100", [["", *balances, ""], *stated]


def write_instance(filed, path):
    profile = filed.profile
    instants = [f"<instant>{profile[key]}</instant>" for key in ("current_end", "prior_year_end")]
    durations = [
        f"<startDate>{profile[f'{which}_start']}</startDate><endDate>{profile[f'{which}_end']}</endDate>"
        for which in ("current", "prior")
    ]
    contexts, facts = {}, []

    def fact(concept, value, name, period, *members):
        scenario = "".join(f'<d:explicitMember dimension="c:Axis">\n c:{one} </d:explicitMember>' for one in members)
        contexts[name] = f'<context id="{name}"><period>{period}</period><scenario>{scenario}</scenario></context>'
        facts.append(f'<c:{concept} contextRef="{name}">{escape(str(filed.scaled(value, MILLION)))}</c:{concept}>')

    for group, text in profile.items():
        fact(concepts(group)[0], text, "Instant0", instants[0])
    for year in (0, 1):
        fact("Equity", 7, f"Instant{year}_Shares", instants[year], "CommonStocksMember")
        for concept, values in (filed.amounts | {concepts(key)[0]: pair for key, pair in filed.ratios.items()}).items():
            kind, periods = ("Duration", durations) if concept in INCOME else ("Instant", instants)
            fact(concept, values[year], f"{kind}{year}", periods[year])
    for code, years in filed.notes.items():
        for year, note in enumerate(years):
            for concept, values in note.items():
                for grade, value in zip(grades(), values, strict=True):
                    fact(concept, value, f"Instant{year}_{code}_{grade}", instants[year], grade)
                    fact(concept, 1, f"Instant{year}_{code}_Rupiah_{grade}", instants[year], "RupiahMember", grade)
    namespaces = 'xmlns="http://www.xbrl.org/2003/instance" xmlns:d="http://xbrl.org/2006/xbrldi" xmlns:c="urn:idx"'
    path.write_text(f"<xbrl {namespaces}>{''.join(contexts.values())}{''.join(facts)}</xbrl>", encoding="utf-8")
    return path


def write_zip(filed, path):
    content = write_instance(filed, path).read_bytes()
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("Taxonomy.xsd", "<schema/>")
        archive.writestr("instance.xbrl", content)
    return path


def write_workbook(filed, path):
    headings = ("CurrentYearInstant", "PriorEndYearInstant"), ("CurrentYearDuration", "PriorYearDuration")
    with xlsxwriter.Workbook(path) as book:
        for code, rows in filed.forms(lambda _, value: value, headings):
            sheet = book.add_worksheet(code)
            for at, row in enumerate(rows):
                sheet.write_row(at + 3, 0, row)
        stale = book.add_worksheet("4322000")
        stale.write_row(0, 1, headings[1])
        stale.write_row(1, 0, [labels_of("ProfitLoss")[0], 1, 2])
        stale.hide()
    return path


def _printed(concept, value):
    if not isinstance(value, int):
        return value
    return f"( {abs(value):,} )" if (value < 0) != (concept in BRACKETED) else f"{abs(value):,}"


def write_pdf(filed, path, label_width=130, height=842):
    """Labels wrap, and rows break across pages, as in the exchange's print."""

    def cell(text, alignment):
        return Paragraph(escape(text), ParagraphStyle("", fontSize=10, leading=11.7, alignment=alignment))

    story = [cell("Penyampaian Laporan Keuangan", 0)]
    padding = [(f"{side}PADDING", (0, 0), (-1, -1), 1.1) for side in ("TOP", "BOTTOM")]
    for code, rows in filed.forms(_printed):
        title = "General information" if code == "1000000" else "Financial and Sharia Industry"
        cells = [
            [cell(text, 0 if at == 0 else 2 if row[0] and code != "1000000" else 1) for at, text in enumerate(row)]
            for row in rows
        ]
        count = len(rows[0]) - 2
        widths = [label_width, *[min(250, 780 / count)] * count, label_width]
        table = Table(cells, widths, style=[("VALIGN", (0, 0), (-1, -1), "TOP"), *padding], splitByRow=0, splitInRow=1)
        story += [PageBreak(), Paragraph(f"[{code}] {title}", ParagraphStyle("", fontSize=14, leading=30)), table]
    SimpleDocTemplate(str(path), pagesize=(1000 + 2 * label_width, height), invariant=True).build(story)
    return path


WRITERS = {"xbrl": write_instance, "zip": write_zip, "xlsx": write_workbook, "pdf": write_pdf}
