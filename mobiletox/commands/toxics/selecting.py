"""From the options of toxics to its last select, for any kind of input. compare uses it too."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from mobiletox.commands.toxics.from_fleet import select_from_fleet
from mobiletox.commands.toxics.from_inventory import select_from_inventory
from mobiletox.commands.toxics.from_links import select_from_links
from mobiletox.commands.toxics.from_table import load_table, open_hydrocarbons, select_from_table
from mobiletox.commands.toxics.inventory_loading import INVENTORY_ONLY, InventoryOptions
from mobiletox.errors import InputError, Message
from mobiletox.formats.hydrocarbon_table import are_amounts
from mobiletox.formats.registry import format_for, open_source
from mobiletox.pipeline.fuels import Fuels, check_season, load_fuels
from mobiletox.pipeline.haps import has_own_haps, has_ratios_to_average
from mobiletox.pipeline.job import Job, Selection
from mobiletox.pipeline.local import LOCAL_OPTIONS, ROAD_OPTIONS, load_shares
from mobiletox.pipeline.options import load_option, refuse_options
from mobiletox.pipeline.ratio_choices import load_ratio_choices
from mobiletox.pipeline.ratios import check_ratios
from mobiletox.pipeline.years import any_years, fleet_years
from mobiletox.tables.opening import Opened

Options = Mapping[str, Any]


class Selected(NamedTuple):
    selection: Selection
    # The unit of a total, where the input states one and the result has no column for it.
    unit: str | None = None


def load_case_fuels(job: Job, options: Options) -> Fuels:
    if options["hydrocarbons"] is None and options["year"] is None:
        raise InputError(Message("hydrocarbons_or_year_needed"))
    load_option(job.engine, "hydrocarbon_option", voc_per_tog=options["voc_per_tog"])
    temperatures = (options["min_temp"], options["max_temp"])
    fuels = load_fuels(
        job, options["fuels"], options["season"], options["supply"], temperatures=temperatures
    )
    if fuels.reading.problems:
        check_ratios(job, fuels)  # Raises, with the problems that lie across rows too.
    return fuels


def open_input(job: Job, options: Options) -> tuple[Opened | None, str]:
    """With its kind: fleet, links, hydrocarbons or emissions."""
    if options["hydrocarbons"] is None:
        return None, "fleet"
    opened = open_source(options["hydrocarbons"], "hydrocarbons", job.log)
    return opened, format_for(opened, "hydrocarbons").kind


def _from_table(
    job: Job, opened: Opened, fuels: Fuels, years: list[int], options: Options
) -> Selected:
    reading = open_hydrocarbons(job, opened, fuels.deck, years)
    # Ages weight the model years of a pooled row.
    takes_ages = "oldest_model_year" in reading.headings.values()
    unused = [name for name in LOCAL_OPTIONS if name != "ages" or not takes_ages]
    refuse_options(job, "option_needs_fleet", *unused)
    chosen = load_table(job, reading, fuels, options["by"], check_season(options["season"]), years)
    if options["ages"] is not None:
        held = job.engine.frame("select distinct calendar_year from hydrocarbon_kind order by 1")
        load_shares(job, "ages", options["ages"], held.to_series().to_list())
        if not has_ratios_to_average(job):
            job.log.say(Message("ages_need_moves"))
    stated = [reading.units[name].mass for name in ("tog", "voc") if name in reading.units]
    unit: str | None
    if are_amounts(reading):
        unit = next(filter(None, stated))
    else:
        unit = "g" if reading.has("vmt") else "g/mi" if stated or options["g_per_mi"] else None
    return Selected(select_from_table(job, job.engine, reading, chosen), unit)


def select_toxics(
    job: Job, fuels: Fuels, opened: Opened | None, kind: str, options: Options
) -> Selected:
    """`options` has the keywords of toxics."""
    season, is_ff10 = check_season(options["season"]), options.get("layout") == "ff10"
    load_ratio_choices(job, options)
    named = {scenario.haps_file for scenario in fuels.deck if scenario.haps_file}
    if named and not has_own_haps(job):
        job.log.say(Message("deck_names_haps", files=sorted(named)))
    year = options["year"]
    years = [] if year is None else (fleet_years if opened is None else any_years)(year)
    if opened is not None and kind == "emissions":
        refuse_options(job, "option_needs_fleet", *LOCAL_OPTIONS)
        refuse_options(job, "option_needs_table", "g_per_mi")
        if is_ff10:
            refuse_options(job, "option_not_for_ff10", "by", "weighted")
        given = InventoryOptions(
            years, season, is_ff10=is_ff10, **{name: options[name] for name in INVENTORY_ONLY}
        )
        return Selected(select_from_inventory(job, opened, fuels, options["by"], given))
    refuse_options(job, "option_needs_inventory", *INVENTORY_ONLY, *(["layout"] if is_ff10 else []))
    if opened is None:
        refuse_options(job, "option_needs_hydrocarbons", "voc_per_tog")
        check_ratios(job, fuels)
        return Selected(select_from_fleet(job, years, options, fuels.deck), "mg/mi")
    if kind == "links":
        refuse_options(job, "option_not_for_links", *ROAD_OPTIONS, "voc_per_tog")
        check_ratios(job, fuels)
        return Selected(select_from_links(job, opened, fuels, years, season, options), "g")
    return _from_table(job, opened, fuels, years, options)
