"""Reusable worker processes, each job under a time and memory limit.

The workers are plain subprocesses, not ``multiprocessing`` ones: those run the caller's main script again, and
cannot be started from inside a Dask worker.
"""
