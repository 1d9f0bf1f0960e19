"""mobiletox hydrocarbons"""

from typing import Unpack

import polars as pl

from mobiletox.pipeline.fleet import STAND_INS, store_fleet_rates
from mobiletox.pipeline.fuels import check_fuels, load_fuels
from mobiletox.pipeline.job import MAX_SORTED_ROWS, Settings, start_job
from mobiletox.pipeline.years import Years, fleet_years
from mobiletox.tables.opening import Source

_ROWS = """
    select listed.* from fleet_hydrocarbons as listed
    inner join vehicle_class using (vehicle_class) inner join process using (process)
"""
_ORDER = "order by fuel, season, calendar_year, class_number, model_year desc, process_order"


def hydrocarbons(
    fuels: Source,
    year: Years,
    *,
    season: str | None = None,
    supply: Source | None = None,
    min_temp: float | None = None,
    max_temp: float | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """The default fleet's TOG and VOC in g/mi, and its miles, to edit and give to `toxics`."""
    with start_job("hydrocarbons", locals(), **settings) as job:
        years = fleet_years(year)
        check_fuels(
            job, fuel=load_fuels(job, fuels, season, supply, temperatures=(min_temp, max_temp))
        )
        store_fleet_rates(job, years)
        job.log.warn(STAND_INS)
        if min_temp is not None:
            job.log.warn(
                "give `toxics` the same --season, --min-temp and --max-temp with this table"
            )
        size = 5 * job.engine.value("select count(*) from fleet_vehicle_rate")
        ordered = size <= MAX_SORTED_ROWS
        return job.deliver(
            _ROWS + _ORDER * ordered, "hydrocarbons_result", size=size, ordered=ordered
        )
