"""A job's temporary folder. A later job clears what a killed one left."""

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from mobiletox.writers.safety import DRAFT_PATTERN

_PREFIX = "mobiletox-job-"
# A job holds SQLite's lock on this file, which the system frees however the job ends.
_LOCK = "running.db"
_DRAFTS = "drafts.txt"


def _lock(folder: Path) -> sqlite3.Connection:
    connection = sqlite3.connect(folder / _LOCK, timeout=0, isolation_level=None)
    try:
        connection.executescript("pragma journal_mode = off; begin exclusive")
    except sqlite3.Error:
        connection.close()
        raise
    return connection


def _clear_if_abandoned(folder: Path) -> None:
    """The list of drafts appears only once the lock is held."""
    if hasattr(os, "getuid") and folder.stat().st_uid != os.getuid():
        return
    drafts = (folder / _DRAFTS).read_text(encoding="utf-8").splitlines()
    _lock(folder).close()
    for draft in (Path(line) for line in drafts if line and Path(line).match(DRAFT_PATTERN)):
        draft.unlink(missing_ok=True)
    shutil.rmtree(folder)


def note_draft(folder: Path, draft: Path) -> None:
    """A half-written output lies beside its destination, where a later job would not look."""
    if (folder / _DRAFTS).exists():
        with suppress(UnicodeError), (folder / _DRAFTS).open("a", encoding="utf-8") as file:
            file.write(f"{draft}\n")


@contextmanager
def scratch_folder() -> Iterator[Path]:
    for earlier in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        with suppress(OSError, UnicodeError, sqlite3.Error):
            _clear_if_abandoned(earlier)
    with (
        tempfile.TemporaryDirectory(prefix=_PREFIX, ignore_cleanup_errors=True) as name,
        ExitStack() as held,
    ):
        with suppress(sqlite3.Error):  # Some network folders have no locks, and are not cleared.
            held.enter_context(closing(_lock(Path(name))))
            Path(name, _DRAFTS).touch()
        yield Path(name)
