"""County files of the National Emissions Inventory, in the layouts of 2008 to 2020."""

from mobiletox.formats.format import Format, Request
from mobiletox.formats.records import Inventory, as_records, headed, one_of
from mobiletox.tables.grid import Grid
from mobiletox.tables.opening import Opened


def _tables(opened: Opened) -> list[Grid]:
    return headed(opened, {"scc", "scccode"}, {"pollutantcd", "pollutantcode"}, {"totalemissions"})


def _read(opened: Opened, request: Request) -> Grid:
    inventory = Inventory("NEI county file", period="year")
    return as_records(one_of(_tables(opened), opened), inventory, opened, request)


FORMAT = Format("an NEI county file", "emissions", lambda opened: bool(_tables(opened)), _read)
