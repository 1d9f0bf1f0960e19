"""What a command hands to the writers."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from mobiletox.log import Log
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sources import file_sha256, release_hashes
from mobiletox.model.views import identifier
from mobiletox.release import FORMAT_VERSION, VERSION

_BATCH_ROWS = 50_000


@dataclass(frozen=True)
class Result:
    engine: DuckEngine
    sql: str
    # As text, a table has a header, records have none, and lines are written as they are.
    form: Literal["table", "records", "lines"] = "table"
    # Text columns that hold only mobiletox's own codes, never what a user typed.
    codes: tuple[str, ...] = ()

    def kinds(self) -> dict[str, str]:
        """integer, number or text, for each column."""
        self.engine.prepare(self.sql)
        relation = self.engine.connection.sql(self.sql)
        return dict(zip(relation.columns, (_kind(t.id) for t in relation.types), strict=True))

    def row_count(self) -> int:
        return int(self.engine.value(f"select count(*) from ({self.sql})"))

    def rows(self) -> Iterator[tuple[Any, ...]]:
        """Rows of plain integers, floats and strings."""
        casts = {"integer": "hugeint", "number": "double", "text": "varchar"}
        columns = (f"cast({identifier(n)} as {casts[kind]})" for n, kind in self.kinds().items())
        cursor = self.engine.execute(f"select {', '.join(columns)} from ({self.sql})")
        while batch := cursor.fetchmany(_BATCH_ROWS):
            yield from batch


def _kind(duckdb_type: str) -> str:
    # SQLite and Excel have no room for the largest unsigned numbers, which are mostly codes.
    if duckdb_type.endswith(("int", "integer")) and duckdb_type != "ubigint":
        return "integer"
    return "number" if duckdb_type in ("double", "float", "decimal") else "text"


def provenance(log: Log) -> list[tuple[str, str]]:
    """What a reader of the result needs in order to repeat it."""
    return [
        ("version", VERSION),
        ("format_version", str(FORMAT_VERSION)),
        *release_hashes().items(),
        ("command", log.command),
        *(("input", f"{path} (SHA-256 {file_sha256(path)})") for path in log.inputs),
        *(("option", f"{name} = {value}") for name, value in log.options.items()),
        *(("warning", message) for message in log.warnings or ["none"]),
    ]
