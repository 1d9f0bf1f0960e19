"""The option --layout ff10 of mobiletox toxics: annual short tons by county, SCC and toxic."""

from mobiletox.errors import InputError, Message
from mobiletox.formats.ff10 import FIELDS
from mobiletox.model.sources import source
from mobiletox.model.views import query
from mobiletox.pipeline.alternatives import alternatives_in
from mobiletox.pipeline.job import Job, Selection
from mobiletox.pipeline.periods import TYPICAL
from mobiletox.pipeline.records import Records
from mobiletox.release import VERSION

_UNCODED = """
    select distinct pollutant from inventory_kind_ratio
    where pollutant not in (select pollutant from ff10_pollutant) order by pollutant
"""


def check_span(job: Job, records: Records, unit: str | None, period: str | None) -> None:
    """FF10 holds one year's tons by county."""
    placeless, months, annual = job.engine.rows("""
        select
            count(*) - count(county_code), count(distinct amount.month),
            count(*) - count(amount.month)
        from inventory_sum as amount inner join inventory_source using (source_key)
        anti join (from inventory_overlap where relation = 'subtotal') using (source_key)
    """)[0]
    has_days = {"day_id", "hour_id"} & set(records.filled)
    is_from_moves = records.inventory.title.startswith("MOVES")
    obstacles = {
        "ff10_from_rates": records.inventory.rate_per,
        "ff10_from_average_days": "period" in records.filled,
        "ff10_from_typical_days": has_days and period not in TYPICAL,
        "ff10_without_unit_or_period": unit is None or period is None,
        "ff10_period_differs": is_from_moves and (months if period == "year" else annual),
        "ff10_from_several_runs": alternatives_in(job, records, period),
        "ff10_without_county": placeless,
    }
    for code in (code for code, is_found in obstacles.items() if is_found):
        raise InputError(Message(code, inventory=records.reading.name, period=period, unit=unit))
    if months and (months < len(source("project_month")) or "season" in job.log.options):
        job.log.say(Message("ff10_part_of_year"))


def select_ff10(job: Job, records: Records, unit: str, size: int) -> Selection:
    if uncoded := job.engine.frame(_UNCODED).to_series().to_list():
        job.log.say(Message("ff10_without_code", pollutants=uncoded))
    grams = dict(source("mass_unit").select("mass_unit", "grams").rows())
    year = job.engine.value("select max(calendar_year) from inventory_source")
    header = [
        "#FORMAT=FF10_ONROAD",
        f"#COUNTRY {records.inventory.country}",
        f"#YEAR {year}",
        f"#DESC Air toxics in short tons, by mobiletox {VERSION} after MOBILE6.2",
        ",".join(FIELDS),
    ]
    tons = grams[unit] / grams["ton"]
    sql = query("ff10_line", header=header, country=records.inventory.country, tons=tons)
    return Selection(sql, "lines_result", size, form="lines")
