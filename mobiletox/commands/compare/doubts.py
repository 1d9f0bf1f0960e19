"""Warnings of a comparison that does not show what its user is likely to expect."""

import polars as pl

from mobiletox.commands.compare.cases import Case
from mobiletox.errors import Message
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job


def warn_of_cases(job: Job, base: Case, scenario: Case) -> None:
    for name, in_base in base.coverage.items():
        in_scenario = scenario.coverage[name]
        is_intended = name == "calendar_year" and "to_year" in job.log.options
        if in_base != in_scenario and not is_intended:
            sides = {
                "base_only": sorted(in_base - in_scenario),
                "scenario_only": sorted(in_scenario - in_base),
            }
            job.log.say(Message("cases_cover_other_rows", column=name, **sides))
    sulfur = [set(case.fuels["sulfur_ppm"]) for case in (base, scenario)]
    lowest = min(source("mobile6_fleet_sulfur")["sulfur_ppm"])
    is_held = any(ppm is not None and ppm < lowest for ppm in sulfur[0] ^ sulfur[1])
    if is_held and base.kind in ("fleet", "links"):
        job.log.say(Message("low_sulfur_is_held", lowest_ppm=lowest))


def warn_of_result(job: Job, result: pl.DataFrame, keys: list[str]) -> None:
    sides = result.group_by(keys or pl.lit(1)).agg(pl.col("base", "scenario").count() > 0)
    lone = {
        "base_only": int((sides["base"] & ~sides["scenario"]).sum()),
        "scenario_only": int((sides["scenario"] & ~sides["base"]).sum()),
    }
    if any(lone.values()):
        job.log.say(Message("groups_on_one_side", **lone))
    elif (result["change"] == 0).all():
        job.log.say(Message("scenario_changes_nothing"))
