"""Holds a result to its contract before any of it is delivered."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb
import polars as pl

from mobiletox.errors import ValidationError
from mobiletox.model.checking import conditions, schema_fault
from mobiletox.model.contracts import Table
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sql_text import identifier, literal

_TYPES = {"text": ("varchar", "enum"), "integer": ("bigint",), "number": ("double",)}
_NARROW_INTEGERS = ("tinyint", "smallint", "integer")
_MARK = "contract broken: "


def _broken(table: Table, fault: str) -> ValidationError:
    return ValidationError(
        f"the result breaks its contract {table.name}, so nothing was written: {fault}"
    )


def _types(engine: DuckEngine, sql: str) -> dict[str, str]:
    engine.prepare(sql)
    relation = engine.connection.sql(sql)
    return {name: kind.id for name, kind in zip(relation.columns, relation.types, strict=True)}


def widened(engine: DuckEngine, sql: str, table: Table) -> str:
    """DuckDB gives a whole number the narrowest type that holds it; results have 64 bits."""
    narrow = (n for n, kind in _types(engine, sql).items() if kind in _NARROW_INTEGERS)
    casts = [f"cast({name} as bigint) as {name}" for name in narrow if name in table.columns]
    return f"select * replace ({', '.join(casts)}) from ({sql})" if casts else sql


def check_frame(frame: pl.DataFrame, table: Table) -> pl.DataFrame:
    if fault := schema_fault(frame, table):
        raise _broken(table, fault)
    return frame


def guarded_sql(engine: DuckEngine, sql: str, table: Table) -> str:
    """For a result too large to hold: the same rows, but the query fails at a bad one."""
    types = _types(engine, sql)
    for name, column in table.columns.items():
        if types.get(name) not in (*_TYPES[column.type], *[None] * column.optional):
            raise _broken(table, f"column {name} is {types.get(name, 'missing')}")
    if table.key and set(table.key) <= set(types):
        key = ", ".join(map(identifier, table.key))
        if engine.value(f"select count(*) - count(distinct hash({key})) from ({sql})"):
            raise _broken(table, f"{key} repeat")
    absent = [name for name in table.columns if name not in types]
    failures = " ".join(
        f"when not {each.sql} then error({literal(f'{_MARK}{each.column}: {each.allowed}')})"
        for each in conditions(table, absent)
    )
    padded = ", ".join(["*", *(f"null as {name}" for name in absent)])
    listed = ", ".join(map(identifier, types))
    return (
        f"select {listed} from (select {padded} from ({sql})) where case {failures} else true end"
    )


@contextmanager
def reporting_breaks(table: Table) -> Iterator[None]:
    try:
        yield
    except duckdb.Error as error:
        if _MARK not in str(error):
            raise
        raise _broken(table, str(error).partition(_MARK)[2].partition("\n")[0]) from None
