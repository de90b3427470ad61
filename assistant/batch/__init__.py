"""Read a sector's reports: thousands of files, on all cores or on a Dask cluster.

::

    reading = read_batch([folder], options, progress)      # progress(Stage.READING, files done, files in all)
    reading.statements, reading.failures

Each file's result is saved as it finishes, so the same call after an interruption reads only what is left.
"""

from assistant.batch.run import read_batch

__all__ = ["read_batch"]
