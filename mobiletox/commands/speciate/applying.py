"""The --apply option of mobiletox speciate: an inventory's TOG as compounds or species."""

import polars as pl

from mobiletox.commands.speciate.choices import Choice
from mobiletox.commands.speciate.mixes import fuels_of_mixes
from mobiletox.errors import InputError, Message
from mobiletox.model.views import query
from mobiletox.pipeline.crc_inventory import as_given, open_inventory, with_codes
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.passing import given_columns
from mobiletox.pipeline.staging import stage
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

# Published files list these sums and tracers beside the species.
_OF_TOG = """
    select mix_number, species, divisor, mass_fraction from mix_species
    where pollutant = 'TOG' and mass_fraction > 0
        and upper(species) not in ('NMOG', 'VOC_INV', 'SOAALK')
"""
_UNMATCHED = """
    select
        case
            when vehicle_class not in (select vehicle_class from speciation_mix)
                then 'vehicle_class'
            when speciation_process is null then 'process'
            else 'fuel'
        end as reason,
        count(*), sum(emissions),
        min(case reason when 'fuel' then fuel when 'process' then process else vehicle_class end)
    from inventory_mix where mix_number is null group by reason order by reason
"""


def _count_tog(job: Job, reading: Reading) -> int:
    counted = "select pollutant, count(*) from moves_inventory group by 1 order by 1"
    others = dict(job.engine.rows(counted))
    rows = others.pop("tog", 0)
    if not rows:
        raise InputError(Message("no_tog_to_speciate", file=reading.name, pollutants=others))
    if others:
        skipped = Message("skipped_other_than_tog", rows=sum(others.values()), pollutants=others)
        job.log.skipped(reading.name, skipped)
    return int(rows)


def _count_unmatched(job: Job, reading: Reading, rows: int) -> None:
    for reason, number, tog, example in job.engine.rows(_UNMATCHED):
        if reason == "fuel" and number == rows:
            raise InputError(Message("no_fuel_matches", file=reading.name, fuel=example))
        job.log.say(
            Message(
                "rows_without_profile",
                file=reading.name,
                column=reason,
                rows=number,
                example=example,
                tog=tog,
            )
        )


def store_shares(job: Job, choice: Choice) -> tuple[str, list[str], int]:
    """The table of each mix's parts, the columns that name a part, and the parts of a mix."""
    job.log.say(Message("profile_is_one_fuel"))
    if not choice.compounds:
        job.engine.store("tog_species", _OF_TOG)
    shares = "speciation_compound" if choice.compounds else "tog_species"
    per_mix = job.engine.value(f"select count(*) // count(distinct mix_number) from {shares}")
    return shares, choice.parts, per_mix


def deliver_speciated(job: Job, choice: Choice, inventory: Source) -> pl.DataFrame:
    reading, fuels = open_inventory(job, inventory, *choice.parts), fuels_of_mixes(job)

    def prepare(rows: pl.DataFrame) -> pl.DataFrame:
        return with_codes(reading, rows, "crc_speciation_process")

    staged = stage(job, reading, fuels, choice.season, must_match=False, prepare=prepare)
    job.engine.attach("moves_inventory", staged)
    rows = _count_tog(job, reading)
    if not choice.profiles:
        _count_unmatched(job, reading, rows)
    shares, parts, per_mix = store_shares(job, choice)
    size = rows * per_mix
    given = as_given(given_columns(reading, "pollutant", "emissions"))
    sql = query(
        "speciated_row", given=given, shares=shares, parts=parts, is_one_profile=choice.profiles
    )
    return job.deliver(sql, "speciated_result", size, f"row_id, {parts[0]}", reading.headings)
