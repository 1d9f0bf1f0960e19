"""What a command hands to the writers."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import polars as pl

from mobiletox.model.contracts import Table
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sources import DTYPES
from mobiletox.model.sql_text import identifier

# As text, a table has a header, records have none, and lines are written as they are.
Form = Literal["table", "records", "lines"]


@dataclass(frozen=True)
class Result:
    engine: DuckEngine
    # A query, or rows that are already in memory.
    source: str | pl.DataFrame
    form: Form = "table"
    # Text columns that hold only mobiletox's own codes, never what a user typed.
    codes: tuple[str, ...] = ()
    # What the user calls a column, where the query has another name for it.
    headings: Mapping[str, str] = field(default_factory=dict)
    # Only a comparison has them. A workbook then shows them, and a chart of the changes.
    compared_fuels: pl.DataFrame | None = None
    # Only a template has one. A workbook then explains its columns.
    template_of: Table | None = None

    @cached_property
    def sql(self) -> str:
        if isinstance(self.source, str):
            return self.source
        self.engine.execute("set preserve_insertion_order = true")
        self.engine.borrow("delivery", self.source)
        return "select * from delivery"

    @cached_property
    def kinds(self) -> dict[str, str]:
        """integer, number or text, for each column of the query."""
        relation = self.engine.relation(self.sql)
        return dict(zip(relation.columns, map(_kind, relation.types), strict=True))

    @property
    def header(self) -> list[str]:
        return [self.headings.get(name, name) for name in self.kinds]

    @property
    def headed_sql(self) -> str:
        named = zip(map(identifier, self.kinds), map(identifier, self.header), strict=True)
        return f"select {', '.join(map(' as '.join, named))} from ({self.sql})"

    def row_count(self) -> int:
        return int(self.engine.value(f"select count(*) from ({self.sql})"))

    @property
    def _plain_sql(self) -> str:
        casts = {"integer": "bigint", "number": "double", "text": "varchar"}
        names = ((identifier(name), casts[kind]) for name, kind in self.kinds.items())
        columns = ", ".join(f"cast({name} as {cast}) as {name}" for name, cast in names)
        return f"select {columns} from ({self.sql})"

    def batches(self) -> Iterator[pl.DataFrame]:
        """Frames of plain integers, floats and strings."""
        if isinstance(self.source, pl.DataFrame) and set(self.source.dtypes) <= set(
            DTYPES.values()
        ):
            return iter([self.source])
        rows = pl.scan_arrow_c_stream(self.engine.relation(self._plain_sql))
        return iter(rows.collect_batches())

    def rows(self) -> Iterator[tuple[Any, ...]]:
        return (row for batch in self.batches() for row in batch.iter_rows())


def _kind(duckdb_type: Any) -> str:
    """SQLite and Excel have no room for the longest whole numbers, which are mostly codes."""
    name = duckdb_type.id
    if name == "decimal":
        shape = dict(duckdb_type.children)
        return "number" if shape["scale"] else "integer" if shape["precision"] <= 18 else "text"
    if name.endswith(("int", "integer")) and name not in ("ubigint", "hugeint", "uhugeint"):
        return "integer"
    return "number" if name in ("double", "float") else "text"
