"""mobiletox toxics

Each kind of input is loaded by a module here. From its view in sql/inputs/ on, all take one path.
"""

from collections.abc import Sequence
from typing import Unpack

import polars as pl

from mobiletox.commands.toxics.from_fleet import select_from_fleet
from mobiletox.commands.toxics.from_inventory import select_from_inventory
from mobiletox.commands.toxics.from_links import select_from_links
from mobiletox.commands.toxics.from_table import load_table, open_hydrocarbons, select_from_table
from mobiletox.commands.toxics.inventory_loading import INVENTORY_ONLY, InventoryOptions
from mobiletox.errors import InputError, Message
from mobiletox.formats.registry import format_for, open_source
from mobiletox.pipeline.fuels import check_season, load_fuels
from mobiletox.pipeline.haps import load_haps
from mobiletox.pipeline.job import Settings, start_job
from mobiletox.pipeline.local import LOCAL_OPTIONS, ROAD_OPTIONS
from mobiletox.pipeline.options import check_choice, load_option, refuse_options
from mobiletox.pipeline.ratios import check_ratios
from mobiletox.pipeline.years import Years, any_years, fleet_years
from mobiletox.tables.opening import Source


def toxics(
    fuels: Source,
    hydrocarbons: Source | None = None,
    *,
    year: Years | None = None,
    by: str | Sequence[str] | None = None,
    haps: Source | None = None,
    voc_per_tog: float | None = None,
    g_per_mi: bool = False,
    season: str | None = None,
    supply: Source | None = None,
    min_temp: float | None = None,
    max_temp: float | None = None,
    regions: Source | None = None,
    exhaust_share: float | None = None,
    layout: str | None = None,
    mass_unit: str | None = None,
    period: str | None = None,
    road_type: str | None = None,
    speed: float | None = None,
    ages: Source | None = None,
    mix: Source | None = None,
    inspection: str | None = None,
    high_altitude: bool = False,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Toxics from hydrocarbon rates or an inventory, by row or summed `by` columns.

    With no hydrocarbons but a `year`, mg/mi of MOBILE6.2's national default fleet, or of a local
    one. With a table of road links in their place, that fleet's toxics on each link.
    """
    options = dict(locals())
    layout = layout and check_choice("--layout", layout, ["table", "ff10"])
    output = str(settings.get("output")).lower()
    if layout == "ff10" and output.endswith((".xlsx", ".parquet", ".db")):
        raise InputError(Message("ff10_needs_text_file"))
    with start_job("toxics", options, layout == "ff10", **settings) as job:
        if hydrocarbons is None and year is None:
            raise InputError(Message("hydrocarbons_or_year_needed"))
        load_option(job.engine, "hydrocarbon_option", voc_per_tog=voc_per_tog)
        found = load_fuels(job, fuels, season, supply, temperatures=(min_temp, max_temp))
        season = check_season(season)
        if found.reading.problems:
            check_ratios(job, found)  # Raises, with the problems that lie across rows too.
        if haps is not None:
            load_haps(job, haps)
        elif named := {scenario.haps_file for scenario in found.deck if scenario.haps_file}:
            job.log.warn(Message("deck_names_haps", files=sorted(named)))
        opened = None
        if hydrocarbons is not None:
            opened = open_source(hydrocarbons, "hydrocarbons", job.log)
        years = [] if year is None else (fleet_years if opened is None else any_years)(year)
        kind = opened and format_for(opened, "hydrocarbons").kind
        if kind not in (None, "links"):
            refuse_options(job, "option_needs_fleet", *LOCAL_OPTIONS)
        if kind == "emissions":
            refuse_options(job, "option_needs_table", "g_per_mi")
            if layout == "ff10":
                refuse_options(job, "option_not_for_ff10", "by")
            given = InventoryOptions(
                years, season, regions, exhaust_share, mass_unit, period, layout == "ff10"
            )
            return job.deliver(*select_from_inventory(job, opened, found, by, given))
        refuse_options(job, "option_needs_inventory", *INVENTORY_ONLY)
        if layout == "ff10":
            refuse_options(job, "option_needs_inventory", "layout")
        if opened is None:
            refuse_options(job, "option_needs_hydrocarbons", "voc_per_tog")
            check_ratios(job, found)
            return job.deliver(*select_from_fleet(job, years, options, found.deck))
        if kind == "links":
            refuse_options(job, "option_not_for_links", *ROAD_OPTIONS, "voc_per_tog")
            check_ratios(job, found)
            return job.deliver(*select_from_links(job, opened, found, years, season, options))
        reading = open_hydrocarbons(job, opened, found.deck, years)
        chosen = load_table(job, reading, found, by, season, years)
        return job.deliver(*select_from_table(job, job.engine, reading, chosen))
