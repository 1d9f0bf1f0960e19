"""The --apply option of mobiletox speciate, on what toxics takes: a table or an inventory."""

from collections.abc import Mapping
from typing import Any

import polars as pl

from mobiletox.commands.speciate.applying import store_shares
from mobiletox.commands.speciate.choices import BASE_CASE, Choice
from mobiletox.commands.speciate.mixes import fuels_of_mixes
from mobiletox.commands.toxics.accounting import report_account
from mobiletox.commands.toxics.from_table import chosen_columns, open_hydrocarbons, settle_rows
from mobiletox.commands.toxics.inventory_loading import (
    INVENTORY_ONLY,
    InventoryOptions,
    load_inventory,
    shown_columns,
)
from mobiletox.commands.toxics.travel import store_travel
from mobiletox.errors import InputError, Message
from mobiletox.formats.registry import format_for
from mobiletox.model.sql_text import literal
from mobiletox.model.views import query
from mobiletox.pipeline.county_fuels import serve_any_fuel
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.in_place import attach_hydrocarbons
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.options import load_option, refuse_options
from mobiletox.pipeline.passing import given_columns, refuse_result_names
from mobiletox.pipeline.staging import stage
from mobiletox.pipeline.years import any_years
from mobiletox.tables.opening import Opened

_WITHOUT_TOG = "select row_id from hydrocarbon_part where used_tog is null order by 1 limit 20"
_WITHOUT_PROFILE = """
    select sum(emissions) filter (mix_number is null), sum(emissions), count(mix_number)
    from chosen_tog
"""

# The columns that tell a result's rows apart and order them, those shown, and their headings.
_Columns = tuple[list[str], list[str], Mapping[str, str]]


def _store_inventory(
    job: Job, choice: Choice, opened: Opened, fuels: Fuels | None, given: Mapping[str, Any]
) -> tuple[_Columns, str | None]:
    if fuels is None:
        if choice.scenario == BASE_CASE:
            raise InputError(Message("base_case_needs_fuels"))
        refuse_options(job, "option_needs_base_case", "regions")
        # These mixes follow no fuel, so any fuel of the season serves.
        serve_any_fuel(job, choice.season)
    years = [] if given["year"] is None else any_years(given["year"])
    options = InventoryOptions(
        years, choice.season, **{name: given[name] for name in INVENTORY_ONLY}
    )
    loaded = load_inventory(job, opened, fuels, given["by"], options)
    report_account(job, loaded.records, loaded.unit, keeps_all=True)
    shown = loaded.chosen or shown_columns(loaded.records)
    key = shown if loaded.chosen else ["row_id", "month"]
    columns = list(dict.fromkeys([*key, *shown]))
    tog = query(
        "inventory_tog", columns=columns, is_total=loaded.chosen, is_one_profile=choice.profiles
    )
    job.engine.store("chosen_tog", tog)
    return (key, shown, {"county_code": "county"} | loaded.records.headings), loaded.result_unit


def _store_table(
    job: Job, choice: Choice, opened: Opened, fuels: Fuels | None, given: Mapping[str, Any]
) -> _Columns:
    refuse_options(job, "option_needs_inventory", *INVENTORY_ONLY)
    years = [] if given["year"] is None else any_years(given["year"])
    reading = open_hydrocarbons(job, opened, fuels.deck if fuels else [], years)
    refuse_result_names(reading, *choice.parts)
    chosen = chosen_columns(job, given["by"], reading)
    staged = stage(job, reading, fuels_of_mixes(job), choice.season, must_match=False)
    attach_hydrocarbons(job.engine, reading, staged)
    for (row_id,) in job.engine.rows(_WITHOUT_TOG):
        reading.refuse(row_id, "tog", "", Message("tog_needed_for_profiles"))
    reading.finish()
    mix, tog = "0" if choice.profiles else "mix_number", "used_tog"
    chosen = settle_rows(job, job.engine, reading, chosen)
    if chosen is not None and reading.has("vmt"):
        store_travel(job, job.engine, reading, chosen)
        tog = "used_tog * vmt"
    shown = chosen or given_columns(reading, "tog", "voc")
    key = chosen or ["row_id"]
    columns = ", ".join(dict.fromkeys([*key, *shown]))
    sums = f"{columns}, {mix} as mix_number, sum({tog}) as emissions"
    job.engine.store("chosen_tog", f"select {sums} from hydrocarbon_mix group by all")
    return key, shown, reading.headings


def deliver_after_a_run(
    job: Job, choice: Choice, opened: Opened, fuels: Fuels | None, given: Mapping[str, Any]
) -> pl.DataFrame:
    """`given` has the command's options."""
    load_option(job.engine, "hydrocarbon_option", voc_per_tog=given["voc_per_tog"])
    kind, last = format_for(opened, "hydrocarbons").kind, ""
    if fuels and choice.scenario != BASE_CASE and kind != "mobile6-output":
        raise InputError(Message("fuels_only_for_base_case"))
    if kind == "emissions":
        (key, shown, headings), unit = _store_inventory(job, choice, opened, fuels, given)
        last = f", {'null' if unit is None else literal(unit)}::text as unit"
    else:
        key, shown, headings = _store_table(job, choice, opened, fuels, given)
    without, total, mixed_rows = job.engine.rows(_WITHOUT_PROFILE)[0]
    if without is not None:
        job.log.say(Message("tog_without_profile", file=opened.name, tog=without, total=total))
    shares, parts, per_mix = store_shares(job, choice)
    rows = query("speciated_total", key=key, columns=shown, parts=parts, shares=shares, last=last)
    order = ", ".join([*key, parts[0]])
    return job.deliver(rows, "speciated_result", mixed_rows * per_mix, order, headings)
