"""mobiletox compare"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any, Unpack

import polars as pl

from mobiletox.commands.compare.cases import Case, run_case
from mobiletox.commands.compare.doubts import warn_of_cases, warn_of_result
from mobiletox.commands.compare.edits import Changes, Edits, edited, read_changes
from mobiletox.commands.compare.pairing import load_totals
from mobiletox.commands.toxics.selecting import Options
from mobiletox.errors import InputError, Message
from mobiletox.formats import moves_fuels
from mobiletox.formats.registry import format_for, open_source
from mobiletox.model.contracts import tables
from mobiletox.model.sql_text import literal
from mobiletox.model.views import query
from mobiletox.pipeline.fuels import Fuels, is_name
from mobiletox.pipeline.job import Job, Settings, start_job
from mobiletox.pipeline.ratio_choices import Haps, e15_figures
from mobiletox.pipeline.years import Years, any_years
from mobiletox.tables.opening import Source

_CHANGED = ("fuels", "supply", "hydrocarbons", "year")
_YEAR_DIFFERS = ("table_years_differ", "inventory_year_differs")
_OF_THE_INPUT = {"defaults_used", "new_diesels_matter"}
_KINDS = {
    "fleet": "the fleet alone",
    "links": "a table of links",
    "hydrocarbons": "a table of hydrocarbons",
    "emissions": "an inventory",
}


def _scenario_options(job: Job, base: Options) -> dict[str, Any]:
    changed = {name: base[f"to_{name}"] for name in _CHANGED if base[f"to_{name}"] is not None}
    if "year" in changed and len(any_years(changed["year"])) > 1:
        raise InputError(Message("scenario_has_one_year"))
    if "fuels" in changed and "supply" not in changed and base["supply"] is not None:
        given = changed["fuels"]
        its = None if is_name(given) else format_for(open_source(given, "fuels", job.log), "fuels")
        if its is not moves_fuels.FORMULATION:
            changed |= {"supply": None, "regions": None}
    return {**base, **changed}


def _under_names(fuels: Fuels, names: pl.Series) -> Fuels:
    rows = fuels.rows.drop("fuel").join(names.to_frame(), how="cross").select(fuels.rows.columns)
    return replace(fuels, rows=rows)


def _scenario_fuels(base: Case, changes: Changes, job: Job, fuels: Fuels, kind: str) -> Fuels:
    if kind != base.kind:
        raise InputError(
            Message("cases_differ_in_kind", base=_KINDS[base.kind], scenario=_KINDS[kind])
        )
    fuels = edited(job, fuels, changes) if changes else fuels
    names, base_names = set(fuels.rows["fuel"]), base.fuels["fuel"].unique().sort()
    is_renamed = len(names) == 1 and names != set(base_names) and kind != "emissions"
    if is_renamed and ("to_hydrocarbons" not in job.log.options or kind == "fleet"):
        # One new fuel takes the place of each base fuel, under the name that the rows know.
        return _under_names(fuels, base_names)
    return fuels


def _run_scenario(job: Job, options: Options, base: Case, changes: Changes) -> Case:
    prepare, said = partial(_scenario_fuels, base, changes), len(job.log.messages)
    try:
        scenario = run_case(job, options, prepare, limits_e15=not options["all_vehicles"])
    except InputError as error:
        if options["to_year"] is None or error.code not in _YEAR_DIFFERS:
            raise
        raise InputError(Message("to_year_of_dated_rows", file=error.figures["file"])) from None
    if options["to_hydrocarbons"] is None:  # The base has named these defaults.
        repeated = {message.code for message in job.log.messages[:said] if message.level == "note"}
        job.log.messages[said:] = [
            m for m in job.log.messages[said:] if m.code not in repeated & _OF_THE_INPUT
        ]
    return scenario


def _kept_fuels(scenario: Case, changes: Changes, job: Job, fuels: Fuels, kind: str) -> Fuels:
    """For vehicles that may not use E15: the base's fuels with every edit but that of ethanol,
    under the names that their rows know."""
    if others := changes.but_ethanol():
        fuels = edited(job, fuels, others, keeps_ethanol=True)
    names = scenario.fuels["fuel"].unique().sort()
    is_named = kind == "emissions" or set(names) <= set(fuels.rows["fuel"])
    return fuels if is_named or fuels.rows["fuel"].n_unique() > 1 else _under_names(fuels, names)


def _run_others(
    job: Job, base: Options, changed: Options, scenario: Case, changes: Changes
) -> Case:
    """The scenario's vehicles that may not use E15."""
    kept = {name: base[name] for name in ("fuels", "supply", "regions")}
    said = len(job.log.messages)
    try:
        others = {**changed, **kept, "counted_vehicles": "others"}
        return run_case(job, others, partial(_kept_fuels, scenario, changes))
    except InputError as error:
        if error.code != "unknown_fuel":
            raise
        raise InputError(Message("e15_needs_base_fuel", fuel=error.figures["value"])) from None
    finally:
        del job.log.messages[said:]  # The two runs before have spoken of these inputs.


