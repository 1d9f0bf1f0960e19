"""Which fuel serves which county, year and month of an inventory."""

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.records import Records, five_digits
from mobiletox.tables.opening import Source

_FUEL_REGION = 1
_HAS_NO_FUEL = "cause = 'no fuel for its place and month'"
_UNSERVED = f"""
    select min(row_id), county_code, calendar_year, month, season
    from inventory_hydrocarbons left join project_month using (month)
    where {_HAS_NO_FUEL}
    group by all order by 1
"""


def _through_regions(job: Job, listed: pl.DataFrame, regions: Source) -> pl.DataFrame:
    links = job.read("regions", regions, unknown="ignore").checked()
    links = links.filter(pl.col("region_code_id").fill_null(_FUEL_REGION) == _FUEL_REGION)
    links = links.select(
        "region_id", "fuel_year_id", county_code=five_digits(pl.col("county_code"))
    )
    served = (
        listed.join(links, left_on="place", right_on="region_id")
        .filter((pl.col("fuel_year_id") == pl.col("calendar_year")).fill_null(True))
        .drop("fuel_year_id")
        .unique()
    )
    twice = served.filter(pl.col("place").n_unique().over("county_code", "calendar_year") > 1)
    if twice.height:
        raise InputError(Message("county_in_several_regions", county=twice["county_code"].min()))
    own = listed.with_columns(county_code=five_digits(pl.col("place")))
    return pl.concat([own, served.join(own, "county_code", how="anti")], how="diagonal")


def load_county_fuels(job: Job, fuels: Fuels, regions: Source | None) -> None:
    """One name serves every row. Of several, each serves the county or region of its name."""
    serving = fuels.rows.select("fuel", "season").unique()
    if fuels.reading.grid.details.get("supplied"):
        parts = pl.col("fuel").str.extract_groups(
            r"^(?<place>.*)-(?<calendar_year>\d+)-(?<month>\d+)$"
        )
        serving = serving.with_columns(parts.alias("parts")).unnest("parts")
        serving = serving.cast({"calendar_year": pl.Int64, "month": pl.Int64})
    else:
        serving = serving.with_columns(place="fuel", calendar_year=pl.lit(None, pl.Int64))
    if regions is not None:
        serving = _through_regions(job, serving, regions)
    elif serving["fuel"].n_unique() == 1:
        serving = serving.select("fuel", "season")
        job.log.remarks.append(("fuel", f"{serving['fuel'][0]} serves every row"))
    elif serving["place"].n_unique() == 1:
        job.log.warn(Message("one_region", region=serving["place"][0]))
    else:
        serving = serving.with_columns(county_code=five_digits(pl.col("place")))
    job.engine.load("county_fuel", serving)


def refuse_unserved(job: Job, records: Records, fuels: Fuels, season: str | None) -> None:
    """With --season, the months of the other season are left out and counted instead."""
    if not job.engine.value(f"select count(*) from inventory_summary where {_HAS_NO_FUEL}"):
        return
    names = fuels.rows["fuel"].unique(maintain_order=True)
    seasons, said = set(fuels.rows["season"]), set()
    for row_id, county, year, month, its_season in job.engine.rows(_UNSERVED):
        if season and its_season not in (None, season):
            continue
        if its_season and its_season not in seasons:
            if "month" not in said:
                allowed = Message("month_without_fuel", season=min(seasons), lacking=its_season)
                records.reading.refuse(row_id, "month", month, allowed)
            said.add("month")
        elif county not in said:
            allowed = Message("county_without_fuel", year=year, month=month, fuels=names)
            records.reading.refuse(row_id, "county_code", county or "", allowed)
            said.add(county)
    records.reading.finish()
