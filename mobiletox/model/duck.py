"""The DuckDB engine, which runs the formulas on users' files."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any
from weakref import WeakSet

import duckdb
import polars as pl

from mobiletox.model.engine import FEW_FUELS, Engine
from mobiletox.model.parsing import parsed_if_repeated
from mobiletox.model.sql_text import file_literal, literal

# Unless a job asks for more. With sixteen, the largest jobs do not fit the default memory.
MOST_THREADS = 8
_SETTINGS: dict[str, Any] = {
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
    "python_enable_replacements": False,
    "preserve_insertion_order": False,
    "threads": 1,
}
# Summing before a join pays only if that leaves few rows; an inventory's rows all differ.
_UNWANTED_OPTIMIZER = "partial_aggregate_pushdown"
# A view or query says this in a comment where DuckDB's guess at its joins' sizes is far off.
_AS_WRITTEN = "Its joins run in the order written."
_JOIN_OPTIMIZERS = ("join_order", "build_side_probe_side")
# With a few fuels and a few rows, these take longer than they save.
_OPTIMIZERS_FOR_MANY_ROWS = (
    "column_lifetime", "common_subexpressions", "common_subplan", "compressed_materialization",
    "join_filter_pushdown", "projection_placement", "projection_pullup", "statistics_propagation",
)  # fmt: skip

_open_engines: "WeakSet[DuckEngine]" = WeakSet()


def interrupt_all() -> None:
    """Stop every running query. Any thread may call it."""
    for engine in list(_open_engines):
        engine.interrupt()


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
    # A query binds the views that it reads. Binding them beforehand too slows a small job.
    _view_options = "with (defer_binding) "

    def __init__(
        self, threads: int | None = None, memory_limit: str | None = None, spill: Path | None = None
    ) -> None:
        super().__init__(stores_steps=True)
        self.connection = duckdb.connect(config=_SETTINGS)
        self.connection.execute("set enable_progress_bar_print = false")
        self.spill_to(spill)
        if memory_limit is not None:
            self.connection.execute(f"set memory_limit = {literal(memory_limit)}")
        self.connection.execute(f"set threads = {threads or min(self._cores(), MOST_THREADS)}")
        self._disabled: list[str] = []
        self._has_many_rows = False
        self._borrowed: set[str] = set()
        _open_engines.add(self)

    def _cores(self) -> int:
        """As DuckDB counts them, which heeds a container's limit."""
        self.connection.execute("reset threads")
        return int(self.connection.execute("select current_setting('threads')").fetchall()[0][0])

    def spill_to(self, folder: Path | None) -> None:
        self.connection.execute(f"set temp_directory = {literal(folder or '')}")

    def save(self, names: list[str], path: Path) -> None:
        self.connection.execute(f"attach {literal(path)} as saved (block_size 16384)")
        self.prepare(" ".join(f"from {name}" for name in names))
        self.connection.execute("copy from database memory to saved; detach saved")

    def read_saved(self, names: list[str], path: Path) -> None:
        """A table of the engine's own hides the saved one of its name."""
        self.connection.execute(f"attach {literal(path)} as saved (read_only)")
        self.connection.execute("set search_path = 'memory.main,saved.main'")
        self.present |= dict.fromkeys(names, "saved")
        self._made.update(names)

    def _drop(self, name: str) -> None:
        if self.present[name] == "saved":
            return
        if name in self._borrowed:
            self._borrowed.remove(name)
            self.connection.unregister(name)
        else:
            super()._drop(name)

    def clear(self) -> None:
        super().clear()
        self._has_many_rows = False
        self.connection.execute("set preserve_insertion_order = false")
        for is_cached in (False, True):  # This forgets the files that it has read.
            self.connection.execute(f"set enable_external_file_cache = {is_cached}")

    def expect_many_rows(self) -> None:
        self._has_many_rows = True

    def prepare(self, sql: str) -> str:
        spelled = super().prepare(sql)
        unwanted = [_UNWANTED_OPTIMIZER, *(_JOIN_OPTIMIZERS if _AS_WRITTEN in sql else ())]
        unwanted += () if self._has_many_rows else _OPTIMIZERS_FOR_MANY_ROWS
        if unwanted != self._disabled:
            self._disabled = unwanted
            with suppress(duckdb.ParserException):  # A later DuckDB may rename them.
                self.connection.execute(f"set disabled_optimizers = '{','.join(unwanted)}'")
        return spelled

    def relation(self, sql: str) -> duckdb.DuckDBPyRelation:
        return self.connection.sql(parsed_if_repeated(self.connection, self.prepare(sql)))

    def _execute(self, sql: str, parameters: Sequence[object] = ()) -> Any:
        return self.connection.execute(parsed_if_repeated(self.connection, sql), parameters)

    def _create(self, name: str, frame: pl.DataFrame) -> None:
        self._has_many_rows |= name == "fuel" and frame.height > FEW_FUELS
        self.connection.register("incoming", _ArrowStream(frame))
        self.connection.execute(f"create table {name} as select * from incoming")
        self.connection.unregister("incoming")

    def borrow(self, name: str, frame: pl.DataFrame) -> None:
        """Let queries read a frame where it is, without a copy."""
        self._drop_outdated(name)
        self.connection.register(name, _ArrowStream(frame))
        self.present[name] = "view"
        self._borrowed.add(name)

    def _fetch(self, sql: str, parameters: Sequence[object]) -> pl.DataFrame:
        statement = parsed_if_repeated(self.connection, sql)
        return pl.DataFrame(self.connection.sql(statement, params=parameters or None))

    def interrupt(self) -> None:
        with suppress(duckdb.Error):  # It has just been closed.
            self.connection.interrupt()

    def close(self) -> None:
        self.connection.close()
