"""Engines that start with the source tables at hand, and are kept from one job to the next.

Loading those tables anew would take a quarter of a small job's time.
"""

import hashlib
import os
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

import duckdb

from mobiletox.cache import cache_folder, keeping
from mobiletox.errors import InputError
from mobiletox.model.contracts import tables_of
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sources import source_paths
from mobiletox.model.views import jinja
from mobiletox.release import DATA, VERSION

_MOST_SPARES = 3
_MOST_FILES = 4
# By process, as a forked one has none of an engine's threads, and then by settings.
_spares: dict[tuple[object, ...], list[DuckEngine]] = defaultdict(list)


@cache
def _sources_file() -> Path:
    """Named for a hash of the sources and their contracts, so that it is never outdated."""
    digest = hashlib.sha256(f"{VERSION} {duckdb.__version__}".encode())
    contracts = [
        sorted((DATA / "validation" / name).glob("*.yml")) for name in ("schemas", "columns")
    ]
    for path in [*source_paths().values(), *contracts[0], *contracts[1]]:
        digest.update(path.name.encode() + path.read_bytes())
    return cache_folder() / f"sources-{digest.hexdigest()[:16]}.duckdb"


def _write_sources(kept: Path, names: list[str]) -> None:
    with keeping(kept) as draft, DuckEngine(threads=1) as engine:
        engine.save(names, draft)
    files = sorted(kept.parent.glob("sources-*.duckdb"), key=os.path.getmtime)
    for outdated in files[:-_MOST_FILES]:
        with suppress(OSError):
            outdated.unlink()


def _with_sources(engine: DuckEngine) -> DuckEngine:
    """Without the file, the engine loads each table when a query first names it."""
    kept, names = _sources_file(), [table.name for table in tables_of("source", "input", "built")]
    with suppress(duckdb.Error):
        engine.read_saved(names, kept)
        return engine
    with suppress(duckdb.Error, OSError):
        _write_sources(kept, names)
        engine.read_saved(names, kept)
    return engine


def _started(threads: int | None, memory_limit: str | None, spill: Path | None) -> DuckEngine:
    _sources_file()  # Hashed first and cached, so that DuckDB opens the file while Jinja loads.
    with ThreadPoolExecutor(1) as pool:
        engine = pool.submit(lambda: _with_sources(DuckEngine(threads, memory_limit, spill)))
        jinja()
    return engine.result()


def _taken(spares: list[DuckEngine], spill: Path | None) -> DuckEngine | None:
    try:
        engine = spares.pop()
    except IndexError:
        return None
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
    engine = _taken(spares, spill) or _started(threads, memory_limit, spill)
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
