"""The options --set and --cap, which make a scenario's gasolines from others."""

import math
from collections.abc import Mapping, Sequence

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.model.contracts import OXYGENATE_COLUMNS, tables
from mobiletox.pipeline.job import Job
from mobiletox.tables.grid import frame_grid
from mobiletox.tables.headers import Headings
from mobiletox.tables.reading import Reading

# "COL=X", several of them, or a number for each column.
Edits = str | Sequence[str] | Mapping[str, float]
# Where a gasoline gives both of a pair, the second is used.
_DISTILLATION = {"t50_f": "e200_pct", "t90_f": "e300_pct"}


def read_edits(option: str, edits: Edits | None) -> dict[str, float]:
    if isinstance(edits, Mapping):
        edits = [f"{name}={value}" for name, value in edits.items()]
    columns = {
        name: column
        for name, column in tables()["fuel"].readable.items()
        if column.type != "text" and name != "market_share"
    }
    values: dict[str, float] = {}
    for edit in edits.split(", ") if isinstance(edits, str) else edits or []:
        heading, _, text = edit.partition("=")
        match = Headings(columns.values()).match(heading)
        value = pl.Series([text.strip()]).cast(pl.Float64, strict=False)
        if match is None or value[0] is None or not math.isfinite(value[0]):
            raise InputError(Message("bad_edit", option=option, value=edit, columns=list(columns)))
        if match.column in values:
            raise InputError(Message("edit_repeated", option=option, column=match.column))
        values[match.column] = (match.unit.convert(value) if match.unit else value)[0]
    return values


def _only_oxygenates(
    job: Job, rows: pl.DataFrame, volumes: dict[str, float]
) -> dict[str, float | None]:
    """Several have no shares, and so divide the market as those of a file do."""
    added = [name for name, volume in volumes.items() if volume > 0]
    implied: dict[str, float | None] = {}
    for name in OXYGENATE_COLUMNS:
        share = None if len(added) > 1 else float(name in added)
        implied |= {name: 0.0, name.replace("vol_pct", "share"): share}
    removed = [name for name in OXYGENATE_COLUMNS if name not in volumes and (rows[name] > 0).any()]
    said = Message(
        "oxygenate_takes_market",
        oxygenates=[f"{volumes[name]:g} vol% {name.removesuffix('_vol_pct')}" for name in volumes],
        removed=[name.removesuffix("_vol_pct") for name in removed],
        added=added,
    )
    job.log.warn(said)
    return implied


def _with_consequences(
    job: Job, rows: pl.DataFrame, values: dict[str, float]
) -> dict[str, float | None]:
    volumes = {name: values[name] for name in OXYGENATE_COLUMNS if name in values}
    implied = _only_oxygenates(job, rows, volumes) if volumes else {}
    for temperature, evaporated in _DISTILLATION.items():
        if temperature in values:
            implied[evaporated] = None
    return implied | values


def edited(
    job: Job, rows: pl.DataFrame, set_to: dict[str, float], caps: dict[str, float]
) -> pl.DataFrame:
    """The rows with their edits, checked as those of a file are."""
    values = _with_consequences(job, rows, set_to)
    rows = rows.with_columns(pl.lit(value, pl.Float64).alias(n) for n, value in values.items())
    for name, cap in caps.items():
        if rows[name].has_nulls() and name not in OXYGENATE_COLUMNS:
            job.log.warn(Message("cap_of_missing_value", column=name, rows=rows[name].null_count()))
        if name in _DISTILLATION and rows[_DISTILLATION[name]].count():
            job.log.warn(Message("edit_not_used", column=name, other=_DISTILLATION[name]))
        rows = rows.with_columns(pl.col(name).cast(pl.Float64).clip(upper_bound=cap))
    table = tables()["fuel"]
    grid = frame_grid("the scenario's fuel", rows.select(*table.columns, "row_id"))
    return Reading(grid, table, job.log).checked()
