"""Runs one job of the page /run, in a process of its own so that browsing goes on.

Its folder holds the uploads. It reads the call on standard input, and writes ../outcome.json.
If the disk is full, its exit status is ENOSPC.
"""

import errno
import json
import os
import shutil
import signal
import sys
import threading
from itertools import islice
from pathlib import Path
from typing import Any

import polars as pl

import mobiletox
from mobiletox.errors import InputError, ValidationError
from mobiletox.formats.lookalikes import names_alternatives
from mobiletox.messages import Message, Wording
from mobiletox.pipeline.job import collecting_messages
from mobiletox.site.run_faults import refusal

PREVIEW_ROWS = 20
MAX_TOTALS = 200
# Past this a workbook takes minutes to write, and Excel is slow to open it.
MAX_WORKBOOK_ROWS = 250_000
_CSV, _XLSX, _TEXT = (Path(f"../result.{suffix}") for suffix in ("csv", "xlsx", "txt"))
_MEASURES = ("emissions", "unadjusted_emissions", "reported_emissions", "mg_per_mi")
_ALTERNATIVES = ("calendar_year", "year", "day_id", "period", "run_id")
_COMPARED = ("base", "scenario", "change", "change_pct")


def _table(rows: pl.DataFrame, limit: int) -> dict[str, object]:
    return {"columns": rows.columns, "rows": rows.head(limit).rows(), "height": rows.height}


def _written() -> pl.LazyFrame:
    """As text, so that a county keeps its leading zero, but for the computed numbers."""
    rows = pl.scan_csv(_CSV, infer_schema=False)
    first = rows.head(PREVIEW_ROWS).collect()
    long = (c.name for c in first if c.str.contains(r"^-?\d+\.\d{7,}(e-?\d+)?$").any())
    numbers = {*long, *_MEASURES, *(_COMPARED if "change_pct" in first else ())}
    return rows.with_columns(pl.col(numbers & set(first.columns)).cast(pl.Float64, strict=False))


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
            apart = [name for name in names if names_alternatives(name) or name in _ALTERNATIVES]
            apart = [name for name in apart if rows.select(name).unique().collect().height > 1]
            totals = rows.group_by(*apart, by).agg(sums).sort("emissions", descending=True)
            return totals.sort(apart, maintain_order=True).collect() if apart else totals.collect()
    return None


def _as_table(function: str, given: dict[str, Any], rows: int) -> dict[str, Any]:
    """With `by`, and in a comparison, the result is the totals."""
    if rows <= MAX_WORKBOOK_ROWS:
        getattr(mobiletox, function)(**given, output=_XLSX)
    shown: dict[str, Any] = {"downloads": [path.name for path in (_XLSX, _CSV) if path.exists()]}
    if "by" in given or function == "compare":
        totals = _table(_written().head(MAX_TOTALS).collect(), MAX_TOTALS)
        return shown | {"totals": totals | {"height": rows}}
    shown["preview"] = _table(_written().head(PREVIEW_ROWS).collect(), PREVIEW_ROWS)
    try:
        summed = _totals(function, given)
    except InputError as error:
        return shown | {"no_totals": error}
    return shown | {"totals": None if summed is None else _table(summed, MAX_TOTALS)}


def _result(function: str, given: dict[str, Any], wording: Wording) -> dict[str, object]:
    layout = given.get("layout", "table")
    path = _TEXT if layout in ("gspro", "gscnv") else _CSV
    with collecting_messages() as warnings:
        rows = getattr(mobiletox, function)(**given, output=path).item()
    if layout == "table":
        with collecting_messages():
            shown = _as_table(function, given, rows)
    else:
        with path.open(encoding="utf-8") as file:
            shown = {"downloads": [path.name], "lines": "".join(islice(file, PREVIEW_ROWS))}
    if error := shown.pop("no_totals", None):
        warnings.append(Message("no_totals", reason=error.describe(3, wording)))
    for level in ("note", "warning"):
        shown[f"{level}s"] = [each.worded(wording) for each in warnings if each.level == level]
    return shown | {"rows": rows}


def _end_with_server() -> None:
    """The server holds standard input open, so that ends even if the server is killed."""
    os.read(sys.stdin.fileno(), 1)
    shutil.rmtree(Path.cwd().parent, ignore_errors=True)
    os._exit(1)


def _outcome(call: str) -> dict[str, object]:
    function, given, labels, kinds, refused = json.loads(call)
    wording = Wording(options=labels)
    if refused:
        return refusal(InputError(refused), given, kinds, wording)
    try:
        return _result(function, given, wording)
    except InputError as error:
        return refusal(error, given, kinds, wording)
    except ValidationError as error:
        return {"error": str(error)}
    except OSError as error:
        if error.errno == errno.ENOSPC:
            raise
        return {"error": str(error)}


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C at the server ends this too, quietly.
    if hasattr(os, "nice"):
        os.nice(10)
    call = sys.stdin.readline()
    threading.Thread(target=_end_with_server, daemon=True).start()
    try:
        outcome = json.dumps(_outcome(call), default=str)
        Path("../outcome.json").write_text(outcome, encoding="utf-8")
    except OSError:
        os._exit(errno.ENOSPC)
    os._exit(0)


if __name__ == "__main__":
    main()
