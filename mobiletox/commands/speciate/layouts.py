"""The stored mixes as a table, or as the files of SMOKE and the CRC report."""

import polars as pl

from mobiletox.commands.speciate.choices import BASE_CASE, Choice
from mobiletox.formats.gspro_writing import gscnv_lines, gspro_lines
from mobiletox.pipeline.job import Job

_SPLIT = "pollutant, species, split_factor, divisor, mass_fraction"
_COMPOUND = "compound, cas, weight_pct, is_voc, is_hap"
_BY_SPECIES = "order by mix_number, pollutant, species"
_LABELS = """
    select distinct mix_number, speciation_label, record_label,
        class.profile_code || kind.profile_code as code,
        case when scenario is null then profile end as profile
    from speciation_mix as mix
    left join crc_vehicle_class as class using (vehicle_class)
    left join crc_speciation_process as kind
        on mix.process = kind.process and (case_year = 2005) = (scenario = '2005')
"""


def _labelled(view: str) -> str:
    return f"from {view} inner join ({_LABELS}) using (mix_number)"


def _table(choice: Choice) -> tuple[str, str]:
    """The query and its contract."""
    keys = "vehicle_class, process"
    if choice.profiles:
        keys = "profile"
    elif choice.scenario == BASE_CASE:
        keys = f"fuel, {keys}"
    if choice.compounds:
        order = "order by mix_number, weight_pct desc, compound"
        rows = _labelled("speciation_compound")
        return f"select {keys}, {_COMPOUND} {rows} {order}", "compounds_result"
    if choice.has_species:
        rows = _labelled("mix_species")
        return f"select {keys}, {_SPLIT} {rows} {_BY_SPECIES}", "split_factors_result"
    weights = f"select {keys}, profile, weight from speciation_mix order by mix_number, profile"
    return weights, "speciate_result"


def deliver_profiles(job: Job, choice: Choice, nhap_lines: list[str]) -> pl.DataFrame:
    if choice.layout == "table":
        return job.deliver(*_table(choice))
    if choice.layout == "crc":
        job.warn_suspected("crc-heavy-label")
        labels = "speciation_label as vehicle_class, record_label as process"
        rows = f"{_labelled('mix_species')} where pollutant = 'TOG' {_BY_SPECIES}"
        fields = f"coalesce(fuel, '-9') as fips, {labels}, {_SPLIT}"
        return job.deliver(f"select {fields} {rows}", "split_factors_result")
    if choice.layout == "gscnv":
        factors = f"select * {_labelled('speciation_voc')} order by mix_number"
        lines = gscnv_lines(job.checked(factors, "conversion_result"))
    else:
        splits = f"select * {_labelled('mix_species')} {_BY_SPECIES}"
        lines = gspro_lines(
            job.checked(splits, "split_factors_result"), nhap_lines, choice.mechanism
        )
    return job.deliver(lines, "lines_result", form="lines")
