"""Which fuel serves which county, year and month of an inventory."""

import polars as pl

from mobiletox.errors import InputError, show, some
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.records import Records, five_digits
from mobiletox.tables.opening import Source

_FUEL_REGION = 1
_UNSERVED = """
    select min(row_id), county_code, calendar_year, month, season
    from inventory_use left join project_month using (month)
    where cause = 'no fuel for its place and month'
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
        raise InputError(
            f"--regions: county {twice['county_code'].min()!s} lies in several fuel regions in one"
            " year"
        )
    own = listed.with_columns(county_code=five_digits(pl.col("place")))
    return pl.concat([own, served.join(own, "county_code", how="anti")], how="diagonal")


def load_county_fuels(job: Job, fuels: Fuels, regions: Source | None) -> None:
    """One name serves every row. Of several, each serves the county or region of its name."""
    listed = fuels.rows.select("fuel", "season").unique()
    if fuels.reading.grid.details.get("supplied"):
        parts = pl.col("fuel").str.extract_groups(
            r"^(?<place>.*)-(?<calendar_year>\d+)-(?<month>\d+)$"
        )
        listed = listed.with_columns(parts.alias("parts")).unnest("parts")
        listed = listed.cast({"calendar_year": pl.Int64, "month": pl.Int64})
    else:
        listed = listed.with_columns(place="fuel", calendar_year=pl.lit(None, pl.Int64))
    if regions is not None:
        listed = _through_regions(job, listed, regions)
    elif listed["fuel"].n_unique() == 1:
        listed = listed.select("fuel", "season")
        job.log.remarks.append(("fuel", f"{listed['fuel'][0]} serves every row"))
    elif listed["place"].n_unique() == 1:
        job.log.warn(f"the supply has one region, {listed['place'][0]}, which serves every county")
    else:
        listed = listed.with_columns(county_code=five_digits(pl.col("place")))
    job.engine.load("county_fuel", listed)


def refuse_unserved(job: Job, records: Records, fuels: Fuels, season: str | None) -> None:
    """With --season, the months of the other season are left out and counted instead."""
    names = some(map(show, fuels.rows["fuel"].unique(maintain_order=True)), 3)
    seasons, said = set(fuels.rows["season"]), set()
    for row_id, county, year, month, its_season in job.engine.rows(_UNSERVED):
        if season and its_season not in (None, season):
            continue
        if its_season and its_season not in seasons:
            fault = (
                "month",
                month,
                (
                    f"a month of {min(seasons)}, the only season in FUELS; add a {its_season} fuel,"
                    " or pass --season to leave those months out"
                ),
            )
        else:
            when = f"{year}, month {month}" if month else year
            allowed = (
                f"a county with a fuel for {when}. FUELS has {names}; name each fuel as its "
                "county, or give --supply and --regions"
            )
            fault = ("county_code", county or "", allowed)
        if (key := (fault[0], county if fault[0] == "county_code" else None)) not in said:
            said.add(key)
            records.reading.refuse(row_id, *fault)
    records.reading.finish()
