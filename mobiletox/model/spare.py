"""Keeps a DuckDB engine from one job to the next, with its source tables.

Loading those tables takes a quarter of a small job's time, which a site or a script would pay anew.
"""

import os
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb

from mobiletox.errors import InputError
from mobiletox.model.duck import DuckEngine

_MOST_SPARES = 3
# By process, as a forked one has none of an engine's threads, and then by settings.
_spares: dict[tuple[object, ...], list[DuckEngine]] = defaultdict(list)


def _taken(spares: list[DuckEngine], spill: Path | None) -> DuckEngine | None:
    try:
        engine = spares.pop()
    except IndexError:
        return None
    engine.drop_changed()
    engine.spill_to(spill)
    return engine


def _is_cleared(engine: DuckEngine) -> bool:
    with suppress(duckdb.Error):
        engine.spill_to(None)  # This fails if it has spilled, and so holds files of the job's.
        engine.clear()
        return True
    return False


@contextmanager
def borrowed_engine(
    threads: int | None = None, memory_limit: str | None = None, spill: Path | None = None
) -> Iterator[DuckEngine]:
    spares = _spares[os.getpid(), threads, memory_limit]
    engine = _taken(spares, spill) or DuckEngine(threads, memory_limit, spill)
    is_sound = False
    try:
        yield engine
        is_sound = True
    except InputError:
        is_sound = True
        raise
    finally:
        if is_sound and len(spares) < _MOST_SPARES and _is_cleared(engine):
            spares.append(engine)
        else:
            engine.close()
