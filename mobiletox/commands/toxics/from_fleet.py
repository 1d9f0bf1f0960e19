"""Toxics of the default fleet, for a fuel and a year alone."""

from collections.abc import Mapping, Sequence
from typing import Any

from mobiletox.errors import InputError, Message
from mobiletox.formats.deck import Scenario
from mobiletox.model.views import query
from mobiletox.pipeline.fleet import start_fleet
from mobiletox.pipeline.haps import check_haps_apply, has_own_haps
from mobiletox.pipeline.job import Job, Selection
from mobiletox.pipeline.options import choose_columns, listed
from mobiletox.pipeline.ratio_choices import warn_of_vehicles

_ALWAYS = ["fuel", "season", "calendar_year"]
_CHANGING_IN_POOL = """
    select pollutant, list(distinct vehicle_class order by vehicle_class)
    from hap inner join fleet_vehicle_rate using (vehicle_class)
    where first_model_year > oldest_model_year and first_model_year <= model_year
    group by pollutant order by pollutant
"""
_NOT_STAND_INS = """
    select distinct vehicle_class from hap inner join mobile6_fleet_class using (vehicle_class)
    where vehicle_class <> stand_in_class order by 1
"""
# A fuel and year has at least this many rows, and each chosen column about multiplies them so.
_ROWS_PER_COLUMN = 6


def _chosen(by: str | Sequence[str] | None) -> list[str]:
    if by is None:
        return []
    typed = {word.lower() for part in listed(by) for word in listed(part)}
    if pooled := sorted(typed & {"vehicle_class", "model_year"}):
        raise InputError(Message("by_pooled_column", column=pooled[0]))
    names = {name: name for name in (*_ALWAYS, "fleet_class", "process")} | {"year": _ALWAYS[-1]}
    return [name for name in choose_columns(by, names, "the default fleet") if name not in _ALWAYS]


def check_fleet_haps(job: Job, input_name: str) -> None:
    """For the fleet or its links."""
    check_haps_apply(job, f"{input_name}_part")
    problems = f"select column_name, allowed from {input_name}_hap_problem order by all limit 1"
    for column, allowed in job.engine.rows(problems):
        raise InputError(Message("fleet_hap_problem", column=column, allowed=allowed))
    for pollutant, classes in job.engine.rows(_CHANGING_IN_POOL):
        job.log.say(Message("hap_changes_in_pool", pollutant=pollutant, classes=classes))
    if unused := job.engine.frame(_NOT_STAND_INS).to_series().to_list():
        job.log.say(Message("hap_classes_not_used", classes=unused))


def select_from_fleet(
    job: Job, years: list[int], options: Mapping[str, Any], deck: Sequence[Scenario] = ()
) -> Selection:
    """`options` has the command's keywords."""
    chosen = _chosen(options["by"])
    cases = start_fleet(job, years, options, deck)
    if has_own_haps(job):
        check_fleet_haps(job, "fleet")
    warn_of_vehicles(job, "fleet")
    size = cases * _ROWS_PER_COLUMN ** (len(chosen) + 1)
    return Selection(query("fleet_total", chosen=chosen), "fleet_toxics_result", size)
