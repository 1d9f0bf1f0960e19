"""The reference cases of validation/cases/: printed, recorded or worked-out values."""

import math
from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from typing import Any

import polars as pl

from mobiletox.cache import read_yaml
from mobiletox.model.contracts import tables
from mobiletox.model.engine import Engine
from mobiletox.model.views import render
from mobiletox.release import DATA
from mobiletox.suite.outcome import ENGINES, Outcome

# Lets a value that lies exactly half a digit from the printed one pass in binary arithmetic.
_SLACK = 1 + 1e-9

Case = dict[str, Any]


@cache
def cases() -> dict[str, Case]:
    paths = sorted((DATA / "validation" / "cases").glob("*.yml"))
    return {name: case for path in paths for name, case in read_yaml(path).items()}


def _prepare(engine: Engine, case: Case) -> None:
    for name, given in case.get("inputs", {}).items():
        if isinstance(given, str):
            engine.load(name, engine.frame(tables()[name].seed or "" if given == "seed" else given))
        else:
            engine.load(name, pl.DataFrame(given, infer_schema_length=None))
    for name, sql in case.get("define", {}).items():
        engine.store(name, render(sql))


def _comparisons(engine: Engine, case: Case) -> list[dict[str, Any]]:
    _prepare(engine, case)
    if "compare" in case:
        return engine.frame(render(case["compare"])).sort("subject", "expected").to_dicts()
    found = []
    for value in case["values"]:
        figure = value.get("corrected", value["printed"])
        half_digit = 0.5 * 10.0 ** int(Decimal(figure).as_tuple().exponent)
        shown = f"{figure} (printed {value['printed']})" if "corrected" in value else figure
        computed = engine.value(render(f"select {value['from']}"))
        found.append(
            value
            | {"expected": figure, "shown": shown, "computed": computed, "tolerance": half_digit}
        )
    return found


def _miss(row: dict[str, Any]) -> float:
    """The difference in tolerances; a missing value is infinitely far off."""
    if row["computed"] is None or math.isnan(row["computed"]):
        return math.inf
    difference = abs(float(row["computed"]) - float(row["expected"]))
    if not row["tolerance"]:
        return math.inf if difference else 0
    return difference / float(row["tolerance"])


def _figure(value: object) -> str:
    return "nothing" if value is None else f"{float(str(value)):.7g}"


def engines_of(case: Case) -> tuple[str, ...]:
    """Both, but for a query of sql/queries/, which only DuckDB runs."""
    return tuple(case.get("engines", ENGINES))


def evidence_of(case: Case) -> str:
    return str(case.get("evidence", "printed"))


def run_case(name: str, engines: tuple[str, ...] = ()) -> Iterator[Outcome]:
    """An outcome a value, or for a case with a summary one for the value furthest off."""
    case = cases()[name]
    engines, by_engine = engines or engines_of(case), []
    for engine_name in engines:
        with ENGINES[engine_name]() as engine:
            by_engine.append(_comparisons(engine, case))
    rows = [
        next((row for row in same if _miss(row) > _SLACK), same[0])
        for same in zip(*by_engine, strict=True)
    ]
    if not rows:
        raise ValueError("the case compares nothing")
    summary = case.get("summary")
    for row in [max(rows, key=lambda row: round(_miss(row), 2))] if summary else rows:
        yield Outcome(
            check_name=name,
            subject=f"{summary}; furthest off: {row['subject']}" if summary else row["subject"],
            source=case["source"],
            expected=row.get("shown") or _figure(row["expected"]),
            computed=_figure(row["computed"]),
            passed=all(_miss(each) <= _SLACK for each in (rows if summary else [row])),
            compared=len(rows) if summary else 1,
            tolerance=f"{float(row['tolerance']):.2g}",
            engines=", ".join(engines),
            erratum=row.get("erratum", case.get("erratum")),
            evidence_kind=evidence_of(case),
        )
