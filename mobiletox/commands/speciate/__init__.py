"""mobiletox speciate"""

from collections.abc import Sequence
from typing import Unpack

import polars as pl

from mobiletox.commands.speciate.applying import deliver_speciated
from mobiletox.commands.speciate.choices import choose
from mobiletox.commands.speciate.layouts import deliver_profiles
from mobiletox.commands.speciate.mixes import store_mixes, store_species
from mobiletox.pipeline.job import Settings, start_job
from mobiletox.tables.opening import Source


def speciate(
    scenario: str | int | None = None,
    season: str | None = None,
    gspro: Source | None = None,
    *,
    fuels: Source | None = None,
    layout: str | None = None,
    supply: Source | None = None,
    mechanism: str | None = None,
    profile: str | int | Sequence[str | int] | None = None,
    compounds: bool = False,
    apply: Source | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Weights of the SPECIATE profiles for a scenario.

    With a `mechanism` or `gspro`, the mixes' split factors, and with `compounds` their compounds.
    `profile` gives single profiles in place of mixes, and `apply` splits an inventory's TOG.
    """
    options = dict(locals())
    choice = choose(options, settings.get("output"))
    with start_job("speciate", options, any_text=choice.layout != "table", **settings) as job:
        markets = store_mixes(job, choice, fuels, supply)
        nhap_lines = store_species(job, choice, gspro)
        if apply is not None:
            return deliver_speciated(job, choice, apply, markets)
        return deliver_profiles(job, choice, nhap_lines)
