"""mobiletox explain"""

from collections.abc import Mapping, Sequence
from typing import Any, Unpack

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.deck import Scenario
from mobiletox.model.contracts import column, tables
from mobiletox.model.sources import source
from mobiletox.model.views import query
from mobiletox.pipeline.fleet import start_fleet
from mobiletox.pipeline.fuels import read_fuels, set_temperatures
from mobiletox.pipeline.job import Job, Settings, start_job
from mobiletox.pipeline.local import LOCAL_OPTIONS
from mobiletox.pipeline.options import check_choice, refuse_options
from mobiletox.pipeline.ratios import check_ratios
from mobiletox.pipeline.years import Years, fleet_years
from mobiletox.tables.opening import Source


def explanation(job: Job, technology: str, pollutant: str, process: str | None) -> pl.DataFrame:
    """The steps to one ratio of the job's one fuel."""
    vapor = source("epa_evaporative_equation")
    vapor_processes = vapor["process"].unique(maintain_order=True).to_list()
    if technology in vapor_processes:
        technology, process = "gasoline", technology
    technologies = source("technology")["technology"].to_list()
    technology = check_choice("--technology", technology, [*technologies, *vapor_processes])
    in_vapor = technology == "gasoline"
    toxics = (vapor if in_vapor else source("toxic"))["pollutant"].unique(maintain_order=True)
    question = {
        "technology": technology,
        "pollutant": check_choice("--pollutant", pollutant, toxics.to_list()),
        "process": check_choice("--process", process, vapor_processes)
        if in_vapor
        else check_choice("--process", process or "exhaust", ["exhaust"]),
    }
    job.engine.load("question", pl.DataFrame([question]))
    return job.engine.frame(query("explanation"))


def fleet_explanation(
    job: Job,
    years: list[int],
    pollutant: str,
    fleet_class: str | None,
    process: str | None,
    options: Mapping[str, Any] | None = None,
    deck: Sequence[Scenario] = (),
) -> pl.DataFrame:
    """The steps to one toxic's mg/mi in the default fleet, for the job's one fuel."""
    if len(years) > 1:
        raise InputError(Message("explain_needs_one_year"))
    processes = source("process").drop_nulls("ratio_process")["process"].to_list()
    question = {
        "pollutant": check_choice("--pollutant", pollutant, source("toxic")["pollutant"].to_list()),
        "fleet_class": fleet_class
        and check_choice("--fleet-class", fleet_class, column("fleet_class").values or []),
        "process": process and check_choice("--process", process, processes),
    }
    job.engine.load("fleet_question", pl.DataFrame([question], dict.fromkeys(question, pl.String)))
    start_fleet(job, years, options or {}, deck)
    steps = job.engine.frame(query("fleet_explanation"))
    if "Class and process" not in steps["step"]:
        where = " ".join(filter(None, [question["fleet_class"], question["process"]]))
        raise InputError(Message("fleet_emits_none", pollutant=question["pollutant"], part=where))
    return steps


def explain(
    fuels: Source,
    *,
    technology: str | None = None,
    pollutant: str = "benzene",
    process: str | None = None,
    fuel: str | None = None,
    season: str | None = None,
    supply: Source | None = None,
    year: Years | None = None,
    fleet_class: str | None = None,
    min_temp: float | None = None,
    max_temp: float | None = None,
    road_type: str | None = None,
    speed: float | None = None,
    ages: Source | None = None,
    mix: Source | None = None,
    inspection: str | None = None,
    high_altitude: bool = False,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Each input, term, coefficient, source table and erratum behind one ratio.

    With `year`, the classes, processes and technologies behind the default fleet's mg/mi.
    """
    options = dict(locals())
    with start_job("explain", options, **settings) as job:
        found = read_fuels(job, fuels, tables()["fuel"], season, supply)
        found.reading.finish()
        names = found.rows["fuel"].unique(maintain_order=True)
        if fuel not in (None, *names) or (fuel is None and len(names) > 1):
            raise InputError(Message("explain_needs_one_fuel", fuels=names))
        found.rows = found.rows.filter(fuel=fuel or names[0])
        if found.rows["season"].n_unique() > 1:
            raise InputError(Message("explain_needs_one_season"))
        set_temperatures(job, found, min_temp, max_temp)
        job.engine.load("fuel", found.rows)
        check_ratios(job, found)
        if year is None:
            if fleet_class is not None:
                raise InputError(Message("fleet_class_needs_year"))
            refuse_options(job, "option_needs_year", *LOCAL_OPTIONS)
            technology = technology or ("tech_1" if process in (None, "exhaust") else "gasoline")
            return job.deliver(explanation(job, technology, pollutant, process), "explain_result")
        steps = fleet_explanation(
            job, fleet_years(year), pollutant, fleet_class, process, options, found.deck
        )
        if technology is not None:
            vapor = process if technology == "gasoline" else None
            steps = pl.concat([steps, explanation(job, technology, pollutant, vapor)])
        return job.deliver(steps, "explain_result")
