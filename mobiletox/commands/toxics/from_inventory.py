"""Toxics from a MOVES, FF10, ORL or NEI inventory."""

from collections.abc import Sequence

from mobiletox.commands.toxics.accounting import report_account
from mobiletox.commands.toxics.inventory_loading import (
    InventoryOptions,
    LoadedInventory,
    load_inventory,
    shown_columns,
)
from mobiletox.commands.toxics.to_ff10 import check_span, select_ff10
from mobiletox.errors import InputError, Message
from mobiletox.model.sources import source
from mobiletox.model.sql_text import literal
from mobiletox.model.views import query
from mobiletox.pipeline.batching import store_by_fuel_sets
from mobiletox.pipeline.county_fuels import has_unserved_rows
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.haps import check_haps_apply, has_own_haps
from mobiletox.pipeline.job import Job, Selection
from mobiletox.pipeline.ratio_choices import warn_of_vehicles
from mobiletox.pipeline.ratios import check_ratios
from mobiletox.pipeline.records import Records
from mobiletox.tables.opening import Source

_EFFECT = "select sum(shifted_emissions) / nullif(sum(emissions), 0) from exhaust_share_effect"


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
    check_haps_apply(job, "inventory_part")
    job.refuse_rows(records.reading, "inventory_hap_problem")


def _apply_ratios(job: Job, loaded: LoadedInventory) -> float | None:
    """Returns the first toxic's relative change if all mixed VOC went from vapor to exhaust."""
    if loaded.chosen is None:
        queries = {"inventory_kind_ratio": "select * from inventory_kind_ratio"}
    else:
        job.engine.store("chosen_sum", query("inventory_chosen_sum", chosen=loaded.chosen))
        queries = {"chosen_part": query("inventory_chosen_part", chosen=loaded.chosen)}
    has_effect = loaded.is_mixed and not loaded.records.inventory.rate_per
    if has_effect:
        queries["exhaust_share_effect"] = query("exhaust_share_effect")
    store_by_fuel_sets(job, queries)
    return job.engine.value(_EFFECT) if has_effect else None


def select_from_inventory(
    job: Job, given: Source, fuels: Fuels, by: str | Sequence[str] | None, options: InventoryOptions
) -> Selection:
    check_ratios(job, fuels)
    loaded = load_inventory(job, given, fuels, by, options, check_span if options.is_ff10 else None)
    records, chosen = loaded.records, loaded.chosen
    if has_own_haps(job):
        _check_haps(job, records)
    effect = _apply_ratios(job, loaded)
    warn_of_vehicles(job, "inventory", is_summed=chosen is not None)
    size = report_account(job, records, loaded.unit, effect) * source("toxic").height
    if options.is_ff10:
        return select_ff10(job, records, str(loaded.unit), size)
    unit = "null" if loaded.result_unit is None else literal(loaded.result_unit)
    last = f"pollutant, emissions, assumed, reported_emissions, {unit}::text as unit, extrapolated"
    shown = shown_columns(records) if chosen is None else chosen
    names = [name.replace("county_code", "county") for name in shown]
    if chosen is None:
        rows = "inventory_toxic inner join computed_pollutant using (pollutant)"
        order = "row_id, month, pollutant_order"
    else:
        sums_months = "month" not in chosen and not has_unserved_rows(job)
        totals = query("inventory_total", chosen=chosen, sums_months=sums_months)
        job.engine.store(rows := "chosen_total", totals)
        size = job.engine.value("select count(*) from chosen_total")
        order = ", ".join([*names, "pollutant_order"])
    sql = f"select {', '.join([*names, last])} from {rows}"
    return Selection(sql, "inventory_toxics_result", size, order, records.headings)
