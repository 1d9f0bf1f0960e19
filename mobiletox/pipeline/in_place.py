"""Checks a large table of hydrocarbons where it lies, in the scans that its toxics need anyway.

This judges only whether every row is clean: exact codes, plain numbers and known fuels. Anything
else goes through pipeline/staging.py, which reads it, or names its problems.
"""

from collections import Counter
from contextlib import suppress

import duckdb
import polars as pl

from mobiletox.model import checking
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sources import DTYPES
from mobiletox.model.sql_text import file_literal, literal
from mobiletox.model.views import views
from mobiletox.sqlite_files import SQL_TYPES
from mobiletox.tables.grid import PARSED, ParquetParts
from mobiletox.tables.reading import Reading

_KIND_COLUMNS = ("calendar_year", "vehicle_class", "model_year", "process")
_COUNTED = ("tog", "voc", "vmt")
# Whatever could be a total row, a spreadsheet's error, an empty cell or a broken line.
_ODD_LABEL = r"(?i)total|\b(sum|average)\b|^#|^$|[\n\r\x00]"
_SEASON_OF_FUEL = "inner join (select distinct fuel, season from fuel_year) as known using (fuel)"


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


def _has_clean_cells(engine: DuckEngine, reading: Reading, labels: list[str]) -> bool:
    """The contract's conditions: for codes and years on their distinct values, else on each row."""
    absent = [name for name in reading.table.columns if not reading.has(name)]
    listed = checking.conditions(reading.table, [*absent, "fuel", "season"])
    of_rows = [each.sql for each in listed if each.column not in _KIND_COLUMNS]
    # Parquet's statistics leave NaN out, and DuckDB answers a range test from them.
    numbers = (name for name in reading.positions if reading.table.columns[name].type == "number")
    of_rows += [f"coalesce(isfinite({name}), true)" for name in numbers]
    of_rows += [f"not coalesce(regexp_matches({name}, '{_ODD_LABEL}'), false)" for name in labels]
    counts = {f"{name}_rows": name for name in _COUNTED if reading.has(name)}
    counts["odd_rows"] = f"case when not ({' and '.join(of_rows)}) then 1 end"
    engine.store(
        "hydrocarbon_kind",
        views()["hydrocarbon_kind"].shaped(counts=counts, has_vmt=reading.has("vmt")),
    )
    of_kinds = " and ".join(each.sql for each in listed if each.column in _KIND_COLUMNS)
    return bool(engine.value(f"select bool_and(odd_rows = 0 and {of_kinds}) from hydrocarbon_kind"))


def _has_known_fuels(engine: DuckEngine, reading: Reading, rows: str, fuels: pl.DataFrame) -> bool:
    """Stores fuel_year, and gives the rows their fuel's season if they have none."""
    years = engine.frame("select distinct calendar_year from hydrocarbon_kind")
    names = ["fuel", *["season"] * reading.has("season"), *["calendar_year"] * (years.height > 1)]
    named = engine.frame(f"select distinct {', '.join(names)} from hydrocarbons")
    named = named if years.height > 1 else named.join(years, how="cross")
    known = fuels.select("fuel", "season").unique()
    if reading.has("season"):
        matched = named.join(known, ["fuel", "season"], how="semi")
    else:
        known = known.filter(pl.col("fuel").is_unique())
        matched = named.join(known, "fuel")
    if matched.height < named.height:
        return False
    engine.load("fuel_year", matched)
    if not reading.has("season"):
        seasons = matched["season"].unique()
        season = literal(seasons[0]) if len(seasons) == 1 else "known.season"
        seasoned = f"select given.* replace ({season} as season) from ({rows}) as given"
        engine.forget("hydrocarbons")
        engine.define("hydrocarbons", f"{seasoned} {_SEASON_OF_FUEL * (len(seasons) > 1)}")
    return True


def _is_clean(engine: DuckEngine, reading: Reading, fuels: pl.DataFrame) -> bool:
    if not reading.grid.as_parquet or reading.problems:
        return False
    if any(unit.converts for unit in reading.units.values()):
        return False
    wanted = {i: DTYPES[reading.table.columns[name].type] for name, i in reading.positions.items()}
    types = [wanted.get(i, pl.String()) for i in range(len(reading.grid.header))]
    parts = reading.grid.as_parquet(types, checking.PANDERA_ROWS + 1, reading.log.scratch)
    if not parts:
        return False
    held = pl.scan_parquet(next(iter(parts)).resolve(), glob=False).collect_schema().dtypes()
    if not _types_fit(reading, held):
        return False
    engine.define("hydrocarbons", rows := _rows_sql(reading, parts))
    labels = [name for name, i in reading.extras.items() if _is_text(held[i])]
    return _has_clean_cells(engine, reading, labels) and _has_known_fuels(
        engine, reading, rows, fuels
    )


def stage_in_place(
    engine: DuckEngine, reading: Reading, fuels: pl.DataFrame
) -> Counter[str] | None:
    """For clean rows, as staging.stage, with hydrocarbon_kind and fuel_year stored too."""
    with suppress(
        pl.exceptions.PolarsError, duckdb.InvalidInputException, duckdb.ConversionException
    ):
        if _is_clean(engine, reading, fuels):
            sums = (
                engine.frame("select * from hydrocarbon_kind")
                .select("row_count", "^.*_rows$")
                .sum()
            )
            counts = {name: sums[f"{name}_rows"].item() for name in _COUNTED if reading.has(name)}
            return Counter(counts | {"row_id": sums["row_count"].item()})
    engine.forget("hydrocarbons", "hydrocarbon_kind", "fuel_year")
    (reading.log.scratch / PARSED).unlink(missing_ok=True)
    return None
