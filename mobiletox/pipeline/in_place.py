"""Takes a large table of hydrocarbons where it lies, if every row is clean.

Clean means exact codes, plain numbers and known fuels. Any other table goes through
pipeline/staging.py, which reads it or names its problems.
"""

import csv
from contextlib import suppress

import duckdb
import polars as pl

from mobiletox.model import checking
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sources import DTYPES, allowed_values, enums_as_text
from mobiletox.model.sql_text import enum_type, file_literal, literal
from mobiletox.pipeline.screening import FUEL_KEY, KIND_KEY, load_summaries, read_keys
from mobiletox.sqlite_files import SQL_TYPES
from mobiletox.tables.grid import PARSED, ParquetParts
from mobiletox.tables.reading import Reading

# Whatever could be a spreadsheet's error, an empty cell or a broken line.
_ODD_LABEL = r"^#|^$|[\n\r\x00]"
_LONGEST_LABEL = csv.field_size_limit()
CODED = ["season", "vehicle_class", "process"]
# Where the keys of a group fit in so many bits, DuckDB finds it in an array and needs no hash.
_GROUP_BITS = 18


def _as_enums(reading: Reading, prefix: str = "") -> str:
    """A code that is not exact becomes empty. try_cast is several times as fast as cast."""
    codes = {name: allowed_values(reading.table.columns[name]) or [] for name in CODED}
    return ", ".join(
        f"try_cast({name} as {enum_type(codes[name])}) as {prefix}{name}" for name in CODED
    )


def attach_hydrocarbons(engine: DuckEngine, reading: Reading, rows: str) -> None:
    """The rows must be checked. DuckDB writes an enum twice as fast as text, if it is made before
    the rows multiply."""
    engine.attach("hydrocarbons", f"select *, {_as_enums(reading, 'coded_')} from ({rows})")


def _is_text(kind: pl.DataType) -> bool:
    return kind in (pl.String, pl.Categorical, pl.Enum)


def _types_fit(reading: Reading, held: list[pl.DataType]) -> bool:
    def fits(name: str, kind: pl.DataType) -> bool:
        if name in reading.extras:
            return _is_text(kind) or kind.is_integer() or kind.is_float() or kind == pl.Date
        wanted = reading.table.columns[name].type
        if wanted == "text":
            return _is_text(kind) or (name == "fuel" and kind.is_integer())
        return kind.is_integer() or (wanted == "number" and kind.is_float())

    places = reading.positions | reading.extras
    return len(places) == len(held) and all(fits(name, held[i]) for name, i in places.items())


def _rows_sql(reading: Reading, parts: ParquetParts) -> str:
    """The files in the shape of the table hydrocarbons."""
    cells = {name: f"cell_{i}" for name, i in reading.positions.items()}
    cells["row_id"] = f"{list(parts.values())}[file_index::bigint + 1] + file_row_number"
    types = SQL_TYPES | {"integer": "bigint"}
    columns = [
        f"cast({cells.get(name, 'null')} as {types[column.type]}) as {name}"
        for name, column in reading.table.columns.items()
    ]
    columns += [f"cell_{i} as {name}" for name, i in reading.extras.items()]
    files = ", ".join(file_literal(path.resolve()) for path in parts)
    names = ", ".join(f"cell_{i}" for i in range(len(reading.grid.header)))
    scan = f"read_parquet([{files}], hive_partitioning = false) as given ({names})"
    return f"select {', '.join(columns)} from {scan}"


def _attach_for_screening(engine: DuckEngine, reading: Reading, rows: str) -> None:
    """DuckDB groups by enums twice as fast as by text."""
    engine.attach("hydrocarbons", f"select * replace ({_as_enums(reading)}) from ({rows})")
    engine.execute(f"set session perfect_ht_threshold = {_GROUP_BITS}")


def _named_fuels(engine: DuckEngine, reading: Reading, years: pl.Series) -> pl.DataFrame:
    """The rows of hydrocarbon_fuel. One column is read four times as fast as three."""
    if reading.has("season") or years.n_unique() > 1:
        return enums_as_text(engine.frame("select * from hydrocarbon_fuel"))
    named = engine.frame("select distinct fuel from hydrocarbons")
    return named.with_columns(
        season=pl.lit(None, pl.String), calendar_year=pl.lit(years[0], pl.Int64)
    )


def _with_seasons(rows: str, fuels: pl.DataFrame) -> str:
    """Each row gets its fuel's one season."""
    seasons = fuels["season"].unique()
    if len(seasons) == 1:
        return f"select * replace ({literal(seasons[0])} as season) from ({rows})"
    return f"""
        select given.* replace (known.season as season) from ({rows}) as given
        inner join (select distinct fuel, season from hydrocarbon_fuel) as known using (fuel)
    """


def _is_clean(engine: DuckEngine, reading: Reading, fuels: pl.DataFrame) -> bool:
    converts = any(unit.converts for unit in reading.units.values())
    if not reading.grid.as_parquet or reading.problems or converts:
        return False
    wanted = {i: DTYPES[reading.table.columns[name].type] for name, i in reading.positions.items()}
    types = [wanted.get(i, pl.String()) for i in range(len(reading.grid.header))]
    parts = reading.grid.as_parquet(types, checking.PANDERA_ROWS + 1, reading.log.scratch)
    if not parts:
        return False
    held = pl.scan_parquet(next(iter(parts)).resolve(), glob=False).collect_schema().dtypes()
    if not _types_fit(reading, held):
        return False
    engine.expect_many_rows()
    rows = _rows_sql(reading, parts)
    _attach_for_screening(engine, reading, rows)
    for label in (name for name, i in reading.extras.items() if _is_text(held[i])):
        is_odd = f"regexp_matches({label}, '{_ODD_LABEL}') or strlen({label}) > {_LONGEST_LABEL}"
        if engine.value(f"select bool_or({is_odd}) from hydrocarbons"):
            return False
    found = enums_as_text(engine.frame("select * from hydrocarbon_kind"))
    kinds = read_keys(reading, found, KIND_KEY)
    if kinds.given["impossible_rows"].sum() or not kinds.are_exact():
        return False
    found = _named_fuels(engine, reading, kinds.given["calendar_year"])
    named = read_keys(reading, found, FUEL_KEY, fuels)
    if not (named.are_exact() if reading.has("season") else named.are_exact("season")):
        return False
    load_summaries(engine, kinds, named)
    if not reading.has("season"):
        rows = _with_seasons(rows, named.read)
    attach_hydrocarbons(engine, reading, rows)
    return True


def stage_in_place(engine: DuckEngine, reading: Reading, fuels: pl.DataFrame) -> bool:
    """Whether the rows are clean, and are now the table hydrocarbons."""
    with suppress(
        pl.exceptions.PolarsError, duckdb.InvalidInputException, duckdb.ConversionException
    ):
        if _is_clean(engine, reading, fuels):
            return True
    (reading.log.scratch / PARSED).unlink(missing_ok=True)
    return False
