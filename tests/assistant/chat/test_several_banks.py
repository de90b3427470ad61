import pytest

from assistant.chat import Material
from assistant.extraction.reading import PageText
from rbbr_engine import Item, Statement, assess_all
from tests.support.questions import answer_to

ALFA, RURAL, THIN = "PT Bank Alfa", "PT BPRS Tanjung Pelangi", "PT Bank Tipis"
SOUND = {"npl": "1.5", "ldr": 80, "roa": 2, "nim": 5, "car": 25, "bopo": 95}
LOANS = {Item.TOTAL_LOANS: 20_000 * 10**9, Item.NON_PERFORMING_LOANS: 300 * 10**9}
STATEMENTS = [
    Statement(bank=ALFA, period_end="2024-12-31", printed_ratios=SOUND, line_items=LOANS),
    Statement(bank=ALFA, period_end="2023-12-31", printed_ratios=SOUND),
    Statement(bank=RURAL, period_end="2023-12-31", printed_ratios={**SOUND, "npl": 28}, bank_type="rural"),
    *(
        Statement(bank=THIN, period_end=f"{year}-12-31", printed_ratios={"ldr": 70, "roa": 3, "nim": 6})
        for year in (2023, 2024)
    ),
]
PAGE = PageText(file="alfa.pdf", page=9, text="Pemegang saham pengendali bank ini adalah PT Induk dengan porsi 85%.")


def lines(question, *more):
    rated = assess_all([*STATEMENTS, *more])
    in_view = next(each for each in rated if each.statement is STATEMENTS[0])
    text = answer_to(question, Material(rated, in_view, [PAGE])).text
    return text.removeprefix("Yes.\n").removeprefix("No.\n").splitlines()


@pytest.mark.parametrize(
    "question",
    [
        "kenapa NPL BPRS tinggi?",
        "Is BPRS healthy?",
        "berapa NPF BPRS Tanpel?",
        "NPL of the rural bank",
        "kelemahan bank syariah",
        "berapa NPF BPR syariah",
        "NPL? >> kalau BPRS?",
    ],
)
def test_a_type_that_fits_one_open_bank_picks_it(question):
    assert lines(question)[0].startswith(RURAL)


def test_a_type_that_fits_none_or_several_is_asked_about():
    (none,) = lines("What is the NPL of the BPD?")
    assert none.startswith("None of the open banks") and "Which bank" in none
    second = Statement(bank="Bank Amanah", period_end="2023-12-31", printed_ratios=SOUND, bank_type="sharia")
    (several,) = lines("berapa NPF bank syariah?", second)
    assert RURAL in several and "Bank Amanah" in several and several.endswith("Yang mana?")


def test_another_bank_of_an_open_type_is_not_taken_for_it():
    assert lines("what is the NPL of BPRS Amanah?")[0].startswith('I have no figures for "bprs amanah"')


@pytest.mark.parametrize("question", ["apa itu BPRS?", "how is a rural bank rated?", "NPL thresholds for BPR"])
def test_a_question_about_the_type_itself_picks_no_bank(question):
    assert RURAL not in "".join(lines(question))


@pytest.mark.parametrize("question", ["NPL?", "is it healthy?", "search for pengendali"])
def test_an_answer_about_the_bank_in_view_opens_with_its_name(question):
    assert lines(question)[0].startswith(ALFA)


def test_a_comparison_says_why_it_is_of_another_period_and_that_the_winner_has_few_ratios():
    period, ends, thin, *_ = lines("bank mana yang paling sehat?")
    assert "per 31 Desember 2023" in period and f"{RURAL} tidak memiliki peringkat per 31 Desember 2024" in period
    assert f"yang terkuat: {THIN}." in ends
    assert f"{THIN} hanya didasarkan pada 3 dari 6 rasio, tanpa NPL, GCG dan CAR" in thin


def test_the_riskiest_comes_first_when_it_is_asked_for():
    said = lines("Which bank is the riskiest?")
    assert said[1].startswith(f"By composite, the weakest: {RURAL}.")
    assert next(line for line in said if line.startswith("- ")).startswith(f"- {RURAL}")


def test_only_the_bank_that_lacks_a_period_is_said_to():
    first, second, *_ = lines("bandingkan semua bank tahun 2024")
    assert first.startswith(f"{RURAL} tidak disertakan karena tidak memiliki angka untuk 2024.")
    assert second.startswith("Menurut komposit")


def test_when_after_why_asks_for_no_change():
    text = "\n".join(lines("Why is it PK-1 when BOPO is rank 5?"))
    assert "By mean rank" in text and "Not counted in the composite: BOPO 95.00% (rank 5)" in text


@pytest.mark.parametrize("question", ["siapa pemegang saham Alfa?", "who owns Alfa?"])
def test_shareholders_are_looked_for_in_the_report(question):
    assert PAGE.text in lines(question)[-1]


def test_a_shareholder_still_gets_no_investment_advice():
    assert lines("as a shareholder, should I sell?")[0].startswith("I give no investment advice")


@pytest.mark.parametrize(
    ("question", "bad", "total"),
    [
        ("what if the bank writes off Rp 200 billion of bad loans?", "to Rp 100.00 billion", "to Rp 19.80 trillion"),
        ("kalau hapus buku separuh kredit macet", "menjadi Rp150,00 miliar", "menjadi Rp19,85 triliun"),
    ],
)
def test_a_write_off_lowers_bad_loans_and_total_loans_alike(question, bad, total):
    premise = lines(question)[1]
    assert bad in premise and total in premise