def _both_fuels(base: Case, scenario: Case) -> pl.DataFrame:
    sides = {"base": base.fuels, "scenario": scenario.fuels}
    both = pl.concat(
        [
            rows.select(pl.lit(side).alias("case"), *tables()["fuel"].columns)
            for side, rows in sides.items()
        ],
        how="vertical_relaxed",
    )
    return both.select(name for name in both.columns if both[name].count())


def compare(
    fuels: Source,
    hydrocarbons: Source | None = None,
    *,
    to_fuels: Source | None = None,
    to_supply: Source | None = None,
    to_hydrocarbons: Source | None = None,
    to_year: Years | None = None,
    set: Edits | None = None,
    cap: Edits | None = None,
    all_vehicles: bool = False,
    year: Years | None = None,
    by: str | Sequence[str] | None = None,
    haps: Haps | None = None,
    diesel: str | None = None,
    weighted: bool = False,
    voc_per_tog: float | None = None,
    g_per_mi: bool = False,
    season: str | None = None,
    supply: Source | None = None,
    min_temp: float | None = None,
    max_temp: float | None = None,
    regions: Source | None = None,
    exhaust_share: float | None = None,
    mass_unit: str | None = None,
    period: str | None = None,
    road_type: str | None = None,
    speed: float | None = None,
    ages: Source | None = None,
    mix: Source | None = None,
    inspection: str | None = None,
    high_altitude: bool = False,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """What a scenario changes: base, scenario, change and percent, in total or `by` columns.

    The base is given as for `toxics`. `set` and `cap` edit each gasoline, as in
    {"benzene_vol_pct": 0.62}. Only vehicles that may use E15 get it, unless `all_vehicles`.
    """
    options = dict(locals())
    with start_job("compare", options, **settings) as job:
        changes = read_changes(set, cap)
        if not changes and all(options[f"to_{name}"] is None for name in _CHANGED):
            raise InputError(Message("no_scenario"))
        options["by"] = () if by is None else by
        changed = _scenario_options(job, options)
        base = run_case(job, options)
        parts = [scenario := _run_scenario(job, changed, base, changes)]
        if scenario.totals.height and scenario.unit != base.unit:
            raise InputError(
                Message("cases_differ_in_unit", base=base.unit, scenario=scenario.unit)
            )
        if scenario.is_e15_limited:
            job.log.say(Message("e15_rule_applied", **e15_figures()))
            parts.append(_run_others(job, options, changed, scenario, changes))
        if base.kind in ("hydrocarbons", "emissions") and to_hydrocarbons is None:
            job.log.say(Message("hydrocarbons_held_fixed"))
        warn_of_cases(job, base, scenario)
        headings = load_totals(job, base, parts, options)
        unit = "null" if base.unit is None else literal(base.unit)
        held = job.engine.frame("select * from case_total limit 0").schema
        labels = [key for key in headings if held[key] == pl.String and to_hydrocarbons is not None]
        result = job.engine.frame(
            query("comparison", keys=list(headings), labels=labels, unit=unit)
        )
        warn_of_result(job, result, list(headings))
        job = replace(job, compared_fuels=_both_fuels(base, scenario))
        return job.deliver(result, "compare_result", headings=headings)
