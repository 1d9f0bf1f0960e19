"""Toxics from a table of hydrocarbons in MOBILE6's classes."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

import polars as pl

from mobiletox.commands.toxics.totals import chosen_columns, totals_sql
from mobiletox.errors import InputError, count, some
from mobiletox.formats.deck import Scenario
from mobiletox.formats.format import KINDS
from mobiletox.formats.hydrocarbon_table import are_amounts, check_measures
from mobiletox.formats.registry import read_as
from mobiletox.model.sources import source
from mobiletox.model.sql_text import literal
from mobiletox.model.views import query, views
from mobiletox.pipeline.fleet import STAND_INS
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.haps import check_haps_apply
from mobiletox.pipeline.in_place import stage_in_place
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.passing import given_columns, refuse_result_names
from mobiletox.pipeline.ratios import compute_ratios, store_mixes
from mobiletox.pipeline.staging import stage
from mobiletox.tables.grid import add_column
from mobiletox.tables.headers import claims
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

MAX_ORDERED_INPUT_ROWS = 1_000_000
_VEHICLES = """
    select distinct calendar_year, season, vehicle_class, model_year
    from hydrocarbon_kind cross join (select distinct season from fuel_year)
"""
_KINDS = """
    select *,
        (select count(*) from emitted_toxic where emission_type = kind.emission_type) as toxics
    from hydrocarbon_kind
    inner join (
        select * from vehicle_process where season = (select min(season) from vehicle_process)
    ) as kind using (calendar_year, vehicle_class, model_year, process)
"""


def open_hydrocarbons(
    job: Job, given: Source, deck: list[Scenario], years: Sequence[int] = ()
) -> Reading:
    table = KINDS["hydrocarbons"].table
    grid = read_as("hydrocarbons", given, job.engine, job.log, deck=deck)
    if len(years) == 1 and "calendar_year" not in claims(grid.header, table):
        add_column(grid, "calendar_year", years[0])
    reading = Reading(
        grid, table, job.log, "keep", strict=False, hints={"calendar_year": "or pass --year"}
    )
    check_measures(reading)
    refuse_result_names(reading, "pollutant", "emissions")
    if are_amounts(reading) and reading.has("vmt"):
        reading.pass_through("vmt")
        job.log.warn(f"{reading.name}: tog and voc are amounts, so vmt is only passed on")
    return reading


def stage_hydrocarbons(
    job: Job, reading: Reading, fuels: pl.DataFrame, season: str | None, must_match: bool = True
) -> Counter[str]:
    filled = stage(job, reading, fuels, season, must_match)
    job.engine.store("fuel_year", "select distinct fuel, season, calendar_year from hydrocarbons")
    job.engine.store("hydrocarbon_kind")
    return filled


def survey(job: Job, name: str) -> pl.DataFrame:
    """Find the rows' distinct vehicles, which is all that ratios need, and what looks wrong."""
    job.engine.store("fleet_vehicle", _VEHICLES)
    job.engine.store_steps("technology_mix", "vehicle_process")
    kinds = job.engine.frame(_KINDS)
    without = kinds.filter(pl.col("mix_id").is_null())
    crankcase = pl.col("emission_type") == "crankcase"
    if number := int(without.filter(crankcase)["row_count"].sum()):
        job.log.skipped(name, f"{count(number, 'crankcase row')}, for which there are no toxics")
    if number := int(without.filter(~crankcase)["row_count"].sum()):
        job.log.skipped(name, f"{count(number, 'row')} of diesel evaporation, which has no toxics")
    needing = kinds.filter(needs_voc=1)
    if needing.height and (needing["no_voc_rows"] == needing["row_count"]).all():
        raise InputError(
            f"{name}: voc is 0 beside a tog above 0 wherever three-way catalysts need it. Give "
            "the VOC, or leave voc empty and pass --voc-per-tog X"
        )
    job.warn_of_doubts(name, "hydrocarbon_doubt")
    return kinds.filter(pl.col("mix_id").is_not_null())


def _refuse_gaps(job: Job, reading: Reading, filled: Counter[str], g_per_mi: bool) -> None:
    if min(filled["tog"], filled["voc"]) < filled["row_id"]:
        job.refuse_rows(reading, "hydrocarbon_problem")
    elif "voc_per_tog" in job.log.options:
        job.log.warn("--voc-per-tog is not used, as every row has both tog and voc")
    if "haps" in job.log.options:
        stated = any(name in reading.units for name in ("tog", "voc"))
        is_rate = not are_amounts(reading) and (g_per_mi or stated or filled["vmt"] > 0)
        check_haps_apply(job, reading.name, is_rate)
        job.refuse_rows(reading, "hap_input_problem")


def _store_codes(job: Job) -> list[str]:
    """DuckDB writes an enum twice as fast as text, if it is made before the rows multiply."""

    def coded(name: str, table: str) -> str:
        return f"cast({name} as enum({', '.join(map(literal, source(table)[name]))}))"

    names = ["season", "vehicle_class", "process"]
    added = ", ".join(f"{coded(name, name)} as coded_{name}" for name in names)
    job.engine.define("hydrocarbon_group", f"select *, {added} from hydrocarbons")
    emitted = f"select emission_type, {coded('pollutant', 'toxic')} as pollutant"
    job.engine.forget("emitted_toxic")
    job.engine.store("emitted_toxic", f"{emitted} from ({views()['emitted_toxic'].sql})")
    return names


def _rows_sql(job: Job, reading: Reading, ordered: bool) -> str:
    coded = [] if ordered else _store_codes(job)
    for name in ("hydrocarbon_row", "toxic_row"):
        job.engine.define(name, views()[name].shaped(hashed=True))
    given, with_haps = given_columns(reading, "tog", "voc"), "haps" in job.log.options
    return query("emitted_row", given=given, coded=coded, with_haps=with_haps, ordered=ordered)


def deliver_toxics(
    job: Job,
    reading: Reading,
    fuels: Fuels,
    by: str | Sequence[str] | None,
    season: str | None,
    g_per_mi: bool,
    years: Sequence[int],
) -> pl.DataFrame:
    chosen = None if by is None else chosen_columns(by, reading)
    is_fleet = "oldest_model_year" in reading.headings.values()
    if is_fleet and {"vehicle_class", "model_year"} & set(chosen or []):
        job.log.warn(STAND_INS)
    job.progress.step = "reading"
    with job.engine.beside(partial(stage_in_place, reading=reading, fuels=fuels.rows)) as clean:
        compute_ratios(job, fuels)
    filled = clean.result() or stage_hydrocarbons(job, reading, fuels.rows, season)
    job.progress.step = "computing"
    kinds = survey(job, reading.name)
    held = job.engine.frame("select distinct calendar_year from hydrocarbon_kind").to_series()
    if years and set(held) != set(years):
        raise InputError(
            f"{reading.name}: holds {some(held.sort())}, but --year is {some(years)}; leave out "
            "--year, or HYDROCARBONS for the default fleet"
        )
    store_mixes(job)
    size, ordered = 0, chosen is not None or filled["row_id"] <= MAX_ORDERED_INPUT_ROWS
    if chosen is None:
        size = int((kinds["row_count"] * kinds["toxics"]).sum())
        sql = _rows_sql(job, reading, ordered)
    else:
        sql = totals_sql(job, reading, chosen, filled)
    _refuse_gaps(job, reading, filled, g_per_mi)
    return job.deliver(sql, "toxics_result", headings=reading.headings, size=size, ordered=ordered)
