"""The --regions option of mobiletox adjust: each region's fuels under its counties' codes."""

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.pipeline.county_fuels import supplied_places, through_regions
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.job import Job
from mobiletox.tables.opening import Source


def name_by_county(job: Job, fuels: Fuels, regions: Source) -> None:
    if fuels.reading.grid.details.get("supplied"):
        listed = supplied_places(fuels.rows)
    else:
        listed = fuels.rows.select("fuel", "season", place="fuel").unique()
        listed = listed.with_columns(calendar_year=pl.lit(None, pl.Int64), month=None)
    served = through_regions(job, listed, regions)
    served = served.filter(pl.col("place").str.zfill(5) != pl.col("county_code"))
    if served.is_empty():
        raise InputError(Message("no_county_in_regions", places=listed["place"].unique().sort()))
    name = pl.col("county_code")
    if served.select("county_code", "season").is_duplicated().any():
        job.log.say(Message("several_fuels_a_county"))
        name = pl.concat_str("county_code", "calendar_year", "month", separator="-")
    names = served.select("fuel", "season", county_fuel=name)
    if (alone := listed.join(names, ["fuel", "season"], how="anti")).height:
        job.log.say(Message("regions_without_county", places=alone["place"].unique().sort()))
    rows = fuels.rows.join(names, ["fuel", "season"], how="left", maintain_order="left")
    fuels.rows = rows.with_columns(fuel=pl.coalesce("county_fuel", "fuel")).drop("county_fuel")
    job.engine.load("fuel", fuels.rows)
