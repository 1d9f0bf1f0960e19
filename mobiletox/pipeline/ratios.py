"""Runs a job's fuels through the toxics method."""

import polars as pl

from mobiletox.errors import ValidationError, count, show, some
from mobiletox.model.contracts import OXYGENATE_COLUMNS
from mobiletox.model.views import checks
from mobiletox.pipeline.fuels import Fuels, Temperatures, check_fuels, load_fuels, refuse_fuels
from mobiletox.pipeline.job import Job
from mobiletox.tables.opening import Source


def compute_ratios(job: Job, fuels: Fuels) -> Fuels:
    """Check the fuels, and store the steps that several views read."""
    check_fuels(job, fuel=fuels)
    job.engine.store("technology_toxic")
    if bare := job.engine.rows(checks()["every_toxic_has_coefficients"].sql):
        technologies = some(technology for toxic, technology in bare if toxic == bare[0][0])
        raise ValidationError(f"the toxic {bare[0][0]} has no coefficients for {technologies}")
    job.engine.store_steps(
        "fuel_blend", "fuel_composite", "effective_rvp", "fuel_extrapolation", "complex_change",
        "blend_ratio", "technology_ratio", "evaporative_ratio",
    )  # fmt: skip
    refuse_fuels(job, "ratio_problem", fuel=fuels)
    outside = job.engine.rows("""
        select property, count(*), min(lowest), max(highest), min(fuel)
        from fuel_extrapolation group by property order by property
    """)
    if outside:
        details = (
            f"{name} outside {lowest:g} to {highest:g} "
            f"in {count(number, 'fuel')}, such as {show(fuel)}"
            for name, number, lowest, highest, fuel in outside
        )
        several = pl.sum_horizontal(pl.col(OXYGENATE_COLUMNS) > 0) > 1
        blended = {row[0] for row in outside} & set(OXYGENATE_COLUMNS)
        why = "; several oxygenates are sold in separate blends, which each hold more"
        job.log.warn(
            f"extrapolated beyond what MOBILE6.2 accepts: {some(details, 10)}"
            + why * bool(blended and fuels.rows.filter(several).height)
        )
    return fuels


def load_ratios(
    job: Job,
    given: Source,
    season: str | None,
    supply: Source | None,
    temperatures: Temperatures = (None, None),
) -> Fuels:
    return compute_ratios(job, load_fuels(job, given, season, supply, temperatures=temperatures))


def store_mixes(job: Job) -> None:
    """Store the ratios of each fuel and mix of technologies, for the job's years and vehicles."""
    job.engine.store_steps("technology_mix", "vehicle_process")
    job.engine.store_as_written("mix_ratio")
