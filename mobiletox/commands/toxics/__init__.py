"""mobiletox toxics"""

from collections.abc import Sequence
from typing import Unpack

import polars as pl

from mobiletox.commands.toxics.from_fleet import deliver_fleet
from mobiletox.commands.toxics.from_inventory import InventoryOptions, deliver_inventory
from mobiletox.commands.toxics.from_table import deliver_toxics, open_hydrocarbons
from mobiletox.errors import InputError, some
from mobiletox.formats.registry import format_for, open_source
from mobiletox.pipeline.fuels import check_season, load_fuels
from mobiletox.pipeline.haps import load_haps
from mobiletox.pipeline.job import Job, Settings, start_job
from mobiletox.pipeline.options import check_choice, load_option
from mobiletox.pipeline.ratios import compute_ratios
from mobiletox.pipeline.years import Years, any_years, fleet_years
from mobiletox.tables.opening import Source

_INVENTORY_ONLY = ("regions", "exhaust_share", "mass_unit", "period")


def _refuse(job: Job, reason: str, *names: str) -> None:
    for name in (name for name in names if name in job.log.options):
        raise InputError(f"--{name.replace('_', '-')} {reason}")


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
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Toxics from hydrocarbon rates or an inventory, by row or summed `by` columns.

    With no hydrocarbons but a `year`, mg/mi of MOBILE6.2's national default fleet.
    """
    layout = layout and check_choice("--layout", layout, ["table", "ff10"])
    if layout == "ff10" and str(settings.get("output")).lower().endswith(
        (".xlsx", ".parquet", ".db")
    ):
        raise InputError("--layout ff10 is text for SMOKE, so -o takes a name like toxics.csv")
    with start_job("toxics", locals(), any_text=layout == "ff10", **settings) as job:
        if hydrocarbons is None and year is None:
            raise InputError("give HYDROCARBONS, or --year for the default fleet")
        load_option(job.engine, "hydrocarbon_option", voc_per_tog=voc_per_tog)
        found = load_fuels(job, fuels, season, supply, temperatures=(min_temp, max_temp))
        if found.reading.problems:
            compute_ratios(job, found)  # Raises, with the problems that lie across rows too.
        opened = (
            None if hydrocarbons is None else open_source(hydrocarbons, "hydrocarbons", job.log)
        )
        years = [] if year is None else (fleet_years if opened is None else any_years)(year)
        if opened is not None and format_for(opened, "hydrocarbons").kind == "emissions":
            _refuse(
                job, "needs a table in MOBILE6's classes, or the default fleet", "haps", "g_per_mi"
            )
            _refuse(job, "cannot go with --layout ff10", *["by"] * (layout == "ff10"))
            if len(years) > 1:
                raise InputError("--year: an inventory has one year")
            options = InventoryOptions(regions, exhaust_share, layout, mass_unit, period)
            return deliver_inventory(
                job,
                opened,
                compute_ratios(job, found),
                by,
                min(years, default=None),
                check_season(season),
                options,
            )
        _refuse(
            job,
            "needs a MOVES, FF10, ORL or NEI inventory",
            *_INVENTORY_ONLY,
            *["layout"] * (layout == "ff10"),
        )
        if haps is not None:
            load_haps(job, haps)
        elif named := {scenario.haps_file for scenario in found.deck if scenario.haps_file}:
            job.log.warn(f"the deck names {some(sorted(named))}, which is read only as --haps")
        if opened is None:
            _refuse(
                job, "needs HYDROCARBONS; the default fleet has both TOG and VOC", "voc_per_tog"
            )
            compute_ratios(job, found)
            return deliver_fleet(job, years, by)
        reading = open_hydrocarbons(job, opened, found.deck, years)
        return deliver_toxics(job, reading, found, by, check_season(season), g_per_mi, years)
