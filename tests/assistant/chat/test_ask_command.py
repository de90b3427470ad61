from typer.testing import CliRunner

from assistant.cli import app
from assistant.examples import SAMPLE_REPORT, STUDIES_FOLDER
from tests.support.model_server import ModelServer, Reply

ONE_BANK = STUDIES_FOLDER / "fakhruddin-aji.csv"


def ask(*arguments, typed=None):
    return CliRunner().invoke(app, ["ask", *map(str, arguments)], input=typed)


def test_it_answers_about_a_report_in_the_language_of_the_question():
    result = ask(SAMPLE_REPORT, "kenapa NPL naik?")
    assert result.exit_code == 0
    assert result.stdout.startswith("NPL naik 0,42 poin")
    assert "Sumber: " in result.stdout


def test_it_takes_follow_ups_from_its_input():
    result = ask(STUDIES_FOLDER / "putri-2022.csv", "-", typed="BCA's NPL in 2016?\n\nand BRI?\nany misprints?\n")
    assert all(fact in result.stdout for fact in ("1.31%", "2.03%", "do not fit their values"))


def test_terms_and_bands_need_no_file():
    assert "putri-2022" in ask("what are the ROA bands?", "--scheme", "putri-2022").stdout


def test_a_typed_gcg_score_counts():
    assert "GCG is 4.00: rank 4" in ask(ONE_BANK, "GCG?", "--gcg", "4").stdout


def test_a_missing_question_or_file_is_named():
    for arguments, cause in (([ONE_BANK], "question is missing"), (["absent.pdf", "NPL?"], "absent.pdf")):
        result = ask(*arguments)
        assert (result.exit_code, result.stdout) == (2, "")
        assert cause in result.stderr


def test_a_question_without_its_quotes_is_told_so():
    result = ask(ONE_BANK, "why", "is", "NPL", "high")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "in quotes" in result.stderr


def test_only_a_models_final_answer_is_printed_and_the_rest_goes_to_standard_error():
    call = Reply(tool_calls=[("get_figures", {"subjects": ["npl"]})])
    with ModelServer(call, "Here is what I found. NPL is 77.70%.") as server:
        result = ask(ONE_BANK, "What is the NPL?", *server.options("ollama"))
    assert result.stdout == ask(ONE_BANK, "What is the NPL?").stdout
    assert all(words in result.stderr for words in ("will be sent to", "did not finish", "Tokens used"))
