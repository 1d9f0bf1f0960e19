"""The options of mobiletox speciate, checked against each other."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from mobiletox.errors import InputError
from mobiletox.model.sources import source
from mobiletox.pipeline.fuels import check_season
from mobiletox.pipeline.options import check_choice, listed

BASE_CASE = "2005"
_LAYOUT_OF_SUFFIX = {".txt": "gspro", ".gspro": "gspro", ".gscnv": "gscnv"}
_EITHER = [
    ("mechanism", "gspro", "both give split factors"),
    ("profile", "scenario", "one gives single profiles, the other their mixes"),
    ("compounds", "gspro", "a GSPRO file holds only model species"),
    ("profile", "gspro", "single profiles come from the database, with --mechanism"),
]


@dataclass(frozen=True)
class Choice:
    scenario: str | None
    season: str | None
    profiles: list[str]
    mechanism: str | None
    has_species: bool
    compounds: bool
    layout: str


def check_mechanism(typed: object) -> str:
    named: dict[str, str] = {
        name: mechanism
        for mechanism, others in source("mechanism")
        .select("mechanism", "same_assignments_as")
        .rows()
        for name in [mechanism, *(others or "").split()]
    }
    return named[check_choice("--mechanism", typed, list(named))]


def _profiles(typed: Any) -> list[str]:
    parts = typed if isinstance(typed, list | tuple) else [typed]
    codes = [code for part in parts for code in listed(str(part))] or [""]
    known = source("speciate_profile")["profile"].to_list()
    return list(dict.fromkeys(check_choice("--profile", code, known) for code in codes))


def _refuse_clashes(choice: Choice, given: set[str]) -> None:
    layout = f"--layout {choice.layout}"
    has_parts = choice.has_species or choice.compounds
    for first, second, reason in _EITHER:
        if {first, second} <= given:
            raise InputError(f"--{first} cannot go with --{second}: {reason}")
    clashes = {
        "FUELS serves only --scenario 2005; the 2020 cases hold for every county": (
            choice.scenario != BASE_CASE and bool({"fuels", "supply"} & given)
        ),
        f"{layout} cannot go with --compounds or --apply, which give tables": (
            choice.layout != "table" and bool({"compounds", "apply"} & given)
        ),
        f"{layout} writes split factors, so it needs --mechanism or --gspro": (
            choice.layout in ("gspro", "crc") and not choice.has_species
        ),
        f"{layout} writes mixes, so it needs --scenario": (
            choice.layout == "crc" and "profile" in given
        ),
        "--profile and --apply need --mechanism NAME or --compounds": (
            bool({"profile", "apply"} & given) and not has_parts and choice.layout != "gscnv"
        ),
        "--apply takes one --profile, or a --scenario": "apply" in given
        and len(choice.profiles) > 1,
    }
    for message in (message for message, clashing in clashes.items() if clashing):
        raise InputError(message)


def choose(options: dict[str, Any], output: object) -> Choice:
    given = {name for name, value in options.items() if value is not None and value is not False}
    has_species = bool({"mechanism", "gspro"} & given) and "compounds" not in given
    suffix = Path(output).suffix.lower() if isinstance(output, str | os.PathLike) else ""
    usual = _LAYOUT_OF_SUFFIX.get(suffix, "table") if has_species or suffix == ".gscnv" else "table"
    layout = check_choice(
        "--layout", options["layout"] or usual, ["table", "gspro", "gscnv", "crc"]
    )
    scenario, season = options["scenario"], options["season"]
    if "profile" not in given:
        scenarios = [BASE_CASE, *source("crc_scenario_gasoline")["scenario"].unique().sort()]
        if scenario is None:
            raise InputError(f"give --scenario ({', '.join(scenarios)}), or --profile like 8757")
        scenario = check_choice("--scenario", scenario, scenarios)
        season = check_choice("--season", season or None, source("season")["season"].to_list())
    choice = Choice(
        scenario,
        check_season(season),
        _profiles(options["profile"]) if "profile" in given else [],
        check_mechanism(options["mechanism"]) if "mechanism" in given else None,
        has_species,
        "compounds" in given,
        layout,
    )
    _refuse_clashes(choice, given)
    return choice
