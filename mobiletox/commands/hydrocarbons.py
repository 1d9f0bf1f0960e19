"""mobiletox hydrocarbons"""

from typing import Unpack

import polars as pl

from mobiletox.errors import Message
from mobiletox.pipeline.fleet import describe_fleet, load_years
from mobiletox.pipeline.fuels import check_fuels, load_fuels
from mobiletox.pipeline.job import Settings, start_job
from mobiletox.pipeline.years import Years, fleet_years
from mobiletox.tables.opening import Source

_ROWS = """
    select fleet_hydrocarbons.* from fleet_hydrocarbons
    inner join vehicle_class using (vehicle_class) inner join process using (process)
"""
_ORDER = "fuel, season, calendar_year, class_number, model_year desc, process_order"


def hydrocarbons(
    fuels: Source,
    year: Years,
    *,
    season: str | None = None,
    supply: Source | None = None,
    min_temp: float | None = None,
    max_temp: float | None = None,
    road_type: str | None = None,
    speed: float | None = None,
    ages: Source | None = None,
    mix: Source | None = None,
    inspection: str | None = None,
    high_altitude: bool = False,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """The default fleet's TOG and VOC in g/mi, and its miles, to edit and give to `toxics`."""
    options = dict(locals())
    with start_job("hydrocarbons", options, **settings) as job:
        years = fleet_years(year)
        found = load_fuels(job, fuels, season, supply, temperatures=(min_temp, max_temp))
        check_fuels(job, fuel=found)
        load_years(job, years)
        describe_fleet(job, options, years, found.deck)
        job.log.say(Message("stand_in_classes"))
        if min_temp is not None:
            job.log.say(Message("repeat_temperatures"))
        size = 5 * job.engine.value("select count(*) from fleet_vehicle_rate")
        return job.deliver(_ROWS, "hydrocarbons_result", size, _ORDER)
