"""What ages and a mix share: each is one table, for one place."""

import re

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.lookalikes import names_alternatives
from mobiletox.tables.cells import as_names
from mobiletox.tables.reading import Reading
from mobiletox.tables.units import squeeze

_NAMES_A_TABLE = re.compile(r"county|fips|geoid|roadtype|facility|^(state|region|area|season)")
_NAMES_COUNTS = re.compile(r"(count|vehicles|population|vmt|miles)(mi|miles)?")


def one_table(reading: Reading, key: list[str]) -> pl.DataFrame:
    """The rows, if each key stands once. The reading must keep its other columns."""
    rows = reading.checked()
    for name in reading.extras:
        heading, labels = reading.headings[name], as_names(rows[name])
        is_named = _NAMES_A_TABLE.search(squeeze(heading)) or names_alternatives(heading)
        tells_apart = rows.n_unique([*key, name]) > rows.n_unique(key)
        if labels.n_unique() > 1 and (
            is_named or (tells_apart and labels.n_unique() < rows.height)
        ):
            held = labels.fill_null("").unique().sort()
            raise InputError(
                Message("several_tables", file=reading.name, heading=heading, labels=held)
            )
    for row_id in rows.filter(~pl.struct(key).is_first_distinct())["row_id"][:20]:
        reading.refuse(row_id, None, None, Message("share_repeated"))
    reading.finish()
    if unused := [reading.headings[name] for name in reading.extras]:
        reading.log.say(Message("columns_not_used", file=reading.name, headings=unused))
    return rows.drop(reading.extras)


def with_counts_as_fractions(
    reading: Reading, rows: pl.DataFrame, name: str, by: list[str]
) -> pl.DataFrame:
    """Under a heading such as vmt or population, the figures may sum to anything."""
    if reading.has(name) and _NAMES_COUNTS.fullmatch(squeeze(reading.typed_heading(name))):
        return rows.with_columns((pl.col(name) / pl.col(name).sum().over(by)).fill_nan(0))
    return rows
