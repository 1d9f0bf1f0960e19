"""One request: its parameters, and the database that it reads."""

import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import polars as pl

from mobiletox.errors import InputError, show
from mobiletox.log import Log
from mobiletox.model.contracts import tables
from mobiletox.model.sources import conform
from mobiletox.model.sqlite import cursor_frame
from mobiletox.pipeline.job import Job, collecting_warnings, start_job
from mobiletox.pipeline.ratios import load_ratios


@dataclass
class Visit:
    connection: sqlite3.Connection
    arguments: Mapping[str, str]
    # What the page's template shows. It is kept when a bad value stops the page half way.
    shown: dict[str, Any] = field(default_factory=dict)
    log: Log = field(default_factory=Log)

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
            raise InputError(f"{label}: {show(chosen)} is not on the list; choose again")
        return chosen

    @cached_property
    def fuels(self) -> dict[str, pl.DataFrame]:
        """The rows of each fuel, the New York fuel among them, by "name, season"."""
        table = tables()["fuel"]
        listed = pl.concat(
            conform(self.frame(sql), table)
            for sql in (
                "select * from fuel",
                "select * from nchrp_new_york_fuel where fuel not in (select fuel from fuel)",
            )
        )
        listed = listed.with_columns(pl.col("^.*_vol_pct$").fill_null(0)).sort("fuel", "season")
        parts = listed.partition_by("fuel", "season", as_dict=True)
        return {f"{name}, {season}": rows for (name, season), rows in parts.items()}

    def choose_fuel(
        self,
        name: str = "fuel",
        label: str = "Fuel",
        default: str = "atlanta-2007, summer",
        among: Sequence[str] | None = None,
    ) -> pl.DataFrame:
        keys = self.fuels if among is None else among
        return self.fuels[self.choose(name, label, {key: key for key in keys}, default)]

    @cached_property
    def single_row_fuels(self) -> list[str]:
        return [key for key, rows in self.fuels.items() if rows.height == 1]

    def choose_source(self) -> tuple[str, str]:
        """The process and technology of an exhaust technology or an evaporative process."""
        exhaust = self.frame("""
            select technology, technology || ': ' || description from technology
            where model <> 'evaporative' order by technology_order
        """)
        vapor = self.frame("""
            select process, 'vapor: ' || process from process
            where emission_type = 'evaporative' order by process_order
        """)
        options = dict(exhaust.rows() + vapor.rows())
        chosen = self.choose("technology", "Technology or evaporative process", options)
        return (chosen, "gasoline") if chosen in vapor["process"] else ("exhaust", chosen)

    def choose_toxic(self) -> str:
        listed = self.frame("select pollutant, description from toxic order by pollutant_order")
        return self.choose("pollutant", "Toxic", dict(listed.rows()))

    @contextmanager
    def computing(self, fuels: pl.DataFrame) -> Iterator[Job]:
        """A job that has run these fuels through sql/, just as the command line does."""
        with collecting_warnings() as warned, start_job("site", {}) as job:
            load_ratios(job, fuels, None, None)
            yield job
        self.log.warnings += warned
