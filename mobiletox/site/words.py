"""Codes, as the pages spell them."""

from functools import cache

import polars as pl

from mobiletox.messages import Wording
from mobiletox.model.sources import source
from mobiletox.model.sqlite import SqliteEngine

# For a fuel that has no year of its own.
USUAL_YEAR = 2007


@cache
def published() -> pl.DataFrame:
    """Each fuel that a command takes by name, with its area as the appendix first prints it."""
    with SqliteEngine() as engine:
        return engine.frame("""
            select named.*, (
                select area_name from published_fuel where area = named.area order by year limit 1
            ) || ', ' || year as title
            from named_fuel as named order by fuel, season
        """)


@cache
def fuel_titles() -> dict[str, str]:
    return dict(published().select("fuel", "title").rows())


def page_wording(names_fuels: bool = True) -> Wording:
    return Wording(on_page=True, names_fuels=names_fuels, fuels=fuel_titles())


def title(key: str) -> str:
    """Turns new-york-2003, summer into New York, 2003, summer. A user's own name stays."""
    name, comma, season = key.rpartition(", ")
    if season not in ("summer", "winter"):
        return fuel_titles().get(key, key)
    return fuel_titles().get(name, name) + comma + season


def own_year(fuel: str) -> int:
    return int(fuel[-4:]) if fuel in fuel_titles() else USUAL_YEAR


def process_in_words(process: str) -> str:
    return process.replace("_", " ").capitalize()


@cache
def toxics_in_words() -> dict[str, str]:
    listed = source("toxic").sort("pollutant_order").select("pollutant", "description").rows()
    return {name: words if " " not in words else name.upper() for name, words in listed}


@cache
def sources_in_words() -> dict[str, str]:
    """What has a ratio: each exhaust technology, then each evaporative process."""
    exhaust = source("technology").filter(pl.col("model") != "evaporative")
    vapor = source("process").filter(emission_type="evaporative")["process"]
    return dict(exhaust.select("technology", "description").rows()) | {
        process: f"Vapor: {process_in_words(process).lower()}" for process in vapor
    }


@cache
def fleet_classes_in_words() -> dict[str, str]:
    return dict(source("project_fleet_class").select("fleet_class", "description").rows())
