from decimal import Decimal

import pytest

from assistant.extraction.reading import Reading
from assistant.library import Library, data_folder, reports
from assistant.library.records import Entry
from rbbr_engine import Basis, Evidence, Figure, Item, Ratio, RbbrError, Statement, assess_all
from rbbr_engine.figure import Origin
from tests.support.saved import BANK, on_disk, read, write


@pytest.fixture
def library(tmp_path):
    return Library(tmp_path / "library")


@pytest.fixture
def add(library, tmp_path):
    return lambda name="a.pdf", **told: library.add(write(tmp_path / "in" / name, **told), read)[0]


def never(path, name):
    raise AssertionError("read again")


def read_anew(library, report, reader):
    return library.add(library.path(report), reader, anew=True)[0]


def only(library, *args, **kwargs):
    (statement,) = library.reading(*args, **kwargs).statements
    return statement


def test_the_folder_is_the_users_own_unless_overridden(monkeypatch, tmp_path):
    monkeypatch.setenv("RBBR_HOME", str(tmp_path))
    assert Library().folder == tmp_path
    monkeypatch.setenv("RBBR_HOME", "")
    assert data_folder().name == "rbbr-assistant"


def test_looking_into_an_empty_library_creates_nothing(library):
    assert (library.reports(), library.corrections(), library.assessments()) == ([], [], [])
    assert library.reading().statements == ()
    for report in (1, 10**30):
        with pytest.raises(RbbrError, match="no report"):
            library.delete(report)
    assert not library.folder.exists()


def test_a_report_comes_back_whole_after_a_restart(library, add, tmp_path):
    report = add(text="Laporan ünik\0", total_assets=2**53 + 1, npl="1.770")
    content = (tmp_path / "in" / "a.pdf").read_bytes()
    (tmp_path / "in" / "a.pdf").unlink()
    reopened = Library(library.folder)
    assert reopened.reports() == [report] == [reopened.named("a.pdf")]
    assert reopened.path(report).read_bytes() == content
    assert list(map(str, only(reopened).values.values())) == [str(2**53 + 1), "1.770"]
    assert [(page.file, page.text) for page in reopened.reading(pages=True).pages] == [("a.pdf", "Laporan ünik\0")]
    assert reopened.reading().pages == ()


def test_two_folders_share_nothing(library, add, tmp_path):
    library.correct(only(library, [add().id]), {Ratio.GCG: 2})
    other = Library(tmp_path / "other")
    assert (other.reports(), other.corrections(), other.reading([1]).statements) == ([], [], ())


def test_a_file_is_recognised_under_another_name_and_not_read_again(library, add, tmp_path):
    report = add()
    assert library.add(write(tmp_path / "salinan.pdf"), never) == (report, False)


def test_two_files_with_one_name_stay_apart_in_evidence(library, add):
    add(bank="Bank Satu"), add(bank="Bank Dua"), add(bank="Bank Tiga")
    files = {each.bank: each.printed_ratios[Ratio.NPL].evidence[0].file for each in library.reading().statements}
    assert files == {"Bank Satu": "a.pdf", "Bank Dua": "a (2).pdf", "Bank Tiga": "a (3).pdf"}
    assert b"Bank Dua" in library.path(library.named(files["Bank Dua"])).read_bytes()


def test_a_name_taken_during_the_reading_is_not_shared(library, add, tmp_path):
    def overtaken(path, name):
        add(bank="Bank Cepat")
        return read(path, name)

    report, _ = library.add(write(tmp_path / "a.pdf"), overtaken)
    assert report.name == only(library, [report.id]).printed_ratios[Ratio.NPL].evidence[0].file == "a (2).pdf"


@pytest.mark.parametrize(
    "name", ["../../x.pdf", "'); DROP TABLE reports; --", "con:<b>.p df", "bad\udcff.pdf", "x" * 999]
)
def test_a_name_stays_text_and_never_reaches_the_disk(library, tmp_path, name):
    report, _ = library.add(write(tmp_path / "upload"), read, name)
    assert library.named(name) == report
    assert set(on_disk(library.folder)) - {"library.sqlite"} <= {f"files/{report.sha256}{end}" for end in ("", ".pdf")}


def test_a_file_that_fails_or_changes_while_read_is_not_kept(library, tmp_path):
    def growing(path, name):
        reading = read(path, name)
        write(path, text="more")
        return reading

    with pytest.raises(RbbrError, match="nothing in it"):
        library.add(write(tmp_path / "a.pdf", years=()), read)
    with pytest.raises(RbbrError, match=r"a\.pdf: it changed"):
        library.add(write(tmp_path / "a.pdf"), growing)
    assert library.reports() == [] and set(on_disk(library.folder)) == {"library.sqlite"}


