"""The calculator: a case's mg/mi and ratios, as `toxics` and `ratios` give them."""

import io
from dataclasses import replace

import polars as pl

from mobiletox.commands.ratios import BY_TECHNOLOGY, BY_VEHICLE
from mobiletox.commands.toxics.from_fleet import select_from_fleet
from mobiletox.model.views import query
from mobiletox.pipeline.fleet import load_years, start_fleet
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.ratio_choices import warn_of_vehicles
from mobiletox.pipeline.years import all_fleet_years, fleet_years
from mobiletox.site import charts, words
from mobiletox.site.case import Case, read_case
from mobiletox.site.visit import Visit


def _load_year(job: Job, case: Case) -> bool:
    """Whether the fleet covers the year. The ratios reach further."""
    if case.year not in all_fleet_years():
        load_years(job, [case.year])
        return False
    start_fleet(job, [case.year], case.local)
    warn_of_vehicles(job, "fleet")
    case.remark_on_fleet()
    return True


def _amounts(job: Job, pollutant: str) -> dict[str, object]:
    parts = job.checked(
        query("fleet_total", chosen=["fleet_class", "process"]), "fleet_toxics_result"
    )
    part = pl.col("fleet_mg_per_mi").sum()
    totals = parts.group_by("pollutant", maintain_order=True).agg(
        pl.col("extrapolated").max(), mg_per_mi=part
    )
    shown: dict[str, object] = {"amounts": totals.to_dicts()}
    names = {"process": words.processes_in_words(), "fleet_class": words.fleet_classes_in_words()}
    for by, spelled in names.items():
        sums = dict(parts.filter(pollutant=pollutant).group_by(by).agg(part).rows())
        listed = [(code, label, sums[code]) for code, label in spelled.items() if code in sums]
        _, labels, values = zip(*listed, strict=True)
        chart = charts.rows(labels, {pollutant: values}, "mg per fleet mile", width=440)
        shown[f"by_{by}"] = {"chart": chart, "parts": listed}
    return shown


def _grouped(rows: pl.DataFrame, by: str) -> dict[object, list[dict[str, object]]]:
    return {key: part.to_dicts() for (key,), part in rows.group_by(by, maintain_order=True)}


def calculator(visit: Visit) -> None:
    case = read_case(visit)
    pollutant = visit.choose_toxic("Toxic to chart", is_rare=True)
    vehicle_class = visit.choose_class("Class for ratios by model year", is_rare=True)
    with visit.computing(case.rows) as job:
        if _load_year(job, case):
            visit.shown |= _amounts(job, pollutant)
        ratios = job.deliver(*BY_TECHNOLOGY)
        fleet = job.engine.frame(
            f"{BY_VEHICLE.rows} where ratio.vehicle_class = ? and process.process = 'exhaust' "
            f"order by {BY_VEHICLE.order}",
            [vehicle_class],
        )
    toxics = ratios["pollutant"].unique(maintain_order=True).to_list()
    series = {
        toxic: fleet.filter(pollutant=toxic)
        .select("model_year", pl.col("ratio_to_tog") + pl.col("ratio_to_voc"))
        .rows()
        for toxic in toxics
    }
    visit.shown |= {
        "pollutant": pollutant,
        "vehicle_class": vehicle_class,
        "toxics": toxics,
        "extrapolated": ratios["extrapolated"].max(),
        "exhaust": _grouped(ratios.filter(process="exhaust"), "technology"),
        "vapor": _grouped(ratios.filter(pl.col("process") != "exhaust"), "process"),
        "fleet": _grouped(fleet, "model_year"),
        "chart": charts.lines(series, "Model year", "g per g of hydrocarbons"),
    }


def calculator_csv(visit: Visit) -> None:
    case, text = read_case(visit), io.StringIO()
    with visit.computing(case.rows) as job:
        job = replace(job, output=text)
        if "amounts" in visit.arguments:
            options = {**case.local, "by": visit.arguments.get("by")}
            job.deliver(*select_from_fleet(job, fleet_years(case.values["year"]), options))
        elif "fleet" in visit.arguments:
            _load_year(job, case)
            job.deliver(*BY_VEHICLE)
        else:
            job.deliver(*BY_TECHNOLOGY)
    visit.shown["file"] = text.getvalue()
