"""MOVES's rate tables: per distance, vehicle, start, hour and profile."""

from mobiletox.formats.format import Format, Request
from mobiletox.formats.moves_output import moves_records
from mobiletox.formats.records import Inventory, headed, one_of
from mobiletox.tables.grid import Grid
from mobiletox.tables.opening import Opened
from mobiletox.tables.units import squeeze

_PER = {f"rateper{name}": name for name in ("distance", "vehicle", "start", "hour")}


def _tables(opened: Opened) -> list[Grid]:
    return headed(opened, {"pollutantid"}, set(_PER))


def _read(opened: Opened, request: Request) -> Grid:
    grid = one_of(_tables(opened), opened)
    per = next(_PER[name] for name in map(squeeze, grid.header) if name in _PER)
    return moves_records(grid, Inventory(f"MOVES rates per {per}", rate_per=per), opened, request)


FORMAT = Format("a MOVES rate table", "emissions", lambda opened: bool(_tables(opened)), _read)
