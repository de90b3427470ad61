import json

import pytest
from typer.testing import CliRunner

from assistant.cli import app
from assistant.examples import SAMPLE_REPORT
from assistant.study import examples
from tests.support.office import text_in

PANEL = """Bank,Period,Scope,NPL (%),LDR (%),GCG,ROA (%),NIM (%),CAR (%)
Bank Satu,2021,bank,1,70,1,3,5,20
Bank Satu,2022,bank,3,70,1,3,5,20
Bank Satu,2023-Q2,bank,11,70,1,3,5,20
Bank Dua,2022,consolidated,7,70,1,3,5,20
"""


def rbbr(*arguments, width=100):
    return CliRunner().invoke(app, list(map(str, arguments)), env={"COLUMNS": str(width)})


def flat(result):
    assert result.exit_code == 0, result.output
    return " ".join(result.stdout.split())


def study_json(*arguments):
    return json.loads(flat(rbbr("study", *arguments, "--json")))


@pytest.fixture
def panel(tmp_path):
    (tmp_path / "panel.csv").write_text(PANEL, encoding="utf-8")
    return tmp_path / "panel.csv"


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("putri-2022", ["83.02 (2)", "83.75 (2)", "82.92 (2)", "3 of 576", "BVIC 2016 NIM 1.53 4 3"]),
        ("wirayogi-2023", ["PK-2 by mean rank (1.57)", "3.51 (2) 92.45 (3)", "each year-end counts as a fourth"]),
        ("khadijah-afifah", ["PK-1 by points (86.67%)", "BBNI 2018 1.96 (1) 92.87 (3)", "ROA 2.34 (1) → 0.59 (3)"]),
        ("fakhruddin-aji", ["BJTM 2022 2.83 (2) 56.50 (1) 2.51 (3)", "ROA 2019–2020 2.73 (1) 1.95 (1) -0.78"]),
        ("ruliana-2016", ["NPL 2016 9 18 3 1 1 0 32", "NPL 2016 NOBU 0.03 (1) BSWD 15.82 (5)", "not those of"]),
    ],
)
def test_one_command_redoes_each_study_and_cites_it(name, expected):
    shown = flat(rbbr("study", "--example", name))
    for words in (*expected, examples()[name].citations[0].en[:20]):
        assert words in shown


@pytest.mark.parametrize(("language", "width"), [("en", 80), ("id", 60)])
def test_every_table_fits_the_terminal_with_no_figure_cut(language, width):
    result = rbbr("study", "--example", "wirayogi-2023", "--table", "all", "--rows", 2, "--lang", language, width=width)
    assert max(map(len, result.stdout.splitlines())) <= width
    assert "…" not in result.stdout
    assert "88.57 (1)" in flat(result).replace(",", ".")
    assert "--table peers --rows 0" in flat(result)


def sector_npl(*arguments):
    sector = study_json(*arguments)["sector"]
    return {(each["scope"], each["frequency"]): each["ratios"]["npl"]["value"] for each in sector}


def test_years_quarters_and_scopes_are_averaged_together_only_when_asked(panel):
    apart = {("bank", "annual"): 2, ("bank", "quarterly"): 11, ("consolidated", "annual"): 7}
    assert sector_npl(panel) == apart
    assert sector_npl(panel, "--pool") == {(None, None): 5.5}
    assert sector_npl(panel, "--year-ends", "--scope", "bank") == {("bank", "annual"): 2}
    assert sector_npl(panel, "--from", 2021, "--to", 2021) == {("bank", "annual"): 1}
    assert "averaged and followed separately" in flat(rbbr("study", panel, "--table", "npl"))
    assert "averaged together, as you asked" in flat(rbbr("study", panel, "--table", "npl", "--pool"))


def test_a_bank_in_focus_keeps_its_place_among_all_its_peers():
    shown = flat(rbbr("study", "--example", "putri-2022", "--focus", "bbca", "--table", "peers"))
    assert "BBCA 2018 ROA 4.00 (1) 1 32" in shown
    assert "AGRO" not in shown


def test_a_bad_file_is_named_and_the_rest_are_studied(panel):
    (bad := panel.with_name("bad.pdf")).write_bytes(b"%PDF-1.4 and no more")
    result = rbbr("study", bad, panel)
    assert "missing from this study: 1" in flat(result)
    assert "bad.pdf" in result.stderr


def test_a_table_of_scores_completes_the_reports_in_the_library(tmp_path):
    (tmp_path / "a.csv").write_text("Bank,Period,NPL (%),LDR (%),CAR (%)\nPT Bank Satu Tbk,2022,1,70,20\n", "utf-8")
    (tmp_path / "gcg.csv").write_text("Bank,Tahun,GCG\nBank Satu,2022,2.6\n", encoding="utf-8")
    flat(rbbr("assess", tmp_path / "a.csv", "--save"))
    (rating,) = study_json("--library", tmp_path / "gcg.csv")["ratings"]
    assert {ratio: each["rank"] for ratio, each in rating["ratios"].items()} == {"npl": 1, "ldr": 1, "gcg": 3, "car": 1}


def test_a_cluster_gives_the_same_study(panel, tmp_path):
    distributed = pytest.importorskip("distributed", reason="Dask is not installed (the cluster extra)")
    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "scheduler_kwargs": {"dashboard": False}}
    with distributed.LocalCluster(n_workers=1, threads_per_worker=1, local_directory=tmp_path, **loopback) as cluster:
        there = study_json(panel, SAMPLE_REPORT, "--scheduler", cluster.scheduler_address)
        assert cluster.scheduler.task_prefixes
    assert there == study_json(panel, SAMPLE_REPORT)
    assert len(there["ratings"]) == 7


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "--example with one of: putri-2022"),
        (["--example", "nobody"], "no example called nobody"),
        (["--example", "putri-2022", "{panel}"], "brings its own figures"),
        (["--library"], "no ratio to study"),
        (["absent.csv"], "absent.csv: there is no such file"),
        (["{panel}", "--table", "nothing"], "no table called nothing"),
        (["{panel}", "--focus", "Bank"], "fits several banks"),
        (["{panel}", "--from", "2030"], "The input covers 2021–2023"),
        (["{panel}", "--json", "--table", "npl"], "--json prints the whole study"),
        (["{panel}", "--scheme", "nothing"], "nothing"),
        (["{panel}", "--out", "{panel}"], "one of the inputs"),
        (["absent.csv", "--out", "study.pdf"], "must end in one of"),
    ],
)
def test_what_cannot_be_done_is_one_line_and_status_2(panel, arguments, message):
    result = rbbr("study", *(each.format(panel=panel) for each in arguments))
    assert (result.exit_code, result.stdout, len(result.stderr.splitlines())) == (2, "", 1)
    assert message in result.stderr
    assert panel.read_text(encoding="utf-8") == PANEL


@pytest.mark.parametrize("command", ["assess", "study"])
def test_out_writes_the_file_in_the_chosen_language_and_leaves_the_json_clean(panel, command):
    out = panel.with_name("hasil.xlsx")
    result = rbbr(command, panel, "--json", "--lang", "id", "--out", out)
    assert json.loads(result.stdout)["schema"] == 1
    assert out.name in result.stderr
    assert "Daftar pustaka" in text_in(out)
