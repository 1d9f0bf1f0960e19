"""MOVES's table sourceTypeAgeDistribution, as MOBILE6's four distributions of ages."""

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.format import Format, Request
from mobiletox.formats.shares import one_table
from mobiletox.model.contracts import tables
from mobiletox.model.sources import source
from mobiletox.model.views import query
from mobiletox.tables.grid import Grid, frame_grid
from mobiletox.tables.opening import Opened
from mobiletox.tables.reading import Reading

_OF_A_TYPE = ["source_type_id", "calendar_year"]
# The oldest age of MOVES up to version 4, and of MOVES5.
_LAST_AGES = (30, 40)


def _refuse_cut_short(reading: Reading, rows: pl.DataFrame) -> None:
    """Each source type is rescaled to 1, which would hide the ages that it lacks."""
    limits = source("project_limit").row(0, named=True)
    for (source_type, _), own in rows.group_by(_OF_A_TYPE, maintain_order=True):
        total, last_age = float(own["share"].sum()), own["age"].max()
        has_every_age = last_age == rows["age"].max() == own.height - 1 and last_age in _LAST_AGES
        are_counts = not (own["share"] % 1 > 0).any() or total > limits["lowest_count"]
        # Without every age, only an exact sum shows that the others are 0.
        slack = limits["share_tolerance" if has_every_age else "travel_tolerance"]
        is_whole = any(abs(total / whole - 1) <= slack for whole in (1, 100))
        if not is_whole and not (has_every_age and are_counts):
            figures = {"source_type": source_type, "total": total, "last_age": last_age}
            reading.refuse(own["row_id"][-1], None, None, Message("ages_not_whole", **figures))
    reading.finish()


def _read(opened: Opened, request: Request) -> Grid:
    table = tables()["moves_age"]
    reading = Reading(opened.grid(table), table, opened.log, "keep", strict=False)
    rows = one_table(reading, [*_OF_A_TYPE, "age"])
    used = pl.col("source_type_id").is_in(source("project_age_class")["source_type_id"].to_list())
    # A source type that an area lacks is often filled with zeros.
    used &= pl.col("share").sum().over(_OF_A_TYPE) > 0
    if rows.filter(used).is_empty():
        raise InputError(Message("no_source_type_has_ages", file=reading.name))
    _refuse_cut_short(reading, rows.filter(used))
    unused = rows.filter(~used)["source_type_id"].unique().sort()
    opened.log.announce(reading.name, "ages", Message("moves_ages_averaged", unused=unused))
    request.engine.load("moves_age_row", rows.filter(used))
    return frame_grid(reading.name, request.engine.frame(query("moves_age")))


FORMAT = Format(
    "MOVES's table sourceTypeAgeDistribution",
    "ages",
    lambda opened: opened.holds(tables()["moves_age"]),
    _read,
    headed_by=("moves_age",),
)
