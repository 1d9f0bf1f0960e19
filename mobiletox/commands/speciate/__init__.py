"""mobiletox speciate"""

from collections.abc import Sequence
from typing import Unpack

import polars as pl

from mobiletox.commands.speciate.after_a_run import deliver_after_a_run
from mobiletox.commands.speciate.applying import deliver_speciated
from mobiletox.commands.speciate.choices import BASE_CASE, choose
from mobiletox.commands.speciate.layouts import deliver_profiles
from mobiletox.commands.speciate.mixes import store_mixes, store_species
from mobiletox.commands.toxics.inventory_loading import INVENTORY_ONLY
from mobiletox.errors import InputError, Message
from mobiletox.formats.format import KINDS
from mobiletox.formats.registry import open_source, recognize
from mobiletox.pipeline.job import Settings, start_job
from mobiletox.pipeline.options import refuse_options
from mobiletox.tables.opening import Opened, Source


def _is_for_toxics(opened: Opened) -> bool:
    is_by_pollutant = opened.holds(KINDS["inventory"].table)
    return not is_by_pollutant and recognize(opened).kind in (
        "hydrocarbons",
        "mobile6-output",
        "emissions",
    )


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
    by: str | Sequence[str] | None = None,
    year: int | str | None = None,
    voc_per_tog: float | None = None,
    regions: Source | None = None,
    exhaust_share: float | None = None,
    mass_unit: str | None = None,
    period: str | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Weights of the SPECIATE profiles for a scenario.

    With a `mechanism` or `gspro`, the mixes' split factors, and with `compounds` their compounds.
    `profile` gives single profiles in place of mixes, and `apply` splits the TOG of an inventory
    by pollutant, or of any hydrocarbons that `toxics` takes, whose options then apply.
    """
    options = dict(locals())
    choice = choose(options, settings.get("output"))
    with start_job("speciate", options, any_text=choice.layout != "table", **settings) as job:
        found = store_mixes(job, choice, fuels, supply)
        nhap_lines = store_species(job, choice, gspro)
        opened = None if apply is None else open_source(apply, "inventory", job.log)
        if opened is not None and _is_for_toxics(opened):
            return deliver_after_a_run(job, choice, opened, found, options)
        refuse_options(job, "option_needs_run", "by", "year", "voc_per_tog", *INVENTORY_ONLY)
        if found and choice.scenario != BASE_CASE:
            raise InputError(Message("fuels_only_for_base_case"))
        if opened is not None:
            return deliver_speciated(job, choice, opened)
        return deliver_profiles(job, choice, nhap_lines)
