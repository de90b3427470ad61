from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.chat import Conversation, Material, suggested_questions
from assistant.chat.matcher.vocabulary import vocabulary
from assistant.chat.tools.reference import glossary
from assistant.extraction.reading import PageText
from rbbr_engine import Item, Language, Ratio, Statement, assess, assess_all, set_figures
from tests.support.questions import answer_to, material

OPEN = ["sample", "banks", "study", "nothing"]


@pytest.mark.parametrize("about", OPEN)
@pytest.mark.parametrize("language", Language)
def test_every_suggested_question_is_understood_in_its_own_language(about, language):
    other = next(each for each in Language if each != language)
    answers = [answer_to(each, about, other) for each in suggested_questions(material(about), language)]
    assert len(answers) >= 3
    assert {each.language for each in answers} == {language}
    assert not [each.text for each in answers if "not understand" in each.text or "memahami" in each.text]


def test_a_question_that_shows_no_language_takes_the_last_or_the_given_one():
    assert answer_to("NPL?", language=Language.ID).language == Language.ID
    assert answer_to("berapa NPL nya >> ROA?", language=Language.EN).language == Language.ID


@pytest.mark.parametrize("greeting", ["hi", "hello!", "help"])
def test_a_greeting_is_told_what_can_be_asked(greeting):
    assert answer_to(greeting).text.startswith("I explain a bank's rating")


def test_a_citation_leads_to_the_printed_figure():
    (citation,) = answer_to("what is the CAR?").citations
    assert citation.label.startswith("CAR: bank-contoh-fiktif-2025.pdf p. ")
    assert [piece.printed for piece in citation.evidence] == ["20,44"]


def test_a_follow_up_is_about_what_is_now_in_view():
    conversation, banks = Conversation(), material("banks")
    list(conversation.ask("What was Beta's NPL in 2023?", banks))
    (answer,) = conversation.ask("and ROA?", replace(banks, in_view=banks.by_bank["PT Bank Gama Nusantara"][-1]))
    assert "ROA is 1.10%" in answer.text


def test_a_correction_counts_at_once():
    corrected = set_figures(material("banks").current.statement, {Ratio.NPL: "6.5"})
    assert "NPL is 6.50%: rank 3" in answer_to("NPL?", Material([assess(corrected)])).text


@pytest.mark.parametrize(
    ("question", "reading"),
    [
        ("what if NPL rose 1%", "rose by 1.00 points to 3.34%"),
        ("what if NPL rose 50%", "rose by 50% of its value to 3.51%"),
        ("what if loans rose by half", "rose by 50% to Rp 57.63 trillion"),
        ("kalau NPL naik setengah poin", "naik 0,50 poin menjadi 2,84%"),
        ("kalau laba jadi separuh", "dikalikan 0,5"),
        ("kalau modal naik 500 M", "naik Rp500,00 miliar"),
        ("what if capital rose by 500m", "rose by Rp 500.00 million"),
        ("kalau kredit naik 2000 miliar", "naik Rp2,00 triliun"),
        ("kalau modalnya diembat 2T", "belum yakin angka mana"),
        ("what if loans rose by 5 million dollars", "not sure which figure"),
        ("what if NPL were 150%", "cannot be 150"),
    ],
)
def test_a_supposition_is_said_back_as_it_was_read_or_is_refused(question, reading):
    assert reading in answer_to(question).text


def test_a_name_that_only_begins_like_an_open_bank_is_another_bank():
    assert "no figures for" in answer_to("NPL of Alfa Syariah", "banks").text


def test_profits_for_periods_of_unlike_length_are_not_compared():
    spans = [("2024-12-31", 12, 100), ("2025-03-31", 3, 30)]
    statements = [
        Statement(
            bank="Bank Contoh",
            period_end=end,
            months=months,
            line_items={Item.NET_PROFIT: amount * 10**9},
            printed_ratios={"npl": 2},
        )
        for end, months, amount in spans
    ]
    assert "do not compare" in answer_to("did net profit fall?", Material(assess_all(statements))).text


def test_a_search_stays_within_the_bank_and_takes_its_keywords_as_words():
    sample = material("sample")
    assert "p. 6" in answer_to('search for "credit risk" NEAR( * ) OR text:').text
    other = Material([*sample.assessments, material("banks").current], material("banks").current, sample.pages)
    assert "no page text" in answer_to("what does the report say about credit risk", other).text
    loose = replace(other, pages=[PageText(file="letter.pdf", page=3, text="The credit risk of the bank is low.")])
    assert "letter.pdf p. 3" in answer_to("what does the report say about credit risk", loose).text


@pytest.mark.parametrize("question", ["", "?", " ?? ", "…"])
def test_a_question_with_no_words_is_offered_some(question):
    assert "You can ask" in answer_to(question).text


def test_a_ratio_that_was_not_read_is_looked_for_in_the_text():
    page = PageText(file="review.pdf", page=8, text="The ROE of the bank was lower in the year, as costs rose with it.")
    text = answer_to("what is the ROE?", replace(material("banks"), pages=[page])).text
    assert text.splitlines()[1].startswith("ROE was not found")
    assert f"“{page.text}” (review.pdf p. 8)" in text


def test_a_very_long_question_is_refused():
    assert "too long" in answer_to("why " * 5000).text


def test_every_term_that_the_matcher_knows_is_in_the_glossary():
    meanings = {each for listed in vocabulary().meanings.values() for each in listed}
    terms = [each.partition(".")[2] for each in meanings if each.startswith(("term.", "subject."))]
    assert len(terms) > 50
    assert [each for each in terms if each not in glossary] == []


def one_phrase_for_each_meaning():
    return sorted(
        {meaning: " ".join(known) for known, listed in vocabulary().meanings.items() for meaning in listed}.values()
    )


WORDS = st.sampled_from(one_phrase_for_each_meaning()) | st.sampled_from(
    ["0", "-5", "2,5", "1.000", "9" * 60, "1e9", "%", "?", ".", "2024", "Q3", "Alfa", "BBCA", "²", "٣", '"', "\0"]
)


@given(st.sampled_from(OPEN), st.lists(st.lists(WORDS, max_size=9).map(" ".join) | st.text(), min_size=1, max_size=3))
def test_any_text_gets_an_answer(about, questions):
    conversation = Conversation()
    for question in questions:
        (answer,) = conversation.ask(question, material(about))
        assert answer.text.strip()
