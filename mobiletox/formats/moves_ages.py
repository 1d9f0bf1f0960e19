"""MOVES's table sourceTypeAgeDistribution, as MOBILE6's four distributions of ages."""

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.format import Format, Request
from mobiletox.model.contracts import tables
from mobiletox.model.sources import source
from mobiletox.model.views import query
from mobiletox.tables.grid import Grid, frame_grid
from mobiletox.tables.opening import Opened
from mobiletox.tables.reading import Reading


def _read(opened: Opened, request: Request) -> Grid:
    table = tables()["moves_age"]
    reading = Reading(opened.grid(table), table, opened.log, strict=False)
    rows = reading.checked()
    used = pl.col("source_type_id").is_in(source("project_age_class")["source_type_id"].to_list())
    # A source type that an area lacks is often filled with zeros.
    used &= pl.col("share").sum().over("source_type_id", "calendar_year") > 0
    if rows.filter(used).is_empty():
        raise InputError(Message("no_source_type_has_ages", file=reading.name))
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
