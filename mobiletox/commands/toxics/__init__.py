"""mobiletox toxics

Each kind of input is loaded by a module here. From its view in sql/inputs/ on, all take one path.
"""

from collections.abc import Sequence
from typing import Unpack

import polars as pl

from mobiletox.commands.toxics.selecting import load_case_fuels, open_input, select_toxics
from mobiletox.errors import InputError, Message
from mobiletox.pipeline.job import Settings, start_job
from mobiletox.pipeline.options import check_choice
from mobiletox.pipeline.ratio_choices import Haps
from mobiletox.pipeline.years import Years
from mobiletox.tables.opening import Source


def toxics(
    fuels: Source,
    hydrocarbons: Source | None = None,
    *,
    year: Years | None = None,
    by: str | Sequence[str] | None = None,
    haps: Haps | None = None,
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
    diesel: str | None = None,
    weighted: bool = False,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Toxics from hydrocarbon rates or an inventory, by row or summed `by` columns.

    With no hydrocarbons but a `year`, mg/mi of MOBILE6.2's national default fleet, or of a local
    one. With a table of road links in their place, that fleet's toxics on each link.
    `haps` is a file, "moves", or a list of both.
    """
    options = dict(locals())
    layout = layout and check_choice("--layout", layout, ["table", "ff10"])
    output = str(settings.get("output")).lower()
    if layout == "ff10" and output.endswith((".xlsx", ".parquet", ".db")):
        raise InputError(Message("ff10_needs_text_file"))
    with start_job("toxics", options, layout == "ff10", **settings) as job:
        found = load_case_fuels(job, options)
        opened, kind = open_input(job, options)
        selected = select_toxics(job, found, opened, kind, options | {"layout": layout})
        return job.deliver(*selected.selection)
