"""mobiletox crosscheck"""

from collections.abc import Sequence
from typing import Unpack

import polars as pl

from mobiletox.errors import count, show
from mobiletox.model.sources import source
from mobiletox.pipeline.fleet import store_years
from mobiletox.pipeline.job import MAX_SORTED_ROWS, Job, Settings, start_job
from mobiletox.pipeline.options import check_choice, listed
from mobiletox.pipeline.ratios import load_ratios
from mobiletox.pipeline.years import Years, read_years
from mobiletox.tables.opening import Source

_ROWS = """
    select ratio.* from crosscheck_ratio as ratio
    inner join vehicle_class using (vehicle_class) inner join toxic using (pollutant)
"""
_ORDER = "order by fuel, season, calendar_year, class_number, model_year desc, pollutant_order"
_ROWS_PER_CASE = 246
_DOUBTS = {
    "MOVES5 takes no ether and at most 15 vol% ethanol, so its gasoline ratios are empty": (
        "is_covered = 0"
    ),
    "without sulfur_ppm, MOVES5's ratios to model year 2000 are empty": (
        "is_covered = 1 and sulfur_ppm is null"
    ),
    "MOVES5's ratios are extrapolated beyond its default gasolines": (
        "is_covered = 1 and extrapolated = 1"
    ),
}
_NO_VOC = """
    select fuel, season from moves_gasoline inner join moves_log_ratio using (formulation_id)
    where is_covered = 1 and ratio is null
"""


def crosscheck_years(year: Years) -> list[int]:
    """Those in which every age has a model year in MOVES5's tables."""
    spans, ages = source("moves_toxic_ratio"), source("moves_complex_weight")["last_age"].to_list()
    return read_years(
        year, min(spans["first_model_year"]) + max(ages), max(spans["last_model_year"])
    )


def store_crosscheck(job: Job, classes: list[str]) -> None:
    job.engine.load("crosscheck_class", pl.DataFrame({"vehicle_class": classes}))
    job.engine.store_steps("moves_gasoline", "on_road_ratio")
    job.log.warn("this compares ratios of running exhaust only, and is not MOVES")
    kinds = source("vehicle_class").filter(pl.col("vehicle_class").is_in(classes))
    if kinds.filter(pl.col("vehicle_class") != "LDDV", fuel_type="diesel").height:
        job.log.warn(
            "of diesels, MOVES5's ratios are held for cars (LDDV) alone; the others are empty"
        )
    for message, condition in _DOUBTS.items() if "gasoline" in kinds["fuel_type"] else ():
        fuels = f"select distinct fuel, season from moves_gasoline where {condition}"
        number, first = job.engine.rows(f"select count(*), min(fuel) from ({fuels})")[0]
        if number:
            job.log.warn(f"{message}: {count(number, 'fuel')}, such as {show(first)}")


def crosscheck(
    fuels: Source,
    year: Years,
    *,
    vehicle_class: str | Sequence[str] | None = None,
    season: str | None = None,
    supply: Source | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """MOBILE6.2's ratios to VOC in running exhaust beside MOVES5's, for ages 0 to 40."""
    with start_job("crosscheck", locals(), **settings) as job:
        years, known = crosscheck_years(year), source("vehicle_class")["vehicle_class"].to_list()
        asked = listed(vehicle_class or "LDGV") or [""]
        classes = sorted({check_choice("--vehicle-class", name, known) for name in asked})
        found = load_ratios(job, fuels, season, supply)
        store_years(job, years)
        store_crosscheck(job, classes)
        for row in found.rows.join(
            job.engine.frame(_NO_VOC), ["fuel", "season"], how="semi"
        ).to_dicts():
            allowed = (
                "a fuel for which MOVES5's models give more NMOG than ethane; check T50 and"
                " aromatics"
            )
            found.reading.refuse(row["row_id"], "fuel", row["fuel"], allowed)
        found.reading.finish()
        size = found.number * len(years) * len(classes) * _ROWS_PER_CASE
        ordered = size <= MAX_SORTED_ROWS
        return job.deliver(
            _ROWS + _ORDER * ordered, "crosscheck_result", size=size, ordered=ordered
        )
