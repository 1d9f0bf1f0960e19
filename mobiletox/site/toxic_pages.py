"""Pages that compare, trace and chart the toxics: amounts first, and then the ratios."""

from urllib.parse import urlencode

import polars as pl

from mobiletox.commands.crosscheck import load_classes
from mobiletox.commands.explain import explanation, fleet_explanation
from mobiletox.errors import InputError, Message
from mobiletox.model.contracts import column
from mobiletox.model.sources import source
from mobiletox.model.views import query
from mobiletox.pipeline.fleet import load_years, start_fleet
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.years import all_fleet_years
from mobiletox.site import charts, words
from mobiletox.site.calculator import LABELS, form_fuel
from mobiletox.site.visit import Visit

_SWEEP_STEPS = 20
_ONE_SOURCE = """
    select ratio.* from toxic_ratio as ratio inner join toxic using (pollutant)
    where process = ? and technology = ? order by fuel, pollutant_order
"""
_AREA_TREND = "Each year's own fuel"
_FLEET = {"fleet": "The default fleet, in mg/mi"}


def _only(rows: pl.DataFrame, pollutant: str) -> pl.DataFrame:
    if pollutant not in rows["pollutant"]:
        raise InputError(Message("not_in_vapor", pollutant=pollutant))
    return rows.filter(pollutant=pollutant)


def _amounts(job: Job) -> pl.DataFrame:
    return job.engine.frame(query("fleet_total", chosen=[]))


def _axis(rows: pl.DataFrame) -> str:
    return f"g {rows['pollutant'][0]} per g {rows['basis'][0].upper()}"


def _key(fuel: pl.DataFrame) -> str:
    return ", ".join(fuel.row(0)[:2])


def _keep_general_warnings(visit: Visit) -> None:
    """The others would name the page's stand-in fuels; the page marks each figure instead."""
    general = ("national_defaults", "default_temperatures", "default_sulfur")
    visit.log.warnings = [each for each in visit.log.warnings if each.code in general]
    visit.names_fuels = False


def compare(visit: Visit) -> None:
    first = visit.choose_fuel("first", "First fuel", "atlanta-1990, summer")
    first_year = visit.choose_year(first, "first_year", "Its fleet's year")
    second = visit.choose_fuel("second", "Second fuel")
    second_year = visit.choose_year(second, "second_year", "Its fleet's year")
    ratios_of = visit.choose_source()
    sides = pl.concat([first.with_columns(fuel=pl.lit("a")), second.with_columns(fuel=pl.lit("b"))])
    with visit.computing(sides) as job:
        start_fleet(job, sorted({first_year, second_year}))
        job.engine.load("compared_amount", _amounts(job))
        changes = job.engine.frame(
            query("fleet_change", first_year=first_year, second_year=second_year)
        )
        ratios = job.engine.frame(_ONE_SOURCE, ratios_of).partition_by("fuel")
        properties = job.engine.frame(
            "select rvp_psi, effective_rvp_psi, columns('_pct$') from effective_rvp order by fuel"
        )
    _keep_general_warnings(visit)
    keys = [_key(first), _key(second)]
    series = {
        f"1. {words.title(keys[0])}, in the fleet of {first_year}": "run_1_mg_per_mi",
        f"2. {words.title(keys[1])}, in the fleet of {first_year}": "run_2_mg_per_mi",
        f"3. {words.title(keys[1])}, in the fleet of {second_year}": "run_3_mg_per_mi",
    }
    labels = [words.toxics_in_words()[name] for name in changes["pollutant"]]
    visit.shown |= {
        "keys": keys,
        "years": [first_year, second_year],
        "other_season": first["season"][0] != second["season"][0],
        "changes": changes.to_dicts(),
        "ratios_of": visit.shown["controls"][-1]["chosen"],
        "pairs": list(zip(*(each.to_dicts() for each in ratios), strict=True)),
        "properties": properties.to_dict(as_series=False),
        "chart": charts.rows(labels, {n: changes[c].to_list() for n, c in series.items()}, "mg/mi"),
    }


