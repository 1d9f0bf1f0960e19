"""Finds columns that would change an answer, under headings that are not ours.

One with our codes or their names in it is read. One that only has a heading like ours is refused in
links or a table. In an inventory it is read, so that its cells are refused if they are no codes.
"""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cache

import polars as pl

from mobiletox.errors import Message, Problem, show
from mobiletox.model.contracts import Column, Table, tables
from mobiletox.model.sources import allowed_values, source
from mobiletox.tables.cells import MISSING, as_names
from mobiletox.tables.grid import Grid
from mobiletox.tables.headers import Headings, claims, resembled
from mobiletox.tables.layout import lookalike
from mobiletox.tables.units import squeeze, unit_for

# Only a column of alternatives holds such a label, in lower case. SQL reads this pattern too.
BASE_CASE = (
    "(^|[^a-z])(no|do|without)[ _-]?(build|action|project|nothing|minimum)"
    "|^[0-9 _-]*base[ _-]?(line|case)[0-9 _-]*$"
)
UNIT_HEADING = re.compile(r"(mass|emissions?|vmt|speed|length)?(units?|uom)")
_ALTERNATIVE = re.compile(
    r"(alt|alternative|alternate|scen|scenario|case|option|variant|iteration)s?"
)
_VEHICLE_HEADING = re.compile(r"veh.*(class|type)|source(use)?type|fleet.*(class|type)")
_TRUCKS_HEADING = re.compile(r"(?!.*route).*(truck|trk|heavy|hdv|hgv|(^|pct|percent)hv)")
# Other words for a column, which no likeness of spelling would find.
_ALSO_MEANS = {
    "vmt": re.compile("(vehicle|veh)?(miles|km)|distance|activity|vkt"),
    "calendar_year": re.compile("horizon|(horizon|forecast|design|analysis)?(yr|year)|cy"),
}
_VEHICLE_WORD = re.compile(
    r"(passenger|light|medium|heavy|duty|singleunit|combination)*"
    r"(auto|car|truck|bus|buse|motorcycle|gasoline|diesel|electric|sov|hov\d?|[lmh]d[vt])s?"
)
_NOT_PART_OF_A_NAME = re.compile(
    r"^(moves|emissions?|emis)|(id|name|desc|description|code|label|no)$"
)
# For each dimension of an inventory, what its heading may be without those parts.
_DIMENSION_HEADINGS = {
    "process_id": ["process", "processtype"],
    "source_type_id": ["sourcetype", "sourceusetype", "vehicletype", "vehtype"],
    "reg_class_id": ["regclass", "regulatoryclass"],
    "fuel_type_id": ["fueltype"],
    "road_type_id": ["roadtype", "road"],
    "model_year": ["modelyear", "modelyr", "my", "myr", "vehiclemodelyear"],
    "calendar_year": ["calendaryear", "year", "yr", "cy", "analysisyear"],
    "month": ["month", "mon"],
    "day_id": ["day", "daytype"],
    "hour_id": ["hour", "hr"],
    "run_id": ["run"],
}
_GIVEN_BY_SCC = ("source_type_id", "reg_class_id", "fuel_type_id", "road_type_id")
_MONTHS = "january february march april may june july august september october november december"
_MANY_VALUES = 200


