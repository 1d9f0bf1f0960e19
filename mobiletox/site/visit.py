"""One request: its parameters, and the database that it reads."""

import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.log import Log
from mobiletox.model.contracts import tables
from mobiletox.model.sources import conform, source
from mobiletox.model.sqlite import cursor_frame
from mobiletox.pipeline.job import Job, collecting_warnings, start_job
from mobiletox.pipeline.ratios import load_ratios
from mobiletox.pipeline.years import all_fleet_years
from mobiletox.site.words import (
    own_year,
    published,
    sources_in_words,
    title,
    toxics_in_words,
)


@lru_cache(maxsize=1)
def _by_key(rows: tuple[tuple[object, ...], ...]) -> dict[str, pl.DataFrame]:
    others = conform(published(), tables()["fuel"])
    held = pl.DataFrame(list(rows), others.schema, orient="row")
    listed = pl.concat([held, others.join(held, "fuel", how="anti")]).sort("fuel", "season")
    listed = listed.with_columns(pl.col("^.*_vol_pct$").fill_null(0))
    parts = listed.partition_by("fuel", "season", as_dict=True)
    return {f"{name}, {season}": each for (name, season), each in parts.items()}


@dataclass
class Visit:
    connection: sqlite3.Connection
    arguments: Mapping[str, str]
    # What the page's template shows. It is kept when a bad value stops the page half way.
    shown: dict[str, Any] = field(default_factory=dict)
    log: Log = field(default_factory=Log)
    # False where the page computes fuels under names of its own, which warnings must not show.
    names_fuels: bool = True

    def frame(self, sql: str, *parameters: object) -> pl.DataFrame:
        return cursor_frame(self.connection.execute(sql, parameters))

    def rows(self, sql: str, *parameters: object) -> list[dict[str, Any]]:
        return self.frame(sql, *parameters).to_dicts()

    def choose(self, name: str, label: str, options: Mapping[str, str], default: str = "") -> str:
        """Add a drop-down list to the page's form, and return the visitor's choice in it."""
        chosen = self.arguments.get(name) or (
            default if default in options else next(iter(options), "")
        )
        control = {"name": name, "label": label, "options": options, "chosen": chosen}
        self.shown.setdefault("controls", []).append(control)
        if chosen not in options:
            raise InputError(Message("choice_not_on_list", label=label, value=chosen))
        return chosen

    @cached_property
    def fuels(self) -> dict[str, pl.DataFrame]:
        """The rows of the database's fuels and the other published ones, by "name, season"."""
        held = self.connection.execute(f"select {', '.join(tables()['fuel'].columns)} from fuel")
        return _by_key(tuple(held))

    def choose_fuel(
        self,
        name: str = "fuel",
        label: str = "Fuel",
        default: str = "atlanta-2007, summer",
        among: Sequence[str] | None = None,
    ) -> pl.DataFrame:
        keys = self.fuels if among is None else among
        return self.fuels[self.choose(name, label, {key: title(key) for key in keys}, default)]

    def choose_year(self, fuel: pl.DataFrame, name: str = "year", label: str = "Year") -> int:
        """A year of the default fleet; unless chosen, the fuel's own."""
        options = {"own": "That of the fuel"} | {str(year): str(year) for year in all_fleet_years()}
        chosen = self.choose(name, label, options)
        return own_year(fuel["fuel"][0]) if chosen == "own" else int(chosen)

    @cached_property
    def single_row_fuels(self) -> list[str]:
        return [key for key, rows in self.fuels.items() if rows.height == 1]

    def choose_source(self, fleet: Mapping[str, str] | None = None) -> tuple[str, str]:
        """The process and technology of an exhaust technology or an evaporative process."""
        chosen = self.choose(
            "technology",
            "Figure" if fleet else "Ratios of",
            {**(fleet or {}), **sources_in_words()},
        )
        return (
            (chosen, "gasoline") if chosen in source("process")["process"] else ("exhaust", chosen)
        )

    def choose_toxic(self) -> str:
        return self.choose("pollutant", "Toxic", toxics_in_words())

    @contextmanager
    def computing(self, fuels: pl.DataFrame) -> Iterator[Job]:
        """A job that has run these fuels through sql/, just as the command line does."""
        with collecting_warnings() as warned, start_job("site", {}, threads=1) as job:
            load_ratios(job, fuels, None, None)
            yield job
        for message in warned:
            self.log.warn(message)