def _explain_fleet(visit: Visit, fuel: pl.DataFrame, pollutant: str) -> pl.DataFrame:
    year = visit.choose_year(fuel)
    fleet_class = visit.choose("fleet_class", "Class", {"": "All"} | words.fleet_classes_in_words())
    listed = source("process").drop_nulls("ratio_process")["process"]
    processes = {"": "All"} | {name: words.process_in_words(name) for name in listed}
    process = visit.choose("process", "Process", processes)
    visit.shown["ratio_query"] = urlencode(
        visit.shown.get("hidden", {"fuel": _key(fuel)}) | {"pollutant": pollutant}
    )
    with visit.computing(fuel) as job:
        return fleet_explanation(job, [year], pollutant, fleet_class or None, process or None)


def explain(visit: Visit) -> None:
    given = visit.arguments
    own = {name: text for name, text in given.items() if name in (*LABELS, "name", "season")}
    if own.keys() & LABELS.keys():
        visit.shown |= {"hidden": own, "own_query": urlencode(own)}
        fuel = form_fuel({"name": ""} | own)
    else:
        fuel = visit.choose_fuel()
    if given and not {"technology", "year"} & set(given):
        visit.arguments = {**given, "technology": next(iter(words.sources_in_words()))}
    (process, technology), pollutant = visit.choose_source(_FLEET), visit.choose_toxic()
    if technology in _FLEET:
        steps = _explain_fleet(visit, fuel, pollutant)
    else:
        with visit.computing(fuel) as job:
            _only(job.engine.frame(_ONE_SOURCE, [process, technology]), pollutant)
            steps = explanation(job, technology, pollutant, process)
    named = {name for cell in steps["erratum"].drop_nulls() for name in cell.split(", ")}
    visit.shown |= {
        "steps": steps.to_dicts(),
        "errata": [row for row in source("erratum").to_dicts() if row["erratum"] in named],
    }


def _ratios_by_area(visit: Visit, pollutant: str, season: str) -> None:
    stored = _ONE_SOURCE.replace("toxic_ratio", "stored_toxic_ratio")
    ratios = _only(visit.frame(stored, *visit.choose_source()), pollutant).filter(season=season)
    rows = ratios.join(words.published(), ["fuel", "season"]).sort("area", "year")
    rows = rows.with_columns(Area=pl.col("title").str.head(-6))
    wide = rows.pivot("year", index="Area", values="ratio")
    series = wide.drop("Area").to_dict(as_series=False)
    visit.shown |= {
        "wide": wide,
        "axis": _axis(rows),
        "outside": rows.filter(extrapolated=1)["title"].to_list(),
        "ratio_chart": charts.rows(wide["Area"].to_list(), series, _axis(rows)),
    }


def _area_trend(visit: Visit, fuel: str, season: str, pollutant: str) -> list[tuple[int, float]]:
    """Empty for a fuel of the user's own, and in a database from before area_toxic."""
    if not visit.rows("select 1 from sqlite_master where name = 'area_toxic'"):
        return []
    trend = """
        select calendar_year, mg_per_mi from area_toxic
        where area in (select area from named_fuel where fuel = ?) and season = ? and pollutant = ?
        order by calendar_year
    """
    return visit.connection.execute(trend, [fuel, season, pollutant]).fetchall()


