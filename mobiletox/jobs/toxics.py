"""mobiletox toxics"""

from collections.abc import Sequence
from typing import Unpack

import polars as pl

from mobiletox.errors import Fault, InputError, count, some
from mobiletox.jobs.fuel_loading import check_season, compute_ratios, load_fuels, store_mixes
from mobiletox.jobs.job import Job, Settings, start_job
from mobiletox.jobs.options import check_option
from mobiletox.jobs.staging import refuse_result_names, refuse_rows, select_given, stage
from mobiletox.jobs.totals import chosen_columns, totals_sql
from mobiletox.log import Log
from mobiletox.model.contracts import tables
from mobiletox.readers.deck import Scenario
from mobiletox.readers.haps import read_haps
from mobiletox.readers.mobile6_output import hydrocarbon_grid, is_mobile6_output
from mobiletox.readers.opening import Source, open_grids, pick
from mobiletox.readers.reading import Reading

MAX_ORDERED_INPUT_ROWS = 1_000_000
# MOBILE6.2's own VOC passes its TOG by a few percent in places.
_SUSPECT_VOC_PER_TOG = 1.05
_VEHICLE = ["calendar_year", "season", "vehicle_class", "model_year"]


def open_hydrocarbons(source: Source, deck: list[Scenario], log: Log) -> Reading:
    table = tables()["hydrocarbons"].allowing_empty("season")
    grids = open_grids(source, [table, tables()["mobile6_output"]], log)
    if output := [grid for grid in grids if is_mobile6_output(grid)]:
        grids = [hydrocarbon_grid(pick(output, tables()["mobile6_output"], log), deck, log)]
    reading = Reading(pick(grids, table, log), table, log, unknown="keep", strict=False)
    if not reading.has("tog") and not reading.has("voc"):
        reading.refuse(None, "tog", Fault("is missing"), "a column tog or voc, or both")
    refuse_result_names(reading, "pollutant", "emissions")
    return reading


def load_haps(job: Job, haps: Source) -> None:
    reading, rows = read_haps(haps, job.log)
    job.engine.load("hap", rows)
    refuse_rows(job, reading, "hap_problem")


def _find_vehicles(job: Job) -> None:
    """Scan the rows for their distinct vehicles and fuels, which is all that ratios need."""
    vehicle = ", ".join(_VEHICLE)
    job.engine.store(
        "given_vehicle",
        f"""
        select
            {vehicle}, process, count(*) as row_count,
            count(*) filter (where voc > tog * {_SUSPECT_VOC_PER_TOG}) as voc_above_tog
        from hydrocarbons group by all
        """,
    )
    job.engine.store("fleet_vehicle", f"select distinct {vehicle} from given_vehicle")
    job.engine.store("fuel_year", "select distinct fuel, season, calendar_year from hydrocarbons")
    store_mixes(job)


def _warn_of_rows(job: Job, name: str) -> None:
    found = job.engine.frame("""
        select * from given_vehicle
        inner join vehicle_process using (calendar_year, season, vehicle_class, model_year, process)
    """)

    def rows_where(*conditions: pl.Expr) -> int:
        return int(found.filter(*conditions)["row_count"].sum())

    crankcase = pl.col("emission_type") == "crankcase"
    if number := rows_where(crankcase):
        job.log.skipped(name, f"{count(number, 'crankcase row')}, for which there are no toxics")
    if number := rows_where(pl.col("mix_id").is_null(), ~crankcase):
        job.log.skipped(name, f"{count(number, 'row')} of diesel evaporation, which has no toxics")
    if number := rows_where(pl.col("model_year") > pl.col("calendar_year") + 1):
        job.log.warn(
            f"{name}: model_year is over a year past calendar_year in {count(number, 'row')}"
        )
    if number := int(found["voc_above_tog"].sum()):
        job.log.warn(f"{name}: voc exceeds tog in {count(number, 'row')}; are the two swapped?")
    whole = found.filter(process="exhaust")
    parts = found.filter(pl.col("process").is_in(["running_exhaust", "start_exhaust"]))
    if whole.join(parts, _VEHICLE, how="semi").height:
        job.log.warn(f"{name}: has exhaust beside its running or start part; totals count both")


