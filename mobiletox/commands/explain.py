"""mobiletox explain"""

from typing import Unpack

import polars as pl

from mobiletox.errors import InputError, show, some
from mobiletox.model.contracts import tables
from mobiletox.model.sources import source
from mobiletox.model.views import query
from mobiletox.pipeline.fuels import read_fuels
from mobiletox.pipeline.job import Job, Settings, start_job
from mobiletox.pipeline.options import check_choice
from mobiletox.pipeline.ratios import compute_ratios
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


def explain(
    fuels: Source,
    *,
    technology: str | None = None,
    pollutant: str = "benzene",
    process: str | None = None,
    fuel: str | None = None,
    season: str | None = None,
    supply: Source | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Each input, term, coefficient, source table and erratum behind one ratio."""
    with start_job("explain", locals(), **settings) as job:
        found = read_fuels(job, fuels, tables()["fuel"], season, supply)
        found.reading.finish()
        names = found.rows["fuel"].unique(maintain_order=True)
        if fuel not in (None, *names) or (fuel is None and len(names) > 1):
            raise InputError(f"--fuel must name one fuel of FUELS: {some(map(show, names))}")
        found.rows = found.rows.filter(fuel=fuel or names[0])
        if found.rows["season"].n_unique() > 1:
            raise InputError("the fuel has both seasons; choose summer or winter with --season")
        job.engine.load("fuel", found.rows)
        compute_ratios(job, found)
        technology = technology or ("tech_1" if process in (None, "exhaust") else "gasoline")
        return job.deliver(explanation(job, technology, pollutant, process), "explain_result")
