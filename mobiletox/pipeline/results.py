"""Holds a result to its contract before any of it is delivered."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager

import polars as pl

from mobiletox.errors import ValidationError
from mobiletox.model.checking import conditions, schema_fault
from mobiletox.model.contracts import Table
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sources import enums_as_text
from mobiletox.model.sql_text import identifier, literal

_TYPES = {"text": ("varchar", "enum"), "integer": ("bigint",), "number": ("double",)}
_NARROW_INTEGERS = ("tinyint", "smallint", "integer")
_MARK = "contract broken: "


def _broken(table: Table, fault: str) -> ValidationError:
    return ValidationError(
        f"the result breaks its contract {table.name}, so nothing was written: {fault}"
    )


def _types(engine: DuckEngine, sql: str) -> dict[str, str]:
    relation = engine.relation(sql)
    return {name: kind.id for name, kind in zip(relation.columns, relation.types, strict=True)}


def check_frame(frame: pl.DataFrame, table: Table) -> pl.DataFrame:
    if fault := schema_fault(frame, table):
        raise _broken(table, fault)
    return frame


def held_rows(engine: DuckEngine, sql: str, table: Table) -> pl.DataFrame:
    """DuckDB gives a whole number the narrowest type that holds it; results have 64 bits."""
    rows = enums_as_text(engine.frame(sql))
    declared = (rows[name] for name in table.columns if name in rows)
    return rows.with_columns(each.cast(pl.Int64) for each in declared if each.dtype.is_integer())


def guarded_sql(sql: str, columns: Collection[str], table: Table, fail: str = "error") -> str:
    """The same rows, but the query calls the engine's function `fail` at a bad one."""
    absent = [name for name in table.columns if name not in columns]
    failures = " ".join(
        f"when not {each.sql} then {fail}({literal(f'{_MARK}{each.column}: {each.allowed}')})"
        for each in conditions(table, absent)
    )
    padded = ", ".join(["*", *(f"null as {name}" for name in absent)])
    return f"""
        select {", ".join(map(identifier, columns))} from (select {padded} from ({sql}))
        where case {failures} else true end
    """


def streamed_rows(engine: DuckEngine, sql: str, table: Table) -> str:
    """For a result too large to hold. Types and key are checked now, and rows as they pass."""
    types = _types(engine, sql)
    if narrow := [name for name in table.columns if types.get(name) in _NARROW_INTEGERS]:
        casts = ", ".join(f"cast({name} as bigint) as {name}" for name in narrow)
        sql = f"select * replace ({casts}) from ({sql})"
        types |= dict.fromkeys(narrow, "bigint")
    for name, column in table.columns.items():
        if types.get(name) not in _TYPES[column.type] and (name in types or not column.optional):
            raise _broken(table, f"column {name} is {types.get(name, 'missing')}")
    if table.key and set(table.key) <= set(types):
        key = ", ".join(map(identifier, table.key))
        if engine.value(f"select count(*) - count(distinct hash({key})) from ({sql})"):
            raise _broken(table, f"{key} repeat")
    return guarded_sql(sql, types, table)


@contextmanager
def reporting_breaks(table: Table) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # DuckDB raises it, or Polars if that is reading the rows.
        if _MARK not in str(error):
            raise
        raise _broken(table, str(error).partition(_MARK)[2].partition("\n")[0]) from None
