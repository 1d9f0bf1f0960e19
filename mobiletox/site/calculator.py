"""The calculator: a form's fuel, run through sql/ as `toxics` and `ratios` would run it."""

import io
from dataclasses import replace
from urllib.parse import urlencode

import polars as pl

from mobiletox.commands.ratios import BY_TECHNOLOGY, BY_VEHICLE
from mobiletox.commands.toxics.from_fleet import select_from_fleet
from mobiletox.errors import InputError, Message, Problem
from mobiletox.model.contracts import column
from mobiletox.model.views import query
from mobiletox.pipeline.fleet import load_years, start_fleet
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.options import check_option
from mobiletox.pipeline.years import all_fleet_years, fleet_years
from mobiletox.site import charts, words
from mobiletox.site.visit import Visit
from mobiletox.tables.cells import MISSING

GROUPS = {
    "Gasoline": {
        "rvp_psi": "RVP",
        "aromatics_vol_pct": "Aromatics",
        "olefins_vol_pct": "Olefins",
        "benzene_vol_pct": "Benzene",
        "e200_pct": "E200",
        "e300_pct": "E300",
        "sulfur_ppm": "Sulfur",
    },
    "Oxygenates (0 for none)": {
        "ethanol_vol_pct": "Ethanol",
        "mtbe_vol_pct": "MTBE",
        "etbe_vol_pct": "ETBE",
        "tame_vol_pct": "TAME",
    },
    "Optional": {
        "min_temp_f": "Daily minimum",
        "max_temp_f": "Daily maximum",
        "rvp_waiver": "RVP waiver",
        "t50_f": "T50, for a blank E200",
        "t90_f": "T90, for a blank E300",
        "ethanol_share": "Ethanol share",
        "mtbe_share": "MTBE share",
        "etbe_share": "ETBE share",
        "tame_share": "TAME share",
    },
}
LABELS = {name: label for group in GROUPS.values() for name, label in group.items()}
_DEFAULTS = {
    "name": "my-fuel", "season": "", "year": str(words.USUAL_YEAR), "vehicle_class": "LDGV",
    "pollutant": "benzene",
}  # fmt: skip


def form_values(visit: Visit) -> dict[str, str]:
    """What the visitor typed, or else the fuel that they chose to start from."""
    typed = {
        name: visit.arguments[name] for name in (*LABELS, *_DEFAULTS) if name in visit.arguments
    }
    start = visit.choose_fuel(label="Start from a published fuel", among=visit.single_row_fuels)
    if typed.keys() & LABELS.keys():
        return _DEFAULTS | dict.fromkeys(GROUPS["Oxygenates (0 for none)"], "0") | typed
    # Once edited, these values are no longer that fuel, so the form does not offer its name.
    visit.shown["unnamed"] = True
    row = start.row(0, named=True)
    values = {name: f"{row[name]:.12g}" for name in LABELS if row[name] is not None}
    return (
        _DEFAULTS
        | {"year": str(words.own_year(row["fuel"]))}
        | typed
        | values
        | {"name": row["fuel"], "season": row["season"]}
    )


def form_fuel(values: dict[str, str]) -> pl.DataFrame:
    """A file may leave an oxygenate empty or write NA; on a form that is more likely a slip."""
    slips = [
        Problem("", None, name, text, column(name).range_text)
        for name, text in values.items()
        if name in LABELS
        and text.strip().lower() in MISSING
        and (text.strip() or name.endswith("_vol_pct"))
    ]
    if slips:
        raise InputError(slips)
    cells = {
        n: values.get(n, "")
        for n in ("season", *LABELS)
        if values.get(n) or n not in GROUPS["Optional"]
    }
    return pl.DataFrame([{"fuel": values["name"].strip() or _DEFAULTS["name"], **cells}])


def _year(text: str) -> int:
    try:
        year = int(text)
        check_option("year", "fleet_year", "calendar_year", {"calendar_year": year})
    except ValueError:
        raise InputError(
            [Problem("", None, "year", text, column("calendar_year").range_text)]
        ) from None
    return year


