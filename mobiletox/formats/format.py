"""What a format is, and the kinds of input that formats deliver."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from mobiletox.model.contracts import Table, tables
from mobiletox.model.engine import Engine
from mobiletox.tables.grid import Grid
from mobiletox.tables.opening import Opened


@dataclass(frozen=True)
class Kind:
    """Where an input goes: its name on the command line and in Python, and its contract."""

    argument: str
    keyword: str
    table_name: str
    # Columns that an option or another input may supply.
    supplied: tuple[str, ...] = ()

    @property
    def table(self) -> Table:
        table = tables()[self.table_name].allowing_empty(*self.supplied)
        return table.with_columns(table.spec.get("only_in_files", ""))


KINDS = {
    "fuels": Kind("FUELS", "fuels", "fuel"),
    "scenario": Kind("--scenario", "scenario", "ethanol_scenario", ("fuel",)),
    "supply": Kind("--supply", "supply", "moves_supply"),
    "hydrocarbons": Kind("HYDROCARBONS", "hydrocarbons", "hydrocarbons", ("season",)),
    "mobile6-output": Kind("HYDROCARBONS", "hydrocarbons", "mobile6_output"),
    "emissions": Kind("HYDROCARBONS", "hydrocarbons", "inventory_record"),
    "links": Kind("HYDROCARBONS", "hydrocarbons", "road_link", ("season", "vmt")),
    "ages": Kind("--ages", "ages", "fleet_age"),
    "mix": Kind("--mix", "mix", "fleet_mix"),
    "regions": Kind("--regions", "regions", "moves_region"),
    "haps": Kind("--haps", "haps", "hap"),
    "inventory": Kind("--apply", "apply", "moves_inventory", ("season",)),
    "gspro": Kind("--gspro", "gspro", "gspro"),
    "vehicles": Kind("VEHICLES", "vehicles", "vehicle"),
    "studies": Kind("STUDIES", "studies", "refueling_study"),
    "conditions": Kind("STUDIES", "studies", "refueling_condition"),
}


@dataclass(frozen=True)
class Request:
    """What a command wants of a file."""

    table: Table
    engine: Engine
    # Other inputs of the command that the file may need, such as a deck for its output.
    beside: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Format:
    # Completes "this is ...".
    title: str
    kind: str
    recognizes: Callable[[Opened], bool]
    # Gives a grid whose headings name the columns of the kind's contract.
    read: Callable[[Opened, Request], Grid]
    # Contracts whose columns help to find its header row.
    headed_by: tuple[str, ...] = ()


def plain_grid(opened: Opened, request: Request) -> Grid:
    return opened.grid(request.table)


def plain_format(title: str, kind: str) -> Format:
    """A table whose headings are those of the kind's contract."""
    return Format(title, kind, lambda opened: opened.holds(KINDS[kind].table), plain_grid)
