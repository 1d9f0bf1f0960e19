"""The options --haps, --diesel and --weighted, and warnings of ratios that do not fit a vehicle."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.model.sources import source
from mobiletox.model.views import query
from mobiletox.pipeline.fuels import warn_of_missing_oxygenates
from mobiletox.pipeline.haps import load_haps
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.options import check_choice
from mobiletox.tables.opening import Source

Haps = Source | list[Source]

_GASOLINES = """
    select fuel, case blend when 'ethanol' then oxygenate_vol_pct else 0 end as ethanol
    from formulation where role = 'fuel' and share > 0 order by fuel
"""
_REPLACED = """
    select distinct pollutant from hap
    where lower(pollutant) in (select pollutant from moves_hap_ratio) order by pollutant
"""
_WEIGHTED = """
    select list(counted.pollutant order by own.pollutant_order)
    from counted_pollutant as counted inner join computed_pollutant as own using (pollutant)
    where result_pollutant <> counted.pollutant and toxicity_weight > 0
    group by counted.pollutant_order order by counted.pollutant_order
"""
_HAS_NEW_DIESEL = """
    select count(*) from {vehicles} inner join vehicle_class using (vehicle_class)
    where fuel_type = 'diesel' and model_year >= ?
"""
_NOT_APPROVED = """
    select count(*) from {input}_ratio_key inner join vehicle_class using (vehicle_class)
    where fuel_type = 'gasoline' and is_e15_approved = 0 and is_counted = 1
"""


def thresholds() -> dict[str, Any]:
    return source("project_threshold").row(0, named=True)


def e15_figures() -> dict[str, Any]:
    limits = thresholds()
    return {"highest": limits["highest_e10_vol_pct"], "model_year": limits["first_e15_model_year"]}


def _gasolines(job: Job) -> pl.DataFrame:
    return job.engine.frame(_GASOLINES).with_columns(pl.col("ethanol").round(9))


def fuels_over_e10(job: Job) -> list[str]:
    over = pl.col("ethanol") > thresholds()["highest_e10_vol_pct"]
    return _gasolines(job).filter(over)["fuel"].to_list()


def _means_moves(given: Source) -> bool:
    return isinstance(given, str) and given.lower() == "moves" and not Path(given).is_file()


def _warn_of_moves_haps(job: Job) -> None:
    span = {end: thresholds()[f"{end}_e10_vol_pct"] for end in ("lowest", "highest")}
    others = _gasolines(job).filter(~pl.col("ethanol").is_between(*span.values()))["fuel"]
    if len(others):
        job.log.say(
            Message("moves_haps_are_for_e10", fuels=others.n_unique(), fuel=others[0], **span)
        )
    if replaced := job.engine.frame(_REPLACED).to_series().to_list():
        job.log.say(Message("own_hap_replaces_moves", pollutants=replaced))


def _describe_weights(job: Job) -> None:
    taken = "select result_pollutant from equivalent_weight intersect select pollutant from hap"
    for (pollutant,) in job.engine.rows(taken):
        raise InputError(Message("hap_named_as_equivalent", pollutant=pollutant))
    (by_risk,), (by_reference,) = job.engine.rows(_WEIGHTED)
    job.log.say(Message("weighted_rows", by_risk=by_risk, by_reference=by_reference))


def load_ratio_choices(job: Job, options: Mapping[str, Any]) -> None:
    """`options` has the command's keywords. The fuels must be loaded."""
    haps, diesel = options["haps"], options["diesel"]
    given = list(haps) if isinstance(haps, list | tuple) else [] if haps is None else [haps]
    files = [each for each in given if not _means_moves(each)]
    chosen = {
        "haps": "moves" if len(files) < len(given) else None,
        "diesel": diesel and check_choice("--diesel", diesel, ["mobile6", "moves"]),
        "weighted": 1 if options["weighted"] else None,
        "counted_vehicles": options.get("counted_vehicles"),
    }
    if any(chosen.values()):
        job.engine.load("ratio_option", pl.DataFrame([chosen]))
    for file in files:
        load_haps(job, file)
    if chosen["haps"]:
        _warn_of_moves_haps(job)
    if chosen["weighted"]:
        _describe_weights(job)


def warn_of_vehicles(job: Job, input_name: str, is_summed: bool = False) -> None:
    """Of vehicles on a fuel that does not fit them, and of new diesels on MOBILE6.2's ratios."""
    if job.file_without_oxygenates:
        years = f"select coalesce(max(calendar_year), 0) from {input_name}_ratio_key"
        warn_of_missing_oxygenates(job, job.engine.value(years))
    over = [] if "all_vehicles" in job.log.options else fuels_over_e10(job)
    if over and job.engine.value(_NOT_APPROVED.format(input=input_name)):
        job.log.say(Message("e15_in_all_vehicles", fuel=over[0], **e15_figures()))
    warn_of_new_diesels(job, input_name, is_summed)


def warn_of_new_diesels(job: Job, input_name: str, is_summed: bool = False) -> None:
    first_year = thresholds()["first_filter_model_year"]
    if "diesel" in job.log.options or any(m.code == "new_diesels_matter" for m in job.log.messages):
        return
    vehicles = (
        "(select * from inventory_part where is_moves_diesel = 0)"
        if input_name == "inventory"
        else f"{input_name}_ratio_key"
    )
    if job.engine.value(_HAS_NEW_DIESEL.format(vehicles=vehicles), [first_year]):
        rows = job.engine.rows(query("new_diesel_share", input=input_name, is_summed=is_summed))
        shares = ((share or 0, pollutant, year) for year, pollutant, share in rows)
        share, pollutant, year = max(shares, default=(0, "", 0))
        if share > thresholds()["diesel_warning_share"]:
            figures = {"pollutant": pollutant, "year": year, "percent": 100 * share}
            job.log.say(Message("new_diesels_matter", model_year=first_year, **figures))
