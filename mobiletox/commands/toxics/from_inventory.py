"""Toxics from a MOVES, FF10, ORL or NEI inventory."""

from collections.abc import Sequence
from dataclasses import dataclass

from mobiletox.commands.toxics.accounting import (
    check_records,
    report_account,
    warn_of_partly_reported,
)
from mobiletox.commands.toxics.to_ff10 import check_span, select_ff10
from mobiletox.errors import InputError, Message
from mobiletox.model.sources import source
from mobiletox.model.views import query
from mobiletox.pipeline.county_fuels import load_county_fuels, refuse_unserved
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.haps import check_haps_apply
from mobiletox.pipeline.job import Job, Selection
from mobiletox.pipeline.options import check_choice, choose_columns, load_option
from mobiletox.pipeline.ratios import check_ratios
from mobiletox.pipeline.records import Records, load_records
from mobiletox.tables.opening import Source

_ALWAYS = ["county_code", "calendar_year"]
# Totals may go by what the method maps the inventory to.
_MAPPED = ["vehicle_class", "process"]


@dataclass(frozen=True)
class InventoryOptions:
    years: list[int]
    season: str | None
    regions: Source | None
    exhaust_share: float | None
    layout: str | None
    mass_unit: str | None
    period: str | None


def unit_of(job: Job, records: Records, given: str | None) -> str | None:
    own = job.engine.value("select max(mass_unit) from inventory_unit")
    own = own or records.inventory.mass_unit
    if given is None:
        return own
    units = source("mass_unit")
    spelled = {word: unit for unit, _, words in units.rows() for word in words.split()}
    given = check_choice(
        "--mass-unit", spelled.get(given.lower(), given), units["mass_unit"].to_list()
    )
    if own not in (None, given):
        raise InputError(
            Message("mass_unit_differs", given=given, inventory=records.reading.name, stated=own)
        )
    return given


def _chosen(by: str | Sequence[str], records: Records) -> list[str]:
    reading = records.reading
    if records.inventory.rate_per:
        raise InputError(Message("by_with_rates", inventory=reading.name))
    columns = [*_ALWAYS, *records.filled, *_MAPPED]
    names = {"county" if name == "county_code" else name: name for name in columns}
    for name in records.filled:
        names.setdefault(name.removesuffix("_id"), name)
    names |= {reading.typed_heading(name): name for name in records.filled if reading.has(name)}
    chosen = choose_columns(by, names | {"year": "calendar_year"}, reading.name)
    if "period" in records.filled and "period" not in chosen:
        chosen.append("period")  # Tons a year and tons a day never add up.
    return chosen


def _check_haps(job: Job, records: Records) -> None:
    """An inventory has no PM and no miles, so only ratios to TOG and VOC fit it."""
    name = records.reading.name
    unfit = job.engine.frame("""
        select distinct pollutant
        from hap inner join inventory_part using (vehicle_class, emission_type)
        where basis in ('pm', 'rate') order by pollutant
    """)["pollutant"].to_list()
    if unfit:
        raise InputError(Message("hap_unfit_for_inventory", file=name, pollutants=unfit))
    check_haps_apply(job, name, "inventory_part", in_g_per_mi=False)
    job.refuse_rows(records.reading, "inventory_hap_problem")


def _select_rows(records: Records, size: int) -> Selection:
    shown = dict.fromkeys([*_ALWAYS, *records.filled])
    columns = ", ".join("county" if name == "county_code" else name for name in shown)
    sql = f"""
        select {columns}, pollutant, emissions, assumed, reported_emissions
        from inventory_toxic inner join computed_pollutant using (pollutant)
    """
    return Selection(sql, "inventory_toxics_result", size, "row_id, month, pollutant_order")


def select_from_inventory(
    job: Job, given: Source, fuels: Fuels, by: str | Sequence[str] | None, options: InventoryOptions
) -> Selection:
    if len(options.years) > 1:
        raise InputError(Message("inventory_has_one_year"))
    check_ratios(job, fuels)
    period = options.period and check_choice("--period", options.period, ["year", "month"])
    load_option(job.engine, "inventory_option", exhaust_share=options.exhaust_share)
    records = load_records(job, given, min(options.years, default=None))
    chosen = None if by is None else _chosen(by, records)
    check_records(job, records)
    unit = unit_of(job, records, options.mass_unit)
    if options.layout == "ff10":
        check_span(job, records, unit, period)
    load_county_fuels(job, fuels, options.regions)
    refuse_unserved(job, records, fuels, options.season)
    if "haps" in job.log.options:
        _check_haps(job, records)
    if chosen is not None:
        warn_of_partly_reported(job, records)
    is_mixed = job.engine.value("select max(is_mixed) from inventory_treatment")
    effect = None
    if is_mixed and not records.inventory.rate_per:
        effect = job.engine.value(query("exhaust_share_effect"))
    size = report_account(job, records, unit, effect) * source("toxic").height
    if options.exhaust_share is not None and not is_mixed:
        job.log.warn(Message("exhaust_share_not_used"))
    if options.layout == "ff10":
        return select_ff10(job, records, str(unit), size)
    if chosen is None:
        return _select_rows(records, size)
    job.engine.store("chosen_total", query("inventory_total", chosen=chosen))
    size = job.engine.value("select count(*) from chosen_total")
    order = ", ".join([*chosen, "pollutant_order"]).replace("county_code", "county")
    sql = "select * exclude (pollutant_order) from chosen_total"
    return Selection(sql, "inventory_toxics_result", size, order)
