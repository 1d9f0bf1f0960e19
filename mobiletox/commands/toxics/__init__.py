"""mobiletox toxics"""

from collections.abc import Sequence
from typing import Unpack

import polars as pl

from mobiletox.commands.toxics.from_table import deliver_toxics, open_hydrocarbons
from mobiletox.errors import some
from mobiletox.pipeline.fuels import check_season
from mobiletox.pipeline.haps import load_haps
from mobiletox.pipeline.job import Settings, start_job
from mobiletox.pipeline.options import load_option
from mobiletox.pipeline.ratios import load_ratios
from mobiletox.tables.opening import Source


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
    with start_job("toxics", locals(), **settings) as job:
        load_option(job.engine, "hydrocarbon_option", voc_per_tog=voc_per_tog)
        found = load_ratios(job, fuels, season, supply)
        if haps is not None:
            load_haps(job, haps)
        elif named := {scenario.haps_file for scenario in found.deck if scenario.haps_file}:
            job.log.warn(f"the deck names {some(sorted(named))}, which is read only as --haps")
        reading = open_hydrocarbons(job, hydrocarbons, found.deck)
        return deliver_toxics(job, reading, found, by, check_season(season), g_per_mi)
