"""Toxics of the default fleet, for a fuel and a year alone."""

from collections.abc import Sequence

import polars as pl

from mobiletox.errors import InputError, some
from mobiletox.model.views import query
from mobiletox.pipeline.fleet import store_fleet_rates, store_fleet_ratios
from mobiletox.pipeline.haps import check_haps_apply
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.options import choose_columns, listed

_ALWAYS = ["fuel", "season", "calendar_year"]
_AS_HYDROCARBONS = """
    select
        0 as row_id, *, null::double as pm, null::double as odometer_mi, null::text as place
    from fleet_hydrocarbons
"""
_CHANGING_IN_POOL = """
    select pollutant, list(distinct vehicle_class order by vehicle_class)
    from hap inner join fleet_vehicle_rate using (vehicle_class)
    where first_model_year > oldest_model_year and first_model_year <= model_year
    group by pollutant order by pollutant
"""


def _chosen(by: str | Sequence[str] | None) -> list[str]:
    if by is None:
        return []
    typed = {word.lower() for part in listed(by) for word in listed(part)}
    if pooled := sorted(typed & {"vehicle_class", "model_year"}):
        raise InputError(
            f"--by: the default fleet pools classes and model years, so it has no true {pooled[0]};"
            " allowed: fleet_class, process"
        )
    names = {name: name for name in (*_ALWAYS, "fleet_class", "process")} | {"year": _ALWAYS[-1]}
    return [name for name in choose_columns(by, names, "the default fleet") if name not in _ALWAYS]


def _prepare_haps(job: Job) -> None:
    job.engine.define("hydrocarbons", _AS_HYDROCARBONS)
    check_haps_apply(job, "the default fleet", in_g_per_mi=True)
    for name, allowed in job.engine.rows(
        "select column_name, allowed from hap_input_problem limit 1"
    ):
        lacking = (
            ""
            if name == "model_year"
            else "is missing; `mobiletox hydrocarbons` writes the fleet, to add it; "
        )
        raise InputError(f"the default fleet, column {name}: {lacking}allowed: {allowed}")
    for pollutant, classes in job.engine.rows(_CHANGING_IN_POOL):
        job.log.warn(
            f"{pollutant} changes within the pooled model years of {some(classes)}; "
            "the newest one's entry serves them all"
        )
    unused = job.engine.frame("""
        select distinct vehicle_class from hap inner join mobile6_fleet_class using (vehicle_class)
        where vehicle_class <> stand_in_class order by 1
    """)
    if unused.height:
        job.log.warn(
            "in the default fleet, a stand-in's HAP entry serves its whole pool (see "
            f"mobile6_fleet_class), so those of {some(unused['vehicle_class'])} are not used"
        )


def fleet_sql(chosen: list[str], with_haps: bool = False) -> str:
    return query("fleet_total", chosen=chosen, with_haps=with_haps)


def deliver_fleet(job: Job, years: list[int], by: str | Sequence[str] | None) -> pl.DataFrame:
    chosen, with_haps = _chosen(by), "haps" in job.log.options
    store_fleet_rates(job, years)
    store_fleet_ratios(job)
    if with_haps:
        _prepare_haps(job)
    size = job.engine.value("select count(*) from fleet_case") * 6 * 7 ** len(chosen)
    return job.deliver(fleet_sql(chosen, with_haps), "fleet_toxics_result", size=size)