def words_of(heading: str) -> list[str]:
    return [word.lower() for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", heading)]


def names_alternatives(heading: str) -> bool:
    return any(map(_ALTERNATIVE.fullmatch, words_of(heading)))


def _held(grid: Grid) -> list[set[str]]:
    """For each column, some of the texts in its first cells."""
    cells = grid.first_cells()
    if cells.is_empty():
        return [set() for _ in grid.header]
    held = []
    for each in cells:
        is_plain = not each.dtype.is_nested() and each.dtype not in (
            pl.Object,
            pl.Binary,
            pl.Duration,
        )
        first = each.unique(maintain_order=True).head(_MANY_VALUES) if is_plain else None
        texts: list[str | None] = [] if first is None else as_names(first).to_list()
        held.append({text for text in texts if text and text.lower() not in MISSING})
    return held


def _mostly(texts: set[str], fitting: set[str]) -> bool:
    return 2 * sum(squeeze(text) in fitting for text in texts) > len(texts)


def _are_numbers(texts: set[str]) -> bool:
    return 2 * sum(bool(re.fullmatch(r"[-+\d.,e %]*\d\s*%?", text)) for text in texts) > len(texts)


def _codes(table: Table, name: str) -> set[str]:
    column = table.columns[name]
    return {*map(squeeze, allowed_values(column) or []), *column.synonyms}


def _unread(grid: Grid, table: Table) -> Iterator[tuple[int, str, set[str]]]:
    taken = {
        position for positions in claims(grid.header, table).values() for position in positions
    }
    for position, (heading, texts) in enumerate(zip(grid.header, _held(grid), strict=False)):
        if position not in taken and texts:
            yield position, heading, texts


def _refuse(grid: Grid, heading: str, allowed: Message) -> None:
    grid.problems.append(Problem(grid.name, grid.header_row, show(heading), None, allowed))


def _names_vehicles(heading: str, texts: set[str]) -> bool:
    classes = _codes(tables()["road_link"], "fleet_class")
    classes |= _codes(tables()["hydrocarbons"], "vehicle_class")
    classes |= {word for word in map(squeeze, texts) if _VEHICLE_WORD.fullmatch(word)}
    return bool(_VEHICLE_HEADING.match(squeeze(heading))) or _mostly(texts, classes)


def _meant(heading: str, absent: list[Column]) -> str | None:
    words = {each.name: _ALSO_MEANS[each.name] for each in absent if each.name in _ALSO_MEANS}
    named = (name for name, pattern in words.items() if pattern.fullmatch(squeeze(heading)))
    return next(named, None) or resembled(heading, absent)


def place_units(grid: Grid, table: Table, figures: list[str]) -> None:
    """A column of units that holds one mass gives it to the headings of `figures`. One that calls
    for a conversion is refused, as a later row might hold another unit."""
    if not any(UNIT_HEADING.fullmatch(squeeze(heading)) for heading in grid.header):
        return
    found, known = claims(grid.header, table), Headings(table.readable.values())
    matches = {name: known.match(grid.header[found[name][0]]) for name in figures if name in found}
    bare = [name for name, match in matches.items() if not (match and match.unit)]
    for _, heading, texts in _unread(grid, table):
        for name in bare if UNIT_HEADING.fullmatch(squeeze(heading)) else []:
            units = {text: unit_for(squeeze(text), table.columns[name]) for text in sorted(texts)}
            masses = [text for text, unit in units.items() if unit and unit.mass]
            if masses and len(set(units.values())) == 1:
                grid.header[found[name][0]] += f" ({masses[0]})"
            elif unfit := [text for text, unit in units.items() if unit and unit.converts] or (
                masses if "vmt" in found else []
            ):
                _refuse(grid, heading, Message("unit_in_cells", column=name, unit=unfit[0]))
                break


def place_in_table(grid: Grid, table: Table, numbers: list[str]) -> None:
    """For links or a table of hydrocarbons. A lookalike of one of `numbers` is refused."""
    found = claims(grid.header, table)
    absent = [table.columns[name] for name in numbers if name not in found]
    lacks_class = "fleet_class" in table.columns and "fleet_class" not in found
    for position, heading, texts in _unread(grid, table):
        if "season" not in found and _mostly(texts, _codes(table, "season")):
            grid.assigned.setdefault("season", position)
        elif lacks_class and _mostly(texts, _codes(table, "fleet_class")):
            grid.assigned.setdefault("fleet_class", position)
        elif lacks_class and (
            _names_vehicles(heading, texts)
            or (_TRUCKS_HEADING.match(squeeze(heading)) and _are_numbers(texts))
        ):
            _refuse(grid, heading, Message("link_vehicles_not_read"))
        elif _are_numbers(texts) and (meant := _meant(heading, absent)):
            _refuse(grid, heading, lookalike(heading, table.columns[meant]))


@cache
def _names() -> dict[str, dict[str, object]]:
    """For each dimension of an inventory, the names that may stand for its codes."""
    modes = source("smoke_mode").filter(pl.col("process_id").is_null(), found_in="pollutant_prefix")
    roads = source("smoke_scc_moves_part").filter(
        pl.col("code").is_in(["01", "02", "03", "04", "05"]), part="road"
    )
    road_names = roads.select("description", "moves_ids").rows()
    months = list(enumerate(_MONTHS.split(), 1))
    listed: dict[str, list[tuple[str, object]]] = {
        "process_id": source("project_moves_process").select("name", "process_id").rows(),
        "mode": [
            *modes.select("process", "code").rows(),
            *modes.select("code", mode="code").rows(),
        ],
        "source_type_id": source("moves_source_type")
        .select("description", "source_type_id")
        .rows(),
        "fuel_type_id": source("moves_fuel_type").select("description", "fuel_type_id").rows(),
        "road_type_id": [*road_names, *((f"{name} access", code) for name, code in road_names)],
        "month": [(name[:length], number) for number, name in months for length in (3, 9)],
        "day_id": [("weekend", 2), ("weekends", 2), ("weekday", 5), ("weekdays", 5)],
    }
    listed["mode"] += [("evap", "EVP"), ("evaporation", "EVP"), ("permeation", "EPM")]
    listed["fuel_type_id"] += [("diesel fuel", 2), ("Compressed Natural Gas (CNG)", 3), ("CNG", 3)]
    listed["fuel_type_id"] += [("Ethanol (E-85)", 5)]
    return {name: {squeeze(text): code for text, code in pairs} for name, pairs in listed.items()}


def _dimension(heading: str, texts: set[str], wanted: list[str]) -> str | None:
    """The dimension that its cells name, or else its heading. A dimension that is not wanted
    takes its cells too, so that they are not read as another's."""
    for name, known in _names().items():
        if _mostly(texts, set(known)):
            return name if name in wanted else None
    stem = _NOT_PART_OF_A_NAME.sub("", squeeze(heading))
    headings = {text: name for name, listed in _DIMENSION_HEADINGS.items() for text in listed}
    close = get_close_matches(stem, headings, n=1, cutoff=0.9)
    return headings[close[0]] if close and headings[close[0]] in wanted else None


def _decoded(batches: Iterator[pl.DataFrame], position: int, name: str) -> Iterator[pl.DataFrame]:
    known = _names().get(name, {})
    for cells in batches:
        texts = as_names(cells.to_series(position))
        codes = {text: str(known.get(squeeze(text), text)) for text in texts.unique().drop_nulls()}
        if name != "mode":  # MOVES writes 0 for what a run sums over.
            codes |= {"0": ""}
        yield cells.with_columns(texts.replace(codes).replace("", None))


def place_in_inventory(grid: Grid, table: Table) -> None:
    """A column of names beside the filled column of their numbers says nothing new."""
    held = _held(grid)
    filled = {name for name, (first, *_) in claims(grid.header, table).items() if held[first]}
    wanted = [name for name in (*_DIMENSION_HEADINGS, "mode") if name not in filled]
    if "scc" in filled:
        wanted = [name for name in wanted if name not in _GIVEN_BY_SCC]
    if filled & {"process_id", "mode"}:
        wanted = [name for name in wanted if name not in ("process_id", "mode")]
    for position, heading, texts in _unread(grid, table):
        if names_alternatives(heading) or any(re.search(BASE_CASE, each.lower()) for each in texts):
            if "moves_scenario" in {*filled, *grid.assigned}:
                _refuse(grid, heading, Message("second_column_of_alternatives"))
            grid.assigned["moves_scenario"] = position
        elif (name := _dimension(heading, texts, wanted)) and name not in grid.assigned:
            grid.assigned[name] = position
            grid.batches = _decoded(grid.batches, position, name)
        elif "month" in wanted and _mostly(texts, _codes(tables()["fuel"], "season")):
            _refuse(grid, heading, Message("inventory_column_not_read", instead="monthID"))
        elif "model_year" in wanted and squeeze(heading) in ("age", "ageid", "vehicleage"):
            _refuse(grid, heading, Message("inventory_column_not_read", instead="modelYearID"))
        elif not filled & {"scc", "reg_class_id"} and _mostly(
            texts, _codes(tables()["hydrocarbons"], "vehicle_class")
        ):
            _refuse(grid, heading, Message("inventory_column_not_read", instead="regClassID"))