def _load_year(job: Job, year: int) -> None:
    """The ratios reach further than the default fleet, and cover every class and model year."""
    if year in all_fleet_years():
        start_fleet(job, [year])
    else:
        load_years(job, [year])


def _amounts(job: Job, pollutant: str) -> dict[str, object]:
    amounts = job.checked(query("fleet_total", chosen=[]), "fleet_toxics_result")
    shown: dict[str, object] = {"amounts": amounts.rows(named=True)}
    names = {
        "process": words.process_in_words,
        "fleet_class": words.fleet_classes_in_words().__getitem__,
    }
    for by, spelled in names.items():
        parts = job.engine.frame(query("fleet_total", chosen=[by])).filter(pollutant=pollutant)
        values = parts["mg_per_mi" if by == "process" else "fleet_mg_per_mi"].to_list()
        labels = list(map(spelled, parts[by]))
        shown[f"by_{by}"] = {
            "chart": charts.rows(labels, {pollutant: values}, "mg per fleet mile", width=440),
            "parts": list(zip(parts[by], labels, values, strict=True)),
        }
    return shown


def calculator(visit: Visit) -> None:
    shown = visit.shown
    classes = dict(
        visit.frame(
            "select vehicle_class, description from epa_vehicle_class order by class_number"
        ).rows()
    )
    shown |= {"groups": GROUPS, "classes": classes, "values": _DEFAULTS}
    values = shown["values"] = form_values(visit)
    shown["query"] = urlencode({name: text for name, text in values.items() if text})
    shown["fuel_query"] = urlencode({n: t for n, t in values.items() if t and n != "pollutant"})
    for name, listed in (("vehicle_class", classes), ("pollutant", words.toxics_in_words())):
        if values[name] not in listed:
            raise InputError([Problem("", None, name, values[name], Message("not_on_list"))])
    with visit.computing(form_fuel(values)) as job:
        _load_year(job, year := _year(values["year"]))
        if year in all_fleet_years():
            shown |= _amounts(job, values["pollutant"])
        ratios = job.deliver(*BY_TECHNOLOGY)
        fleet = job.engine.frame(f"{BY_VEHICLE.rows} order by {BY_VEHICLE.order}").filter(
            vehicle_class=values["vehicle_class"], process="exhaust"
        )
    toxics = ratios["pollutant"].unique(maintain_order=True).to_list()
    series = {
        toxic: fleet.filter(pollutant=toxic)
        .select("model_year", pl.col("ratio_to_tog") + pl.col("ratio_to_voc"))
        .rows()
        for toxic in toxics
    }
    shown |= {
        "toxics": toxics,
        "extrapolated": ratios["extrapolated"].max(),
        "exhaust": _grouped(ratios.filter(process="exhaust"), "technology"),
        "vapor": _grouped(ratios.filter(pl.col("process") != "exhaust"), "process"),
        "fleet": _grouped(fleet, "model_year"),
        "chart": charts.lines(series, "Model year", "g per g of hydrocarbons"),
    }


def _grouped(rows: pl.DataFrame, by: str) -> dict[object, list[dict[str, object]]]:
    return {key: part.to_dicts() for (key,), part in rows.group_by(by, maintain_order=True)}


def calculator_csv(visit: Visit) -> None:
    values, text = form_values(visit), io.StringIO()
    with visit.computing(form_fuel(values)) as job:
        job = replace(job, output=text)
        if "amounts" in visit.arguments:
            years = fleet_years(values["year"])
            job.deliver(*select_from_fleet(job, years, {"by": visit.arguments.get("by")}))
        elif "fleet" in visit.arguments:
            _load_year(job, _year(values["year"]))
            job.deliver(*BY_VEHICLE)
        else:
            job.deliver(*BY_TECHNOLOGY)
    visit.shown["file"] = text.getvalue()
