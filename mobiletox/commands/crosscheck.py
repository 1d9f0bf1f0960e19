"""mobiletox crosscheck"""

from collections.abc import Sequence
from typing import Unpack

import polars as pl

from mobiletox.errors import Message
from mobiletox.model.sources import source
from mobiletox.model.views import query
from mobiletox.pipeline.fleet import load_years
from mobiletox.pipeline.fuels import warn_of_fuels
from mobiletox.pipeline.job import Job, Settings, start_job
from mobiletox.pipeline.options import check_choice, listed
from mobiletox.pipeline.ratios import load_ratios
from mobiletox.pipeline.years import Years, read_years
from mobiletox.tables.opening import Source

_ROWS = """
    select ratio.* from ({ratios}) as ratio
    inner join vehicle_class using (vehicle_class) inner join toxic using (pollutant)
"""
_ORDER = "fuel, season, calendar_year, class_number, model_year desc, pollutant_order"
_ROWS_PER_CASE = 246
# Each warning, with the gasolines that it concerns.
_DOUBTS = {
    "moves_lacks_gasoline": "is_covered = 0",
    "moves_needs_sulfur": "is_covered = 1 and sulfur_ppm is null",
    "moves_extrapolated": "is_covered = 1 and extrapolated = 1",
}
_NO_VOC = """
    select fuel, season from moves_gasoline inner join moves_log_ratio using (formulation_id)
    where is_covered = 1 and ratio is null
"""


def covered_years() -> tuple[int, int]:
    """The first and last in which every age has a model year in MOVES5's tables."""
    spans, ages = source("moves_toxic_ratio"), source("moves_complex_weight")["last_age"].to_list()
    return min(spans["first_model_year"]) + max(ages), max(spans["last_model_year"])


def load_classes(job: Job, classes: list[str]) -> None:
    job.engine.load("crosscheck_class", pl.DataFrame({"vehicle_class": classes}))
    job.log.say(Message("crosscheck_is_not_moves"))
    kinds = source("vehicle_class").filter(pl.col("vehicle_class").is_in(classes))
    if kinds.filter(pl.col("vehicle_class") != "LDDV", fuel_type="diesel").height:
        job.log.say(Message("moves_lacks_diesel"))
    if "gasoline" in kinds["fuel_type"]:
        for code, condition in _DOUBTS.items():
            warn_of_fuels(job, code, f"select fuel, season from moves_gasoline where {condition}")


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
        years = read_years(year, *covered_years())
        known = source("vehicle_class")["vehicle_class"].to_list()
        asked = listed(vehicle_class or "LDGV") or [""]
        classes = sorted({check_choice("--vehicle-class", name, known) for name in asked})
        found = load_ratios(job, fuels, season, supply)
        load_years(job, years)
        load_classes(job, classes)
        without_voc = found.rows.join(job.engine.frame(_NO_VOC), ["fuel", "season"], how="semi")
        for row in without_voc.to_dicts():
            allowed = Message("moves_gives_no_voc")
            found.reading.refuse(row["row_id"], "fuel", row["fuel"], allowed)
        found.reading.finish()
        size = found.number * len(years) * len(classes) * _ROWS_PER_CASE
        rows = _ROWS.format(ratios=query("crosscheck"))
        return job.deliver(rows, "crosscheck_result", size, _ORDER)
