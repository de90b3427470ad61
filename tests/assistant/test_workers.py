import io
import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import psutil
import pytest
from PIL import Image, ImageChops
from reportlab.pdfgen.canvas import Canvas

from assistant import workers as workers_module
from assistant.documents.pdf import PasswordError
from assistant.examples import SAMPLE_REPORT
from assistant.extraction.files import read_file
from assistant.extraction.reading import ReadOptions, Stage
from assistant.processes.pool import Pool
from assistant.processes.process import fork_spares, take_spare
from assistant.workers import CancelledError, Limits, Workers
from rbbr_engine import RbbrError
from tests.support import jobs

AMPLE = Limits(seconds=50)


@pytest.fixture(scope="module")
def pool():
    with Pool(1) as pool:
        yield pool


@pytest.fixture(scope="module")
def workers():
    with Workers(1) as workers:
        yield workers


def test_a_worker_reads_what_this_process_would_and_forwards_progress(workers):
    here, there = [], []
    expected = read_file(SAMPLE_REPORT, ReadOptions(), lambda *step: here.append(step), "a.pdf")
    assert workers.read_file(SAMPLE_REPORT, ReadOptions(), lambda *step: there.append(step), "a.pdf") == expected
    assert expected.statements and expected.pages and here
    assert there == here
    assert workers.read_file(SAMPLE_REPORT, ReadOptions(), pages=False).pages == ()


def test_a_locked_pdf_raises_its_own_kind_of_error_and_opens_with_its_password(workers, tmp_path):
    locked = tmp_path / "upload"
    canvas = Canvas(str(locked), encrypt="rahasia")
    canvas.showPage()
    canvas.save()
    with pytest.raises(PasswordError, match=r"terkunci\.pdf"):
        workers.read_file(locked, ReadOptions(), name="terkunci.pdf")
    assert workers.page_image(locked, 1, password="rahasia").startswith(b"\x89PNG")


def test_a_highlight_changes_its_own_part_of_the_page(workers):
    plain, marked = (
        Image.open(io.BytesIO(workers.page_image(SAMPLE_REPORT, 2, boxes))) for boxes in ([], [(0.5, 0.5, 0.6, 0.52)])
    )
    left, top, right, bottom = ImageChops.difference(plain, marked).getbbox()
    changed = (left / plain.width, top / plain.height, right / plain.width, bottom / plain.height)
    assert changed == pytest.approx((0.5, 0.5, 0.6, 0.52), abs=0.01)


def test_files_are_read_side_by_side_and_pages_do_not_wait_for_them(tmp_path, monkeypatch):
    monkeypatch.setattr(workers_module, "_read", jobs.read_as_told)
    monkeypatch.setenv("READ_LOG", str(tmp_path / "log"))
    (long := tmp_path / "long.pdf").write_text("spin", encoding="utf-8")
    started = threading.Semaphore(0)
    with ThreadPoolExecutor() as users, Workers(2) as workers:
        readings = [users.submit(workers.read_file, long, ReadOptions(), lambda *_: started.release()) for _ in "ab"]
        assert started.acquire(timeout=50) and started.acquire(timeout=50)
        assert workers.page_image(SAMPLE_REPORT, 1).startswith(b"\x89PNG")
        assert not any(reading.done() for reading in readings)
    assert all(isinstance(reading.exception(), CancelledError) for reading in readings)


def test_tesseract_gets_one_thread_in_a_reader(workers):
    assert workers._readers.run(partial(jobs.setting, "OMP_THREAD_LIMIT"), "a.pdf", AMPLE) == "1"


def test_a_worker_is_reused_even_after_it_refuses_a_file(pool):
    first = pool.run(jobs.pid, "a.pdf", AMPLE)
    with pytest.raises(RbbrError, match="refused"):
        pool.run(jobs.refuse, "a.pdf", AMPLE)
    assert pool.run(jobs.pid, "a.pdf", AMPLE) == first != os.getpid()


def test_a_worker_that_died_while_idle_costs_no_file(pool):
    first = pool.run(jobs.pid, "a.pdf", AMPLE)
    psutil.Process(first).kill()
    pool._idle[0]._popen.wait()
    assert pool.run(jobs.pid, "a.pdf", AMPLE) != first


def test_what_a_job_prints_does_not_garble_its_answer(pool):
    assert pool.run(jobs.chatter, "a.pdf", AMPLE) == "intact"


