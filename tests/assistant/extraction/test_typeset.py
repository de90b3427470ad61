"""The reader on documents whose figures are known. For a failure's details: python -m tests.support.typeset NAME"""

from functools import cache

import pytest

from tests.support.typeset.documents import NAMED, compose
from tests.support.typeset.outcome import read_back

# 219 splits a table of loan grades over pages, 276 centres dates far from their short figures, and 310 sets a
# heading so close over its first member that the two look like one label.
SEEDS = [str(seed) for seed in (*range(24), 219, 276, 310)]


@pytest.fixture(scope="module")
def outcome_of(tmp_path_factory):
    folder = tmp_path_factory.mktemp("typeset")
    return cache(lambda name: read_back(compose(name).finish(), folder / f"{name}.pdf"))


@pytest.mark.parametrize("name", [*NAMED, *SEEDS])
def test_reader_returns_the_known_figure_or_abstains(outcome_of, name):
    assert outcome_of(name).wrong == []


@pytest.mark.parametrize("name", [*NAMED, *SEEDS])
def test_reader_knows_the_bank_its_type_and_the_months(outcome_of, name):
    assert outcome_of(name).faults == []


@pytest.mark.parametrize("names", [*([name] for name in NAMED), SEEDS], ids=[*NAMED, "seeds"])
def test_reader_finds_nine_figures_in_ten(outcome_of, names):
    right = sum(outcome_of(name).right for name in names)
    missing = [f"{name}: {figure}" for name in names for figure in outcome_of(name).missing]
    assert right >= 9 * len(missing), "\n".join(missing)
