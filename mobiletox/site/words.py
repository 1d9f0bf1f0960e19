"""Codes, as the pages spell them."""

import re
from functools import cache

import polars as pl

from mobiletox.messages import Wording
from mobiletox.model.contracts import column
from mobiletox.model.sources import allowed_values, source
from mobiletox.model.sqlite import SqliteEngine

# For a fuel that has no year of its own.
USUAL_YEAR = 2007
PROPERTIES = {
    "rvp_psi": "RVP",
    "aromatics_vol_pct": "Aromatics",
    "olefins_vol_pct": "Olefins",
    "benzene_vol_pct": "Benzene",
    "e200_pct": "E200",
    "e300_pct": "E300",
    "t50_f": "T50",
    "t90_f": "T90",
    "sulfur_ppm": "Sulfur",
    "ethanol_vol_pct": "Ethanol",
    "mtbe_vol_pct": "MTBE",
    "etbe_vol_pct": "ETBE",
    "tame_vol_pct": "TAME",
    "ethanol_share": "Ethanol share",
    "mtbe_share": "MTBE share",
    "etbe_share": "ETBE share",
    "tame_share": "TAME share",
    "min_temp_f": "Daily minimum",
    "max_temp_f": "Daily maximum",
    "rvp_waiver": "RVP waiver",
}
FIELDS = PROPERTIES | {
    "year": "Year",
    "season": "Season",
    "fuel": "Name",
    "speed": "Speed",
    "high_altitude": "Altitude",
}
_OPTIONS = {
    "--road-type": "the road",
    "--speed": "the speed",
    "--inspection": "the inspection program",
    "--year": "the year",
    "--all-vehicles": 'the choice "All vehicles" under "What this page shows"',
}
_CODES = PROPERTIES | {
    "summer_max_temp_f": "a summer's daily maximum",
    "oxygenate_vol_pct": "an oxygenate",
    "benzene_equivalent": "the benzene equivalent",
    "acrolein_equivalent": "the acrolein equivalent",
}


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
    return Wording(on_page=True, names_fuels=names_fuels, options=_OPTIONS, fuels=fuel_titles())


def without_codes(message: str) -> str:
    """A contract names a column, where the form has a label."""
    return re.sub(r"\b[a-z\d]+(_[a-z]+)+\b", lambda code: _CODES.get(code[0], code[0]), message)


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


@cache
def classes_in_words() -> dict[str, str]:
    listed = source("epa_vehicle_class").sort("class_number").select("vehicle_class", "description")
    return {name: f"{name}: {text}" for name, text in listed.rows()}


@cache
def processes_in_words() -> dict[str, str]:
    """Those of the fleet that emit toxics."""
    listed = source("process").drop_nulls("ratio_process").sort("process_order")["process"]
    return {name: process_in_words(name) for name in listed}


def pollutant_in_words(pollutant: str) -> str:
    titles = dict(source("moves_hap").select("pollutant", "title").rows()) | toxics_in_words()
    return titles.get(pollutant) or process_in_words(pollutant)


def codes_of(name: str, for_none: str) -> dict[str, str]:
    """The choices of a drop-down list for a column."""
    return {"": for_none} | {code: code for code in allowed_values(column(name)) or []}
