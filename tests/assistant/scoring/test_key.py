import shutil
from decimal import Decimal

import pytest

from assistant.examples import SAMPLE_FOLDER, SAMPLE_REPORT
from assistant.scoring.key import KeyEntry, KeyFolder, add_rows
from rbbr_engine.errors import RbbrError

LABELS = f"labels/{SAMPLE_REPORT.name}.csv"
HEADER = "period_end,scope,item,value,unit,also\n"
INDEX = "file,kind,bank,bank_type,period_end,months\n"
LISTED = f"{SAMPLE_REPORT.name},annual,PT Bank Contoh,conventional,2025-12-31,12\n"


@pytest.fixture
def folder(tmp_path):
    return KeyFolder(shutil.copytree(SAMPLE_FOLDER, tmp_path / "reports"))


@pytest.mark.parametrize(
    ("file", "text", "complaint"),
    [
        (LABELS, HEADER + "31/12/2025,bank,npl,2.34,%,", "line 2: period_end is '31/12/2025', and must be a date"),
        (LABELS, HEADER + "2025-12-31,parent,npl,2.34,%,", "must be one of bank, consolidated"),
        (LABELS, HEADER + "2025-12-31,bank,assets,2,1,", "item is 'assets', and must be one of total_assets"),
        (LABELS, HEADER + '2025-12-31,bank,npl,"2,34",%,', "value is '2,34', and must be a number with a decimal"),
        (LABELS, HEADER + "2025-12-31,bank,npl,NaN,%,", "value is 'NaN'"),
        (LABELS, HEADER + "2025-12-31,bank,npl", "value is ''"),
        (LABELS, HEADER + "2025-12-31,bank,npl,2.34,%,,,extra", "line 2 has more cells than the header"),
        (LABELS, HEADER + "2025-12-31,bank,npl,2.34,%,2.3 or 2.4", "also is '2.3 or 2.4'"),
        (LABELS, HEADER + "2025-12-31,bank,total_assets,5,,", "unit is '', and must be the rupiah in one unit"),
        (LABELS, HEADER + "2025-12-31,bank,total_assets,5,0,", "unit is '0'"),
        (LABELS, HEADER + "2025-12-31,bank,npl,2,%,\n" * 2, "line 3: 2025-12-31 bank npl is listed twice"),
        (LABELS, HEADER + '2025-12-31,bank,npl,"2', "is not valid CSV"),
        (LABELS, HEADER, "has nothing to score"),
        (LABELS, "", "lacks period_end, scope, item, value, unit"),
        ("documents.csv", INDEX, "has nothing to score"),
        ("documents.csv", INDEX + LISTED * 2, "line 3: .* is listed twice"),
        ("documents.csv", INDEX + "gone.pdf,refuse,,,,", "line 2: there is no file .*gone.pdf"),
        ("documents.csv", INDEX + "../documents.csv,refuse,,,,", "must be a file's name without a folder"),
        ("documents.csv", INDEX + LISTED.replace(",12", ",13"), "months is '13'"),
        ("documents.csv", INDEX + LISTED.replace("conventional", "bpr"), "one of conventional, sharia, rural"),
    ],
)
def test_a_malformed_key_is_refused_with_its_file_line_and_cure(folder, file, text, complaint):
    (folder.root / file).write_text(text, encoding="utf-8")
    with pytest.raises(RbbrError, match=complaint) as refusal:
        folder.load()
    assert str(folder.root / file) in str(refusal.value)


@pytest.mark.parametrize("file", [LABELS, "documents.csv"])
def test_a_missing_key_file_points_to_record(folder, file):
    (folder.root / file).unlink()
    with pytest.raises(RbbrError, match="--record"):
        folder.load()


def test_a_key_in_another_encoding_says_how_to_save_it(folder):
    (folder.root / LABELS).write_text(HEADER, encoding="utf-16")
    with pytest.raises(RbbrError, match="CSV UTF-8"):
        folder.load()


def test_a_key_saved_by_indonesian_excel_is_read(folder):
    text = HEADER + "2025-12-31,bank,npl,2.34,%,\n,,,,,\n"
    (folder.root / LABELS).write_text(text.replace(",", ";"), encoding="utf-8-sig", newline="\r\n")
    assert [label.value for label in folder.load()[0].labels] == ["2.34"]


@pytest.mark.parametrize(
    ("item", "value", "unit", "also", "read", "agrees"),
    [
        ("total_assets", "58279", "1000000000", "", "58278711000000", True),
        ("total_assets", "58277", "1000000000", "", "58278000000000", False),
        ("total_assets", "58278711", "1000000", "", "58278711000", False),
        ("net_profit", "-5", "1", "", "5", False),
        ("npl", "2.34", "%", "", "2.35", False),
        ("npl", "2.3", "%", "", "2.34", True),
        ("gcg", "2", "", "", "1.7", False),
        ("gcg", "2", "", "1.7|absent", "1.7", True),
    ],
)
def test_a_value_agrees_to_the_last_digit_of_the_key(item, value, unit, also, read, agrees):
    label = KeyEntry(period_end="2025-12-31", scope="bank", item=item, value=value, unit=unit, also=also)
    assert label.agrees_with(Decimal(read)) is agrees


def test_added_rows_follow_the_file_s_own_columns_and_delimiter(tmp_path):
    path = tmp_path / "documents.csv"
    path.write_text("kind;owner;file\nannual;me;a.pdf", encoding="utf-8")
    add_rows(path, ["file", "kind"], [{"file": "b.pdf", "kind": "scan"}])
    assert path.read_text(encoding="utf-8") == "kind;owner;file\nannual;me;a.pdf\nscan;;b.pdf\n"


def test_a_document_s_text_is_not_written_as_a_formula_and_reads_back_unchanged(folder):
    path = folder.root / LABELS
    path.unlink()
    row = {"period_end": "2025-12-31", "scope": "bank", "item": "roa", "value": "-1.5", "unit": "%", "printed": "=1+1"}
    add_rows(path, row, [row])
    assert path.read_text(encoding="utf-8").endswith(",-1.5,%,'=1+1\n")
    assert folder.load()[0].labels[0].printed == "=1+1"
