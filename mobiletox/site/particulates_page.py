"""Default particulate rates of one class, by model year."""

from urllib.parse import urlencode

import polars as pl

from mobiletox.database.metadata import BROWSING
from mobiletox.site import charts
from mobiletox.site.visit import Visit

_SIZES = {"10": "PM10", "2.5": "PM2.5"}
_PM_PARTS = {
    "gas_pm": "Gasoline carbon",
    "sulfate": "Sulfate",
    "organic_carbon": "Organic carbon",
    "elemental_carbon": "Elemental carbon",
    "brake": "Brake wear",
    "tire": "Tire wear",
}
_VEHICLES = """
    select *, 'default' as label, ? as size_um from default_vehicle where vehicle_class = ?
"""
_RATES = """
    select * from default_rate inner join rate_pollutant using (pollutant)
    order by pollutant_order, model_year
"""


def _small_calculations(visit: Visit) -> dict[str, str]:
    forms = {}
    for name, query in BROWSING["calculations"].items():
        examples = visit.rows(f"select * from {query['input']} limit 1")
        forms[f"{name}?{urlencode(examples[0] if examples else {})}"] = query["title"]
    return forms


def particulates(visit: Visit) -> None:
    chosen, size = visit.choose_class(), visit.choose("size", "Particles", _SIZES)
    with visit.job() as job:
        job.engine.load("vehicle", job.engine.frame(_VEHICLES, [float(size), chosen]))
        rates = job.engine.frame(_RATES)
    wide = rates.pivot("pollutant", index=["model_year", "mpg"], values="g_per_mi")
    wide = wide.sort("model_year")
    series = {
        label: wide.select("model_year", pl.col(part) * 1000).rows()
        for part, label in _PM_PARTS.items()
        if part in wide
    }
    visit.shown |= {
        "assumed": rates.row(0, named=True),
        "lacks_carbon": "gas_pm" not in wide,
        "size": _SIZES[size],
        "wide": wide,
        "forms": _small_calculations(visit),
        "chart": charts.lines(series, "Model year", f"{_SIZES[size]}, mg/mi"),
    }
    visit.show_cautions("default_rate")
