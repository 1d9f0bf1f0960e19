"""Runs a job's fuels through the toxics method."""

import polars as pl

from mobiletox.errors import Message, ValidationError, some
from mobiletox.model.contracts import OXYGENATE_COLUMNS
from mobiletox.model.views import checks
from mobiletox.pipeline.fuels import Fuels, Temperatures, check_fuels, load_fuels, refuse_fuels
from mobiletox.pipeline.job import Job
from mobiletox.tables.opening import Source


def check_ratios(job: Job, fuels: Fuels) -> Fuels:
    """Refuse fuels that have no ratios, and warn of those whose ratios are extrapolated."""
    check_fuels(job, fuel=fuels)
    if bare := job.engine.rows(checks()["every_toxic_has_coefficients"].sql):
        technologies = some(technology for toxic, technology in bare if toxic == bare[0][0])
        raise ValidationError(f"the toxic {bare[0][0]} has no coefficients for {technologies}")
    refuse_fuels(job, "ratio_problem", fuel=fuels)
    outside = job.engine.frame("""
        select
            property, min(lowest) as lowest, max(highest) as highest,
            count(*) as fuels, min(fuel) as fuel
        from fuel_extrapolation group by property order by property
    """)
    if outside.height:
        several = fuels.rows.filter(pl.sum_horizontal(pl.col(OXYGENATE_COLUMNS) > 0) > 1)
        in_blends = bool(several.height and set(outside["property"]) & set(OXYGENATE_COLUMNS))
        job.log.say(
            Message("fuel_extrapolated", properties=outside.to_dicts(), in_blends=in_blends)
        )
    return fuels


def load_ratios(
    job: Job,
    given: Source,
    season: str | None,
    supply: Source | None,
    temperatures: Temperatures = (None, None),
) -> Fuels:
    return check_ratios(job, load_fuels(job, given, season, supply, temperatures=temperatures))
