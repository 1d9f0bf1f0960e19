"""The --apply option of mobiletox speciate: an inventory's TOG as compounds or species."""

import polars as pl

from mobiletox.commands.speciate.choices import Choice
from mobiletox.errors import InputError, count, show, some
from mobiletox.model.views import views
from mobiletox.pipeline.crc_inventory import as_given, open_inventory, with_codes
from mobiletox.pipeline.job import MAX_SORTED_ROWS, Job
from mobiletox.pipeline.passing import given_columns
from mobiletox.pipeline.staging import stage
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

ONE_FUEL = (
    "a profile is one measured fuel, so its benzene does not follow yours; `mobiletox toxics` "
    "gives the six toxics that do"
)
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
        raise InputError(
            f"{reading.name}: holds {some(others)} and no TOG, which the profiles split; "
            "speciation_voc has the TOG per VOC of each mix"
        )
    if others:
        left = count(sum(others.values()), "row")
        job.log.skipped(reading.name, f"{left} of other pollutants than TOG: {some(others)}")
    return int(rows)


def _count_unmatched(job: Job, reading: Reading, rows: int) -> None:
    for reason, number, tog, example in job.engine.rows(_UNMATCHED):
        if reason == "fuel" and number == rows:
            raise InputError(
                f"{reading.name}: none of its fuels, such as {show(example)}, is in FUELS"
            )
        job.log.warn(
            f"{reading.name}: no profile for the {reason} of {count(number, 'row')}, such as "
            f"{show(example)}; their TOG of {tog:.6g} is kept whole, without a compound or species"
        )


def deliver_speciated(
    job: Job, choice: Choice, inventory: Source, fuels: pl.DataFrame
) -> pl.DataFrame:
    parts = ["compound", "cas", "is_voc", "is_hap"] if choice.compounds else ["species", "divisor"]
    reading = open_inventory(job, inventory, *parts)

    def prepare(rows: pl.DataFrame) -> pl.DataFrame:
        return with_codes(reading, rows, "crc_speciation_process")

    stage(job, reading, fuels, choice.season, must_match=False, prepare=prepare)
    rows = _count_tog(job, reading)
    if choice.profiles:
        alike = "select *, 0 as mix_number from moves_inventory where pollutant = 'tog'"
        job.engine.define("inventory_mix", alike)
    else:
        _count_unmatched(job, reading, rows)
    job.log.warn(ONE_FUEL)
    shares = "speciation_compound" if choice.compounds else "tog_species"
    job.engine.store(shares, None if choice.compounds else _OF_TOG)
    if not choice.compounds:
        job.engine.define(
            "speciated_inventory", views()["speciated_inventory"].shaped(species_of=shares)
        )
    size = rows * job.engine.value(f"select count(*) // count(distinct mix_number) from {shares}")
    ordered = size <= MAX_SORTED_ROWS
    given = as_given(given_columns(reading, "pollutant", "emissions"))
    sql = f"""
        select {given}, {", ".join(parts)}, speciated_emissions as emissions
        from speciated_inventory as listed {f"order by row_id, {parts[0]}" * ordered}
    """
    return job.deliver(
        sql, "speciated_result", headings=reading.headings, size=size, ordered=ordered
    )
