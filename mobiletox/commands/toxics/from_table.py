"""Toxics from a table of hydrocarbons in MOBILE6's classes."""

import re
from collections.abc import Sequence

import polars as pl

from mobiletox.commands.toxics.travel import store_travel
from mobiletox.errors import InputError, Message
from mobiletox.formats.deck import Scenario
from mobiletox.formats.format import KINDS
from mobiletox.formats.hydrocarbon_table import are_amounts, check_measures
from mobiletox.formats.lookalikes import place_in_table, place_units
from mobiletox.formats.registry import read_as
from mobiletox.model.sql_text import enum_type, literal
from mobiletox.model.views import query
from mobiletox.pipeline import job as jobs
from mobiletox.pipeline.batching import by_batches_of_fuels
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.haps import (
    check_haps_apply,
    has_own_haps,
    has_ratios_to_average,
    refuse_rates,
    used_bases,
)
from mobiletox.pipeline.in_place import CODED, attach_hydrocarbons, stage_in_place
from mobiletox.pipeline.job import Job, RowEngine, Selection
from mobiletox.pipeline.labels import Rows, settle_exhaust, settle_labels
from mobiletox.pipeline.options import choose_columns
from mobiletox.pipeline.passing import given_columns, refuse_result_names
from mobiletox.pipeline.ratio_choices import warn_of_vehicles
from mobiletox.pipeline.ratios import check_ratios
from mobiletox.pipeline.staging import stage
from mobiletox.tables.grid import add_column
from mobiletox.tables.headers import Headings, claims
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

# Each kind of row, with the number of toxics that it has.
_KINDS = """
    select
        kind.*,
        process.emission_type,
        needs_voc,
        (select count(*) from emitted_toxic where emission_type = vehicle.emission_type) as toxics
    from hydrocarbon_kind as kind
    inner join process using (process)
    left join (
        select distinct calendar_year, vehicle_class, model_year, process, emission_type, needs_voc
        from hydrocarbon_ratio_key
    ) as vehicle using (calendar_year, vehicle_class, model_year, process)
"""


def open_hydrocarbons(
    job: Job, given: Source, deck: list[Scenario], years: Sequence[int] = ()
) -> Reading:
    table = KINDS["hydrocarbons"].table
    grid = read_as("hydrocarbons", given, job.engine, job.log, deck=deck)
    place_units(grid, table, ["tog", "voc"])
    matches = filter(None, map(Headings(table.readable.values()).match, grid.header))
    are_masses = any(match.unit and match.unit.mass for match in matches)
    place_in_table(grid, table, ["tog", "voc", "calendar_year", *([] if are_masses else ["vmt"])])
    if len(years) == 1 and "calendar_year" not in claims(grid.header, table):
        add_column(grid, "calendar_year", years[0])
    reading = Reading(
        grid, table, job.log, "keep", strict=False, hints={"calendar_year": "or pass --year"}
    )
    check_measures(reading)
    refuse_result_names(reading, "pollutant", "emissions")
    for heading in filter(
        re.compile("(?i)speed").search, map(reading.headings.__getitem__, reading.extras)
    ):
        job.log.say(Message("speed_not_used", file=reading.name, heading=heading))
    if are_amounts(reading) and reading.has("vmt"):
        reading.pass_through("vmt")
        job.log.say(Message("vmt_passed_on", file=reading.name))
    return reading


def chosen_columns(job: Job, by: str | Sequence[str] | None, reading: Reading) -> list[str] | None:
    if by is None:
        return None
    headings = {"season": "season"} | reading.headings
    available = {heading: name for name, heading in headings.items() if name not in ("tog", "voc")}
    available |= {reading.typed_heading(n): n for n in available.values() if reading.has(n)}
    chosen = choose_columns(by, available, reading.name)
    if "mg_per_mi" in (headings[name].lower() for name in chosen):
        raise InputError(Message("by_mg_per_mi"))
    if "oldest_model_year" in headings.values() and {"vehicle_class", "model_year"} & set(chosen):
        job.log.say(Message("stand_in_classes"))
    return chosen


def load_table(
    job: Job,
    reading: Reading,
    fuels: Fuels,
    by: str | Sequence[str] | None,
    season: str | None,
    years: Sequence[int],
) -> list[str] | None:
    """Make the rows the table hydrocarbons, and return the columns that `by` names."""
    chosen = chosen_columns(job, by, reading)
    job.progress.step = "reading"
    check_ratios(job, fuels)
    if not stage_in_place(job.engine, reading, fuels.rows):
        attach_hydrocarbons(job.engine, reading, stage(job, reading, fuels.rows, season))
    job.progress.step = "computing"
    held = job.engine.frame("select distinct calendar_year from hydrocarbon_kind").to_series()
    if years and set(held) != set(years):
        raise InputError(
            Message("table_years_differ", file=reading.name, held=held.sort(), asked=years)
        )
    return chosen


def settle_rows(
    job: Job, engine: RowEngine, reading: Reading, chosen: list[str] | None
) -> list[str] | None:
    """Leaves out the rows that sum others. Returns the columns of totals, with all alternatives."""
    amount = "coalesce(tog, voc) * coalesce(vmt, 1)"
    keys = ["fuel", "vehicle_class", "model_year", "process"]
    rows = Rows(engine, "hydrocarbons", reading, amount, keys, ["calendar_year", "season"])
    years = job.engine.value("select count(distinct calendar_year) from hydrocarbon_kind")
    has_parts = job.engine.rows(
        "select 1 from hydrocarbon_doubt where code = 'exhaust_beside_its_parts'"
    )
    totals = settle_labels(rows, chosen)
    if has_parts:
        settle_exhaust(rows, is_summed=chosen is not None)
    if totals is not None and years > 1 and "calendar_year" not in totals:
        totals.append("calendar_year")
    return totals


