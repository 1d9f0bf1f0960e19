"""Toxics from a MOVES, FF10, ORL or NEI inventory."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from mobiletox.commands.toxics.accounting import (
    DEFAULTS,
    count_superseded_toxics,
    report_account,
    warn_of_overlaps,
    warn_of_partly_reported,
)
from mobiletox.commands.toxics.to_ff10 import check_span, ff10_sql
from mobiletox.errors import InputError
from mobiletox.formats.records import MONTHS
from mobiletox.model.sources import source
from mobiletox.model.views import query, views
from mobiletox.pipeline.county_fuels import load_county_fuels, refuse_unserved
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.job import MAX_SORTED_ROWS, Job
from mobiletox.pipeline.options import check_choice, choose_columns, load_option
from mobiletox.pipeline.records import DIMENSIONS, Records, load_records
from mobiletox.tables.opening import Source

_ALWAYS = ["county_code", "calendar_year"]
# Totals may go by what the method maps the inventory to.
_MAPPED = ["vehicle_class", "process"]


@dataclass(frozen=True)
class InventoryOptions:
    regions: Source | None
    exhaust_share: float | None
    layout: str | None
    mass_unit: str | None
    period: str | None


def store_kinds(job: Job, records: Records) -> None:
    """All that does not depend on the fuels."""
    filled = list(dict.fromkeys([*records.filled, "calendar_year"]))
    shape = {"filled": filled, "hashed": True, "codes": records.codes}
    job.engine.store(
        "inventory_unit", None if records.cells["mass_unit"] else "select * from mass_unit limit 0"
    )
    spans = [[], MONTHS] if records.cells["monthly"] else [[]]
    parts = (f"({views()['inventory_row'].shaped(**shape, months=months)})" for months in spans)
    job.engine.store("inventory_row", " union all ".join(parts))
    job.engine.store("inventory_kind")
    problems = "select row_id, column_name, example, allowed from inventory_problem order by 1"
    for row_id, column, value, allowed in job.engine.rows(f"{problems} limit 20"):
        records.reading.refuse(row_id, column, value, allowed)
    records.reading.finish()
    warn_of_overlaps(job, records)
    job.engine.store_steps("inventory_part", "inventory_treatment")


def store_use(job: Job, records: Records) -> None:
    job.engine.store("inventory_fuel")
    has_both = bool(records.pollutants["voc"] and records.pollutants["tog"])
    use = views()["inventory_use"].shaped(filled=records.filled, has_both=has_both)
    job.engine.define("inventory_use", use)
    if "mode" in records.filled or has_both:
        count_superseded_toxics(job, records)


def unit_of(job: Job, records: Records, given: str | None) -> str | None:
    own = (
        job.engine.value("select max(mass_unit) from inventory_unit") or records.inventory.mass_unit
    )
    if given is None:
        return own
    units = source("mass_unit")
    spelled = {word: unit for unit, _, words in units.rows() for word in words.split()}
    given = check_choice(
        "--mass-unit", spelled.get(given.lower(), given), units["mass_unit"].to_list()
    )
    if own not in (None, given):
        raise InputError(f"--mass-unit: found {given}, but {records.reading.name} is in {own}")
    return given


def _chosen(by: str | Sequence[str], records: Records) -> list[str]:
    reading = records.reading
    if records.inventory.rate_per:
        raise InputError(
            f"--by: {reading.name} holds rates, which cannot be summed; leave --by out"
        )
    names = {
        "county" if name == "county_code" else name: name
        for name in [*_ALWAYS, *records.filled, *_MAPPED]
    }
    names |= {
        name.removesuffix("_id"): name
        for name in records.filled
        if name.removesuffix("_id") not in names
    }
    names |= {reading.typed_heading(n): n for n in records.filled if reading.has(n)} | {
        "year": "calendar_year"
    }
    chosen = choose_columns(by, names, reading.name)
    # Tons a year and tons a day never add up.
    return list(dict.fromkeys([*chosen, *["period"] * ("period" in records.filled)]))


def deliver_inventory(
    job: Job,
    given: Source,
    fuels: Fuels,
    by: str | Sequence[str] | None,
    year: int | None,
    season: str | None,
    options: InventoryOptions,
) -> pl.DataFrame:
    if options.period is not None:
        check_choice("--period", options.period, ["year", "month"])
    load_option(job.engine, "inventory_option", exhaust_share=options.exhaust_share)
    records = load_records(job, given, year)
    chosen = None if by is None else _chosen(by, records)
    store_kinds(job, records)
    unit = unit_of(job, records, options.mass_unit)
    if to_ff10 := options.layout == "ff10":
        check_span(job, records, unit, options.period)
        chosen = [
            n
            for n in DIMENSIONS
            if n in (*_ALWAYS, "month", "scc", "mode")
            or (n in records.filled and n.endswith(("type_id", "process_id")))
        ]
    load_county_fuels(job, fuels, options.regions)
    store_use(job, records)
    refuse_unserved(job, records, fuels, season)
    split = [name for name in chosen or [] if name in _MAPPED]
    job.engine.store("inventory_ratio", views()["inventory_ratio"].shaped(split=split))
    rows = views()["inventory_toxic_row"].shaped(split=split)
    if chosen is None:
        job.engine.define("inventory_toxic_row", rows)
    else:
        job.engine.store(
            "inventory_toxic_row",
            query("inventory_total", rows=rows, chosen=chosen, defaults=DEFAULTS),
        )
    if chosen is not None and not to_ff10:
        warn_of_partly_reported(job, records)
    first = source("toxic")["pollutant"][0]
    number, shifted = job.engine.rows(
        f"select count(*), sum(shifted_emissions) / nullif(sum({first}_emissions), 0) from"
        " inventory_toxic_row"
    )[0]
    report_account(job, records, unit, None if records.inventory.rate_per else shifted)
    if options.exhaust_share is not None and not job.engine.value(
        "select max(is_mixed) from inventory_treatment"
    ):
        job.log.warn("--exhaust-share is not used, as no gasoline row mixes exhaust and vapor")
    shown = list(dict.fromkeys([*_ALWAYS, *records.filled])) if chosen is None else chosen
    job.engine.define("inventory_toxic", views()["inventory_toxic"].shaped(shown=shown))
    size = 6 * number
    if to_ff10:
        return job.deliver(
            ff10_sql(job, records, str(unit), shown), "lines_result", form="lines", size=size
        )
    ordered = size <= MAX_SORTED_ROWS
    keys = (
        ["row_id", *["month"] * ("month" in shown)]
        if chosen is None
        else [n.replace("county_code", "county") for n in chosen]
    )
    order = f"inner join toxic using (pollutant) order by {', '.join([*keys, 'pollutant_order'])}"
    sql = f"select listed.* exclude (row_id) from inventory_toxic as listed {order * ordered}"
    return job.deliver(sql, "inventory_toxics_result", size=size, ordered=ordered)
