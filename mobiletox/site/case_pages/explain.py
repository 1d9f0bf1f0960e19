"""The steps to one of a case's figures, as `explain` gives them."""

import polars as pl

from mobiletox.commands.explain import explanation, fleet_explanation
from mobiletox.model.sources import source
from mobiletox.site import words
from mobiletox.site.case import Case, read_case
from mobiletox.site.case_pages.figures import RATIOS_OF_SOURCE, of_pollutant
from mobiletox.site.visit import Visit

_FLEET = {"fleet": "The fleet, in mg/mi"}


def _of_fleet(visit: Visit, case: Case, pollutant: str) -> pl.DataFrame:
    fleet_class = visit.choose("fleet_class", "Class", {"": "All"} | words.fleet_classes_in_words())
    process = visit.choose("process", "Process", {"": "All"} | words.processes_in_words())
    with visit.computing(case.rows) as job:
        years = [case.fleet_year]
        case.remark_on_fleet()
        return fleet_explanation(
            job, years, pollutant, fleet_class or None, process or None, case.local
        )


def explain(visit: Visit) -> None:
    given = visit.arguments
    if given and not {"technology", "year"} & set(given):
        visit.arguments = {**given, "technology": next(iter(words.sources_in_words()))}
    case = read_case(visit)
    (process, technology), pollutant = visit.choose_source(_FLEET), visit.choose_toxic()
    if technology in _FLEET:
        steps = _of_fleet(visit, case, pollutant)
    else:
        with visit.computing(case.rows) as job:
            of_pollutant(job.engine.frame(RATIOS_OF_SOURCE, [process, technology]), pollutant)
            steps = explanation(job, technology, pollutant, process)
        case.remark_on_unused_fleet()
    named = {name for cell in steps["erratum"].drop_nulls() for name in cell.split(", ")}
    visit.shown |= {
        "of_fleet": technology in _FLEET,
        "pollutant": pollutant,
        "steps": steps.to_dicts(),
        "errata": [row for row in source("erratum").to_dicts() if row["erratum"] in named],
    }
