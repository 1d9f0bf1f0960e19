"""One toxic in every year of the fleet, and its ratios across the published areas."""

import polars as pl

from mobiletox.model.sources import source
from mobiletox.pipeline.fleet import start_fleet
from mobiletox.pipeline.ratio_choices import warn_of_vehicles
from mobiletox.pipeline.years import all_fleet_years
from mobiletox.site import charts, words
from mobiletox.site.case import Case, read_case
from mobiletox.site.case_pages.figures import RATIOS_OF_SOURCE, amounts, of_pollutant, ratio_axis
from mobiletox.site.visit import Visit

Points = list[tuple[int, float]]

_AREA_TREND = """
    select calendar_year, mg_per_mi from area_toxic
    where area in (select area from named_fuel where fuel = ?) and season = ? and pollutant = ?
    order by calendar_year
"""
_PUBLISHED_TREND = """
    select calendar_year, mg_per_mi from published_toxic
    where fuel = ? and season = ? and pollutant = ? order by calendar_year
"""


def _ratios_by_area(visit: Visit, ratios_of: tuple[str, str], pollutant: str, season: str) -> None:
    stored = visit.frame(RATIOS_OF_SOURCE.replace("toxic_ratio", "stored_toxic_ratio"), *ratios_of)
    ratios = of_pollutant(stored, pollutant).filter(season=season)
    rows = ratios.join(words.published(), ["fuel", "season"]).sort("area", "year")
    rows = rows.with_columns(Area=pl.col("title").str.head(-6))
    wide = rows.pivot("year", index="Area", values="ratio")
    series = wide.drop("Area").to_dict(as_series=False)
    visit.shown |= {
        "wide": wide,
        "axis": ratio_axis(rows),
        "outside": rows.filter(extrapolated=1)["title"].to_list(),
        "ratio_chart": charts.rows(wide["Area"].to_list(), series, ratio_axis(rows)),
    }


def _area_lines(visit: Visit, case: Case, pollutant: str) -> dict[str, Points]:
    """The other fuels of a published fuel's area, as stored for the national fleet."""
    is_held = visit.rows("select 1 from sqlite_master where name = 'area_toxic'")
    if not (is_held and case.is_stored and case.name in words.fuel_titles()) or case.is_local:
        return {}

    def line(sql: str, fuel: str) -> Points:
        return visit.connection.execute(sql, [fuel, case.values["season"], pollutant]).fetchall()

    years = source("epa_appendix_fuel")["year"].unique().sort()
    others = [name for year in years if (name := f"{case.name[:-4]}{year}") != case.name]
    lines = {words.title(name): line(_PUBLISHED_TREND, name) for name in others}
    lines["Each year's own fuel"] = line(_AREA_TREND, case.name)
    return {name: points for name, points in lines.items() if points}


def trends(visit: Visit) -> None:
    case = read_case(visit)
    pollutant, ratios_of = visit.choose_toxic(), visit.choose_source(is_rare=True)
    _ratios_by_area(visit, ratios_of, pollutant, case.rows["season"][0])
    with visit.computing(case.rows) as job:
        start_fleet(job, list(all_fleet_years()), case.local)
        warn_of_vehicles(job, "fleet")
        rows = amounts(job).filter(pollutant=pollutant)
    case.remark_on_fleet()
    own = rows.select("calendar_year", "mg_per_mi").rows()
    series = {words.title(case.name): own} | _area_lines(visit, case, pollutant)
    visit.shown |= {
        "pollutant": pollutant,
        "in_own_year": dict(own).get(case.year),
        "series": series,
        "extrapolated": rows["extrapolated"].max(),
        "chart": charts.lines(series, "Calendar year", "mg/mi"),
    }