def _check_haps_apply(job: Job, reading: Reading, in_g_per_mi: bool) -> None:
    applying = job.engine.frame("""
        select distinct given.vehicle_class, hap.pollutant, hap.basis
        from given_vehicle as given
        inner join process using (process)
        left join hap using (vehicle_class, emission_type)
        where emission_type <> 'crankcase'
        order by all
    """)
    rates = applying.filter(basis="rate")["pollutant"].unique(maintain_order=True)
    if len(rates) and not in_g_per_mi:
        raise InputError(
            f"{reading.name}: the HAP entry for {some(rates)} is a rate in mg/mi, which fits only "
            "hydrocarbons in g/mi. If they are, add a vmt column or pass --g-per-mi; for an "
            "inventory give the HAP as a ratio"
        )
    classes = set(applying["vehicle_class"])
    for (name,) in job.engine.rows("select distinct pollutant from hap order by all"):
        if lacking := sorted(classes - set(applying.filter(pollutant=name)["vehicle_class"])):
            job.log.warn(f"{name} has no HAP entry for {some(lacking)}; its totals leave them out")
    refuse_rows(job, reading, "hap_input_problem")


def _rows_sql(reading: Reading, with_haps: bool, ordered: bool) -> str:
    emitted = "select * from toxic_emission"
    if with_haps:
        emitted += " union all by name select * from hap_emission"
    given = select_given(reading, "emitted", leaving_out=("tog", "voc"))
    sql = f"select {given}, emitted.pollutant, emitted.emissions from ({emitted}) as emitted"
    if ordered:
        sql += """
            left join toxic on emitted.pollutant = toxic.pollutant
            order by emitted.row_id, toxic.pollutant_order, emitted.pollutant
        """
    return sql


def toxics(
    fuels: Source,
    hydrocarbons: Source,
    *,
    by: str | Sequence[str] | None = None,
    haps: Source | None = None,
    voc_per_tog: float | None = None,
    g_per_mi: bool = False,
    season: str | None = None,
    supply: Source | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Toxics from hydrocarbon rates or an inventory, by row or summed `by` columns."""
    options = {"fuels": fuels, "hydrocarbons": hydrocarbons, "by": by, "haps": haps}
    options |= {"voc_per_tog": voc_per_tog, "g_per_mi": g_per_mi or None}
    with start_job("toxics", options | {"season": season, "supply": supply}, **settings) as job:
        season = season and check_season(season)
        if voc_per_tog is not None:
            chosen: dict[str, object] = {"voc_per_tog": voc_per_tog}
            check_option("--voc-per-tog", "hydrocarbon_option", "voc_per_tog", chosen)
            job.engine.load("hydrocarbon_option", pl.DataFrame([chosen]))
        found = load_fuels(job, fuels, season, supply)
        compute_ratios(job, found)
        if haps is not None:
            load_haps(job, haps)
        elif named := {scenario.haps_file for scenario in found.deck if scenario.haps_file}:
            job.log.warn(f"the deck names {some(sorted(named))}, which is read only as --haps")
        reading = open_hydrocarbons(hydrocarbons, found.deck, job.log)
        columns = None if by is None else chosen_columns(by, reading)
        filled = stage(job, reading, found.rows, season)
        _find_vehicles(job)
        _warn_of_rows(job, reading.name)
        ordered = columns is not None or filled["row_id"] <= MAX_ORDERED_INPUT_ROWS
        if columns is None:
            sql = _rows_sql(reading, haps is not None, ordered)
        else:
            sql = totals_sql(job, reading, columns, filled)
        if min(filled["tog"], filled["voc"]) < filled["row_id"]:
            refuse_rows(job, reading, "hydrocarbon_problem")
        elif voc_per_tog is not None:
            job.log.warn("--voc-per-tog is not used, as every row has both tog and voc")
        if haps is not None:
            _check_haps_apply(job, reading, g_per_mi or filled["vmt"] > 0)
        return job.deliver(sql, codes=("season", "vehicle_class", "process"), ordered=ordered)
