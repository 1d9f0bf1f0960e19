"""mobiletox adjust"""

from typing import Unpack

import polars as pl

from mobiletox.commands.adjust.applying import deliver_applied
from mobiletox.commands.adjust.factors import compute_factors
from mobiletox.errors import InputError
from mobiletox.pipeline.fuels import check_season, load_fuels
from mobiletox.pipeline.job import MAX_SORTED_ROWS, Settings, start_job
from mobiletox.pipeline.options import check_choice, check_option
from mobiletox.tables.opening import Source

_ROWS_PER_MODEL_YEAR = 36
_FACTORS = """
    from ethanol_factor as factor
    inner join crc_vehicle_class as class on factor.vehicle_class = class.vehicle_class
    inner join crc_factor_process as process on factor.process = process.process
    inner join crc_pollutant as pollutant on factor.pollutant = pollutant.pollutant
"""
_ORDER = "order by fuel, season, class_order, factor.model_year, process_order, pollutant_order"
_COLUMNS = {
    "table": """
        fuel, season, factor.vehicle_class, model_year, factor.process, factor.pollutant,
        factor.factor, extrapolated""",
    "crc": """
        fuel as fips, factor.vehicle_class, coalesce(model_year, -9) as model_year,
        record_label as process, upper(factor.pollutant) as pollutant, factor.factor""",
}


def adjust(
    fuels: Source,
    year: int,
    scenario: Source | None = None,
    *,
    layout: str | None = None,
    apply: Source | None = None,
    season: str | None = None,
    supply: Source | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Factors that turn a MOVES2010a inventory for `fuels` into one for an ethanol scenario.

    With `apply`, that inventory times the factors. They are wrong on any later MOVES.
    """
    records = check_choice("--layout", layout or "table", list(_COLUMNS)) == "crc"
    with start_job("adjust", locals() | {"records": None}, any_text=records, **settings) as job:
        if apply is not None and records:
            raise InputError("--layout crc writes factors, so it cannot go with --apply")
        check_option("--year", "ethanol_case", "calendar_year", {"calendar_year": year or 0})
        found = load_fuels(job, fuels, season, supply, needs_benzene=False)
        compute_factors(job, found, year, scenario, season)
        if apply is not None:
            return deliver_applied(job, apply, found.rows, year, check_season(season))
        if records and found.rows["season"].n_unique() > 1:
            raise InputError("--layout crc has no field for the season; choose one with --season")
        size = job.engine.value("select count(*) from model_year_factor") * _ROWS_PER_MODEL_YEAR
        ordered = size <= MAX_SORTED_ROWS
        sql = f"select {_COLUMNS['crc' if records else 'table']} {_FACTORS} {_ORDER * ordered}"
        contract = "adjust_records_result" if records else "adjust_result"
        return job.deliver(
            sql, contract, form="records" if records else "table", size=size, ordered=ordered
        )
