"""A synonym means the same to every reader and to the chat."""

import pytest

from assistant.chat.banks import phrase
from assistant.chat.matcher.vocabulary import vocabulary
from assistant.extraction.filing.template import concepts, labels_of
from assistant.extraction.spreadsheet.headings import heading_of
from assistant.language import scopes, units
from assistant.language.definitions import DEFINITIONS
from assistant.language.figures import figure_named, read_ratio
from assistant.language.labels import read_label
from rbbr_engine import Indicator, Item, Ratio


def to_the_chat(words):
    return vocabulary().meanings[phrase(words)]


def test_every_figure_is_defined_and_no_synonym_names_two():
    assert set(DEFINITIONS) == {*Item, *Ratio, *Indicator}
    phrases = [words for definition in DEFINITIONS.values() for words in definition.synonyms]
    assert len(phrases) == len(set(phrases)) > 150


@pytest.mark.parametrize("name", DEFINITIONS)
def test_a_figures_names_mean_it_to_all(name):
    definition = DEFINITIONS[name]
    for words in definition.synonyms:
        assert heading_of(words).measure.name == name, words
        assert f"subject.{name}" in to_the_chat(words), words
        if definition.pattern:
            assert read_ratio(words) == (name, True), words
        if definition.rows:
            assert read_label(words).term.name.lower() in f"{definition.rows} {definition.parts}".split(), words


def test_a_ratio_of_bad_financing_is_no_amount():
    assert heading_of("Rasio pembiayaan bermasalah").measure.name == Ratio.NPL
    assert heading_of("Pembiayaan bermasalah").measure.name == Item.NON_PERFORMING_LOANS


@pytest.mark.parametrize(
    ("group", "name"),
    [
        ("assets", Item.TOTAL_ASSETS),
        ("liabilities", Item.TOTAL_LIABILITIES),
        ("syirkah_funds", Item.SYIRKAH_FUNDS),
        ("equity", Item.TOTAL_EQUITY),
    ],
)
def test_the_exchanges_totals_mean_what_they_do_in_a_report(group, name):
    assert {figure_named(label).name for concept in concepts(group) for label in labels_of(concept)} == {name}


@pytest.mark.parametrize("unit", units.SYNONYMS)
def test_a_units_names_mean_it_to_all(unit):
    for word in units.SYNONYMS[unit]:
        assert units.multiplier_in(f"(dalam {word} Rupiah)") == 10**unit.power, word
        assert units.unit_named(word) == heading_of(f"Total aset (Rp {word})").unit == unit, word
        assert f"unit.{unit}" in to_the_chat(word), word


@pytest.mark.parametrize("scope", scopes.DISTINCT)
def test_a_scopes_names_mean_it_to_all(scope):
    for words in scopes.DISTINCT[scope]:
        assert scopes.scope_heading(words) == heading_of(f"ROA ({words})").scope == scope, words
        assert f"scope.{scope}" in to_the_chat(words), words
