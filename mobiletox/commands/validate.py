"""mobiletox validate FILE: reads a file as its command would, and says how it was understood."""

import os
from collections.abc import Callable

import polars as pl

from mobiletox.commands.normalize_refueling import load_studies
from mobiletox.commands.rates import load_vehicles
from mobiletox.commands.toxics.accounting import check_records, report_account
from mobiletox.commands.toxics.from_links import load_links, open_links
from mobiletox.commands.toxics.from_table import open_hydrocarbons, settle_rows, survey
from mobiletox.errors import InputError
from mobiletox.formats.format import KINDS
from mobiletox.formats.mobile6_output import read_rates
from mobiletox.formats.registry import open_source, recognize
from mobiletox.pipeline.county_fuels import serve_any_fuel
from mobiletox.pipeline.crc_inventory import open_inventory
from mobiletox.pipeline.fuels import check_fuels, check_season, is_name, load_fuels
from mobiletox.pipeline.haps import load_haps
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.local import load_shares
from mobiletox.pipeline.options import check_choice, load_option
from mobiletox.pipeline.periods import settle_period, unit_of
from mobiletox.pipeline.profiles import read_gspro
from mobiletox.pipeline.ratios import load_ratios
from mobiletox.pipeline.records import load_records, warn_of_unused
from mobiletox.pipeline.staging import stage
from mobiletox.pipeline.years import Years, any_years
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

_ANY_YEAR = 2020


def _read_through(reading: Reading) -> None:
    for _ in reading.batches():
        pass
    reading.finish()


def _check_hydrocarbons(job: Job, file: Source, season: str | None, year: Years | None) -> None:
    """All but what depends on FUELS and on --voc-per-tog."""
    reading = open_hydrocarbons(job, file, [], [] if year is None else any_years(year))
    no_fuels = pl.DataFrame({"fuel": [], "season": []})
    job.engine.attach("hydrocarbons", stage(job, reading, no_fuels, season, must_match=False))
    load_option(job.engine, "hydrocarbon_option", voc_per_tog=1)
    settle_rows(job, job.engine, reading, [])
    survey(job, reading.name)
    job.refuse_rows(reading, "hydrocarbon_problem")


def _check_inventory(job: Job, file: Source) -> None:
    """All but what depends on FUELS. Without a year of its own, any year serves."""
    records = load_records(job, file, _ANY_YEAR, needs_year=False)
    job.log.add_fact(records.reading.name, "dimensions", ", ".join(records.filled))
    job.log.add_fact(records.reading.name, "pollutants", ", ".join(sorted(records.pollutants)))
    check_records(job, records)
    settle_period(job, records, None)
    warn_of_unused(job, records)
    serve_any_fuel(job)
    report_account(job, records, unit_of(job, records, None))


def _check_links(job: Job, file: Source, season: str | None) -> None:
    """All but what depends on FUELS and on --year."""
    reading, _ = open_links(job, file, {"fuel": "any", "calendar_year": _ANY_YEAR})
    load_links(job, reading, pl.DataFrame({"fuel": [], "season": []}), season, [], must_match=False)


def _check(
    job: Job, file: Source, kind: str, season: str | None, supply: Source, year: Years | None
) -> None:
    """A kind that is not listed has no rules beyond its contract."""
    checks: dict[str, Callable[[], object]] = {
        "fuels": lambda: load_ratios(job, file, season, supply),
        "scenario": lambda: check_fuels(job, fuel=load_fuels(job, file, season, supply, False)),
        "hydrocarbons": lambda: _check_hydrocarbons(job, file, season, year),
        "inventory": lambda: _read_through(open_inventory(job, file)),
        "emissions": lambda: _check_inventory(job, file),
        "links": lambda: _check_links(job, file, season),
        "ages": lambda: load_shares(job, "ages", file),
        "mix": lambda: load_shares(job, "mix", file),
        "mobile6-output": lambda: read_rates(file, job.engine),
        "vehicles": lambda: load_vehicles(job, file, None),
        "studies": lambda: load_studies(job, file),
        "haps": lambda: load_haps(job, file),
        "gspro": lambda: read_gspro(job, file),
    }
    checks.get(kind, lambda: _read_through(job.read(kind, file, "ignore")))()


def validate_file(
    job: Job,
    file: Source,
    kind: str | None,
    season: str | None,
    supply: Source | None,
    year: Years | None,
) -> pl.DataFrame:
    kind, name = kind and check_choice("--kind", kind, list(KINDS)), file
    if not is_name(file):
        file = open_source(file, kind or "fuels", job.log)
        kind, name = kind or recognize(file).kind, file.name
    job.log.facts.insert(0, (name, "read as", kind or "fuels"))

    def deliver(verdict: str) -> pl.DataFrame:
        facts = [*job.log.facts, (name, "verdict", verdict)]
        rows = pl.DataFrame(facts, ["file", "topic", "detail"], orient="row")
        return job.deliver(rows, "validate_file_result")

    try:
        _check(job, file, kind or "fuels", check_season(season), supply, year)
    except InputError:
        if not isinstance(job.output, str | os.PathLike):
            deliver("cannot be used; see its problems")
        raise
    if any(topic == "not checked" for _, topic, _ in job.log.facts):
        return deliver("no problems in the rows that were checked")
    return deliver("no problems")
