"""A case's mg/mi across the range of one property of its fuel, or of the speed."""

from collections.abc import Sequence

import polars as pl

from mobiletox.errors import Message
from mobiletox.model.contracts import column
from mobiletox.model.sources import source
from mobiletox.model.views import query
from mobiletox.pipeline.fleet import start_fleet
from mobiletox.pipeline.ratios import load_ratios
from mobiletox.site import charts
from mobiletox.site.case import Case, read_case
from mobiletox.site.case_pages.figures import RATIOS_OF_SOURCE, amounts, of_pollutant, ratio_axis
from mobiletox.site.visit import Visit
from mobiletox.site.words import PROPERTIES

_STEPS = 20
_OXYGENATES = "^(mtbe|etbe|ethanol|tame)"
_A_MILE_AT_EACH_SPEED = """
    select
        row_number() over (order by speed_mph) as row_id, fuel, season, calendar_year, road_type,
        speed_mph, 1 as vmt
    from fuel_year cross join road_node where road_type = ?
"""


def _spans() -> dict[str, tuple[float, float]]:
    ranges = source("mobile6_fuel_range").select("property", "lowest", "highest").rows()
    oxygenates = source("mobile6_oxygenate").select("oxygenate", "max_vol_pct").rows()
    sulfur = source("mobile6_fleet_sulfur")["sulfur_ppm"].to_list()
    return (
        {name: (lowest, highest) for name, lowest, highest in ranges}
        | {f"{name}_vol_pct": (0, highest) for name, highest in oxygenates}
        | {"sulfur_ppm": (min(sulfur), max(sulfur))}
    )


def _show(visit: Visit, title: str, values: Sequence[float], rows: pl.DataFrame) -> None:
    axis = f"mg {rows['pollutant'][0]} per mile"
    line = list(zip(values, rows["mg_per_mi"], strict=True))
    visit.shown |= {
        "titles": [title, axis],
        "points": list(zip(values, rows.to_dicts(), strict=True)),
        "chart": charts.lines({axis: line}, title, axis),
    }


def _by_speed(visit: Visit, case: Case, pollutant: str) -> None:
    speeds = source("mobile6_fleet_repair_speed")
    with_speeds = speeds.filter(pl.len().over("road_type") > 1)["road_type"].unique().sort()
    road = case.local["road_type"] if case.local["road_type"] in with_speeds else with_speeds[0]
    with visit.computing(case.rows) as job:
        start_fleet(job, [case.fleet_year], case.local | {"road_type": None, "speed": None})
        job.log.say(Message("speed_keeps_parked_rates"))
        job.engine.load("road_link", job.engine.frame(_A_MILE_AT_EACH_SPEED, [road]))
        rows = job.engine.frame(query("fleet_by_speed")).filter(pollutant=pollutant)
    visit.shown["road"] = road
    _show(visit, "Speed, mph", rows["speed_mph"].to_list(), rows)


def _by_property(
    visit: Visit, case: Case, varied: str, pollutant: str, ratios_of: tuple[str, str]
) -> None:
    fuel, (lowest, highest) = case.rows, _spans()[varied]
    values = [round(lowest + (highest - lowest) * n / _STEPS, 6) for n in range(_STEPS + 1)]
    if alone := varied in fuel.select(f"{_OXYGENATES}_vol_pct$").columns:
        fuel = fuel.with_columns(pl.col(f"{_OXYGENATES}_vol_pct$") * 0)
        fuel = fuel.drop(f"{_OXYGENATES}_share$")
    steps = pl.DataFrame({"fuel": [f"step {n:02}" for n in range(len(values))], varied: values})
    with visit.computing(case.rows) as job:
        of_own_fuel = len(job.log.messages)
        load_ratios(job, steps.join(fuel.drop("fuel", varied), how="cross"), None, None)
        ratios = of_pollutant(job.engine.frame(RATIOS_OF_SOURCE, ratios_of), pollutant)
        start_fleet(job, [case.fleet_year], case.local)
        rows = amounts(job).filter(pollutant=pollutant).with_columns(ratios["ratio"])
        # The table marks the steps that are extrapolated.
        job.log.messages[of_own_fuel:] = [
            each
            for each in job.log.messages[of_own_fuel:]
            if not each.code.endswith("_extrapolated")
        ]
    visit.names_fuels = False
    title = f"{PROPERTIES[varied]}, {column(varied).unit}"
    _show(visit, title, values, rows)
    line = list(zip(values, ratios["ratio"], strict=True))
    visit.shown["titles"].append(ratio_axis(ratios))
    visit.shown |= {
        "alone": alone,
        "ratio_chart": charts.lines({pollutant: line}, title, ratio_axis(ratios)),
    }


def sensitivity(visit: Visit) -> None:
    case = read_case(visit)
    choices = {name: PROPERTIES[name] for name in _spans()} | {"speed": "Speed"}
    varied = visit.choose("property", "Vary", choices, "benzene_vol_pct")
    pollutant = visit.choose_toxic()
    if varied == "speed":
        _by_speed(visit, case, pollutant)
    else:
        _by_property(visit, case, varied, pollutant, visit.choose_source(is_rare=True))
    case.remark_on_fleet()
