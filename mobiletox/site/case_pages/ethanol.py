"""The factors from a case's fuel to each ethanol blend, as `adjust` gives them."""

import polars as pl

from mobiletox.errors import Message
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job
from mobiletox.site import charts
from mobiletox.site.case import read_case
from mobiletox.site.visit import NoAnswerError, Visit

_USUAL_YEAR = 2020
_USUAL_MODEL_YEAR = "2010"
_FACTORS = {
    "tog": "TOG",
    "voc": "VOC",
    "co": "CO",
    "nox": "NOx",
    "pm": "PM",
    "permeation": "Permeation",
}
_EXHAUST = "select * from model_year_factor where model_year = ? order by scenario"
_VAPOR = """
    select scenario, process, vehicle_class, factor, extrapolated from ethanol_factor
    where model_year is null and pollutant = 'voc' order by 2, 3, 1
"""


def _load_scenarios(visit: Visit, job: Job, year: int) -> None:
    """Those of the database, which may hold its user's own."""
    scenarios = visit.frame("select * from ethanol_case where scenario <> 'none'")
    job.engine.load("ethanol_case", scenarios.with_columns(calendar_year=pl.lit(year)))
    job.engine.load("ethanol_scenario", visit.frame("select * from ethanol_scenario"))


def ethanol(visit: Visit) -> None:
    case = read_case(visit, "denver-2007, summer", _USUAL_YEAR)
    first, last = source("crc_constant")["first_model_year"][0], source("year")["year"][-1]
    year = case.year_within(first, last)
    listed = {str(each): str(each) for each in range(year, first - 1, -1)}
    asked = visit.arguments.get("model_year", "")
    if asked.isdecimal() and int(asked) > year:
        visit.choose("model_year", "Model year", {asked: asked} | listed)
        raise NoAnswerError(Message("model_year_after_year", model_year=asked, year=year))
    model_year = int(visit.choose("model_year", "Model year", listed, _USUAL_MODEL_YEAR))
    with visit.computing(case.rows, for_toxics=False) as job:
        _load_scenarios(visit, job, year)
        rows = job.engine.frame(_EXHAUST, [model_year]).to_dicts()
        vapor = job.engine.frame(_VAPOR).to_dicts()
    case.remark_on_unused_fleet()
    labels = list(_FACTORS.values())
    series = {row["scenario"].upper(): [row[f"{each}_factor"] for each in _FACTORS] for row in rows}
    visit.shown |= {"labels": labels, "series": series, "rows": rows, "vapor": vapor}
    visit.shown["chart"] = charts.bars(labels, series, "Factor (1 is no change)")
    visit.show_cautions("ethanol_factor")
