"""Additional HAPs."""

import polars as pl

from mobiletox.errors import InputError, some
from mobiletox.pipeline.job import Job
from mobiletox.tables.opening import Source


def load_haps(job: Job, haps: Source) -> None:
    reading, pollutant = job.read("haps", haps), pl.col("pollutant")
    rows = reading.checked().with_columns(pollutant.first().over(pollutant.str.to_lowercase()))
    job.engine.load("hap", rows)
    job.refuse_rows(reading, "hap_problem")


def check_haps_apply(job: Job, name: str, in_g_per_mi: bool) -> None:
    """Against the classes and processes of hydrocarbon_kind."""
    applying = job.engine.frame("""
        select distinct given.vehicle_class, hap.pollutant, hap.basis
        from hydrocarbon_kind as given
        inner join process using (process)
        left join hap using (vehicle_class, emission_type)
        where emission_type <> 'crankcase'
        order by all
    """)
    rates = applying.filter(basis="rate")["pollutant"].unique(maintain_order=True)
    if len(rates) and not in_g_per_mi:
        raise InputError(
            f"{name}: the HAP entry for {some(rates)} is a rate in mg/mi, which fits only "
            "hydrocarbons in g/mi. If they are, add a vmt column or pass --g-per-mi; for an "
            "inventory give the HAP as a ratio"
        )
    classes = set(applying["vehicle_class"])
    for (hap,) in job.engine.rows("select distinct pollutant from hap order by all"):
        if lacking := sorted(classes - set(applying.filter(pollutant=hap)["vehicle_class"])):
            job.log.warn(f"{hap} has no HAP entry for {some(lacking)}; its totals leave them out")
