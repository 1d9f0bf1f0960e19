"""mobiletox normalize-refueling"""

from dataclasses import replace
from typing import Any, Unpack

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.registry import format_for, open_source
from mobiletox.model.contracts import tables
from mobiletox.model.sources import conform
from mobiletox.model.spare import borrowed_engine
from mobiletox.pipeline.fleet import warn_of_weather
from mobiletox.pipeline.fuels import Fuels, read_fuels, refuse_fuels
from mobiletox.pipeline.job import Job, Settings, start_job
from mobiletox.pipeline.passing import load_small
from mobiletox.pipeline.ratios import check_ratios
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

_COLUMNS = list(tables()["normalize_refueling_result"].columns)
# Each run's fuel and fleet.
_RUNS = {
    "run_1_mg_per_mi": ("base_fuel", "base_year"),
    "run_2_mg_per_mi": ("current_fuel", "base_year"),
    "run_3_mg_per_mi": ("current_fuel", "current_year"),
}


def load_studies(job: Job, studies: Source) -> Reading:
    reading, rows = load_small(job, "studies", studies, *_COLUMNS)
    reading.finish()
    job.engine.load("refueling_study", rows)
    return reading


def _season_of(job: Job, reading: Reading, study: dict[str, Any], pair: list[pl.DataFrame]) -> str:
    """One season for both fuels. The appendix's runs are of winter, so that comes first."""
    if study["season"]:
        return str(study["season"])
    shared = [
        season
        for season in ("winter", "summer")
        if all(rows.is_empty() or {season, None} & set(rows["season"]) for rows in pair)
    ]
    if not shared:
        allowed = Message("study_fuels_share_no_season")
        reading.refuse(study["row_id"], "season", None, allowed)
        reading.finish()
    if len(shared) > 1:
        job.log.say(Message("study_takes_winter", file=reading.name))
    return shared[0]


def _gasolines(
    job: Job, reading: Reading, studies: pl.DataFrame, known: pl.DataFrame
) -> pl.DataFrame:
    """Each study's two fuels, under its temperatures and named "<column> of row <number>"."""
    chosen, columns = [], ("base_fuel", "current_fuel")
    for study in studies.iter_rows(named=True):
        named = (pl.col("fuel").str.to_lowercase() == study[column].lower() for column in columns)
        pair = [known.filter(each).filter(source=pl.col("source").min()) for each in named]
        season = _season_of(job, reading, study, pair)
        day = {n: study[n] for n in ("min_temp_f", "max_temp_f") if study[n] is not None}
        for column, rows in zip(columns, pair, strict=True):
            rows = rows.with_columns(pl.col("season").fill_null(season)).filter(season=season)
            if rows.is_empty():
                wanted = study["season"] or "summer or winter"
                allowed = Message("study_fuel_unknown", season=wanted)
                reading.refuse(study["row_id"], column, study[column], allowed)
            name = pl.lit(f"{column} of row {study['row_id']}")
            chosen.append(rows.with_columns(fuel=name, **day))
    reading.finish()
    return pl.concat(chosen)


def _own_fuels(job: Job, fuels: Source) -> pl.DataFrame:
    """Checked in an engine of their own, so that a fault is named in their file and rows."""
    own = read_fuels(job, fuels, tables()["fuel"].allowing_empty("season"))
    seasoned = Fuels(own.reading, own.rows.with_columns(pl.col("season").fill_null("winter")))
    with borrowed_engine(1) as engine:
        engine.load("fuel", seasoned.rows)
        refuse_fuels(replace(job, engine=engine), "fuel_problem", fuel=seasoned)
    return conform(own.rows, tables()["fuel"])


def _load_computed(job: Job, studies: Source, fuels: Source | None) -> Reading:
    reading, rows = load_small(job, "conditions", studies, *_COLUMNS, *_RUNS)
    reading.finish()
    table, row_id = tables()["fuel"], pl.col("row_id")
    known = conform(job.engine.frame("select * from named_fuel"), table).with_columns(source=1)
    if fuels is not None:
        known = pl.concat([_own_fuels(job, fuels).with_columns(source=0), known])
    gasolines = _gasolines(job, reading, rows, known)
    gasolines = gasolines.with_columns(row_id=pl.col("fuel").str.extract(r"(\d+)$").cast(pl.Int64))
    job.engine.load("fuel", gasolines)
    check_ratios(job, Fuels(reading, gasolines))
    runs = pl.concat(
        rows.select(
            "row_id",
            run=pl.lit(run),
            fuel=pl.format(f"{fuel} of row {{}}", row_id),
            calendar_year=year,
        )
        for run, (fuel, year) in _RUNS.items()
    ).join(gasolines.select("fuel", "season").unique(), "fuel")
    job.engine.load("extra_fuel_year", runs.select("fuel", "season", "calendar_year").unique())
    warn_of_weather(job, set_in_columns=True)
    computed = runs.join(
        job.engine.frame("select * from light_duty_refueling"), ["fuel", "calendar_year"]
    )
    if none := computed.filter(benzene_mg_per_mi=0)["fuel"].unique().sort().to_list():
        raise InputError(Message("study_fuel_without_benzene", file=reading.name, fuels=none))
    wide = computed.pivot("run", index="row_id", values="benzene_mg_per_mi")
    job.engine.load("refueling_study", rows.join(wide, "row_id"))
    job.log.say(Message("study_runs_computed"))
    return reading


def normalize_refueling(
    studies: Source | None = None, *, fuels: Source | None = None, **settings: Unpack[Settings]
) -> pl.DataFrame:
    """Benzene measured at the pump, moved to a newer fleet and fuel; by default the published.

    A study gives three runs of MOBILE6.2, or two fuels and years from which they are computed.
    """
    with start_job("normalize-refueling", {"studies": studies, "fuels": fuels}, **settings) as job:
        if studies is None:
            published = job.engine.frame("select * from published_refueling_study order by row_id")
            studies = published.drop("row_id")
        opened = open_source(studies, "studies", job.log)
        computed = format_for(opened, "studies").kind == "conditions"
        if fuels is not None and not computed:
            raise InputError(Message("fuels_need_conditions"))
        reading = _load_computed(job, opened, fuels) if computed else load_studies(job, opened)
        runs = [f"study.{name}" for name in _RUNS if computed]
        columns = [*(f"normalized.{name}" for name in _COLUMNS), *runs, *reading.extras]
        sql = f"""
            select {", ".join(columns)}
            from normalized_refueling as normalized inner join given using (row_id)
            inner join refueling_study as study using (row_id) order by row_id
        """
        return job.deliver(sql, "normalize_refueling_result", headings=reading.headings)
