"""A table of hydrocarbon rates or amounts, in MOBILE6's classes."""

import re

from mobiletox.errors import Fault, InputError, Message, show, some
from mobiletox.formats.format import KINDS, Format, Request
from mobiletox.tables.grid import Grid
from mobiletox.tables.headers import claims
from mobiletox.tables.opening import Opened, lacking
from mobiletox.tables.reading import Reading
from mobiletox.tables.units import squeeze

OTHER_MEASURE = re.compile(r"(?i)(thc|nmhc|nmog|hc|total hydrocarbons|hydrocarbons)(\b|_)")


def _recognizes(opened: Opened) -> bool:
    table = KINDS["hydrocarbons"].table
    return any(
        not lacking(grid, table)
        and (
            {"tog", "voc"} & set(claims(grid.header, table))
            or "pollutant" not in map(squeeze, grid.header)
        )
        for grid in opened.grids
    )


def _read(opened: Opened, request: Request) -> Grid:
    grid = opened.grid(request.table)
    if not {"tog", "voc"} & set(claims(grid.header, request.table)) and (
        other := [show(heading) for heading in grid.header if OTHER_MEASURE.match(heading)]
    ):
        raise InputError(Message("other_hydrocarbon_measure", file=grid.name, headings=other))
    return grid


def check_measures(reading: Reading) -> None:
    """There must be TOG or VOC, and what their headings say of units must agree."""
    if not reading.has("tog") and not reading.has("voc"):
        headings = some(map(show, reading.grid.header), 12)
        missing = Fault(f"is missing among the headings {headings}")
        reading.refuse(None, "tog", missing, Message("tog_or_voc_missing"))
    units = [reading.units[name] for name in ("tog", "voc") if name in reading.units]
    if len({unit.name if unit.mass else "g/mi" for unit in units}) > 1:
        unlike = Fault(f"is in {units[1].name}, and tog in {units[0].name}")
        reading.refuse(None, "voc", unlike, Message("tog_and_voc_units_differ"))
    elif len(units) == 1 and units[0].converts and reading.has("tog") and reading.has("voc"):
        alone = Fault(f"only one of tog and voc is said to be in {units[0].name}")
        reading.refuse(None, None, alone, Message("unit_in_one_heading"))


def are_amounts(reading: Reading) -> bool:
    """Whether a heading says that the hydrocarbons are masses, not rates per mile."""
    return any(reading.units[name].mass for name in ("tog", "voc") if name in reading.units)


FORMAT = Format("a table of hydrocarbons", "hydrocarbons", _recognizes, _read)
