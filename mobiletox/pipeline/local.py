"""The settings of a local fleet: a road, ages, a mix, an inspection program and high altitude."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.deck import Scenario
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
    job.log.warn(Message("speed_keeps_parked_rates"))


def load_shares(job: Job, kind: str, given: Source) -> tuple[str, pl.DataFrame]:
    """The ages or the mix. Returns the file's name and its rows."""
    reading = job.read(kind, given, strict=False)
    rows, table = reading.checked(), reading.table.name
    job.engine.load(table, rows)
    problems = (
        "select distinct column_name, allowed from local_problem where table_name = ? order by all"
    )
    for name, allowed in job.engine.rows(problems, [table]):
        reading.refuse(None, name, None, Message("local_problem", allowed=allowed))
    reading.finish()
    classes, code = (
        ("age_class", "ages_kept") if kind == "ages" else ("fleet_class", "classes_without_miles")
    )
    if absent := [name for name in _codes(classes) if name not in rows[classes]]:
        job.log.warn(Message(code, file=reading.name, classes=absent))
    return reading.name, rows


def load_ages(job: Job, given: Source, years: list[int]) -> None:
    """The ages of one year serve any. Of several years, each serves its own."""
    name, rows = load_shares(job, "ages", given)
    own = rows["calendar_year"].unique().sort()
    if others := [year for year in years if year not in own and not own.has_nulls()]:
        if len(own) > 1:
            raise InputError(Message("ages_lack_year", file=name, years=own, asked=others))
        job.log.warn(Message("ages_of_another_year", file=name, year=own[0], asked=others))
        job.engine.load("fleet_age", rows.drop("calendar_year"))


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
        load_ages(job, given["ages"], years)
        settings.append("your ages")
    if given.get("mix") is not None:
        load_shares(job, "mix", given["mix"])
        settings.append("your mix")
    if given.get("inspection") is not None:
        program = check_choice("--inspection", given["inspection"], _codes("program"))
        job.engine.load("fleet_inspection", pl.DataFrame({"program": [program]}))
        settings.append(f"the {program} inspection program")
        for year, first, percent in job.engine.rows(_OLDER_CARS):
            figures = {"year": year, "first_model_year": first, "percent": percent}
            job.log.warn(Message("older_cars_not_inspected", **figures))
    if given.get("high_altitude"):
        job.engine.load("fleet_altitude", pl.DataFrame({"high_altitude": [1]}))
        settings.append("high altitude")
    labels = (label for scenario in deck for label, _ in scenario.other_commands)
    if commands := list(dict.fromkeys(filter(_FLEET_COMMAND.match, labels))):
        job.log.warn(
            Message("deck_commands_not_applied", file=job.log.options["fuels"], commands=commands)
        )
    return settings
