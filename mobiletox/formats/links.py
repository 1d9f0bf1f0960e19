"""A table of road links: miles and speeds, and no hydrocarbons. MOVES's table link is one."""

import re
from collections.abc import Iterator

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.format import KINDS, Format, Request
from mobiletox.formats.hydrocarbon_table import OTHER_MEASURE
from mobiletox.log import Log
from mobiletox.tables.cells import as_names
from mobiletox.tables.grid import Grid
from mobiletox.tables.headers import claims
from mobiletox.tables.opening import Opened, refuse_like_sheets
from mobiletox.tables.units import squeeze

_MOVES_ROADS = {"2": "freeway", "4": "freeway", "3": "arterial", "5": "arterial"}
_OFF_NETWORK = "1"
# Words that say where a road is or how large, and not what kind it is.
_QUALIFIER = re.compile(r"(?i)\b(rural|urban|suburban|principal|major|minor|other)\b|(?<!s)s\s*$")
_KILOMETERS = ("vkt", "vehiclekm", "vehiclekilometers", "vehiclekilometres", "vehkm")


def _is_links(grid: Grid) -> bool:
    header = ["vmt" if squeeze(heading) in _KILOMETERS else heading for heading in grid.header]
    found = set(claims(header, KINDS["links"].table))
    has_miles = "vmt" in found or {"link_length_mi", "link_volume"} <= found
    in_table = set(claims(header, KINDS["hydrocarbons"].table))
    is_other = {"tog", "voc"} & in_table or any(map(OTHER_MEASURE.match, header))
    of_a_road = len({"road_type", "speed_mph"} & found)
    return has_miles + of_a_road > 1 and not is_other and (has_miles or "process" not in in_table)


def _in_words(
    grid: Grid, batches: Iterator[pl.DataFrame], place: int, log: Log
) -> Iterator[pl.DataFrame]:
    """Numbers are MOVES's only under its heading, as each travel model has codes of its own."""
    is_moves, skipped = squeeze(grid.header[place]) == "roadtypeid", 0
    for cells in batches:
        typed = as_names(cells.to_series(place))
        words = {
            text: _QUALIFIER.sub("", text).strip() or text for text in typed.drop_nulls().unique()
        }
        cells = cells.with_columns(typed.replace(words | (_MOVES_ROADS if is_moves else {})))
        if is_moves:
            skipped += int((typed == _OFF_NETWORK).sum())
            cells = cells.filter(typed.ne_missing(_OFF_NETWORK))
        yield cells
    if skipped:
        log.skipped(grid.name, Message("skipped_off_network", rows=skipped))


def _read(opened: Opened, request: Request) -> Grid:
    if len(fitting := list(filter(_is_links, opened.grids))) > 1:
        raise InputError(Message("several_sheets", sheets=[grid.name for grid in fitting]))
    grid = fitting[0]
    refuse_like_sheets(grid, opened.grids, request.table)
    if any("sourcetypehourfraction" in map(squeeze, each.header) for each in opened.grids):
        raise InputError(Message("link_sheet_of_vehicles", file=opened.name))
    opened.log.add_fact(grid.name, "layout", "road links")
    grid.header = ["vmt (km)" if squeeze(h) in _KILOMETERS else h for h in grid.header]
    for place in claims(grid.header, request.table).get("road_type", [])[:1]:
        grid.batches = _in_words(grid, grid.batches, place, opened.log)
    return grid


FORMAT = Format("a table of road links", "links", lambda o: any(map(_is_links, o.grids)), _read)
