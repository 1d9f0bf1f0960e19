"""One request: its parameters, and the database that it reads."""

import sqlite3
from collections.abc import Iterator, Mapping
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
from mobiletox.pipeline.fuels import Fuels, check_fuels
from mobiletox.pipeline.job import Job, collecting_messages, start_job
from mobiletox.pipeline.ratios import check_ratios
from mobiletox.site import words
from mobiletox.tables.grid import frame_grid
from mobiletox.tables.reading import Reading

# The rows of a database's table fuel.
HeldFuels = tuple[tuple[object, ...], ...]


class NoAnswerError(InputError):
    """Nothing is wrong with the input, but this page has no answer for it."""


@lru_cache(maxsize=1)
def fuels_by_key(rows: HeldFuels) -> dict[str, pl.DataFrame]:
    """The rows of the database's fuels and the other published ones, by "name, season"."""
    others = conform(words.published(), tables()["fuel"])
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

    def show_cautions(self, table_name: str) -> None:
        listed = self.connection.execute(
            "select caution from caution where table_name = ?", [table_name]
        )
        self.shown["cautions"] = [caution for (caution,) in listed]

    @cached_property
    def held_fuels(self) -> HeldFuels:
        columns = ", ".join(tables()["fuel"].columns)
        return tuple(self.connection.execute(f"select {columns} from fuel"))

    @cached_property
    def fuels(self) -> dict[str, pl.DataFrame]:
        return fuels_by_key(self.held_fuels)

    def choose(
        self,
        name: str,
        label: str,
        options: Mapping[str, str],
        default: str = "",
        is_rare: bool = False,
    ) -> str:
        """Add a drop-down list to the page's form, and return the visitor's choice in it.

        A rare one is folded away while it has its default.
        """
        default = default if default in options else next(iter(options), "")
        chosen = self.arguments.get(name) or default
        control = {"name": name, "label": label, "options": options, "chosen": chosen}
        is_folded = is_rare and chosen == default
        self.shown.setdefault("controls", []).append({**control, "is_folded": is_folded})
        if chosen not in options:
            raise InputError(Message("choice_not_on_list", label=label, value=chosen))
        return chosen

    def choose_source(
        self, fleet: Mapping[str, str] | None = None, is_rare: bool = False
    ) -> tuple[str, str]:
        """The process and technology of an exhaust technology or an evaporative process."""
        options = {**(fleet or {}), **words.sources_in_words()}
        label = "Figure" if fleet else "Ratios of"
        chosen = self.choose("technology", label, options, is_rare=is_rare)
        is_vapor = chosen in source("process")["process"]
        return (chosen, "gasoline") if is_vapor else ("exhaust", chosen)

    def choose_toxic(self, label: str = "Toxic", is_rare: bool = False) -> str:
        return self.choose("pollutant", label, words.toxics_in_words(), is_rare=is_rare)

    def choose_class(self, label: str = "Vehicle class", is_rare: bool = False) -> str:
        return self.choose("vehicle_class", label, words.classes_in_words(), is_rare=is_rare)

    @contextmanager
    def job(self) -> Iterator[Job]:
        with collecting_messages() as warned, start_job("site", {}, threads=1) as job:
            yield job
        for message in warned:
            self.log.say(message)

    @contextmanager
    def computing(self, fuels: pl.DataFrame, for_toxics: bool = True) -> Iterator[Job]:
        """A job that has loaded these fuels, and checked them across rows as a command does.

        Each row has met its contract already, in the database or as a typed case.
        """
        with self.job() as job:
            rows = fuels.with_row_index("row_id", offset=1)
            found = Fuels(Reading(frame_grid("fuels", rows), tables()["fuel"], job.log), rows)
            job.engine.load("fuel", rows)
            if for_toxics:
                check_ratios(job, found)
            else:
                check_fuels(job, fuel=found)
            yield job
