"""What both SQL engines share: tables and views appear when a query first names them."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, Self

import polars as pl

from mobiletox.model.contracts import tables
from mobiletox.model.sources import conform, recorded, recorded_paths, source
from mobiletox.model.sql_text import names_read
from mobiletox.model.views import spelled_for, upstream_of, views

FEW_FUELS = 50


class Engine(ABC):
    """With `stores_steps`, a view whose file asks for it is computed once, as a table."""

    name: str
    # What follows a view's name where it is created.
    _view_options = ""

    def __init__(self, stores_steps: bool) -> None:
        self._stores_steps = stores_steps
        # Such as "table" or "view", for each name that exists.
        self.present: dict[str, str] = {}
        # What the engine made by itself, from sql/ or sources/, and was not given.
        self._made: set[str] = set()
        self._fuels = pl.DataFrame()
        # Whether the table fuel is left from an earlier job, and so must not be read.
        self._has_earlier_fuels = False

    @abstractmethod
    def _execute(self, sql: str, parameters: Sequence[object] = ()) -> Any: ...

    @abstractmethod
    def _create(self, name: str, frame: pl.DataFrame) -> None: ...

    @abstractmethod
    def _fetch(self, sql: str, parameters: Sequence[object]) -> pl.DataFrame: ...

    @abstractmethod
    def close(self) -> None: ...

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def load(self, name: str, frame: pl.DataFrame) -> None:
        """Make a table of the frame, in the shape of its contract if it has one."""
        rows = conform(frame, tables()[name]) if name in tables() else frame
        if name == "fuel" and self._has_earlier_fuels and rows.equals(self._fuels):
            self._has_earlier_fuels = False
            return
        self._drop_outdated(name)
        self._create(name, rows)
        self.present[name] = "table"
        if name == "fuel":
            self._fuels = rows

    def attach(self, name: str, sql: str) -> None:
        """Give a table's name to a query of rows that stay in their files."""
        self._create_as("view", name, sql)

    def store(self, name: str, sql: str) -> None:
        """Make a table of a query's rows."""
        self._create_as("table", name, sql)

    def execute(self, sql: str, parameters: Sequence[object] = ()) -> Any:
        return self._execute(self.prepare(sql), parameters)

    def frame(self, sql: str, parameters: Sequence[object] = ()) -> pl.DataFrame:
        return self._fetch(self.prepare(sql), parameters)

    def rows(self, sql: str, parameters: Sequence[object] = ()) -> list[Any]:
        return list(self.execute(sql, parameters).fetchall())

    def value(self, sql: str, parameters: Sequence[object] = ()) -> Any:
        return self.rows(sql, parameters)[0][0]

    def prepare(self, sql: str) -> str:
        """Make all that the query reads, and return it as this engine spells it."""
        sql = spelled_for(self.name, sql)
        for name in names_read(sql):
            if self._has_earlier_fuels and "fuel" in (name, *upstream_of(name)):
                self._drop_outdated("fuel")
            if name not in self.present:
                self._make(name)
        return sql

    def _make(self, name: str) -> None:
        if name in views():
            is_table = self._stores_steps and views()[name].is_stored
            self._create_as("table" if is_table else "view", name, views()[name].sql)
        elif name in tables():
            self.load(name, source(name) if tables()[name].kind == "source" else pl.DataFrame())
        elif name in recorded_paths():
            self.load(name, recorded(name))
        else:
            return
        self._made.add(name)

    def _create_as(self, kind: str, name: str, sql: str) -> None:
        self._drop_outdated(name)
        options = self._view_options if kind == "view" else ""
        self._execute(f"create {kind} {name} {options}as\n{self.prepare(sql)}")
        self.present[name] = kind

    def _drop(self, name: str) -> None:
        self._execute(f"drop {self.present[name]} {name}")

    def _drop_outdated(self, *names: str) -> None:
        """When a name gets new rows, all that was computed from the old ones goes."""
        if "fuel" in names:
            self._fuels, self._has_earlier_fuels = pl.DataFrame(), False
        if held := {name for name in names if name in self.present}:
            made = (self._made & views().keys()) - held
            for each in [*(each for each in made if not held.isdisjoint(upstream_of(each))), *held]:
                self._drop(each)
                del self.present[each]
                self._made.discard(each)

    def clear(self) -> None:
        """Drop all that was given to the engine, and all that rests on it.

        A few fuels stay with their ratios, for the case that the next job loads the same ones.
        """
        given = self.present.keys() - self._made
        keeps_fuels = "fuel" in given and 0 < self._fuels.height <= FEW_FUELS
        self._drop_outdated(*(given - {"fuel"} if keeps_fuels else given))
        self._has_earlier_fuels = keeps_fuels
