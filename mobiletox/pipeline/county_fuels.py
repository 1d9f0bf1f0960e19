"""Which fuel serves which county, year and month of an inventory."""

import re

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.ratios import check_ratios
from mobiletox.pipeline.records import Records
from mobiletox.pipeline.tidying import five_digits
from mobiletox.tables.opening import Source

_FUEL_REGION = 1
_HAS_NO_FUEL = "cause = 'no fuel for its place and month'"
_UNSERVED = f"""
    select min(row_id), county_code, calendar_year, month, season
    from inventory_hydrocarbons left join project_month using (month)
    where {_HAS_NO_FUEL}
    group by all order by 1
"""


_GASOLINE_SUBTYPES = """
    select distinct fuel_subtype_id from inventory_source inner join inventory_kind using (kind_key)
    where inventory_kind.fuel_type_id = 1 and fuel_subtype_id is not null order by 1
"""
_COUNTIES = "select distinct county_code from inventory_entry where pollutant in ('voc', 'tog')"
_ANY_FUEL = "select * from named_fuel where fuel = (select min(fuel) from named_fuel)"


def supplied_places(fuels: pl.DataFrame) -> pl.DataFrame:
    """Each fuel of a supply with the region, year and month that its name is made of."""
    parts = pl.col("fuel").str.extract_groups(r"^(?<place>.*)-(?<calendar_year>\d+)-(?<month>\d+)$")
    listed = fuels.select("fuel", "season").unique().with_columns(parts.alias("parts"))
    return listed.unnest("parts").cast({"calendar_year": pl.Int64, "month": pl.Int64})


def through_regions(job: Job, listed: pl.DataFrame, regions: Source) -> pl.DataFrame:
    """The rows of each region for each of its counties, and those that name a county themselves."""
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


def _load_subtype_fuels(job: Job, records: Records, fuels: Fuels) -> None:
    """Rows of one fuel subtype, such as E10, take the supply's formulations of that subtype."""
    asked = job.engine.frame(_GASOLINE_SUBTYPES).to_series().to_list()
    subtypes = fuels.reading.grid.details.get("subtypes")
    if subtypes is None:
        if len(asked) > 1:
            job.log.say(Message("subtypes_share_a_fuel", file=records.reading.name, subtypes=asked))
        return
    rows = fuels.rows.with_columns(fuel_subtype_id=subtypes.gather(fuels.rows["row_id"]))
    if lacking := sorted(set(asked) - set(rows["fuel_subtype_id"])):
        job.log.say(Message("subtypes_not_supplied", file=records.reading.name, subtypes=lacking))
    whole = pl.col("market_share").sum().over("fuel", "fuel_subtype_id")
    is_blended = pl.col("fuel_subtype_id").n_unique().over("fuel") > 1
    own = rows.filter(is_blended, pl.col("fuel_subtype_id").is_in(asked), whole > 0).with_columns(
        market_share=pl.col("market_share") / whole,
        subtype_fuel=pl.format("{} subtype {}", "fuel", "fuel_subtype_id"),
    )
    if own.height:
        listed = own.select("fuel", "fuel_subtype_id", "subtype_fuel").unique()
        job.engine.load("subtype_fuel", listed)
        own = own.with_columns(fuel="subtype_fuel").select(fuels.rows.columns)
        both = Fuels(fuels.reading, pl.concat([fuels.rows, own]))
        job.engine.load("fuel", both.rows)
        check_ratios(job, both)


def serve_any_fuel(job: Job, season: str | None = None) -> None:
    """For a job whose result follows no fuel."""
    fuel = job.engine.frame(_ANY_FUEL)
    fuel = fuel.filter(season=season) if season else fuel
    job.engine.load("fuel", fuel)
    job.engine.load("county_fuel", fuel.select("fuel", "season"))


def _is_a_county(fuels: Fuels, place: str, counties: list[str | None]) -> bool:
    """Four digits may as well be a year, and a formulation has a number of its own."""
    if fuels.is_from_program and not fuels.reading.grid.details.get("supplied"):
        return False
    is_code = re.fullmatch(r"\d{5}", place) or place.zfill(5) in counties
    return bool(is_code) and counties != [None]


def load_county_fuels(job: Job, records: Records, fuels: Fuels, regions: Source | None) -> None:
    """A fuel named for a county or region serves that one. A sole other serves every row."""
    serving = fuels.rows.select("fuel", "season").unique()
    if fuels.reading.grid.details.get("supplied"):
        serving = supplied_places(serving)
    else:
        serving = serving.with_columns(place="fuel", calendar_year=pl.lit(None, pl.Int64))
    counties = job.engine.frame(_COUNTIES).to_series().to_list()
    place, is_one_fuel = serving["place"][0], serving["fuel"].n_unique() == 1
    if regions is not None:
        serving = through_regions(job, serving, regions)
    elif serving["place"].n_unique() > 1 or _is_a_county(fuels, place, counties):
        serving = serving.select("fuel", "season", "place") if is_one_fuel else serving
        serving = serving.with_columns(county_code=five_digits(pl.col("place")))
    else:
        serving = serving.select("fuel", "season") if is_one_fuel else serving
        job.log.remarks.append(("fuel", f"{place} serves every county"))
        if fuels.reading.grid.details.get("supplied") and len(counties) > 1:
            job.log.say(Message("one_region", region=place, counties=len(counties)))
    job.engine.load("county_fuel", serving)
    if records.cells["fuel_subtype_id"]:
        _load_subtype_fuels(job, records, fuels)


def has_unserved_rows(job: Job) -> bool:
    return bool(job.engine.value(f"select count(*) from inventory_summary where {_HAS_NO_FUEL}"))


def refuse_unserved(job: Job, records: Records, fuels: Fuels, season: str | None) -> None:
    """With --season, the months of the other season are left out and counted instead."""
    if not has_unserved_rows(job):
        return
    names = fuels.rows["fuel"].unique(maintain_order=True)
    given = [name for name in ("supply", "regions") if name in job.log.options]
    if fuels.reading.grid.details.get("supplied"):
        given.append("supply")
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
            allowed = Message(
                "county_without_fuel", year=year, month=month, fuels=names, given=given
            )
            records.reading.refuse(row_id, "county_code", county or "", allowed)
            said.add(county)
    records.reading.finish()
