"""One line of the suite's report."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import partial

from mobiletox.model.engine import Engine
from mobiletox.model.spare import borrowed_engine
from mobiletox.model.sqlite import SqliteEngine

# One thread, so that sums add up in the same order in every run.
ENGINES: dict[str, Callable[[], AbstractContextManager[Engine]]] = {
    "sqlite": partial(SqliteEngine, stores_steps=True),
    "duckdb": partial(borrowed_engine, 1),
}


@dataclass(frozen=True)
class Outcome:
    check_name: str
    subject: str
    source: str
    expected: str
    computed: str
    passed: bool
    compared: int = 1
    tolerance: str | None = None
    engines: str | None = None
    erratum: str | None = None
    evidence_kind: str | None = None


def guarded(name: str, subject: str, check: Callable[[], Iterable[Outcome]]) -> list[Outcome]:
    """A check that cannot run has failed."""
    try:
        return list(check())
    except Exception as error:
        reason = " ".join(f"{type(error).__name__}: {error}".split())[:300]
        return [Outcome(name, subject, "validation/", "a check that runs", reason, passed=False)]
