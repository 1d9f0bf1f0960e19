"""What both SQL engines share: tables and views appear when a query first names them."""

import threading
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, Self

import polars as pl

from mobiletox.model.contracts import tables
from mobiletox.model.sources import conform, recorded, recorded_paths, source
from mobiletox.model.sql_text import names_read
from mobiletox.model.views import views


class Engine(ABC):
    name: str

    def __init__(self) -> None:
        self._present: set[str] = set()
        self._preparing = threading.RLock()

    @abstractmethod
    def _execute(self, sql: str, parameters: Sequence[object] = ()) -> Any: ...

    @abstractmethod
    def _create(self, name: str, frame: pl.DataFrame) -> None: ...

    @abstractmethod
    def _fetch(self, sql: str, parameters: Sequence[object]) -> pl.DataFrame: ...

    @abstractmethod
    def close(self) -> None: ...

    def _create_view(self, name: str, sql: str) -> None:
        self._execute(f"create view {name} as\n{sql}")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def load(self, name: str, frame: pl.DataFrame) -> None:
        """Make a table of the frame, in the shape of its contract if it has one."""
        self._create(name, conform(frame, tables()[name]) if name in tables() else frame)
        self._present.add(name)

    def define(self, name: str, sql: str) -> None:
        """Make a view, which takes the place of any file in sql/ with that name."""
        self.prepare(sql)
        self._create_view(name, sql)
        self._present.add(name)

    def store(self, name: str, sql: str | None = None) -> None:
        """Compute a view once, as a table, for all that reads it later."""
        self.execute(f"create table {name} as\n{sql or views()[name].sql}")
        self._present.add(name)

    def store_steps(self, *names: str) -> None:
        """Store each view that is not stored yet."""
        for name in names:
            if name not in self._present:
                self.store(name)

    def execute(self, sql: str, parameters: Sequence[object] = ()) -> Any:
        self.prepare(sql)
        return self._execute(sql, parameters)

    def frame(self, sql: str, parameters: Sequence[object] = ()) -> pl.DataFrame:
        self.prepare(sql)
        return self._fetch(sql, parameters)

    def rows(self, sql: str, parameters: Sequence[object] = ()) -> list[Any]:
        return list(self.execute(sql, parameters).fetchall())

    def value(self, sql: str, parameters: Sequence[object] = ()) -> Any:
        return self.rows(sql, parameters)[0][0]

    def prepare(self, sql: str) -> None:
        with self._preparing:
            self._prepare(sql)

    def _prepare(self, sql: str) -> None:
        for name in names_read(sql):
            if name in self._present:
                continue
            if name in views():
                self.define(name, views()[name].sql)
            elif name in tables():
                is_source = tables()[name].kind == "source"
                self.load(name, source(name) if is_source else pl.DataFrame())
            elif name in recorded_paths():
                self.load(name, recorded(name))
