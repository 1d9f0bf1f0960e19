"""A contract's conditions, as a Pandera schema and as SQL for frames too large to hold."""

import warnings
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import import_module
from typing import TYPE_CHECKING, Any

import polars as pl

from mobiletox.errors import ValidationError
from mobiletox.model.contracts import Column, Table
from mobiletox.model.sources import DTYPES, allowed_values
from mobiletox.model.sql_text import identifier, literal

if TYPE_CHECKING:
    from pandera.polars import DataFrameSchema

# Pandera sees a frame up to this many rows; the engines run the same conditions on the rest.
PANDERA_ROWS = 1_000_000

# Row, column, value and what is allowed.
Finding = tuple[int, str, object, str]


@cache
def _pandera() -> Any:
    """Imported on first use, which may be beside a job's first queries."""
    with warnings.catch_warnings():
        # Pandera imports PySpark's pandas layer wherever it is installed, and that warns.
        warnings.filterwarnings("ignore", module="pyspark")
        return import_module("mobiletox.model.pandera_parts")


_parsed = lru_cache(maxsize=1024)(pl.sql_expr)


@dataclass(frozen=True)
class Condition:
    """True for a good row, in SQL that Polars and DuckDB both read."""

    column: str
    test: str
    allowed: str
    passes_if_unknown: bool = True

    @property
    def holds(self) -> pl.Expr:
        return _parsed(self.test).fill_null(self.passes_if_unknown)

    @property
    def sql(self) -> str:
        return f"coalesce({self.test}, {self.passes_if_unknown})"


def allowed_text(column: Column) -> str:
    if codes := allowed_values(column):
        return "one of " + ", ".join(codes)
    return "any text, but not empty" if column.type == "text" else column.range_text


def _column_condition(column: Column) -> Condition | None:
    name = identifier(column.name)
    if codes := allowed_values(column):
        test = f"{name} in ({', '.join(map(literal, codes))})"
    elif column.type != "text":
        test = column.range_of(name)
    elif column.optional:
        return None
    else:
        test = f"{name} is not null"
    return Condition(column.name, test, allowed_text(column), column.optional)


def _rule_conditions(table: Table) -> list[Condition]:
    return [Condition(rule.column, rule.holds, rule.allowed) for rule in table.rules]


def conditions(table: Table, absent: Collection[str] = ()) -> list[Condition]:
    own = (_column_condition(each) for name, each in table.columns.items() if name not in absent)
    return [*filter(None, own), *_rule_conditions(table)]


def _check(condition: Condition, table: Table | None = None) -> Any:
    def passing(data: Any) -> pl.LazyFrame:
        rows: pl.LazyFrame = data.lazyframe
        if table is not None:  # A rule may read a column that the frame leaves out.
            held = rows.collect_schema()
            absent = (each for each in table.columns.values() if each.name not in held)
            rows = rows.with_columns(pl.lit(None, DTYPES[c.type]).alias(c.name) for c in absent)
        return rows.select(condition.holds)

    return _pandera().Check(passing, name=f"{condition.column}: {condition.allowed}")


def _pandera_column(column: Column, lenient: bool) -> Any:
    condition = _column_condition(column)
    checks = [_check(condition)] if condition else []
    # Coercing would cut 1999.5 to 1999, so a whole number of any type passes instead.
    any_type = lenient and column.type == "integer"
    if any_type:
        checks.append(_check(Condition(column.name, f'"{column.name}" % 1 = 0', "a whole number")))
    return _pandera().Column(
        None if any_type else DTYPES[column.type],
        checks,
        nullable=column.optional,
        required=not column.optional,
        coerce=lenient and not any_type,
        description=column.description,
    )


def pandera_schema(table: Table, lenient: bool = False) -> "DataFrameSchema":
    """A lenient schema is for a frame as its user read it: 27 serves for 27.0, 1001 for a name."""
    columns = table.readable if lenient else table.columns
    schema: DataFrameSchema = _pandera().WholeSchema(
        {name: _pandera_column(column, lenient) for name, column in columns.items()},
        checks=[_check(condition, table) for condition in _rule_conditions(table)],
        unique=table.key if table.key and set(table.key) <= set(columns) else None,
        name=table.name,
        description=table.about,
    )
    return schema


def _in_one_pass(table: Table, held: Collection[str]) -> "DataFrameSchema":
    """The same contract with all its conditions as one check, as Pandera runs each check apart.
    The conditions also refuse an empty cell where a value is needed."""
    absent = [name for name in table.columns if name not in held]
    listed = [f"({each.sql})" for each in conditions(table, absent)]
    whole = Condition(table.name, " and ".join(listed or ["true"]), "its contract")
    schema: DataFrameSchema = _pandera().WholeSchema(
        {
            name: _pandera().Column(DTYPES[each.type], nullable=True, required=not each.optional)
            for name, each in table.columns.items()
        },
        checks=_check(whole, table),
        unique=table.key if table.key and set(table.key) <= set(table.columns) else None,
        name=table.name,
    )
    return schema


def _fault(frame: pl.DataFrame, schema: "DataFrameSchema") -> str | None:
    from pandera.errors import SchemaError, SchemaErrors

    try:
        schema.validate(frame)
    except (SchemaError, SchemaErrors) as error:
        return " ".join(str(error).split())[:200]
    return None


def schema_fault(frame: pl.DataFrame, table: Table) -> str | None:
    """Only a frame that fails is checked column by column, for a message that names one."""
    if fault := _fault(frame, _in_one_pass(table, frame.columns)):
        return _fault(frame, pandera_schema(table)) or fault
    return None


def faults(
    frame: pl.DataFrame, table: Table, limit: int, absent: Collection[str] = (), whole: bool = True
) -> tuple[list[Finding], int]:
    """The faults of up to `limit` bad rows of an input, and how many such rows are left.

    Pandera judges a `whole` frame; its conditions then name the rows.
    """
    unkeyed = table.allowing_empty(*absent).changed(key=[])
    if whole and not (fault := schema_fault(frame.drop(absent), unkeyed)):
        return [], 0
    listed = conditions(table, absent)
    failing = frame.lazy().filter(~pl.all_horizontal(each.holds for each in listed)).collect()
    if whole and failing.is_empty():
        raise ValidationError(f"the rows read as {table.name} break its schema: {fault}")
    shown = failing.head(limit)
    found = [
        (row_id, each.column, value, each.allowed)
        for each in listed
        for row_id, value in shown.filter(~each.holds).select("row_id", value=each.column).rows()
    ]
    return found, failing.height - shown.height
