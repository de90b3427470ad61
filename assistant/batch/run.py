"""The run itself: handing out the files that are left, and bringing the results together."""

from __future__ import annotations

import queue
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from assistant.batch.checkpoint import Checkpoint, usual_folder
from assistant.batch.errors import ClusterError
from assistant.batch.sources import InputFile, find, say
from assistant.extraction.files import combine
from assistant.extraction.reading import Progress, Reading, ReadOptions, Stage, no_progress
from assistant.library import digest_of
from assistant.workers import READING_LIMITS, Limits, Workers, cores
from rbbr_engine import RbbrError

_DEFAULTS = ReadOptions()


class _Result(NamedTuple):
    reading: Reading
    digest: str | None = None


def read_batch(
    inputs: Sequence[Path],
    options: ReadOptions = _DEFAULTS,
    progress: Progress = no_progress,
    *,
    workers: int | None = None,
    scheduler: str | None = None,
    checkpoint: Path | None = None,
    limits: Limits = READING_LIMITS,
) -> Reading:
    """As ``read_files``, for files and for folders with their subfolders, and without page text.

    ``progress`` gets ``Stage.READING`` with the files done and the files in all. A file that fails, hangs or crashes
    its worker is listed under ``failures``. ``workers`` files are read at once: one for each core unless given, or
    with a ``scheduler`` address one for each thread of that Dask cluster. Results are kept in the ``checkpoint``
    folder (``batch`` in the user's data folder unless given). Ctrl-C, or an error raised by ``progress``, ends the
    workers and is passed on.
    """
    sources, failures = find(inputs)
    saved = Checkpoint(checkpoint or usual_folder(), options)
    progress(Stage.READING, 0, len(sources))
    with ExitStack() as afterwards:
        if scheduler:
            from assistant.batch.cluster import Cluster

            readers: Cluster | Workers = (cluster := Cluster(scheduler, limits))
            size = workers or cluster.capacity
        else:
            size = workers or cores()
            readers = Workers(size, limits)
        # The threads only wait for readers, so they are joined after the readers have been closed.
        threads = ThreadPoolExecutor(size)
        afterwards.callback(threads.shutdown)
        afterwards.callback(readers.close)
        afterwards.callback(threads.shutdown, wait=False, cancel_futures=True)
        work = partial(_result, saved, partial(readers.read_file, options=options))
        # The largest first, so that the run does not end with one core on a long file and the others idle.
        futures = {source: threads.submit(work, source) for source in sorted(sources, key=_size, reverse=True)}
        for done, future in enumerate(_as_finished(list(futures.values())), 1):
            future.result()
            progress(Stage.READING, done, len(sources))
    progress(Stage.CHECKING, 0, 1)
    readings = _each_content_once(sources, [futures[source].result() for source in sources])
    return combine([Reading(failures=tuple(failures), notices=saved.notices), *readings])


def _result(saved: Checkpoint, read: Callable[..., Reading], source: InputFile) -> _Result:
    try:
        digest = digest_of(*source)
        if not (reading := saved.load(digest, source.name)):
            reading = read(source.path, name=source.name, pages=False)
            # A model that failed gets another chance in the next run.
            if not any(use.fault for use in reading.model_uses):
                saved.save(digest, source.name, reading)
    except ClusterError:
        raise
    except RbbrError as error:
        return _Result(Reading(failures=(error.text,)))
    return _Result(reading, digest)


def _size(source: InputFile) -> int:
    with suppress(OSError):
        return source.path.stat().st_size
    return 0


def _as_finished(futures: Sequence[Future[_Result]]) -> Iterator[Future[_Result]]:
    """``as_completed`` waits without a timeout, and on Windows Ctrl-C cannot interrupt that."""
    finished: queue.Queue[Future[_Result]] = queue.Queue()
    for future in futures:
        future.add_done_callback(finished.put)
    left = len(futures)
    while left:
        with suppress(queue.Empty):
            yield finished.get(timeout=0.2)
            left -= 1


def _each_content_once(sources: Sequence[InputFile], results: Sequence[_Result]) -> Iterator[Reading]:
    """A copy of a file must not pass for a second source that confirms its figures."""
    firsts: dict[str, str] = {}
    for source, (reading, digest) in zip(sources, results, strict=True):
        if digest and firsts.setdefault(digest, source.name) != source.name:
            yield Reading(notices=(say("copy", file=source.name, first=firsts[digest]),))
        else:
            yield reading
