"""The unit of an inventory, and the time that one of its rows spans."""

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.moves_output import period_of
from mobiletox.formats.records import mass_unit_of
from mobiletox.model.contracts import tables
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.options import check_choice
from mobiletox.pipeline.records import Records

TYPICAL = ("week-part", "day", "hour")
_HOURS = 24
_UNWEIGHTED = """
    select min(row_id) from inventory_source as source
    anti join inventory_day_weight using (calendar_year, month, day_id)
    where has_voc + has_tog > 0
"""
_SPANS = """
    with by_day as (
        select county_code, calendar_year, month, day_id, count(distinct hour_id) as hours
        from inventory_source where has_voc + has_tog > 0 group by all
    ),
    by_month as (
        select min(hours) as hours, count(*) as kinds_of_day
        from by_day group by county_code, calendar_year, month
    )
    select min(hours), min(kinds_of_day) from by_month
"""


def unit_of(job: Job, records: Records, given: str | None) -> str | None:
    own = job.engine.value("select max(mass_unit) from inventory_unit")
    own = own or records.inventory.mass_unit
    if given is None:
        return own
    units = source("mass_unit")["mass_unit"].to_list()
    given = check_choice("--mass-unit", mass_unit_of(given) or given, units)
    if own not in (None, given):
        raise InputError(
            Message("mass_unit_differs", given=given, inventory=records.reading.name, stated=own)
        )
    return given


def _weigh_typical_days(job: Job, records: Records, period: str) -> None:
    name = records.reading.name
    job.engine.load("inventory_period", pl.DataFrame({"period": [period]}))
    if row_id := job.engine.value(_UNWEIGHTED):
        records.reading.refuse(row_id, None, None, Message("typical_day_needed", period=period))
        records.reading.finish()
    hours, kinds_of_day = job.engine.rows(_SPANS)[0]
    if hours < _HOURS and (period == "hour" or hours > 0):
        job.log.say(Message("hours_missing", file=name, hours=hours))
    if kinds_of_day < source("project_moves_day").height:
        job.log.say(Message("kind_of_day_missing", file=name))
    job.log.announce(name, "period", Message("typical_days_weighted", period=period))


def settle_period(job: Job, records: Records, given: str | None) -> str | None:
    """The file's own statement, or else the option. Typical days get their weights."""
    name, inventory = records.reading.name, records.inventory
    given = given and check_choice(
        "--period",
        period_of(given) or given,
        tables()["inventory_period"].columns["period"].values or [],
    )
    if given and inventory.runs and inventory.period not in (None, given):
        raise InputError(
            Message("period_differs", given=given, inventory=name, stated=inventory.period)
        )
    if given and (inventory.rate_per or inventory.period not in (None, given)):
        job.log.say(Message("period_not_used", inventory=name))
    period = None if inventory.rate_per else inventory.period or given
    if period in TYPICAL:
        _weigh_typical_days(job, records, str(period))
    elif records.cells["day_id"] and not period and not inventory.rate_per:
        job.log.say(Message("typical_days", file=name))
    return period
