"""The options --set and --cap, which make a scenario's gasolines from others."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.model.contracts import OXYGENATE_COLUMNS, tables
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.job import Job
from mobiletox.tables.grid import frame_grid
from mobiletox.tables.headers import Headings
from mobiletox.tables.reading import Reading

# "COL=X", several of them, or a number for each column.
Edits = str | Sequence[str] | Mapping[str, float]
# Where a gasoline gives both of a pair, the second is used.
_DISTILLATION = {"t50_f": "e200_pct", "t90_f": "e300_pct"}


@dataclass(frozen=True)
class Changes:
    set_to: dict[str, float]
    caps: dict[str, float]
    # The columns whose figure has a percent sign, and so is no fraction.
    in_percent: set[str]

    def __bool__(self) -> bool:
        return bool(self.set_to or self.caps)

    def but_ethanol(self) -> "Changes":
        set_to, caps = (
            {name: value for name, value in each.items() if not name.startswith("ethanol_")}
            for each in (self.set_to, self.caps)
        )
        return Changes(set_to, caps, self.in_percent)


def read_changes(set_to: Edits | None, caps: Edits | None) -> Changes:
    in_percent: set[str] = set()
    return Changes(_read("--set", set_to, in_percent), _read("--cap", caps, in_percent), in_percent)


def _read(option: str, edits: Edits | None, in_percent: set[str]) -> dict[str, float]:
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
        if match and match.column.endswith("_pct") and text.rstrip().endswith("%"):
            in_percent.add(match.column)
            text = text.rstrip().removesuffix("%")
        value = pl.Series([text.strip()]).cast(pl.Float64, strict=False)
        if match is None or value[0] is None or not math.isfinite(value[0]):
            raise InputError(Message("bad_edit", option=option, value=edit, columns=list(columns)))
        if match.column in values:
            raise InputError(Message("edit_repeated", option=option, column=match.column))
        values[match.column] = (match.unit.convert(value) if match.unit else value)[0]
    return values


def _taking_market(
    job: Job, rows: pl.DataFrame, added: dict[str, float], kept: list[str]
) -> dict[str, float | None]:
    """Several have no shares, and so divide the market as those of a file do."""
    present = [*added, *(name for name in kept if (rows[name] > 0).any())]
    implied: dict[str, float | None] = {}
    for name in OXYGENATE_COLUMNS:
        share = None if len(present) > 1 else float(name in present)
        implied |= {name.replace("vol_pct", "share"): share} | (
            {} if name in present else {name: 0.0}
        )
    removed = [name for name in OXYGENATE_COLUMNS if name not in present and (rows[name] > 0).any()]
    said = Message(
        "oxygenate_takes_market",
        oxygenates=[f"{added[name]:g} vol% {name.removesuffix('_vol_pct')}" for name in added],
        removed=[name.removesuffix("_vol_pct") for name in removed],
    )
    job.log.say(said)
    return implied


def edited(job: Job, fuels: Fuels, changes: Changes, keeps_ethanol: bool = False) -> Fuels:
    """The fuels with their edits, checked as a file's are. A zero removes one oxygenate alone."""
    rows, set_to = fuels.rows, changes.set_to
    added = {name: set_to[name] for name in OXYGENATE_COLUMNS if set_to.get(name)}
    kept = ["ethanol_vol_pct"] if keeps_ethanol else []
    values = _taking_market(job, rows, added, kept) if added else {}
    values |= {other: None for name, other in _DISTILLATION.items() if name in set_to}
    rows = rows.with_columns(pl.lit(v, pl.Float64).alias(n) for n, v in (values | set_to).items())
    for name, cap in changes.caps.items():
        is_missing = rows[name].is_null()
        if name.endswith("_share"):  # Only an oxygenate that is there needs its share.
            is_missing &= rows[name.replace("share", "vol_pct")].fill_null(0) > 0
        if name in _DISTILLATION and rows[_DISTILLATION[name]].count():
            raise InputError(Message("edit_not_used", column=name, other=_DISTILLATION[name]))
        if is_missing.any() and name not in OXYGENATE_COLUMNS:
            raise InputError(Message("cap_of_missing_value", column=name, rows=is_missing.sum()))
        rows = rows.with_columns(pl.col(name).cast(pl.Float64).clip(upper_bound=cap))
    table = tables()["fuel"]
    grid = frame_grid("the scenario's fuel", rows.select(*table.columns, "row_id"))
    reading = Reading(grid, table, job.log)
    # What the file was sure of still holds, but not for a figure that was typed anew.
    typed = {*set_to, *changes.caps}
    sure = set(table.columns) if fuels.has_sure_units else fuels.reading.in_sure_unit
    reading.in_sure_unit = (sure - typed) | changes.in_percent
    grid.details = fuels.reading.grid.details
    return Fuels(reading, reading.checked(), is_edited=True)
