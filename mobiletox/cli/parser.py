"""The commands and their options. Each option is a keyword of the command's function."""

import argparse
from typing import Any

from mobiletox.cli.arguments import Commands
from mobiletox.release import VERSION

_FUELS = "a table, MOVES FuelFormulation, a MOBILE6 deck, or a published name like atlanta-2007"
_REGIONS = "MOVES regionCounty, for --supply"
_YEARS = "such as 2007, 1990-2030 or 1990,2007"
_KINDS = (
    "fuels, hydrocarbons, links, ages, mix, vehicles, studies, conditions, haps, scenario, "
    "inventory or gspro"
)


def _add_fuels(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("fuels", metavar="FUELS", help=_FUELS)
    _add_fuel_options(parser)


def _add_fuel_options(parser: argparse.ArgumentParser) -> None:
    text = "summer or winter; selects a season, or supplies a missing one"
    parser.add_argument("--season", help=text)
    parser.add_argument("--supply", metavar="FILE", help="MOVES FuelSupply for a FuelFormulation")


def _add_temperatures(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--min-temp", type=float, metavar="F", help="the day's minimum, in deg F")
    parser.add_argument("--max-temp", type=float, metavar="F", help="the day's maximum, in deg F")


def _add_local_fleet(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("for a local fleet")
    group.add_argument("--road-type", metavar="ROAD", help="freeway, arterial, local or ramp")
    group.add_argument("--speed", type=float, metavar="MPH", help="on a freeway or arterial")
    group.add_argument("--ages", metavar="FILE", help="a table, or sourceTypeAgeDistribution")
    group.add_argument("--mix", metavar="FILE", help="each class's share of the miles")
    group.add_argument("--inspection", metavar="PROGRAM", help="idle, enhanced or obd")
    group.add_argument("--high-altitude", action="store_true", help="MOBILE6.2's high setting")


def _add_hydrocarbon_options(parser: argparse.ArgumentParser, by: str) -> Any:
    """Returns the group of those that only an inventory takes."""
    parser.add_argument("--by", action="append", metavar="COL,COL", help=by)
    parser.add_argument(
        "--voc-per-tog",
        type=float,
        metavar="X",
        help="derive exhaust VOC or TOG where one is missing",
    )
    group = parser.add_argument_group("for a MOVES, FF10, ORL or NEI inventory")
    group.add_argument("--regions", metavar="FILE", help=_REGIONS)
    group.add_argument(
        "--exhaust-share",
        type=float,
        metavar="X",
        help="exhaust's part of mixed gasoline VOC, 0 to 1",
    )
    group.add_argument("--mass-unit", metavar="UNIT", help="of MOVES output: g, kg, lb or ton")
    group.add_argument(
        "--period", help="of a row of MOVES output: year, month, week-part, day or hour"
    )
    return group


def _add_case(parser: argparse.ArgumentParser) -> Any:
    """What toxics and compare share. Returns the group that only an inventory takes."""
    _add_fuels(parser)
    parser.add_argument(
        "hydrocarbons",
        metavar="HYDROCARBONS",
        nargs="?",
        help="a table, road links, or a MOVES, FF10, ORL, NEI or MOBILE6 file; default: the fleet",
    )
    parser.add_argument("--year", help=f"of the default fleet, {_YEARS}; or an inventory's")
    _add_temperatures(parser)
    _add_local_fleet(parser)
    group = _add_hydrocarbon_options(parser, "sum by these columns; with vmt, add mg/mi")
    text = "additional HAPs: a table, MOBILE6's file, or moves for eight more; may repeat"
    parser.add_argument("--haps", action="append", metavar="FILE", help=text)
    text = "mobile6 or moves; default: those of the model that made the hydrocarbons"
    parser.add_argument("--diesel", metavar="RATIOS", help=text)
    parser.add_argument(
        "--weighted", action="store_true", help="add benzene and acrolein equivalents"
    )
    parser.add_argument(
        "--g-per-mi", action="store_true", help="the hydrocarbons are g/mi, so HAP rates apply"
    )
    return group


def _add_scenario(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("how the scenario differs")
    group.add_argument("--to-fuels", metavar="FUELS", help="other fuels")
    group.add_argument("--to-supply", metavar="FILE", help="another MOVES FuelSupply")
    group.add_argument(
        "--to-hydrocarbons", metavar="FILE", help="another inventory, table or links"
    )
    group.add_argument("--to-year", metavar="YEAR", help="another year")
    group.add_argument(
        "--set", action="append", metavar="COL=X", help="in every gasoline; may repeat"
    )
    group.add_argument("--cap", action="append", metavar="COL=X", help="at most this; may repeat")
    group.add_argument(
        "--all-vehicles", action="store_true", help="E15 even where it is not approved"
    )


def _add_toxics(commands: Commands) -> None:
    commands.heading("air toxics")
    parser = commands.with_result(
        "toxics",
        "toxics from a fuel alone, from rates or from an inventory",
        "atlanta-2007 --year 2007",
    )
    _add_case(parser).add_argument("--layout", help="table, or ff10 for SMOKE")

    parser = commands.with_result(
        "compare",
        "what a fuel or project would change",
        "atlanta-2020 --year 2030 --cap benzene_vol_pct=0.5",
    )
    _add_scenario(parser)
    _add_case(parser)

    parser = commands.with_result(
        "hydrocarbons",
        "the default fleet's TOG and VOC, to edit",
        "atlanta-2007 --year 2007 -o fleet.xlsx",
    )
    _add_fuels(parser)
    parser.add_argument("--year", required=True, help=_YEARS)
    _add_temperatures(parser)
    _add_local_fleet(parser)

    parser = commands.with_result(
        "crosscheck",
        "running-exhaust ratios beside those of MOVES5",
        "minneapolis-2020 --year 2020",
    )
    _add_fuels(parser)
    parser.add_argument("--year", required=True, help=_YEARS)
    parser.add_argument("--vehicle-class", metavar="CLASS,CLASS", help="default: LDGV")

    parser = commands.with_result(
        "ratios",
        "toxic-to-hydrocarbon ratios per fuel and technology",
        "atlanta-2007 --season summer",
    )
    _add_fuels(parser)
    parser.add_argument("--fleet", action="store_true", help="by class, model year and process")
    parser.add_argument("--year", type=int, help="calendar year, for --fleet")
    parser.add_argument("--oldest-model-year", type=int, metavar="YEAR", help="default: year - 24")

    parser = commands.with_result(
        "explain", "where one ratio or mg/mi figure comes from", "new-york-2003 --technology tech_1"
    )
    _add_fuels(parser)
    parser.add_argument("--technology", help="default: tech_1")
    parser.add_argument("--pollutant", default="benzene", help="default: benzene")
    parser.add_argument("--process", help="an evaporative process, in place of a technology")
    parser.add_argument("--fuel", metavar="NAME", help="which fuel, where FUELS holds several")
    parser.add_argument("--year", help="trace the default fleet's mg/mi in this year")
    parser.add_argument("--fleet-class", metavar="CLASS", help="with --year, this class alone")
    _add_temperatures(parser)
    _add_local_fleet(parser)


def _add_ethanol(commands: Commands) -> None:
    commands.heading("ethanol blends and speciation")
    parser = commands.with_result(
        "adjust",
        "ethanol-blend factors for a MOVES2010a inventory",
        "denver-2007 --year 2020 --scenario e15",
        "They are wrong on an inventory from any later MOVES.",
    )
    _add_fuels(parser)
    parser.add_argument("--year", type=int, required=True, help="calendar year, from 2001")
    parser.add_argument("--scenario", help="e10, e15, e20 or a file; default: each fuel itself")
    parser.add_argument("--regions", metavar="FILE", help=f"{_REGIONS}; gives factors by county")
    parser.add_argument("--layout", help="table, or crc for the report's six-field records")
    parser.add_argument(
        "--apply", metavar="INVENTORY", help="multiply this inventory by the factors"
    )

    parser = commands.with_result(
        "speciate",
        "compounds, split factors or weights of the speciation profiles",
        "--scenario e15 --season summer --mechanism CB6R5_AE7",
    )
    parser.add_argument(
        "fuels", metavar="FUELS", nargs="?", help="counties' fuels, for the 2005 case"
    )
    _add_fuel_options(parser)
    parser.add_argument("--scenario", help="2005, e10, e15 or e20; it needs --season")
    parser.add_argument("--profile", metavar="CODE,CODE", help="single profiles, such as 8757")
    parser.add_argument("--mechanism", metavar="NAME", help="split factors, such as CB6R5_AE7's")
    parser.add_argument("--gspro", metavar="FILE", help="SMOKE profiles to mix instead")
    parser.add_argument("--compounds", action="store_true", help="compounds in place of species")
    parser.add_argument(
        "--apply", metavar="INVENTORY", help="split the TOG of this, or of any input of toxics"
    )
    parser.add_argument("--year", help="of an inventory that has none")
    _add_hydrocarbon_options(parser, "with --apply, sum by these columns")
    parser.add_argument(
        "--layout", help="table, gspro, gscnv, or crc for the report's eight-field records"
    )


def _add_other_methods(commands: Commands) -> None:
    commands.heading("particulates and refueling")
    parser = commands.with_result(
        "rates", "PM components, SO2, NH3 and CO2 per kind of vehicle", "vehicles.csv --size 2.5"
    )
    parser.add_argument("vehicles", metavar="VEHICLES", help="a table of vehicles")
    parser.add_argument("--size", type=float, metavar="UM", help="1 to 10 (default), or 30 for all")
    parser.add_argument("--idle", action="store_true", help="heavy diesel PM at idle, in g/hr")
    parser.add_argument(
        "--part5", action="store_true", help="older diesels without a PM rate take PART5's"
    )

    parser = commands.with_result(
        "refueling", "vapor and benzene lost at the pump", "denver-2007 --year 2007 --season winter"
    )
    _add_fuels(parser)
    parser.add_argument("--year", required=True, help=_YEARS)
    _add_temperatures(parser)
    group = parser.add_argument_group("Stage II vapor recovery")
    group.add_argument("--stage-ii-start", type=int, metavar="YEAR")
    group.add_argument("--stage-ii-phase-in", type=float, metavar="YEARS")
    group.add_argument("--stage-ii-efficiency", type=float, metavar="FRACTION", help="0 to 1")
    group.add_argument(
        "--stage-ii-heavy-efficiency", type=float, metavar="FRACTION", help="default: the same"
    )

    parser = commands.with_result(
        "normalize-refueling", "refueling benzene, moved to another year", "studies.csv"
    )
    parser.add_argument("studies", metavar="STUDIES", nargs="?", help="default: the published six")
    parser.add_argument("--fuels", metavar="FILE", help="the fuels that STUDIES names")


def _add_file_help(commands: Commands) -> None:
    commands.heading("your files")
    parser = commands.with_result(
        "template", "write an example input to fill in", "fuels -o fuels.xlsx"
    )
    parser.add_argument("kind", metavar="KIND", help=_KINDS)

    parser = commands.with_result(
        "validate", "run the validation suite, or check a file of yours", "fuels.xlsx"
    )
    parser.add_argument("file", metavar="FILE", nargs="?", help="an input of any command")
    parser.add_argument("--kind", help=f"{_KINDS}; default: told from the content")
    parser.add_argument("--year", help="of a table of hydrocarbons that has none")
    _add_fuel_options(parser)


def _add_database(commands: Commands) -> None:
    commands.heading("the database")
    parser = commands.plain(
        "build", "build and validate the database, keeping rows you added", "-o mobiletox.db"
    )
    parser.add_argument("-o", "--output", default="mobiletox.db", help="default: mobiletox.db")
    parser.add_argument("--gspro", metavar="FILE", help="load these SMOKE profiles too")

    parser = commands.plain(
        "serve", "browse the database and the calculator in a web browser", "--port 8001"
    )
    parser.add_argument(
        "database",
        metavar="DATABASE",
        nargs="?",
        help="default: mobiletox.db, or else a cached build",
    )
    parser.add_argument("-p", "--port", type=int, default=8001, help="default: 8001")
    parser.add_argument(
        "--host", default="127.0.0.1", help="default: 127.0.0.1, this computer only"
    )
    parser.add_argument("--time-limit", type=float, default=1, metavar="S", help="per query (1 s)")
    parser.add_argument("--uploads", action="store_true", help="with --host, let /run take files")

    parser = commands.plain("export", "write the versioned release files", "release")
    parser.add_argument(
        "directory", metavar="DIR", help="a new or empty folder, or an earlier export"
    )

    parser = commands.with_result(
        "diff", "list the values that differ between two databases", "old.db mobiletox.db"
    )
    parser.add_argument("old", metavar="OLD.db")
    parser.add_argument("new", metavar="NEW.db")

    parser = commands.with_result(
        "verify", "check that a database or a result is unaltered", "mobiletox.db"
    )
    parser.add_argument("file", metavar="FILE", help="a built database, or a command's result")


def _commands() -> Commands:
    commands = Commands(
        "On-road air toxics and gasoline effects, after MOBILE6.2 and CRC A-73-1.\n"
        "mobiletox COMMAND --help lists a command's options."
    )
    commands.parser.add_argument("--version", action="version", version=f"mobiletox {VERSION}")
    for add in (_add_toxics, _add_ethanol, _add_other_methods, _add_file_help, _add_database):
        add(commands)
    return commands


def make_parser() -> argparse.ArgumentParser:
    return _commands().parser


def options_of(command: str) -> list[argparse.Action]:
    """Its arguments and options, from which the site makes its forms."""
    return _commands().options_of(command)
