"""The options of mobiletox speciate, checked against each other."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from mobiletox.errors import InputError, Message
from mobiletox.model.sources import source
from mobiletox.pipeline.fuels import check_season
from mobiletox.pipeline.options import check_choice, listed

BASE_CASE = "2005"
_LAYOUT_OF_SUFFIX = {".txt": "gspro", ".gspro": "gspro", ".gscnv": "gscnv"}


@dataclass(frozen=True)
class Choice:
    scenario: str | None
    season: str | None
    profiles: list[str]
    mechanism: str | None
    has_species: bool
    compounds: bool
    layout: str

    @property
    def parts(self) -> list[str]:
        """The columns of a result that name a compound or a species."""
        return ["compound", "cas", "is_voc", "is_hap"] if self.compounds else ["species", "divisor"]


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
    layout, has_parts = choice.layout, choice.has_species or choice.compounds
    clashes = {
        "mechanism_with_gspro": {"mechanism", "gspro"} <= given,
        "profile_with_scenario": {"profile", "scenario"} <= given,
        "compounds_with_gspro": {"compounds", "gspro"} <= given,
        "profile_with_gspro": {"profile", "gspro"} <= given,
        "fuels_only_for_base_case": choice.scenario != BASE_CASE and "supply" in given,
        "layout_with_tables": layout != "table" and {"compounds", "apply"} & given,
        "layout_needs_species": layout in ("gspro", "crc") and not choice.has_species,
        "layout_needs_scenario": layout == "crc" and "profile" in given,
        "parts_needed": {"profile", "apply"} & given and not has_parts and layout != "gscnv",
        "apply_with_several_profiles": "apply" in given and len(choice.profiles) > 1,
    }
    for code in (code for code, is_found in clashes.items() if is_found):
        raise InputError(Message(code, layout=layout))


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
            raise InputError(Message("scenario_or_profile_needed", scenarios=scenarios))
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
