"""Two cases, as `compare --haps moves --weighted` gives them, split into fuel and fleet."""

import polars as pl

from mobiletox.errors import Message
from mobiletox.model.contracts import column
from mobiletox.model.views import query
from mobiletox.pipeline.fleet import start_fleet
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.ratio_choices import (
    e15_figures,
    fuels_over_e10,
    load_ratio_choices,
    warn_of_new_diesels,
)
from mobiletox.site import charts, words
from mobiletox.site.case import SECOND, Case, read_case
from mobiletox.site.case_pages.figures import RATIOS_OF_SOURCE
from mobiletox.site.visit import Visit

_FIRST, _SECOND = "the first case", "the second case"
_ALL_POLLUTANTS = {"haps": "moves", "diesel": None, "weighted": True}
_E15_TAKERS = {"": "Only vehicles that may use it", "1": "All vehicles"}
_PROPERTIES = """
    select
        rvp_psi, effective_rvp_psi, columns('_pct$'),
        case no_sulfur_share when 0 then stated_sulfur_ppm end as sulfur_ppm
    from effective_rvp
    inner join (
        select fuel, sum(share * oxygenate_vol_pct * (blend = 'ethanol')::int) as ethanol_vol_pct
        from formulation where role = 'fuel' group by fuel
    ) using (fuel)
    inner join fleet_fuel using (fuel)
    order by fuel
"""
_LABELS = {"ethanol_vol_pct": "Mean ethanol [vol%]", "sulfur_ppm": "Sulfur [ppm]"}
_CSV_COLUMNS = {
    "run_1_mg_per_mi": "first_mg_per_mi",
    "run_3_mg_per_mi": "second_mg_per_mi",
    "fuel_effect": "fuel_part_mg_per_mi",
    "fleet_effect": "fleet_part_mg_per_mi",
}


def _amounts(job: Job, vehicles: str | None) -> pl.DataFrame:
    if vehicles:
        chosen = job.engine.frame("select * from ratio_option")
        job.engine.load("ratio_option", chosen.with_columns(counted_vehicles=pl.lit(vehicles)))
    return job.engine.frame(query("fleet_total", chosen=[]))


def _on_each_fuel(job: Job, limits_e15: bool) -> dict[str, pl.DataFrame]:
    """Rows that sum to the fleet's mg/mi. Vehicles that may not use E15 keep the first fuel."""
    if not limits_e15:
        rows = _amounts(job, None)
        return {name: rows.filter(fuel=name) for name in (_FIRST, _SECOND)}
    approved, others = _amounts(job, "e15_approved"), _amounts(job, "others").filter(fuel=_FIRST)
    return {name: pl.concat([approved.filter(fuel=name), others]) for name in (_FIRST, _SECOND)}


def _start(job: Job, case: Case, years: list[int]) -> None:
    load_ratio_choices(job, _ALL_POLLUTANTS)
    start_fleet(job, years, case.local)
    warn_of_new_diesels(job, "fleet")


def compare(visit: Visit) -> None:
    first = read_case(visit)
    second = read_case(visit, prefix=SECOND, copy_of=first)
    differing = {} if second.values == first.values else second.address
    visit.shown["second_case"] = {SECOND + name: text for name, text in differing.items()}
    ratios_of = visit.choose_source(is_rare=True)
    all_vehicles = visit.choose(
        "all_vehicles", "A second fuel over E10 goes to", _E15_TAKERS, is_rare=True
    )
    sides = {_FIRST: first, _SECOND: second}
    fuels = pl.concat(case.rows.with_columns(fuel=pl.lit(name)) for name, case in sides.items())
    old, new = first.fleet_year, second.fleet_year
    is_same_place = first.local == second.local
    with visit.computing(fuels) as job:
        if limits_e15 := not all_vehicles and _SECOND in fuels_over_e10(job):
            job.log.say(Message("e15_rule_applied", **e15_figures()))
        _start(job, first, sorted({old, new}) if is_same_place else [old])
        in_old = in_new = _on_each_fuel(job, limits_e15)
        if not is_same_place:
            with visit.computing(fuels) as other:
                _start(other, second, [new])
                in_new = _on_each_fuel(other, limits_e15)
        runs = [(in_old[_FIRST], old), (in_old[_SECOND], old), (in_new[_SECOND], new)]
        compared = pl.concat(
            rows.filter(calendar_year=year).with_columns(run=number)
            for number, (rows, year) in enumerate(runs, start=1)
        )
        job.engine.load("compared_amount", compared)
        changes = job.engine.frame(query("fleet_change"))
        ratios = job.engine.frame(RATIOS_OF_SOURCE, ratios_of).partition_by("fuel")
        properties = job.engine.frame(_PROPERTIES)
    for case in sides.values():
        case.remark_on_fleet()
    visit.names_fuels = False
    toxics = changes.filter(pl.col("pollutant").is_in(list(words.toxics_in_words())))
    series = {
        "1. The first fuel, in the first fleet": toxics["run_1_mg_per_mi"].to_list(),
        "2. The second fuel, in the first fleet": toxics["run_2_mg_per_mi"].to_list(),
        "3. The second fuel, in the second fleet": toxics["run_3_mg_per_mi"].to_list(),
    }
    labels = list(map(words.pollutant_in_words, toxics["pollutant"]))
    visit.shown |= {
        "is_same": is_same_place and old == new and first.rows.equals(second.rows),
        "limits_e15": limits_e15,
        "all_vehicles": all_vehicles,
        "extrapolated": compared.filter(extrapolated=1)["fuel"].unique().sort().to_list(),
        "changes": changes.to_dicts(),
        "ratios_of": ratios_of[1] if ratios_of[0] == "exhaust" else ratios_of[0],
        "pairs": list(zip(*(each.to_dicts() for each in ratios), strict=True)),
        "properties": {
            _LABELS.get(each.name) or column(each.name).description: each.to_list()
            for each in properties
        },
        "chart": charts.rows(labels, series, "mg/mi"),
    }


def compare_csv(visit: Visit) -> None:
    compare(visit)
    changes = pl.DataFrame(visit.shown["changes"]).select("pollutant", *_CSV_COLUMNS)
    visit.shown["file"] = changes.rename(_CSV_COLUMNS).write_csv()