def trends(visit: Visit) -> None:
    fuel = visit.choose_fuel(default=f"atlanta-2007, {visit.arguments.get('season', 'summer')}")
    pollutant, (name, season) = visit.choose_toxic(), fuel.row(0)[:2]
    _ratios_by_area(visit, pollutant, season)
    others = []
    if name in words.fuel_titles():
        years = source("epa_appendix_fuel")["year"].unique().sort()
        keys = (f"{name[:-4]}{year}, {season}" for year in years if year != words.own_year(name))
        others = [visit.fuels[key] for key in keys if key in visit.fuels]
    with visit.computing(pl.concat([fuel, *others])) as job:
        start_fleet(job, list(all_fleet_years()))
        rows = _amounts(job).filter(pollutant=pollutant)
    _keep_general_warnings(visit)
    series = {
        words.title(each): rows.filter(fuel=each).select("calendar_year", "mg_per_mi").rows()
        for each in sorted([name, *(other["fuel"][0] for other in others)])
    }
    if by_year := _area_trend(visit, name, season, pollutant):
        series[_AREA_TREND] = by_year
    visit.shown |= {
        "has_area_trend": bool(by_year),
        "key": _key(fuel),
        "pollutant": pollutant,
        "series": series,
        "own": words.title(name),
        "extrapolated": rows.filter(extrapolated=1)["fuel"].unique(maintain_order=True).to_list(),
        "chart": charts.lines(series, "Calendar year", "mg/mi"),
    }


def _spans() -> dict[str, tuple[float, float]]:
    ranges = source("mobile6_fuel_range").select("property", "lowest", "highest").rows()
    oxygenates = source("mobile6_oxygenate").select("oxygenate", "max_vol_pct").rows()
    sulfur = source("mobile6_fleet_sulfur")["sulfur_ppm"].to_list()
    return (
        {name: (lowest, highest) for name, lowest, highest in ranges}
        | {f"{name}_vol_pct": (0, highest) for name, highest in oxygenates}
        | {"sulfur_ppm": (min(sulfur), max(sulfur))}
    )


def sensitivity(visit: Visit) -> None:
    fuel, spans = visit.choose_fuel(among=visit.single_row_fuels), _spans()
    year = visit.choose_year(fuel)
    varied = visit.choose(
        "property", "Property to vary", {n: LABELS[n] for n in spans}, "benzene_vol_pct"
    )
    pollutant, ratios_of = visit.choose_toxic(), visit.choose_source()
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
        ratios = _only(job.engine.frame(_ONE_SOURCE, ratios_of), pollutant)
        start_fleet(job, [year])
        amounts = _amounts(job).filter(pollutant=pollutant)
    _keep_general_warnings(visit)
    title = f"{LABELS[varied]}, {column(varied).unit}"

    def chart(figures: pl.Series, axis: str) -> object:
        return charts.lines({pollutant: list(zip(values, figures, strict=True))}, title, axis)

    visit.shown |= {
        "alone": alone,
        "year": year,
        "titles": (title, f"mg {pollutant} per mile", _axis(ratios)),
        "points": list(zip(values, amounts.to_dicts(), ratios["ratio"], strict=True)),
        "chart": chart(amounts["mg_per_mi"], f"mg {pollutant} per mile"),
        "ratio_chart": chart(ratios["ratio"], _axis(ratios)),
    }


def crosscheck(visit: Visit) -> None:
    fuel = visit.choose_fuel(default="minneapolis-2020, summer")
    year, pollutant = visit.choose_year(fuel), visit.choose_toxic()
    listed = source("epa_vehicle_class").select("vehicle_class", "description").rows()
    chosen = visit.choose("vehicle_class", "Vehicle class", dict(listed))
    with visit.computing(fuel) as job:
        load_years(job, [year])
        load_classes(job, [chosen])
        rows = job.engine.frame(query("crosscheck")).filter(pollutant=pollutant).sort("model_year")
    models = {"MOBILE6.2": "mobile6_ratio", "MOVES5": "moves5_ratio"}
    series = {
        name: rows.select("model_year", of).drop_nulls().rows() for name, of in models.items()
    }
    visit.shown |= {
        "wide": rows.select(pl.col("model_year").alias("Model year"), **models).reverse(),
        "chart": charts.lines(series, "Model year", f"g {pollutant} per g VOC"),
    }
