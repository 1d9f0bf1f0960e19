"""mobiletox ratios"""

from typing import Unpack

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.pipeline.fleet import cover_all_fuels
from mobiletox.pipeline.fuels import warn_of_missing_oxygenates
from mobiletox.pipeline.job import Selection, Settings, start_job
from mobiletox.pipeline.options import load_option
from mobiletox.pipeline.ratios import load_ratios
from mobiletox.tables.opening import Source

_ROWS_PER_FUEL = """
    select (select count(*) from technology_toxic) + (select count(*) from epa_evaporative_equation)
"""
_FLEET_ROWS_PER_FUEL = """
    select count(*) // count(distinct season)
    from vehicle_process inner join emitted_toxic using (emission_type) where mix_id is not null
"""
BY_TECHNOLOGY = Selection(
    """
    select ratio.* from toxic_ratio as ratio
    inner join process on ratio.process = process.process
    inner join technology on ratio.technology = technology.technology
    inner join toxic on ratio.pollutant = toxic.pollutant
    """,
    "ratios_result",
    order="fuel, season, process_order, technology_order, pollutant_order",
)
# Every process has its own rows here, so that a plain join applies them to an inventory.
BY_VEHICLE = Selection(
    """
    select
        fuel, season, calendar_year, ratio.vehicle_class, model_year, process.process,
        ratio.pollutant, ratio_to_tog, ratio_to_voc, extrapolated
    from fleet_ratio as ratio
    inner join process on ratio.process = process.ratio_process
    inner join vehicle_class on ratio.vehicle_class = vehicle_class.vehicle_class
    inner join toxic on ratio.pollutant = toxic.pollutant
    """,
    "fleet_ratios_result",
    order="fuel, season, class_number, model_year, process_order, pollutant_order",
)


def ratios(
    fuels: Source,
    *,
    season: str | None = None,
    supply: Source | None = None,
    fleet: bool = False,
    year: int | None = None,
    oldest_model_year: int | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Toxic-to-hydrocarbon ratios per fuel and technology.

    With `fleet` and `year` they are per class, model year and process, ready for a join.
    """
    with start_job("ratios", locals(), **settings) as job:
        if fleet and year is None:
            raise InputError(Message("fleet_needs_year"))
        if not fleet and (year is not None or oldest_model_year is not None):
            raise InputError(Message("year_needs_fleet"))
        load_option(
            job.engine, "fleet_year", calendar_year=year, oldest_model_year=oldest_model_year
        )
        found = load_ratios(job, fuels, season, supply)
        if year is not None:
            cover_all_fuels(job)
            warn_of_missing_oxygenates(job, year)
        size = found.number * job.engine.value(_FLEET_ROWS_PER_FUEL if fleet else _ROWS_PER_FUEL)
        return job.deliver(*(BY_VEHICLE if fleet else BY_TECHNOLOGY)._replace(size=size))
