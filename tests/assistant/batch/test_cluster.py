import socket
from pathlib import Path

import psutil
import pytest

from assistant.batch import read_batch
from assistant.examples import SAMPLE_REPORT
from assistant.extraction.reading import Stage
from assistant.workers import Limits
from rbbr_engine import RbbrError
from tests.support import jobs

distributed = pytest.importorskip("distributed", reason="Dask is not installed (the cluster extra)")
from assistant.batch import cluster as cluster_module  # noqa: E402

LOOPBACK = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "scheduler_kwargs": {"dashboard": False}}


def local_cluster(workers, folder):
    return distributed.LocalCluster(
        n_workers=workers, threads_per_worker=1, processes=True, local_directory=folder, **LOOPBACK
    )


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with local_cluster(2, tmp_path_factory.mktemp("dask")) as cluster:
        yield cluster


def test_a_worker_killed_midway_changes_no_result(cluster, tmp_path, monkeypatch):
    # The cluster's workers were started elsewhere, so these relative paths mean nothing to them.
    monkeypatch.chdir(tmp_path)
    (folder := Path("in")).mkdir()
    for number in range(4):
        (folder / f"{number}.pdf").write_bytes(SAMPLE_REPORT.read_bytes() + b"\n" * number)
    (folder / "broken.pdf").write_bytes(b"%PDF-1.4 and no more")
    (folder / "panel.csv").write_text("Bank,Tahun,NPL (%),CAR (%)\nBank Satu,2020,2.5,18\n", encoding="utf-8")
    killed = []

    def kill_a_busy_worker(stage, done, total):
        if (stage, done) == (Stage.READING, 1):
            busy = next(each for each in list(cluster.scheduler.workers.values()) if each.processing)
            (nanny,) = (each for each in cluster.workers.values() if each.worker_address == busy.address)
            victim = psutil.Process(nanny.pid)
            killed.extend(each.pid for each in (victim, *victim.children()))
            victim.kill()

    there = read_batch([folder], progress=kill_a_busy_worker, scheduler=cluster.scheduler_address, checkpoint=Path("a"))
    assert killed and jobs.have_ended(killed)
    assert there == read_batch([folder], checkpoint=Path("b"), workers=2)
    assert len({each.bank for each in there.statements}) == 2 and len(there.failures) == 1
    assert sorted(each.name for each in Path("a").iterdir()) == sorted(each.name for each in Path("b").iterdir())


def test_the_limits_hold_on_the_cluster(cluster):
    (failure,) = read_batch([SAMPLE_REPORT], scheduler=cluster.scheduler_address, limits=Limits(0.01)).failures
    assert "stopped at the limit of 0.01 seconds" in failure.en


def test_a_cluster_with_another_version_is_refused(cluster, monkeypatch):
    monkeypatch.setattr(cluster_module, "reader_fingerprint", lambda: "another")
    with pytest.raises(RbbrError, match="another version"):
        read_batch([SAMPLE_REPORT], scheduler=cluster.scheduler_address)


def test_a_cluster_without_workers_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster_module, "_WORKERLESS_SECONDS", 0)
    with local_cluster(0, tmp_path) as empty, pytest.raises(RbbrError, match="has no workers"):
        read_batch([SAMPLE_REPORT], scheduler=empty.scheduler_address)


def test_a_scheduler_that_does_not_answer_is_named(monkeypatch):
    monkeypatch.setattr(cluster_module, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        with pytest.raises(RbbrError, match=f"No Dask scheduler answers at {address}"):
            read_batch([SAMPLE_REPORT], scheduler=address)
