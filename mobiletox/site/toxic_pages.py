"""Pages about toxic ratios: comparing, tracing and charting them."""

from urllib.parse import urlencode

import polars as pl

from mobiletox.commands.explain import explanation
from mobiletox.errors import InputError
from mobiletox.model.contracts import column
from mobiletox.site import charts
from mobiletox.site.calculator import LABELS, form_fuel
from mobiletox.site.visit import Visit

_SWEEP_STEPS = 20
_ONE_SOURCE = """
    select ratio.* from toxic_ratio as ratio inner join toxic using (pollutant)
    where process = ? and technology = ? order by fuel, pollutant_order
"""


def _only(rows: pl.DataFrame, pollutant: str) -> pl.DataFrame:
    if pollutant not in rows["pollutant"]:
        raise InputError(f"Vapor holds no {pollutant}; choose benzene or MTBE")
    return rows.filter(pollutant=pollutant)


def _axis(rows: pl.DataFrame) -> str:
    return f"g {rows['pollutant'][0]} per g {rows['basis'][0].upper()}"


def compare(visit: Visit) -> None:
    chosen = [
        visit.choose_fuel("first", "First fuel", "atlanta-1990, summer"),
        visit.choose_fuel("second", "Second fuel"),
    ]
    source = visit.choose_source()
    names = [", ".join(rows.row(0)[:2]) for rows in chosen]
    sides = [rows.with_columns(fuel=pl.lit(side)) for side, rows in zip("ab", chosen, strict=True)]
    with visit.computing(pl.concat(sides)) as job:
        ratios = job.engine.frame(_ONE_SOURCE, source)
        properties = job.engine.frame("""
            select
                rvp_psi, effective_rvp_psi, columns('_pct$')
            from effective_rvp order by fuel
        """)
    visit.log.warnings.clear()  # They would name the fuels a and b; the page marks each instead.
    first, second = ratios.partition_by("fuel")
    series = {
        f"1. {names[0]}": first["ratio"].to_list(),
        f"2. {names[1]}": second["ratio"].to_list(),
    }
    visit.shown |= {
        "names": names,
        "pairs": list(zip(first.to_dicts(), second.to_dicts(), strict=True)),
        "properties": properties.to_dict(as_series=False),
        "chart": charts.bars(first["pollutant"].to_list(), series, "g per g of hydrocarbons"),
    }


def explain(visit: Visit) -> None:
    own = {
        name: text for name, text in visit.arguments.items() if name in (*LABELS, "name", "season")
    }
    if own.keys() & LABELS.keys():
        visit.shown |= {"hidden": own, "own_query": urlencode(own)}
        fuel = form_fuel({"name": ""} | own)
    else:
        fuel = visit.choose_fuel()
    (process, technology), pollutant = visit.choose_source(), visit.choose_toxic()
    with visit.computing(fuel) as job:
        _only(job.engine.frame(_ONE_SOURCE, [process, technology]), pollutant)
        steps = explanation(job, technology, pollutant, process)
    named = {name for cell in steps["erratum"].drop_nulls() for name in cell.split(", ")}
    visit.shown |= {
        "steps": steps.to_dicts(),
        "errata": [row for row in visit.rows("select * from erratum") if row["erratum"] in named],
    }


def trends(visit: Visit) -> None:
    pollutant, source = visit.choose_toxic(), visit.choose_source()
    season = visit.choose("season", "Season", {"summer": "summer", "winter": "winter"})
    ratios = _only(visit.frame(_ONE_SOURCE, *source), pollutant).filter(season=season)
    rows = ratios.join(
        visit.frame("select fuel, season, area, year from published_fuel"), ["fuel", "season"]
    )
    rows = rows.sort("area", "year")
    wide = rows.pivot("year", index="area", values="ratio")
    series = wide.drop("area").to_dict(as_series=False)
    visit.shown |= {
        "wide": wide,
        "axis": _axis(rows),
        "outside": rows.filter(extrapolated=1)["fuel"].to_list(),
        "chart": charts.bars(wide["area"].to_list(), series, _axis(rows), tall=True),
    }


def sensitivity(visit: Visit) -> None:
    fuel = visit.choose_fuel(among=visit.single_row_fuels)
    listed = visit.frame("""
        select property, lowest, highest from mobile6_fuel_range
        union all select oxygenate || '_vol_pct', 0, max_vol_pct from mobile6_oxygenate
    """)
    spans = {name: (lowest, highest) for name, lowest, highest in listed.rows()}
    varied = visit.choose(
        "property", "Property to vary", {n: LABELS[n] for n in spans}, "benzene_vol_pct"
    )
    pollutant, source = visit.choose_toxic(), visit.choose_source()
    lowest, highest = spans[varied]
    values = [
        round(lowest + (highest - lowest) * step / _SWEEP_STEPS, 6)
        for step in range(_SWEEP_STEPS + 1)
    ]
    oxygenates = "^(mtbe|etbe|ethanol|tame)"
    if alone := varied in fuel.select(f"{oxygenates}_vol_pct$").columns:
        fuel = fuel.with_columns(pl.col(f"{oxygenates}_vol_pct$") * 0).drop(f"{oxygenates}_share$")
    steps = pl.DataFrame({"fuel": [f"step {n:02}" for n in range(len(values))], varied: values})
    with visit.computing(steps.join(fuel.drop("fuel", varied), how="cross")) as job:
        rows = _only(job.engine.frame(_ONE_SOURCE, source), pollutant)
    visit.log.warnings.clear()  # They would name the steps; the table marks each instead.
    title = f"{LABELS[varied]}, {column(varied).unit}"
    visit.shown |= {
        "alone": alone,
        "titles": (title, _axis(rows)),
        "points": list(zip(values, rows.to_dicts(), strict=True)),
        "chart": charts.lines(
            {pollutant: list(zip(values, rows["ratio"], strict=True))}, title, _axis(rows)
        ),
    }