def test_a_lost_copy_is_named_and_comes_back_when_added_again(library, add):
    report = add()
    library.path(report).unlink()
    with pytest.raises(RbbrError, match="Add the file again"):
        library.path(report)
    assert add().id == report.id and library.path(report).exists()


def test_an_older_versions_reading_is_told_and_can_be_renewed(library, add, monkeypatch, tmp_path):
    with monkeypatch.context() as earlier:
        earlier.setattr(reports, "product_version", lambda: "0.0.1")
        report = add()
    assert report.is_outdated
    with pytest.raises(RbbrError):
        read_anew(library, report, lambda _, name: read(write(tmp_path / "b", years=()), name))
    assert library.reports() == [report]
    renewed = read_anew(library, report, lambda _, name: read(write(tmp_path / "b", text="new", npl=4), name))
    assert not renewed.is_outdated and only(library).values == {Ratio.NPL: 4}
    assert [page.text for page in library.reading(pages=True).pages] == ["new"]


def test_corrections_keep_the_original_and_are_undone_step_by_step(library, add):
    add()
    first = library.correct(only(library), {Ratio.NPL: "1.5"})
    second = library.correct(only(library), {Ratio.NPL: 1.7})
    figure = only(Library(library.folder)).printed_ratios[Ratio.NPL]
    assert (figure.value, figure.origin) == (Decimal("1.7"), Origin.USER)
    assert [(other.value, other.evidence[0].file) for other in figure.alternatives] == [(3, "a.pdf")]
    library.undo(second)
    library.undo(second)
    assert only(library).values[Ratio.NPL] == Decimal("1.5") and library.corrections(only(library)) == first
    library.undo(first)
    assert only(library).printed_ratios[Ratio.NPL].origin == Origin.LAYOUT


@pytest.mark.parametrize("value", [9, "NaN", "dua"])
def test_an_impossible_correction_is_refused_with_its_companions(library, add, value):
    add()
    with pytest.raises(RbbrError):
        library.correct(only(library), {Ratio.NPL: 1, Ratio.GCG: value})
    assert library.corrections() == []


def test_a_correction_survives_a_later_file_that_spells_the_bank_otherwise(library, add):
    add(bank="BANK CONTOH")
    library.correct(only(library), {Ratio.NPL: 1})
    later = add("b.pdf", bank="PT Bank Contoh (Persero) Tbk", years=(2024, 2023))
    for chosen in (None, [later.id]):
        npl = {(each.bank, each.period_end.year): each.values[Ratio.NPL] for each in library.reading(chosen).statements}
        assert npl == {("PT Bank Contoh (Persero) Tbk", 2023): 1, ("PT Bank Contoh (Persero) Tbk", 2024): 3}


@pytest.mark.parametrize("bank", [BANK, "Bank Yang Benar"])
def test_a_correction_survives_a_new_reading_even_one_that_renames_the_bank(library, add, tmp_path, bank):
    report = add()
    library.correct(only(library), {Ratio.GCG: 2})
    read_anew(library, report, lambda _, name: read(write(tmp_path / "b", bank=bank, npl=4), name))
    assert (only(library).bank, only(library).values) == (bank, {Ratio.NPL: 4, Ratio.GCG: 2})


def test_a_correction_that_no_longer_fits_waits_and_says_so(library, add):
    add(total_loans=100)
    larger = library.correct(only(library), {Item.TOTAL_LOANS: 1000})
    library.correct(only(library), {Item.NON_PERFORMING_LOANS: 500, Ratio.GCG: 2})
    library.undo(larger)
    assert only(library).values == {Item.TOTAL_LOANS: 100, Ratio.GCG: 2}
    assert ["is not in use" in notice.en for notice in library.reading().notices] == [True]


def test_a_bank_typed_in_is_kept_and_meets_its_report_later(library, add):
    blank = Statement(bank="Bank Contoh", bank_type="sharia", period_end="2023-12-31", months=9)
    library.correct(blank, {Ratio.NPL: 1, Ratio.GCG: 2})
    typed = only(Library(library.folder))
    assert (typed.bank_type, typed.months, typed.values) == ("sharia", 9, {Ratio.NPL: 1, Ratio.GCG: 2})
    assert library.reading([]).statements == () and only(library, [], typed=["BANK CONTOH"]) == typed
    report = add(npl=3, car=20)
    assert only(library, [report.id]).values == {Ratio.NPL: 1, Ratio.GCG: 2, Ratio.CAR: 20}
    library.delete(report.id)
    library.save(assess_all(library.reading().statements))
    assert only(library) == typed and library.typed_banks() == ["Bank Contoh"]
    library.delete_typed("PT Bank Contoh")
    assert library.reading().statements == () and library.assessments() == []


