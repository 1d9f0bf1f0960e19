"""Stores the mixes that a job asks for as speciation_mix, and their species as mix_species."""

import polars as pl

from mobiletox.commands.speciate.choices import BASE_CASE, Choice
from mobiletox.errors import InputError, Message
from mobiletox.model.sources import source
from mobiletox.model.sql_text import literal
from mobiletox.pipeline.fuels import Fuels, check_fuels, load_fuels
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.profiles import read_gspro
from mobiletox.tables.opening import Source

_NUMBERED = """
    select weight.*,
        dense_rank() over (order by weight.fuel, class_order, process_order) as mix_number
    from profile_weight as weight
    inner join crc_vehicle_class using (vehicle_class)
    inner join crc_speciation_process as kind
        on weight.process = kind.process and (case_year = 2005) = (scenario = '2005')
"""
# A single profile is a mix of one, which has no scenario, fuel, class or process.
_SINGLE = """
    select *, null::text as scenario, null::text as fuel, null::text as season,
        null::text as vehicle_class, null::text as process, 1::double as weight
    from chosen_profile
"""
_MIXED_FROM_FILE = """
    select mixed.*, mix_number from mixed_profile as mixed
    inner join speciation_voc as mix
        on mixed.scenario = mix.scenario and mixed.season = mix.season
        and mixed.fuel is not distinct from mix.fuel
        and mixed.vehicle_class = mix.vehicle_class and mixed.process = mix.process
"""


def _load_pure_markets(job: Job, season: str | None) -> None:
    job.log.say(Message("base_case_without_fuels"))
    blends = {"fuel": ["e0", "e10"], "blend": ["plain", "ethanol"]}
    job.engine.load("fuel_blend", pl.DataFrame(blends | {"season": season, "share": 1}))


def store_mixes(
    job: Job, choice: Choice, fuels: Source | None, supply: Source | None
) -> Fuels | None:
    """Returns the fuels, if any are given."""
    found = None
    if fuels is not None:
        found = load_fuels(job, fuels, choice.season, supply, needs_benzene=False)
        check_fuels(job, fuel=found)
    if choice.profiles:
        chosen = pl.DataFrame({"profile": choice.profiles}).with_row_index("mix_number")
        job.engine.load("chosen_profile", chosen)
        job.engine.store("speciation_mix", _SINGLE)
    else:
        if choice.scenario == BASE_CASE and found is None:
            _load_pure_markets(job, choice.season)
        case = f"scenario = {literal(choice.scenario)} and season = {literal(choice.season)}"
        job.engine.store("speciation_mix", f"{_NUMBERED} where {case}")
        job.warn_suspected("crc-swapped-columns")
    return found


def fuels_of_mixes(job: Job) -> pl.DataFrame:
    return job.engine.frame(
        "select distinct fuel, season from speciation_mix where fuel is not null"
    )


def _load_gspro(job: Job, gspro: Source, only_tog: bool) -> list[str]:
    reading, profiles = read_gspro(job, gspro)
    job.engine.load("gspro", profiles)
    needed = set(job.engine.frame("select distinct profile from speciation_mix")["profile"])
    held = profiles.filter(pl.col("profile").is_in(needed)).group_by("pollutant").agg("profile")
    missing = {pollutant: sorted(needed - set(listed)) for pollutant, listed in held.iter_rows()}
    name = reading.name
    if missing.get("TOG") or all(missing.values()) or (only_tog and "TOG" not in missing):
        pollutant = "TOG" if "TOG" in missing or only_tog else min(missing, default="TOG")
        lacking = missing.get(pollutant) or sorted(needed)
        raise InputError(
            Message("profile_missing", file=name, profiles=lacking, pollutant=pollutant)
        )
    for pollutant, absent in sorted(missing.items()):
        if absent:
            job.log.say(
                Message("pollutant_lacks_profile", file=name, pollutant=pollutant, profiles=absent)
            )
    if only_tog and (others := sorted(set(missing) - {"TOG"})):
        job.log.say(Message("only_tog_profiles", pollutants=others))
    doubts = "profile_doubt where profile in (select profile from speciation_mix)"
    job.refuse_doubts(name, doubts, "profile")
    return list(reading.grid.details.get("nhap_lines", []))


def store_species(job: Job, choice: Choice, gspro: Source | None) -> list[str]:
    """Returns the #NHAP lines, which tell SMOKE what NONHAPTOG leaves out."""
    if choice.compounds and choice.mechanism:
        job.log.say(Message("mechanism_not_used"))
    if choice.layout == "gscnv" and gspro is not None:
        job.log.say(Message("gspro_has_no_voc"))
    if not choice.has_species:
        return []
    if gspro is not None:
        nhap_lines = _load_gspro(job, gspro, choice.layout == "crc" or "apply" in job.log.options)
        job.engine.store("mix_species", _MIXED_FROM_FILE)
        return nhap_lines
    job.engine.load("mechanism", source("mechanism").filter(mechanism=choice.mechanism))
    job.engine.store("mix_species", "select * from speciation_split_factor")
    return [f"#NHAP NONHAPTOG {name}" for name in source("speciate_integrated_hap")["smoke_name"]]
