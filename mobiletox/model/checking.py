"""Pandera schemas built from the contracts, and the faults that they find in a frame."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import polars as pl

from mobiletox.model.contracts import Column, Table
from mobiletox.model.sources import DTYPES, allowed_values

if TYPE_CHECKING:
    import pandera.polars as pa


@dataclass(frozen=True)
class Condition:
    column: str
    holds: pl.Expr
    allowed: str


def allowed_text(column: Column) -> str:
    if codes := allowed_values(column):
        return "one of " + ", ".join(codes)
    return "any text, but not empty" if column.type == "text" else column.range_text


def _conditions(table: Table, absent: Collection[str], keyed: bool) -> list[Condition]:
    """Each is true for a good row. Columns known to be empty are not tested for their range."""
    found = []
    for name, column in table.columns.items():
        holds = pl.lit(True)
        if codes := allowed_values(column):
            holds = pl.col(name).is_in(codes)
        elif column.type != "text":
            holds = pl.sql_expr(column.range_sql)
        elif column.optional:
            continue
        holds = holds.fill_null(True) & (pl.col(name).is_not_null() | column.optional)
        if name not in absent:
            found.append(Condition(name, holds, allowed_text(column)))
    found += [
        Condition(rule.column, pl.sql_expr(rule.holds).fill_null(True), rule.allowed)
        for rule in table.rules
    ]
    if keyed and table.key:
        allowed = f"each {', '.join(table.key)} once; this row is repeated"
        found.append(Condition(table.key[-1], pl.struct(table.key).is_first_distinct(), allowed))
    return found


def _schema(table: Table, conditions: list[Condition]) -> "pa.DataFrameSchema":
    import pandera.polars as pa

    def check(condition: Condition) -> Any:
        return pa.Check(
            lambda data: data.lazyframe.select(condition.holds),
            name=condition.column,
            error=f"{condition.column}: {condition.allowed}",
        )

    return pa.DataFrameSchema(
        {
            name: pa.Column(DTYPES[column.type], nullable=True, description=column.description)
            for name, column in table.columns.items()
        },
        checks=[check(condition) for condition in conditions],
        name=table.name,
        description=table.about,
    )


def pandera_schema(table: Table) -> "pa.DataFrameSchema":
    return _schema(table, _conditions(table, absent=(), keyed=True))


def faults(
    frame: pl.DataFrame, table: Table, limit: int, absent: Collection[str] = ()
) -> tuple[list[tuple[int, str, object, str]], int]:
    """Row, column, value and what is allowed for up to `limit` bad rows; and how many are left.

    The conditions first screen all rows in one pass. Pandera, which takes as long to import as
    a small job takes to run, then names the faults of the rows that failed.
    """
    conditions = _conditions(table, absent, keyed=False)
    failing = frame.lazy().filter(~pl.all_horizontal(each.holds for each in conditions)).collect()
    if failing.is_empty():
        return [], 0
    from pandera.errors import SchemaErrors

    listed = failing.head(limit)
    found = []
    try:
        _schema(table, conditions).validate(listed, lazy=True)
    except SchemaErrors as errors:
        for error in errors.schema_errors:
            condition = conditions[error.check_index]
            rows = listed.filter(~error.check_output.lazy().collect().to_series())
            found += [
                (row["row_id"], condition.column, row[condition.column], condition.allowed)
                for row in rows.iter_rows(named=True)
            ]
    return found, failing.height - listed.height
