"""Additional HAPs."""

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.records import pollutant_codes
from mobiletox.pipeline.job import Job
from mobiletox.tables.cells import MISSING
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

# SMOKE takes 16 characters, and a mode such as EXH__ may go in front.
_CODE = r"^[A-Z0-9_]{1,11}$"
_PROBLEMS = "select distinct row_id, column_name, value, allowed from hap_problem order by all"


def _load_codes(job: Job, reading: Reading, rows: pl.DataFrame) -> None:
    """One of a pollutant's rows is enough to give its code."""
    rows = rows.filter(~pl.col("inventory_code").str.to_lowercase().is_in(MISSING))
    codes = rows.select(
        "row_id", "pollutant", inventory_code=pollutant_codes(rows["inventory_code"])
    )
    earlier = job.engine.frame("select 0 as row_id, pollutant, inventory_code from hap_code")
    codes = pl.concat([earlier, codes], how="vertical_relaxed")
    codes = codes.unique(["pollutant", "inventory_code"], keep="first", maintain_order=True)
    for row_id, _, code in codes.filter(~pl.col("inventory_code").str.contains(_CODE)).rows():
        allowed = Message("hap_code_form")
        reading.refuse(row_id, "inventory_code", code, allowed)
    for row_id, pollutant, code in codes.filter(~pl.col("pollutant").is_first_distinct()).rows():
        allowed = Message("hap_code_differs", pollutant=pollutant)
        reading.refuse(row_id, "inventory_code", code, allowed)
    reading.finish()
    job.engine.load("hap_code", codes)
    job.refuse_rows(reading, "hap_code_problem")


def load_haps(job: Job, haps: Source) -> None:
    """Adds to the entries of earlier files, whose rows get numbers below 0."""
    reading, pollutant = job.read("haps", haps), pl.col("pollutant")
    earlier = job.engine.frame("select * from hap order by row_id")
    earlier = earlier.with_columns(row_id=pl.int_range(pl.len()) - pl.len())
    rows = pl.concat([earlier, reading.checked()], how="diagonal_relaxed")
    rows = rows.with_columns(pollutant.first().over(pollutant.str.to_lowercase()))
    job.engine.load("hap", rows)
    for row_id, column, value, allowed in job.engine.rows(_PROBLEMS):
        reading.refuse(
            row_id if row_id > 0 else None, column, value, Message("hap_problem", allowed=allowed)
        )
    reading.finish()
    if reading.has("inventory_code"):
        _load_codes(job, reading, rows)


def has_own_haps(job: Job) -> bool:
    return bool(job.engine.value("select count(*) from hap"))


def has_ratios_to_average(job: Job) -> bool:
    return bool(
        job.engine.rows("select 1 from source_ratio where ratio_source <> 'hap_ratio' limit 1")
    )


def used_bases(job: Job) -> list[str]:
    """The amounts that some ratio multiplies."""
    used = "is_hydrocarbon = 1 or basis in (select basis from source_ratio)"
    return [
        name for (name,) in job.engine.rows(f"select basis from project_ratio_basis where {used}")
    ]


def refuse_rates(job: Job, name: str, vehicles: str) -> None:
    """For hydrocarbons that are not g/mi, and so have no miles."""
    rates = job.engine.frame(f"""
        select distinct pollutant from {vehicles}
        inner join source_ratio using (vehicle_class, process)
        where basis in ('miles', 'odometer_mi') order by all
    """)
    if rates.height:
        raise InputError(
            Message("hap_rate_needs_g_per_mi", file=name, pollutants=rates["pollutant"])
        )


def check_haps_apply(job: Job, vehicles: str) -> None:
    """`vehicles` is a view that has the input's classes and processes."""
    applying = job.engine.frame(f"""
        select distinct given.vehicle_class, hap.pollutant
        from {vehicles} as given
        inner join process using (process)
        left join hap
            on given.vehicle_class = hap.vehicle_class and process.emission_type = hap.emission_type
        where process.emission_type <> 'crankcase'
        order by all
    """)
    classes = set(applying["vehicle_class"])
    for (hap,) in job.engine.rows("select distinct pollutant from hap order by all"):
        if lacking := sorted(classes - set(applying.filter(pollutant=hap)["vehicle_class"])):
            job.log.say(Message("hap_lacks_classes", pollutant=hap, classes=lacking))
