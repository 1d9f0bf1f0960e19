"""Brings fuels into a job, refusing those that break a rule in validation/rules/."""

import polars as pl

from mobiletox.errors import count, show, some
from mobiletox.jobs.job import Job
from mobiletox.jobs.options import check_choice
from mobiletox.model.contracts import tables
from mobiletox.model.sources import source
from mobiletox.readers.fuels import Fuels, read_fuels
from mobiletox.readers.opening import Source


def check_season(season: object) -> str:
    return check_choice("--season", season, source("season")["season"].to_list())


def load_fuels(
    job: Job,
    fuels: Source,
    season: str | None,
    supply: Source | None = None,
    needs_benzene: bool = True,
) -> Fuels:
    table = tables()["fuel"]
    if not needs_benzene:
        table = table.allowing_empty("benzene_vol_pct")
    job.progress.step = "reading fuels"
    found = read_fuels(fuels, table, job.engine, job.log, season, supply)
    job.engine.load("fuel", found.rows)
    job.progress.step = "computing"
    return found


def refuse_fuels(job: Job, rule: str, **by_role: Fuels) -> None:
    """Raise with the rule's rows, and with the problems that reading found before."""
    problems = job.engine.frame(f"select * from {rule}")
    for role, fuels in by_role.items():
        places = fuels.rows.group_by("fuel", "season").agg(pl.col("row_id").max())
        located = problems.filter(role=role).join(places, ["fuel", "season"])
        for row in located.iter_rows(named=True):
            allowed = f"{row['allowed']} (fuel {show(row['fuel'])}, {row['season']})"
            fuels.reading.refuse(row["row_id"], row["column_name"], row["value"], allowed)
        fuels.reading.finish()


def check_fuels(job: Job, **by_role: Fuels) -> None:
    job.engine.store("gasoline_row")
    job.engine.store("formulation")
    refuse_fuels(job, "fuel_problem", **by_role)


def compute_ratios(job: Job, fuels: Fuels) -> None:
    """Check the fuels, and store the steps of the toxics method that several views read."""
    check_fuels(job, fuel=fuels)
    for step in (
        "fuel_blend", "fuel_composite", "effective_rvp", "fuel_extrapolation", "complex_change",
        "blend_ratio", "technology_ratio", "evaporative_ratio",
    ):  # fmt: skip
        job.engine.store(step)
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
        job.log.warn(f"extrapolated beyond what MOBILE6.2 accepts: {some(details, 10)}")


def store_mixes(job: Job) -> None:
    """Store the ratios of each fuel and mix of technologies, for the job's years and vehicles."""
    for step in ("technology_mix", "vehicle_process", "mix_weight", "on_road_ratio", "mix_ratio"):
        job.engine.store(step)
