"""Runs one job of the page /run, in a process of its own so that browsing goes on.

Its folder holds the uploads. It reads the call on standard input, and writes ../outcome.json.
"""

import json
import os
import signal
import sys
from pathlib import Path
from typing import Any

import polars as pl

import mobiletox
from mobiletox.errors import Fault, InputError, ValidationError, show
from mobiletox.messages import Message, Wording, worded
from mobiletox.pipeline.job import collecting_warnings

PREVIEW_ROWS = 20
MAX_PROBLEMS = 200
MAX_TOTALS = 60
# Past this a workbook takes minutes to write, and Excel is slow to open it.
MAX_WORKBOOK_ROWS = 250_000
_CSV, _XLSX = Path("../result.csv"), Path("../result.xlsx")
_MEASURES = ("emissions", "unadjusted_emissions", "reported_emissions", "mg_per_mi")


def _table(rows: pl.DataFrame, limit: int) -> dict[str, object]:
    return {"columns": rows.columns, "rows": rows.head(limit).rows(), "height": rows.height}


def _written() -> pl.LazyFrame:
    """As text, so that a county keeps its leading zero, but for the computed numbers."""
    rows = pl.scan_csv(_CSV, infer_schema=False)
    first = rows.head(PREVIEW_ROWS).collect()
    long = (c.name for c in first if c.str.contains(r"^-?\d+\.\d{7,}(e-?\d+)?$").any())
    numbers = {*long, *_MEASURES} & set(first.columns)
    return rows.with_columns(pl.col(numbers).cast(pl.Float64, strict=False))


def _totals(function: str, given: dict[str, Any]) -> pl.DataFrame | None:
    """Toxics are summed by their command, which weighs rates by miles or refuses to sum them."""
    if function == "toxics" and "hydrocarbons" in given:
        try:
            return mobiletox.toxics(**{**given, "by": "fuel,season,calendar_year"})
        except InputError as error:
            if error.code != "unknown_by_column":
                raise
            return mobiletox.toxics(**{**given, "by": "calendar_year"})  # It has no fuels.
    if "apply" in given:
        names = (rows := _written()).collect_schema().names()
        by = next((name for name in ("compound", "species", "pollutant") if name in names), "")
        if by and "emissions" in names:
            sums = pl.col(name for name in _MEASURES if name in names).sum()
            return rows.group_by(by).agg(sums).sort("emissions", descending=True).collect()
    return None


def _result(function: str, given: dict[str, Any], wording: Wording) -> dict[str, object]:
    call = getattr(mobiletox, function)
    with collecting_warnings() as warnings:
        rows = call(**given, output=_CSV).item()
    with collecting_warnings():
        if rows <= MAX_WORKBOOK_ROWS:
            call(**given, output=_XLSX)
        try:
            totals = _totals(function, given)
        except InputError as error:
            totals = None
            warnings.append(Message("no_totals", reason=error.describe(3, wording)))
    return {
        "rows": rows,
        "has_workbook": _XLSX.exists(),
        "warnings": [each.worded(wording) for each in warnings],
        "preview": _table(_written().head(PREVIEW_ROWS).collect(), PREVIEW_ROWS),
        "totals": None if totals is None else _table(totals, MAX_TOTALS),
    }


def _refusal(error: InputError, wording: Wording) -> dict[str, object]:
    faults = [
        (
            each.file, each.row, each.column,
            each.value if each.value is None or isinstance(each.value, Fault) else show(each.value),
            worded(each.allowed, wording),
        )
        for each in error.problems[:MAX_PROBLEMS]
    ]  # fmt: skip
    more = len(error.problems) - len(faults) + error.unlisted
    return {"faults": faults, "more": more} if faults else {"error": error.describe(None, wording)}


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C at the server ends this too, quietly.
    if hasattr(os, "nice"):
        os.nice(10)
    function, given, labels = json.load(sys.stdin)
    wording = Wording(options=labels)
    try:
        outcome = _result(function, given, wording)
    except InputError as error:
        outcome = _refusal(error, wording)
    except (OSError, ValidationError) as error:
        outcome = {"error": str(error)}
    Path("../outcome.json").write_text(json.dumps(outcome, default=str), encoding="utf-8")


if __name__ == "__main__":
    main()
