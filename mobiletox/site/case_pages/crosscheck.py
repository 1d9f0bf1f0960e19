"""A case's ratios beside those of MOVES5, as `crosscheck` gives them."""

from functools import lru_cache

import polars as pl

from mobiletox.commands.crosscheck import covered_years, load_classes
from mobiletox.model.spare import borrowed_engine
from mobiletox.model.views import query
from mobiletox.pipeline.fleet import load_years
from mobiletox.site import charts
from mobiletox.site.case import read_case
from mobiletox.site.visit import HeldFuels, Visit, fuels_by_key

_MODELS = {"MOBILE6.2": "mobile6_ratio", "MOVES5": "moves5_ratio"}
_NOT_TAKEN = """
    select distinct fuel || ', ' || season from moves_gasoline
    where is_covered = 0 or sulfur_ppm is null
"""


@lru_cache(maxsize=1)
def _not_in_moves(held: HeldFuels) -> list[str]:
    with borrowed_engine(threads=1) as engine:
        engine.load("fuel", pl.concat(fuels_by_key(held).values()))
        engine.store("fuel_year", "select distinct fuel, season from fuel")
        return engine.frame(_NOT_TAKEN).to_series().to_list()


def crosscheck(visit: Visit) -> None:
    case = read_case(visit, "minneapolis-2020, summer")
    for key in _not_in_moves(visit.held_fuels):
        visit.shown["listed_fuels"][key] += " (not in MOVES5)"
    pollutant, chosen = visit.choose_toxic(), visit.choose_class()
    with visit.computing(case.rows) as job:
        load_years(job, [case.year_within(*covered_years())])
        load_classes(job, [chosen])
        rows = job.engine.frame(query("crosscheck")).filter(pollutant=pollutant).sort("model_year")
    case.remark_on_unused_fleet()
    older, newer = map(pl.col, _MODELS.values())
    rows = rows.with_columns(apart=pl.when(newer > 0).then(older / newer))
    series = {name: rows.select("model_year", of).rows() for name, of in _MODELS.items()}
    headings = {"Model year": "model_year", **_MODELS, "MOBILE6.2 ÷ MOVES5": "apart"}
    visit.shown |= {
        "pollutant": pollutant,
        "compared": rows.drop_nulls("apart"),
        "wide": rows.select(**headings).reverse(),
        "chart": charts.lines(series, "Model year", f"g {pollutant} per g VOC"),
    }
