"""The DuckDB engine, which runs the formulas on users' files."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import duckdb
import polars as pl

from mobiletox.model.engine import Engine
from mobiletox.model.sql_text import file_literal


class _ArrowStream:
    """Shows DuckDB only a frame's Arrow stream; given the frame itself it asks for pyarrow."""

    def __init__(self, frame: pl.DataFrame) -> None:
        self._frame = frame

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        return self._frame.__arrow_c_stream__(requested_schema)


def parquet_scan(files: Sequence[Path]) -> str:
    listed = ", ".join(map(file_literal, files))
    return f"read_parquet([{listed}], union_by_name = true, hive_partitioning = false)"


class DuckEngine(Engine):
    name = "duckdb"

    def __init__(
        self, threads: int | None = None, memory_limit: str | None = None, spill: Path | None = None
    ) -> None:
        super().__init__()
        settings: dict[str, Any] = {
            "autoinstall_known_extensions": False,
            "autoload_known_extensions": False,
            "python_enable_replacements": False,
            "preserve_insertion_order": False,
            "temp_directory": str(spill or ""),
            "threads": threads,
            "memory_limit": memory_limit,
        }
        self.connection = duckdb.connect(
            config={name: value for name, value in settings.items() if value is not None}
        )
        self.connection.execute("set enable_progress_bar_print = false")

    def _execute(self, sql: str, parameters: Sequence[object] = ()) -> Any:
        return self.connection.execute(sql, parameters)

    def _create(self, name: str, frame: pl.DataFrame) -> None:
        self.connection.register("incoming", _ArrowStream(frame))
        self.connection.execute(f"create table {name} as select * from incoming")
        self.connection.unregister("incoming")

    def _fetch(self, sql: str, parameters: Sequence[object]) -> pl.DataFrame:
        return pl.DataFrame(self.connection.sql(sql, params=parameters or None))

    def close(self) -> None:
        self.connection.close()
