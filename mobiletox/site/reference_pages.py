"""Pages that show what the database holds."""

import tempfile
from pathlib import Path
from urllib.parse import urlencode

import polars as pl

from mobiletox.database.contents import START
from mobiletox.database.metadata import BROWSING
from mobiletox.database.other_tools import write_tables_only
from mobiletox.model.sources import source
from mobiletox.site import charts
from mobiletox.site.visit import Visit
from mobiletox.site.words import title

_FACTORS = ["tog", "voc", "co", "nox", "pm", "permeation"]
_PM_PARTS = ["gas_pm", "sulfate", "organic_carbon", "elemental_carbon", "brake", "tire"]


def _cautions(visit: Visit, *names: str) -> None:
    listed = visit.rows("select * from caution")
    visit.shown["cautions"] = [row["caution"] for row in listed if row["table_name"] in names]


def home(visit: Visit) -> None:
    visit.shown["queries"] = BROWSING["queries"]


def fuels(visit: Visit) -> None:
    sought = visit.arguments.get("q", "")
    words = sought.lower().replace(",", " ").split()
    found = [
        row | {"key": key, "single": rows.height == 1}
        for key, rows in visit.fuels.items()
        if all(word in f"{key} {title(key)}".lower() for word in words)
        for row in rows.to_dicts()
    ]
    visit.shown |= {"sought": sought, "fuels": found}


def ethanol(visit: Visit) -> None:
    held = [
        ", ".join(row)
        for row in visit.frame("select distinct fuel, season from fuel order by 1, 2").rows()
    ]
    name, season = visit.choose_fuel("fuel", "Default fuel", "denver-2007, summer", held).row(0)[:2]
    years = visit.frame("select distinct model_year from ethanol_model_year order by 1")[
        "model_year"
    ]
    year = visit.choose("model_year", "Model year", {str(y): str(y) for y in years}, "2010")
    rows = visit.rows(
        """
        select * from model_year_factor inner join ethanol_case using (scenario)
        where fuel = ? and season = ? and model_year = ? and scenario <> 'none' order by scenario
        """,
        *(name, season, int(year)),
    )
    vapor = visit.rows(
        """
        select scenario, process, vehicle_class, factor, extrapolated from ethanol_factor
        where fuel = ? and season = ? and model_year is null and pollutant = 'voc' order by 2, 3, 1
        """,
        *(name, season),
    )
    series = {row["scenario"].upper(): [row[f"{each}_factor"] for each in _FACTORS] for row in rows}
    labels = ["TOG", "VOC", "CO", "NOx", "PM", "Permeation"]
    visit.shown |= {"labels": labels, "series": series, "rows": rows, "vapor": vapor}
    visit.shown["chart"] = charts.bars(labels, series, "Factor (1 is no change)")
    _cautions(visit, "ethanol_factor")


def particulates(visit: Visit) -> None:
    listed = visit.frame("""
        select vehicle_class, vehicle_class || ': ' || description from epa_vehicle_class
        order by class_number
    """)
    chosen = visit.choose("vehicle_class", "Vehicle class", dict(listed.rows()))
    rates = visit.frame(
        "select * from default_rate where vehicle_class = ? order by model_year", chosen
    )
    series = {
        part: rates.filter(pollutant=part).select("model_year", pl.col("g_per_mi") * 1000).rows()
        for part in _PM_PARTS
        if part in rates["pollutant"]
    }
    order = visit.frame("select pollutant from rate_pollutant order by pollutant_order")[
        "pollutant"
    ]
    wide = rates.pivot("pollutant", index=["model_year", "mpg"], values="g_per_mi")
    forms = {}
    for name, query in BROWSING["calculations"].items():
        examples = visit.rows(f"select * from {query['input']} limit 1")
        forms[f"{name}?{urlencode(examples[0] if examples else {})}"] = query["title"]
    visit.shown |= {
        "assumed": rates.row(0, named=True),
        "lacks_carbon": "gas_pm" not in series,
        "wide": wide.select("model_year", "mpg", *(name for name in order if name in wide)),
        "forms": forms,
        "chart": charts.lines(series, "Model year", "PM10, mg/mi"),
    }
    _cautions(visit, "default_rate")


def reports(visit: Visit) -> None:
    visit.shown |= {
        "reports": visit.rows("select * from report"),
        "items": visit.rows("select * from report_item"),
        "catalog": visit.rows("select * from catalog"),
    }


def errata(visit: Visit) -> None:
    visit.shown["errata"] = visit.rows("select * from erratum inner join report using (report)")


def validation(visit: Visit) -> None:
    results = visit.frame("select * from validation_result")
    visit.shown |= {
        "passed": results.filter(verdict="pass").height,
        "total": results.height,
        "evidence": source("table_evidence").to_dicts(),
        "checks": {
            name: rows.to_dicts()
            for (name,), rows in results.group_by("check_name", maintain_order=True)
        },
    }


def download(visit: Visit) -> None:
    held = visit.frame("select name from sqlite_master where type = 'table'")["name"]
    stored = held.filter(held.str.starts_with("stored_"))
    visit.shown["tables"] = [name for name in [*START, "fuel", *stored, "erratum"] if name in held]


def tables_file(visit: Visit) -> None:
    with tempfile.TemporaryDirectory(prefix="mobiletox-") as folder:
        write_tables_only(visit.connection, path := Path(folder, "tables.db"))
        visit.shown["file"] = path.read_bytes()