def test_a_choice_of_reports_leaves_other_banks_out(library, add):
    first, second = add(bank="Bank Satu"), add(bank="Bank Dua")
    library.correct(only(library, [second.id]), {Ratio.GCG: 2})
    assert only(library, [first.id, 99]).bank == "Bank Satu"
    assert library.reading_of_bank("PT BANK DUA").statements == (only(library, [second.id]),)


def test_a_saved_rating_stays_as_it_was(library, add):
    add()
    rated = assess_all(library.reading().statements, "putri-2022", Basis.COMPUTED)
    (saved,) = library.save(rated)
    assert library.save(rated) == [saved]
    library.correct(only(library), {Ratio.NPL: 20})
    (later,) = library.save(assess_all(library.reading().statements))
    assert Library(library.folder).assessments() == [saved, later]
    assert (saved.scheme, saved.basis, saved.result["ratios"]["npl"]["rank"]) == ("putri-2022", "computed", 2)
    assert (later.scheme, later.result["ratios"]["npl"]["rank"]) == ("standard", 5)
    library.delete_assessment(saved.id)
    assert library.assessments() == [later]


def test_deleting_a_report_leaves_no_byte_of_it(library, add, tmp_path):
    kept = add("tetap.pdf", bank="Bank Tetap", text="kept " * 3000)
    report = add("rahasia.pdf", bank="Bank Rahasia", text="first wording " * 3000)
    read_anew(library, report, lambda _, name: read(write(tmp_path / "b", "Bank Rahasia", text="kata " * 3000), name))
    library.undo(library.correct(only(library, [report.id]), {Item.TOTAL_ASSETS: 987654321987}))
    library.save(assess_all(library.reading().statements))
    traces = (b"Rahasia", b"rahasia.pdf", b"kata kata", b"first wording", b"987654321987", report.sha256.encode())

    def found():
        return [trace for trace in traces if any(trace in content for content in on_disk(library.folder).values())]

    assert found() == list(traces)
    library.delete(report.id)
    assert found() == []
    assert set(on_disk(library.folder)) == {"library.sqlite", f"files/{kept.file}"}
    assert [saved.bank for saved in library.assessments()] == ["Bank Tetap"]


def test_a_rating_goes_with_the_report_that_gave_only_its_opening_balance(library, add):
    earlier = add(years=(2022,), total_assets=900)
    add("b.pdf", total_assets=1000, profit_before_tax=20)
    library.save(assess_all(library.reading().statements)[:1])
    assert len(library.assessments()) == 1
    library.delete(earlier.id)
    assert library.assessments() == []


def test_a_correction_lasts_as_long_as_some_report_has_its_period(library, add):
    first, second = add(years=(2023, 2022)), add("b.pdf", years=(2024, 2023))
    for statement in library.reading().statements:
        library.correct(statement, {Ratio.GCG: 2})
    library.delete(first.id)
    assert {each.period_end.year: each.values[Ratio.GCG] for each in library.reading().statements} == {2023: 2, 2024: 2}
    library.delete(second.id)
    assert library.corrections() == []


def test_a_figure_that_was_taken_or_checked_keeps_its_place_until_its_report_goes(tmp_path):
    library, place = Library(), (Evidence(file="a.pdf", page=3, printed="2,5", box=(0.1, 0.2, 0.3, 0.4)),)
    read = Figure(value="2.5", origin="layout", evidence=place)
    statement = Statement(bank="Bank A", period_end="2024-12-31", printed_ratios={"npl": read})

    def added(name, found, **how):
        (tmp_path / name).write_text(name, encoding="utf-8")
        return library.add(tmp_path / name, lambda *_, **__: Reading(statements=(found,)), **how)[0]

    def figures():
        return Library().reading().statements[0].figures

    report = added("a.pdf", statement)
    library.enter(
        [Entry(statement, Ratio.NPL, read.value, place, checked=True), Entry(statement, Ratio.LDR, Decimal(80), place)]
    )
    npl, ldr = figures()["npl"], figures()["ldr"]
    assert (npl.origin, npl.status, npl.evidence, npl.alternatives) == ("layout", "confirmed", place, ())
    assert (ldr.origin, ldr.evidence) == ("user", place)

    added("a.pdf", statement.with_figures({Ratio.NPL: read.model_copy(update={"value": Decimal(9)})}), anew=True)
    assert (figures()["npl"].value, figures()["npl"].alternatives[0].value) == (read.value, 9)

    added("b.pdf", Statement(bank="Bank A", period_end="2024-12-31", printed_ratios={"car": 20}))
    library.delete(report.id)
    assert {name: figure.evidence for name, figure in figures().items()} == {"car": (), "ldr": ()}
