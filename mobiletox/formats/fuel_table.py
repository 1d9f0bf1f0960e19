"""A table of gasolines, as people keep it."""

import re

import polars as pl

from mobiletox.errors import Fault, Message, Problem, show
from mobiletox.formats.format import Format, Request
from mobiletox.log import Log
from mobiletox.model.contracts import OXYGENATE_COLUMNS, Table, tables
from mobiletox.model.sources import plausible_range, source
from mobiletox.tables.cells import MISSING, as_names
from mobiletox.tables.grid import Grid
from mobiletox.tables.headers import Headings, claims
from mobiletox.tables.opening import Opened
from mobiletox.tables.reading import Reading
from mobiletox.tables.units import squeeze, units_of_row

_NONE = [*MISSING, "none", "no", "n", "false", "-", "nd", "e0", "plain", "conventional"]
_ABOUT_OXYGEN = re.compile(r"(?i)oxy|alcohol|gasohol|\bethers?\b|\bo2?\b|\be(5|10|15|20)\b")
_NAMES_ETHANOL = r"^(e(5|7|8|10|15|20)|ethanol|etoh|gasohol)$"
_OXYGENATE_NAME = re.compile(r"oxy(genate)?(type|name|kind|used)?")
_OXYGENATE_AMOUNT = re.compile(r"oxy(genate)?(amount|content)?(volpct|pctvol|pct|volumepct|vol)")
_OXYGEN = re.compile(r"(wtpct)?(oxygen|oxy|o2)(content)?(wtpct|pctwt|weightpct|masspct|wt)?")


def _with_year(grid: Grid, table: Table, log: Log) -> None:
    """An area listed for several years, as in the EPA appendix, is named <area>-<year>."""
    years = [i for i, heading in enumerate(grid.header) if squeeze(heading) == "year"]
    names = claims(grid.header, table).get("fuel")
    if years and names and squeeze(grid.header[names[0]]) != "fuel" and len(rows := grid.cells()):
        name, year = (pl.col(rows.columns[i]).cast(pl.String) for i in (names[0], years[0]))
        if rows.select((year.n_unique().over(name) > 1).any()).item():
            log.say(Message("fuels_named_by_year", file=grid.name))
            named = name.str.strip_chars() + "-" + year.str.strip_chars()
            grid.batches = iter([rows.with_columns(named)])


def _position(grid: Grid, pattern: re.Pattern[str]) -> int | None:
    return next((i for i, h in enumerate(grid.header) if pattern.fullmatch(squeeze(h))), None)


def _spread_named_oxygenate(grid: Grid, table: Table, log: Log) -> None:
    """Where one column names each row's oxygenate and another gives its amount, each oxygenate
    gets a column of its own."""
    named, by_volume = _position(grid, _OXYGENATE_NAME), _position(grid, _OXYGENATE_AMOUNT)
    amount = _position(grid, _OXYGEN) if by_volume is None else by_volume
    if (
        named is None
        or amount in (None, named)
        or set(claims(grid.header, table)) & {*OXYGENATE_COLUMNS}
    ):
        return
    rows = grid.cells()
    if rows.is_empty() or units_of_row([str(c or "") for c in rows.row(0)[:-1]], grid.header):
        return
    known = Headings(table.columns[name] for name in OXYGENATE_COLUMNS)
    names, amounts = as_names(rows.to_series(named)), as_names(rows.to_series(amount or 0))
    found = [each.column if each else None for each in (known.match(name or "") for name in names)]
    if any(not column and filled for column, filled in zip(found, _filled(amounts), strict=True)):
        return  # refuse_unread_oxygenates names the row.
    unit = "vol%" if by_volume is not None else "wt% oxygen"
    spread = {}
    for column in sorted(set(filter(None, found))):
        cells = [
            cell or "?" if each == column else "0"
            for each, cell in zip(found, amounts, strict=True)
        ]
        spread[f"{column.removesuffix('_vol_pct')} ({unit})"] = cells
    log.announce(grid.name, "oxygenate", Message("oxygenate_by_name", heading=grid.header[named]))
    kept = [i for i in range(len(grid.header)) if i not in (named, amount)]
    added = [pl.Series(heading, cells, pl.String) for heading, cells in spread.items()]
    grid.batches = iter([rows.select(pl.nth(kept), *added, "row_id")])
    grid.header = [*(grid.header[i] for i in kept), *spread]
    grid.above = [grid.above[i] for i in kept if i < len(grid.above)]


def _number(cells: pl.Series) -> pl.Series:
    text = as_names(cells).str.replace(",", ".").str.strip_chars("% ")
    return text.cast(pl.Float64, strict=False)


def _filled(cells: pl.Series) -> pl.Series:
    text = as_names(cells).str.to_lowercase().fill_null("")
    return ~text.is_in(_NONE) & ~text.str.starts_with("<") & _number(cells).ne_missing(0)


def refuse_unread_oxygenates(reading: Reading, rows: pl.DataFrame) -> None:
    """A column that tells of oxygen, and is not read, must not leave a fuel without it."""
    grid, cells = reading.grid, reading.grid.details.get("cells")
    if cells is None or rows.is_empty():
        return
    factors = source("mobile6_oxygenate").select("oxygenate", "oxygen_wt_pct_per_vol_pct").rows()
    cells = cells.join(rows.select("row_id"), "row_id", how="right", maintain_order="right")
    oxygen = rows.select(
        pl.sum_horizontal(pl.col(f"{n}_vol_pct") * f for n, f in factors)
    ).to_series()
    no_ethanol = rows["ethanol_vol_pct"].fill_null(0) == 0
    for position, heading in enumerate(grid.header):
        if position in reading.positions.values():
            continue
        column = cells.to_series(position)
        unread = as_names(column).str.to_lowercase().str.contains(_NAMES_ETHANOL) & no_ethanol
        if _OXYGEN.fullmatch(squeeze(heading)):
            slack = plausible_range("unexplained_oxygen_wt_pct")["highest"]
            unread |= (_number(column) > oxygen + slack).fill_null(_filled(column) & (oxygen == 0))
        elif _ABOUT_OXYGEN.search(heading.replace("_", " ")) and not reading.has("ethanol_vol_pct"):
            unread |= _filled(column) & (oxygen == 0)
        for row_id, value in cells.filter(unread).select("row_id", column.name)[:1].rows():
            fault = Fault(f"{show(value)} tells of an oxygenate that no column gives")
            allowed = Message("oxygenate_not_read")
            grid.problems.append(Problem(grid.name, row_id, show(heading), fault, allowed))


def _recognizes(opened: Opened) -> bool:
    return opened.holds(tables()["fuel"].allowing_empty("fuel", "season", "benzene_vol_pct"))


def _read(opened: Opened, request: Request) -> Grid:
    grid = opened.grid(request.table)
    _with_year(grid, request.table, opened.log)
    _spread_named_oxygenate(grid, request.table, opened.log)
    grid.details["cells"] = grid.cells()
    return grid


FORMAT = Format("a table of fuels", "fuels", _recognizes, _read)