@pytest.mark.parametrize(
    ("job", "limits", "cause"),
    [
        (jobs.spin, Limits(seconds=1), "limit of 1 seconds"),
        (jobs.crash, AMPLE, r"crashed \(status 77\)"),
        (jobs.fail, AMPLE, r"failed on it \(KeyError\)"),
        (jobs.blow_up, Limits(50, megabytes=250), "memory limit of 250 MB"),
        (jobs.blow_up_in_child, Limits(50, megabytes=250), "memory limit of 250 MB"),
        (jobs.run_out_of_memory, AMPLE, "memory limit"),
    ],
)
def test_a_failure_names_the_file_and_the_cause_and_the_next_file_is_read(pool, job, limits, cause):
    before = pool.run(jobs.pid, "a.pdf", AMPLE)
    with pytest.raises(RbbrError, match=rf"^buruk\.pdf: .*{cause}") as raised:
        pool.run(job, "buruk.pdf", limits)
    assert "secret" not in str(raised.value)
    assert jobs.have_ended([before])
    assert pool.run(jobs.pid, "a.pdf", AMPLE) != before


def test_cancelling_ends_the_worker_and_the_program_it_runs(pool):
    cancel, family = threading.Event(), []

    def progress(stage, *pids):
        family.extend(pids)
        cancel.set()

    with pytest.raises(CancelledError):
        pool.run(partial(jobs.with_child, jobs.sleep), "a.pdf", AMPLE, progress, cancel)
    assert len(family) == 2 and jobs.have_ended(family)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no process groups to find an orphan by")
def test_a_crash_leaves_no_orphan(pool):
    family = []
    with pytest.raises(RbbrError, match="crashed"):
        pool.run(partial(jobs.with_child, jobs.crash), "a.pdf", AMPLE, lambda _, *pids: family.extend(pids))
    assert len(family) == 2 and jobs.have_ended(family)


def test_an_error_in_the_progress_callback_stops_the_job(pool):
    def interrupt(stage, worker, _):
        assert stage == Stage.READING
        raise KeyboardInterrupt(worker)

    with pytest.raises(KeyboardInterrupt) as raised:
        pool.run(jobs.spin, "a.pdf", AMPLE, interrupt)
    assert jobs.have_ended(raised.value.args)


def test_a_job_that_waits_its_turn_can_be_cancelled(pool):
    started, first, second = threading.Event(), threading.Event(), threading.Event()
    with ThreadPoolExecutor() as users:
        running = users.submit(pool.run, jobs.spin, "a.pdf", AMPLE, lambda *_: started.set(), first)
        assert started.wait(50)
        threading.Timer(0.3, second.set).start()
        with pytest.raises(CancelledError, match=r"b\.pdf"):
            pool.run(jobs.pid, "b.pdf", AMPLE, cancel=second)
        assert not running.done()
        first.set()


def test_workers_end_when_their_parent_is_killed():
    script = (
        "from functools import partial; from tests.support import jobs\n"
        "from assistant.processes.pool import Limits, Pool\n"
        "Pool(1).run(partial(jobs.with_child, jobs.sleep), 'a', Limits(), lambda _, *pids: print(*pids, flush=True))"
    )
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, env=environment) as parent:
        family = [int(pid) for pid in parent.stdout.readline().split()]
        parent.kill()
    assert len(family) == 2 and jobs.have_ended(family)


def with_copies(*lines):
    """A process of its own, since this one has threads. It prints the ids of its two copies first."""
    script = [
        "import psutil; from functools import partial; from tests.support import jobs",
        "from assistant.processes.pool import Limits, Pool",
        "from assistant.processes.process import fork_spares",
        "fork_spares(2); pool = Pool(1); print(*(each.pid for each in psutil.Process().children()), flush=True)",
        *lines,
    ]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    command = [sys.executable, "-c", "\n".join(script)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, env=environment, text=True)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux copies a process")
def test_a_copy_of_the_process_takes_jobs_and_its_crash_costs_one_file():
    with with_copies(
        "print(pool.run(jobs.pid, 'a.pdf', Limits()))",
        "try: pool.run(jobs.crash, 'b.pdf', Limits())",
        "except jobs.RbbrError as error: print(error)",
        "print(pool.run(jobs.pid, 'c.pdf', Limits()))",
    ) as parent:
        copies, first, crash, last = parent.stdout.read().splitlines()
    assert {first, last} == set(copies.split()) and first != last
    assert "b.pdf" in crash and "77" in crash


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux copies a process")
def test_copies_end_when_their_parent_is_killed():
    with with_copies("jobs.sleep(None)") as parent:
        copies = [int(pid) for pid in parent.stdout.readline().split()]
        parent.kill()
    assert len(copies) == 2 and jobs.have_ended(copies)


def test_a_process_with_threads_is_not_copied():
    release = threading.Event()
    threading.Thread(target=release.wait).start()
    fork_spares(1)
    release.set()
    assert take_spare() is None