def _check_doubts(job: Job, name: str, rows: int) -> None:
    """A few rows far from the usual VOC per TOG may be true, or rounded."""
    listed = "select code, doubt, row_count, example from hydrocarbon_doubt order by code"
    for code, doubt, number, example in job.engine.rows(listed):
        figures = {
            "file": name,
            "doubt": doubt,
            "number": number,
            "noun": "row",
            "example": example,
        }
        if code == "voc_far_below_tog" and 2 * number <= rows:
            job.log.say(Message(code, **figures))
        elif code != "exhaust_beside_its_parts":
            raise InputError(Message("implausible", **figures))


def survey(job: Job, name: str) -> pl.DataFrame:
    """The kinds of row in hydrocarbons, once the user is told of those that look wrong."""
    kinds = job.engine.frame(_KINDS)
    without, crankcase = kinds.filter(toxics=0), pl.col("emission_type") == "crankcase"
    if rows := int(without.filter(crankcase)["row_count"].sum()):
        job.log.skipped(name, Message("skipped_crankcase", rows=rows))
    if rows := int(without.filter(~crankcase)["row_count"].sum()):
        job.log.skipped(name, Message("skipped_diesel_vapor", rows=rows))
    needing = kinds.filter(needs_voc=1)
    if needing.height and (needing["no_voc_rows"] == needing["row_count"]).all():
        raise InputError(Message("voc_is_zero", file=name))
    _check_doubts(job, name, int(kinds["row_count"].sum()))
    return kinds


def _refuse_gaps(job: Job, engine: RowEngine, reading: Reading, kinds: pl.DataFrame) -> None:
    if min(kinds["tog_rows"].sum(), kinds["voc_rows"].sum()) < kinds["row_count"].sum():
        job.refuse_rows(reading, "hydrocarbon_problem", engine)
    elif "voc_per_tog" in job.log.options:
        job.log.say(Message("voc_per_tog_not_used"))
    stated = "g_per_mi" in job.log.options or bool({"tog", "voc"} & set(reading.units))
    if are_amounts(reading) or not (stated or kinds["vmt_rows"].sum() > 0):
        refuse_rates(job, reading.name, "hydrocarbon_kind")
    if has_own_haps(job):
        check_haps_apply(job, "hydrocarbon_kind")
        job.refuse_rows(reading, "hydrocarbon_hap_problem", engine)


def _load_pools(job: Job, engine: RowEngine, reading: Reading) -> None:
    """The vehicles that stand for several model years, as in a table that `hydrocarbons` wrote."""
    for name in (name for name in reading.extras if reading.headings[name] == "oldest_model_year"):
        vehicle = ["calendar_year", "vehicle_class", "model_year"]
        found = engine.rows(f"""
            select distinct
                calendar_year, cast(vehicle_class as string), model_year,
                case when {name} is null then model_year else try_cast({name} as int) end
            from hydrocarbons
        """)
        pools = pl.DataFrame(list(map(tuple, found)), [*vehicle, "oldest_model_year"], orient="row")
        is_sound = (pools["oldest_model_year"] <= pools["model_year"]).fill_null(False).all()
        if is_sound and pools.n_unique(vehicle) == pools.height:
            job.engine.load("pooled_vehicle", pools)
        elif has_ratios_to_average(job):
            raise InputError(Message("pool_unreadable", file=reading.name))


def coded_pollutant(job: Job) -> str:
    """As an enum, which DuckDB sorts and writes twice as fast as text."""
    ordered = job.engine.frame("select pollutant from computed_pollutant order by pollutant_order")
    names = ordered.to_series().to_list()
    return f"cast([{', '.join(map(literal, names))}] as {enum_type(names)}[])[pollutant_order]"


def _coded_columns(job: Job) -> dict[str, str]:
    fuels = "select distinct fuel from hydrocarbon_fuel order by fuel"
    job.engine.execute(f"create or replace type fuel_name as enum ({fuels})")
    coded = {"fuel": "try_cast(fuel as fuel_name)", "pollutant": coded_pollutant(job)}
    return coded | {name: f"coded_{name}" for name in CODED}


def select_from_table(
    job: Job, engine: RowEngine, reading: Reading, chosen: list[str] | None
) -> Selection:
    """`engine` holds the rows: the job's own, or a Spark cluster."""
    chosen = settle_rows(job, engine, reading, chosen)
    _load_pools(job, engine, reading)
    kinds = survey(job, reading.name)
    if chosen is not None and reading.has("vmt"):
        store_travel(job, engine, reading, chosen)
    _refuse_gaps(job, engine, reading, kinds)
    warn_of_vehicles(job, "hydrocarbon")
    if chosen is not None:
        given = {"per_mile": reading.has("vmt"), "used_bases": used_bases(job)}
        sql = query("hydrocarbon_total", chosen=chosen, **given)
        return Selection(sql, "toxics_result", headings=reading.headings)
    size = int((kinds["row_count"] * kinds["toxics"]).sum())
    is_long = engine is job.engine and size > jobs.MAX_SORTED_ROWS
    coded = _coded_columns(job) if is_long else {}
    names = [*given_columns(reading, "tog", "voc"), "pollutant", "emissions"]
    columns = ", ".join(f"{coded.get(name, name)} as {name}" for name in names)
    sql = f"select {columns} from hydrocarbon_emission"
    if is_long:
        sql = by_batches_of_fuels(job, sql)
    return Selection(sql, "toxics_result", size, "row_id, pollutant_order", reading.headings)
