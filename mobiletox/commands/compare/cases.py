"""Runs one case of a comparison through the path of toxics."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import polars as pl

from mobiletox.commands.toxics.selecting import Options, load_case_fuels, open_input, select_toxics
from mobiletox.errors import InputError, Message
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.job import Job, side_job
from mobiletox.pipeline.ratio_choices import fuels_over_e10

_RESULT = ("base", "scenario", "change", "change_pct", "unit")
# For each kind of input, the columns of its totals that do not name a group. The amount is first.
_FIGURES = {
    "fleet": ["mg_per_mi", "fleet_mg_per_mi", "extrapolated"],
    "links": ["emissions", "mg_per_mi"],
    "hydrocarbons": ["emissions", "mg_per_mi"],
    "emissions": ["emissions", "extrapolated", "assumed", "reported_emissions", "unit"],
}
# For each kind of file, a table of its rows and the columns that say when and where they are.
_COVERAGE = {
    "links": ("road_link", ["calendar_year", "season"]),
    "hydrocarbons": ("hydrocarbon_fuel", ["calendar_year", "season"]),
    "emissions": ("inventory_hydrocarbons", ["calendar_year", "month", "day_id", "county_code"]),
}


@dataclass(frozen=True)
class Case:
    kind: str
    # pollutant and amount; and for each heading that names a group, its column.
    totals: pl.DataFrame
    groups: dict[str, pl.Series]
    unit: str | None
    fuels: pl.DataFrame
    is_e15_limited: bool
    # Where each case has a file of its own: the values that some of its columns hold.
    coverage: dict[str, set[Any]]


def _coverage(job: Job, kind: str) -> dict[str, set[Any]]:
    if kind not in _COVERAGE or "to_hydrocarbons" not in job.log.options:
        return {}
    table, columns = _COVERAGE[kind]
    held = job.engine.frame(f"select distinct {', '.join(columns)} from {table}")
    return {each.name: set(each.drop_nulls()) for each in held}


def run_case(
    parent: Job,
    options: Options,
    prepare: Callable[[Job, Fuels, str], Fuels] | None = None,
    limits_e15: bool = False,
) -> Case:
    """`prepare` makes the case's fuels from those that were read and the kind of input. With
    `limits_e15`, a case that has E15 counts only the vehicles that may use it."""
    with side_job(parent, options) as job:
        fuels = load_case_fuels(job, options)
        opened, kind = open_input(job, options)
        if prepare and (changed := prepare(job, fuels, kind)) is not fuels:
            fuels = changed
            job.engine.load("fuel", fuels.rows)
        if is_limited := limits_e15 and bool(fuels_over_e10(job)):
            options = {**options, "counted_vehicles": "e15_approved"}
        selection, unit = select_toxics(job, fuels, opened, kind, options)
        # A user's heading may be any text, so it never names a column of a frame here.
        totals = job.deliver(*selection._replace(headings=None))
        coverage = _coverage(job, kind)
    if kind == "emissions":
        unit = next(iter(totals["unit"]), None)
    named = totals.drop("pollutant", *_FIGURES[kind], strict=False)
    groups = {(selection.headings or {}).get(each.name, each.name): each for each in named}
    for heading in (heading for heading in groups if heading.lower() in _RESULT):
        raise InputError(Message("by_result_column", column=heading))
    amounts = totals.select("pollutant", amount=_FIGURES[kind][0])
    return Case(kind, amounts, groups, unit, fuels.rows, is_limited, coverage)
