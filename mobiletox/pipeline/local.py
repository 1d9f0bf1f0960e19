"""The settings of a local fleet: a road, ages, a mix, an inspection program and high altitude."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.deck import Scenario
from mobiletox.formats.shares import one_table, with_counts_as_fractions
from mobiletox.model.contracts import column
from mobiletox.model.sources import allowed_values, source
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.options import check_choice, check_option
from mobiletox.tables.opening import Source

ROAD_OPTIONS = ("road_type", "speed")
LOCAL_OPTIONS = (*ROAD_OPTIONS, "ages", "mix", "inspection", "high_altitude")
# How a deck's commands begin that would change MOBILE6's fleet.
_FLEET_COMMAND = re.compile(
    r"ALT|AVE|SPE|VMT|REG|DIE|MILE|NGV|I/M|ANT|STA|SOA|HOT|DIU|WE |T2 |94\+"
    r"|NO (TIER|CLEAN|2007|I/M|REF)"
)
_OLDER_CARS = """
    select
        calendar_year, min(first_model_year),
        100 * sum(exhaust) filter (model_year < first_model_year) / sum(exhaust) as percent
    from (select *, vmt * (running_voc + start_voc) as exhaust from national_vehicle_rate)
    cross join (select min(first_model_year) as first_model_year from mobile6_fleet_program)
    where vehicle_class in (select vehicle_class from mobile6_fleet_inspection)
    group by calendar_year having percent > 0 order by calendar_year limit 1
"""
_PROBLEMS = """
    select distinct column_name, allowed from local_problem
    where (table_name = 'fleet_age') = ? and column_name <> 'calendar_year' order by all
"""


def _codes(name: str) -> list[str]:
    return allowed_values(column(name)) or []


def _load_road(job: Job, road_type: str | None, speed: float | None) -> None:
    if road_type is None:
        raise InputError(Message("speed_needs_road"))
    road_type = check_choice("--road-type", road_type, _codes("road_type"))
    speeds = source("mobile6_fleet_repair_speed").filter(road_type=road_type)["speed_mph"]
    if len(speeds) == 1 and speed is not None:
        raise InputError(Message("speed_is_fixed", road_type=road_type, speed=speeds[0]))
    if len(speeds) > 1 and speed is None:
        raise InputError(Message("road_needs_speed", road_type=road_type))
    road: dict[str, object] = {"road_type": road_type, "speed_mph": speed}
    check_option("--speed", "fleet_road", "speed_mph", road)
    job.engine.load("fleet_road", pl.DataFrame([road]))


def load_shares(job: Job, kind: str, given: Source, years: Sequence[int] = ()) -> None:
    """The ages or the mix. Those of one year serve any. Of several years, each serves its own."""
    reading, is_ages = job.read(kind, given, "keep", strict=False), kind == "ages"
    classes, share = ("age_class", "share") if is_ages else ("fleet_class", "vmt_share")
    whole = ["calendar_year", *(["age_class"] if is_ages else [])]
    rows = one_table(reading, [*whole, "age" if is_ages else classes])
    rows = with_counts_as_fractions(reading, rows, share, whole)
    if is_ages:
        job.engine.load("fleet_age", rows)
    else:
        is_dated = pl.col("calendar_year").is_not_null()
        job.engine.load("fleet_mix", rows.filter(~is_dated))
        job.engine.load("fleet_year_mix", rows.filter(is_dated))
    for name, allowed in job.engine.rows(_PROBLEMS, [is_ages]):
        reading.refuse(None, name, None, Message("local_problem", allowed=allowed))
    reading.finish()
    served = job.engine.frame(
        "select * from share_year where (age_class is not null) = ?", [is_ages]
    )
    served = served.filter(pl.col("calendar_year").is_in(years))
    held = rows["calendar_year"].drop_nulls().unique().sort()
    figures = {"file": reading.name, "shares": kind}
    if len(lacking := served.filter(pl.col("given_year").is_null())["calendar_year"].unique()):
        raise InputError(Message("shares_lack_year", **figures, years=held, asked=lacking.sort()))
    others = served.filter(
        pl.col("given_year") > 0, pl.col("given_year") != pl.col("calendar_year")
    )
    if others.height:
        asked = others["calendar_year"].unique().sort()
        job.log.say(
            Message("ages_of_another_year", **figures, year=others["given_year"][0], asked=asked)
        )
    if absent := [name for name in _codes(classes) if name not in rows[classes]]:
        code = "ages_kept" if is_ages else "classes_without_miles"
        job.log.say(Message(code, file=reading.name, classes=absent))


def is_local(given: Mapping[str, Any]) -> bool:
    return any(given.get(name) is not None and given[name] is not False for name in LOCAL_OPTIONS)


def load_local(
    job: Job, given: Mapping[str, Any], years: list[int], deck: Sequence[Scenario]
) -> list[str]:
    """Fill the settings' tables from a command's options. Returns each setting in words."""
    settings = []
    if given.get("road_type") is not None or given.get("speed") is not None:
        _load_road(job, given["road_type"], given["speed"])
        road_type, speed = job.engine.rows("select * from chosen_road")[0]
        settings.append(f"{road_type} driving at {speed:g} mph")
    if given.get("ages") is not None:
        load_shares(job, "ages", given["ages"], years)
        settings.append("your ages")
    if given.get("mix") is not None:
        load_shares(job, "mix", given["mix"], years)
        settings.append("your mix")
    if given.get("inspection") is not None:
        program = check_choice("--inspection", given["inspection"], _codes("program"))
        job.engine.load("fleet_inspection", pl.DataFrame({"program": [program]}))
        settings.append(f"the {program} inspection program")
        for year, first, percent in job.engine.rows(_OLDER_CARS):
            figures = {"year": year, "first_model_year": first, "percent": percent}
            job.log.say(Message("older_cars_not_inspected", **figures))
    if given.get("high_altitude"):
        job.engine.load("fleet_altitude", pl.DataFrame({"high_altitude": [1]}))
        settings.append("high altitude")
    labels = (label for scenario in deck for label, _ in scenario.other_commands)
    if commands := list(dict.fromkeys(filter(_FLEET_COMMAND.match, labels))):
        job.log.say(
            Message("deck_commands_not_applied", file=job.log.options["fuels"], commands=commands)
        )
    return settings
