"""mobiletox adjust"""

from typing import Unpack

import polars as pl

from mobiletox.commands.adjust.applying import deliver_applied
from mobiletox.commands.adjust.by_county import name_by_county
from mobiletox.commands.adjust.factors import compute_factors
from mobiletox.commands.adjust.listing import deliver_factors
from mobiletox.errors import InputError, Message
from mobiletox.pipeline.fuels import check_season, load_fuels
from mobiletox.pipeline.job import Settings, start_job
from mobiletox.pipeline.options import check_choice, check_option
from mobiletox.tables.opening import Source


def adjust(
    fuels: Source,
    year: int,
    scenario: Source | None = None,
    *,
    layout: str | None = None,
    apply: Source | None = None,
    season: str | None = None,
    supply: Source | None = None,
    regions: Source | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Factors that turn a MOVES2010a inventory for `fuels` into one for an ethanol scenario.

    With `apply`, that inventory times the factors. They are wrong on any later MOVES. With
    `regions`, each county has the fuels of its region.
    """
    records = check_choice("--layout", layout or "table", ["table", "crc"]) == "crc"
    with start_job("adjust", locals() | {"records": None}, any_text=records, **settings) as job:
        if apply is not None and records:
            raise InputError(Message("crc_layout_with_apply"))
        check_option("--year", "ethanol_case", "calendar_year", {"calendar_year": year or 0})
        found = load_fuels(job, fuels, season, supply, needs_benzene=False)
        if regions is not None:
            name_by_county(job, found, regions)
        compute_factors(job, found, year, scenario, season)
        if apply is not None:
            return deliver_applied(job, apply, found.rows, year, check_season(season))
        if records and found.rows["season"].n_unique() > 1:
            raise InputError(Message("crc_layout_with_two_seasons"))
        return deliver_factors(job, records)
