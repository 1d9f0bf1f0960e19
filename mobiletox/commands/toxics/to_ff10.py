"""The option --layout ff10 of mobiletox toxics: annual short tons by county, SCC and toxic."""

from mobiletox.errors import InputError
from mobiletox.formats.ff10 import FIELDS
from mobiletox.model.sources import source
from mobiletox.model.views import query
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.options import check_choice
from mobiletox.pipeline.records import Records
from mobiletox.release import VERSION


def _obstacle(job: Job, records: Records, unit: str | None, period: str | None) -> str | None:
    years, runs, placeless, months, annual = job.engine.rows("""
        select
            count(distinct calendar_year), count(distinct run_id), count(*) - count(county_code),
            count(distinct month), count(*) - count(month)
        from inventory_row
    """)[0]
    stated = records.inventory.period
    if records.inventory.rate_per:
        return "holds rates, and FF10 holds tons; export MOVES's movesoutput"
    if "period" in records.filled:
        return "holds typical days, and FF10 holds years or months; give each row's annual tons"
    if {"day_id", "hour_id"} & set(records.filled):
        return (
            "holds typical days or hours, and FF10 holds years or months; run MOVES with the output"
            " time period Year or Month"
        )
    if unit is None or (stated or period) is None:
        return (
            "states neither its unit nor its span of time; take them from massUnits and "
            "outputTimePeriod in MOVES's table movesrun, and pass --mass-unit g|kg|lb|ton and "
            "--period year|month"
        )
    if not stated and (months if period == "year" else annual):
        return (
            f"has rows {'with' if period == 'year' else 'without'} a month, but --period is"
            f" {period}"
        )
    if years > 1 or runs > 1:
        return "holds several years or MOVES runs, and an FF10 file one; export them one by one"
    if placeless:
        return "has rows without a county, which FF10 needs"
    if months and (months < len(source("project_month")) or "season" in job.log.options):
        job.log.warn("the FF10 file's ann_value covers only the months that were computed")
    return None


def check_span(job: Job, records: Records, unit: str | None, period: str | None) -> None:
    period = period and check_choice("--period", period, ["year", "month"])
    if obstacle := _obstacle(job, records, unit, period):
        raise InputError(f"--layout ff10: {records.reading.name} {obstacle}")


def ff10_sql(job: Job, records: Records, unit: str, shown: list[str]) -> str:
    grams = dict(source("mass_unit").select("mass_unit", "grams").rows())
    year = job.engine.value("select max(calendar_year) from inventory_row")
    header = [
        "#FORMAT=FF10_ONROAD",
        f"#COUNTRY {records.inventory.country}",
        f"#YEAR {year}",
        f"#DESC Air toxics in short tons, by mobiletox {VERSION} after MOBILE6.2",
        ",".join(FIELDS),
    ]
    return query(
        "ff10_line",
        header=header,
        country=records.inventory.country,
        tons=grams[unit] / grams["ton"],
        shown=shown,
    )
