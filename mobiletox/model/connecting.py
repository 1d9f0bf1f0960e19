"""Starts DuckDB. A command does so early, in a thread, while it imports all else that it needs."""

from concurrent.futures import Future, ThreadPoolExecutor

import duckdb

_started_early: list[Future[duckdb.DuckDBPyConnection]] = []


def _connect() -> duckdb.DuckDBPyConnection:
    return duckdb.connect(
        config={
            "autoinstall_known_extensions": False,
            "autoload_known_extensions": False,
            "python_enable_replacements": False,
            "preserve_insertion_order": False,
            "threads": 1,
        }
    )


def connect_early() -> None:
    pool = ThreadPoolExecutor(1)
    _started_early.append(pool.submit(_connect))
    pool.shutdown(wait=False)


def new_connection() -> duckdb.DuckDBPyConnection:
    """To an empty database in memory, with one thread."""
    try:
        started = _started_early.pop()
    except IndexError:
        return _connect()
    return started.result()
