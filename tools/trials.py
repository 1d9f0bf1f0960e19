"""Runs, for a mutant, only those checks of the suite that read what it changed."""

import re
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from mutants import Mutant, value_mutants

from mobiletox.model import sources, views
from mobiletox.model.checking import schema_fault
from mobiletox.model.contracts import tables, tables_of
from mobiletox.model.duck import DuckEngine
from mobiletox.suite.cases import Case, cases, engines_of, evidence_of, run_case
from mobiletox.suite.outcome import ENGINES, Outcome, guarded
from mobiletox.suite.running import run_check

_STRENGTH = ["program", "printed", "implementation"]
# A broken join may never end. That fails validate too, by keeping it from finishing.
_PATIENCE_SECONDS = 30


@dataclass
class Trial:
    name: str
    engine: str
    evidence: str | None
    reads: frozenset[str] = frozenset()
    seconds: float = 0
    passes_unchanged: bool = False
    caught: set[str] = field(default_factory=set)


def _changed(mutant: Mutant) -> str:
    return mutant.name.partition(".")[0] if mutant.group == "sources" else mutant.path.stem


def _made_from(mutant: Mutant) -> set[str]:
    """Its table or query, and the views that its file is written out as or in."""
    changed = _changed(mutant)
    return {changed} | {
        name
        for name, view in views.views().items()
        if view.path == mutant.path or f'inline_query("{changed}"' in view.text
    }


def _forget() -> None:
    of_sql = (views.views, views.checks, views.upstream_of, views.jinja, views.spelled_for)
    for cached in (sources.source, *of_sql):
        cached.cache_clear()


@contextmanager
def _applied(mutant: Mutant) -> Iterator[None]:
    original = mutant.path.read_text(encoding="utf-8")
    try:
        for text in (mutant.text, original):
            mutant.path.write_text(text, encoding="utf-8")
            _forget()
            if text is mutant.text:
                yield
    finally:
        mutant.path.write_text(original, encoding="utf-8")


class Trials:
    def __init__(self) -> None:
        self._engines: list[Any] = []
        # A new engine each time, as what it holds tells what a check reads.
        for name, start in (ENGINES | {"duckdb": partial(DuckEngine, 1)}).items():
            ENGINES[name] = partial(self._watched, start)
        self._trials: list[Trial] = []

    def _watched(self, start: Any) -> Any:
        self._engines.append(start())
        return self._engines[-1]

    def _interrupt(self) -> None:
        for engine in self._engines:
            with suppress(Exception):
                engine.connection.interrupt()

    def _outcomes(self, trial: Trial) -> Iterator[Outcome]:
        if trial.name in cases():
            yield from run_case(trial.name, (trial.engine,))
        else:
            with ENGINES[trial.engine]() as engine:
                yield from run_check(trial.name, views.checks()[trial.name], [engine])

    def _passes(self, trial: Trial) -> bool:
        self._engines.clear()
        timer, start = threading.Timer(_PATIENCE_SECONDS, self._interrupt), time.perf_counter()
        timer.start()
        outcomes = guarded(trial.name, trial.name, partial(self._outcomes, trial))
        timer.cancel()
        trial.seconds = trial.seconds or time.perf_counter() - start
        return all(each.passed for each in outcomes)

    def _read(self, case: Case) -> frozenset[str]:
        """All that the last engine made, and the views that inline() turned into named steps."""
        present = self._engines[-1].present.keys()
        made = " ".join(views.views()[name].sql for name in present & views.views().keys())
        return frozenset(
            [*present, *re.findall(r"(\w+) as \(", made), *re.findall(r"\w+", str(case))]
        )

    def _try_unchanged(self, trial: Trial) -> None:
        if not trial.passes_unchanged and not self._passes(trial):
            raise SystemExit(f"{trial.name} fails on {trial.engine} without any mutation")
        trial.passes_unchanged = True

    def _measured(self, name: str) -> Iterator[Trial]:
        """Both engines read the same views, so the second waits until a mutant needs it."""
        case = cases().get(name, {})
        evidence = evidence_of(case) if case else "printed" if "printing" in name else None
        first, *others = engines_of(case)
        trial = Trial(name, first, evidence)
        self._try_unchanged(trial)
        trial.reads = self._read(case)
        yield trial
        for engine in others:
            yield replace(trial, engine=engine, passes_unchanged=False, caught=set())

    def _reading(self, mutant: Mutant) -> list[Trial]:
        """Quickest first. The engines differ, as on a division by zero, so both have a turn."""
        if not self._trials:
            self._trials = [t for name in [*cases(), *views.checks()] for t in self._measured(name)]
        changed = _made_from(mutant)
        listed = [trial for trial in self._trials if changed & {*trial.reads, "macros"}]
        return sorted(listed, key=lambda trial: (not trial.passes_unchanged, trial.seconds))

    def _first_failing(self, mutant: Mutant, listed: list[Trial]) -> Trial | None:
        with _applied(mutant):
            failing = next((trial for trial in listed if not self._passes(trial)), None)
        if failing:
            self._try_unchanged(failing)
        return failing

    def catcher(self, mutant: Mutant) -> str | None:
        changed = _changed(mutant)
        listed = sorted(self._reading(mutant), key=lambda trial: changed not in trial.caught)
        if mutant.group == "sources":
            with _applied(mutant):
                if schema_fault(sources.source(changed), tables()[changed]):
                    return "its schema"
        if trial := self._first_failing(mutant, listed):
            trial.caught.add(changed)
            return trial.name
        return None

    def _witness(self, mutant: Mutant) -> Trial | None:
        """The strongest check that fails, unless it takes the table as given. Ties go by name."""
        listed = [
            trial
            for trial in self._reading(mutant)
            if trial.evidence
            and _changed(mutant) not in cases().get(trial.name, {}).get("given", [])
        ]
        listed.sort(key=lambda trial: (_STRENGTH.index(str(trial.evidence)), trial.name))
        return self._first_failing(mutant, listed)

    def evidence(self) -> Iterator[tuple[str, str, str]]:
        """For each source table, the strongest check that fails when its values change."""
        for table in sorted(tables_of("source"), key=lambda table: table.name):
            found = next(filter(None, map(self._witness, value_mutants(table))), None)
            yield (
                (table.name, str(found.evidence), found.name) if found else (table.name, "seal", "")
            )
