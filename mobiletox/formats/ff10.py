"""SMOKE's Flat File 2010 of on-road emissions, annual or monthly.

Fields go by position, unless the file's own row of headings has them in other places.
"""

import re
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

import polars as pl

from mobiletox.errors import Fault, InputError, Message, Problem
from mobiletox.formats.format import Format, Request
from mobiletox.formats.records import MONTHS, Inventory, as_records, headed, one_of
from mobiletox.formats.smoke_header import described, is_comment, note_header, settings, split_line
from mobiletox.tables.delimited import has_overlong_line
from mobiletox.tables.grid import Grid, numbered
from mobiletox.tables.opening import Opened

FIELDS = [
    "country_cd", "region_cd", "tribal_code", "census_tract_cd", "shape_id", "scc", "emis_type",
    "poll", "ann_value", "ann_pct_red", "control_ids", "control_measures", "current_cost",
    "cumulative_cost", "projection_factor", "reg_codes", "calc_method", "calc_year",
    "date_updated", "data_set_id", *MONTHS, *(name.replace("value", "pctred") for name in MONTHS),
    "comment",
]  # fmt: skip
_READ = [*FIELDS[:9], *MONTHS]
_NEEDED = ["region_cd", "scc", "poll"]
_HEADING = re.compile(rb"(?im)^(#|\"?country_cd).*\n")
_NAMES_IN_A_HEADING = 3


class _Reader:
    def __init__(self, opened: Opened, inventory: Inventory) -> None:
        self._opened, self._inventory = opened, inventory
        self.problems: list[Problem] = []
        # The name of each field in the lines that follow, and how many a line must have.
        self._names, self._fewest = FIELDS, FIELDS.index("ann_value") + 1

    def batches(self) -> Iterator[pl.DataFrame]:
        next_row = 1
        for block in _heading_apart(self._opened.text.byte_blocks()):
            if (cells := self._plain(block, next_row)) is not None:
                next_row += cells.height
            else:
                lines = block.decode().split("\n")[:-1]
                cells = self._by_line(lines, next_row)
                next_row += len(lines)
            yield cells

    def _plain(self, block: bytes, first_row: int) -> pl.DataFrame | None:
        """A block of nothing but records, which Polars reads many times faster."""
        if self._names != FIELDS or b"#" in block or b"!" in block or has_overlong_line(block):
            return None
        try:
            lines = _count_lines(block)
            cells = self._filled_fields(block, lines)
        except pl.exceptions.PolarsError:
            return None
        if cells.height != lines or cells["poll"].has_nulls():
            return None
        # Polars fills up a line that ends before its amount.
        if cells["ann_value"].has_nulls() and block.count(b",") != lines * (len(FIELDS) - 1):
            return None
        if cells["scc"].str.slice(0, 1).is_in(["s", "S"]).any():  # A row of headings.
            return None
        filled = (each.name for each in cells.drop(_READ) if each.count() and (each != "").any())
        self._inventory.unused_columns |= dict.fromkeys(filled)
        return numbered(cells.select(_READ), first_row)

    def _filled_fields(self, block: bytes, lines: int) -> pl.DataFrame:
        """Half of the fields are mostly empty, and slow to parse. They are left out if the other
        fields, the quotes and the separators account for every byte."""
        scan = pl.scan_csv(block, has_header=False, schema=dict.fromkeys(FIELDS, pl.String))
        expected = {*_READ, *self._inventory.unused_columns}
        cells = scan.select(name for name in FIELDS if name in expected).collect()
        in_cells = sum(cells.select(pl.all().str.len_bytes().sum()).row(0))
        quotes = block.count(b'"') if b'"' in block else 0
        commas = len(block) - in_cells - quotes - lines
        if commas == lines * (len(FIELDS) - 1) or commas == block.count(b","):
            return cells
        return scan.collect()

    def _take_headings(self, names: list[str], row_id: int) -> None:
        moved = [name for i, name in enumerate(names) if name in FIELDS and FIELDS.index(name) != i]
        self._names = names if moved else FIELDS
        amounts = [name for name in ("ann_value", *MONTHS) if name in self._names]
        if lacking := [name for name in _NEEDED if name not in self._names] or not amounts:
            allowed = Message("ff10_headings", needed=_NEEDED if lacking else ["ann_value"])
            fault = Fault(f"{moved[0]} is out of its place")
            raise InputError([Problem(self._opened.name, row_id, None, fault, allowed)])
        self._fewest = 1 + max(map(self._names.index, [*_NEEDED, amounts[0]]))
        if moved:
            self._opened.log.announce(
                self._opened.name, "fields", Message("ff10_by_headings", heading=moved[0])
            )

    def _by_line(self, lines: list[str], first_row: int) -> pl.DataFrame:
        name, rows, comments = self._opened.name, [], []
        for row_id, line in enumerate(lines, first_row):
            fields = split_line(name, row_id, line, max(",;\t", key=line.count))
            headings = [field.lower().lstrip("# ") for field in fields]
            if "scc" in headings and len(set(headings) & set(FIELDS)) >= _NAMES_IN_A_HEADING:
                self._take_headings(headings, row_id)
            elif is_comment(line):
                comments.append(line)
            elif record := self._record(fields, line, row_id):
                rows.append([*map(record.get, _READ), row_id])
        note_header(name, self._inventory, comments)
        schema = {**{f"cell_{i}": pl.String() for i in range(len(_READ))}, "row_id": pl.Int64()}
        return pl.DataFrame(rows, schema, orient="row")

    def _record(self, fields: list[str], line: str, row_id: int) -> dict[str, str] | None:
        names = [*self._names, *(f"field {n + 1}" for n in range(len(self._names), len(fields)))]
        record = {name: field for name, field in zip(names, fields, strict=False) if field}
        if len(fields) >= self._fewest and ("scc" in record or "poll" in record):
            self._inventory.unused_columns |= dict.fromkeys(n for n in record if n not in _READ)
            return record
        if len(record) == 1 or len(fields) >= self._fewest:
            found, allowed = Fault("is a total or title row"), Message("total_row")
            self.problems.append(Problem(self._opened.name, row_id, None, found, allowed))
        else:
            allowed = Message("ff10_fields", fewest=self._fewest, most=len(FIELDS))
            self.problems.append(Problem(self._opened.name, row_id, None, line.strip(), allowed))
        return None


def _count_lines(block: bytes) -> int:
    """Eight times as fast as bytes.count, and other threads go on meanwhile."""
    lines = pl.scan_csv(block, has_header=False, schema={"line": pl.String}, quote_char=None)
    return int(lines.select(pl.len()).collect().item())


def _heading_apart(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """So that the records under the comments and the header can be read the fast way."""
    first = next(blocks, b"")
    end = max((found.end() for found in _HEADING.finditer(first)), default=0)
    yield from filter(None, (first[:end], first[end:]))
    yield from blocks


def _ahead(batches: Iterator[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """Parses the next batch while this one is checked."""
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(next, batches, None)
        while (cells := coming.result()) is not None:
            coming = pool.submit(next, batches, None)
            yield cells


def _stated(opened: Opened) -> str:
    return next((each for each in settings(opened.opening, "FORMAT") if "FF10" in each), "")


def _tables(opened: Opened) -> list[Grid]:
    if opened.container == "text" and "region_cd" not in " ".join(opened.opening[:50]).lower():
        return []  # Other formats' text need not be a table at all.
    return headed(opened, {"regioncd"}, {"scc"}, {"poll", "activitytype"})


def _read(opened: Opened, request: Request) -> Grid:
    stated = _stated(opened)
    if "ACTIVITY" in stated or (not stated and headed(opened, {"activitytype"})):
        raise InputError(Message("ff10_activity", file=opened.name))
    if stated not in ("", "FF10", "FF10_ONROAD", "FF10_NONPOINT", "FF10_NONROAD"):
        raise InputError(Message("ff10_kind_not_read", file=opened.name, kind=stated))
    inventory = described(opened, "SMOKE FF10")
    if stated:
        reader = _Reader(opened, inventory)
        separator = max(",;\t", key="".join(opened.content[:1]).count)
        grid = Grid(opened.name, list(_READ), reader.batches(), separator, None, reader.problems)
        grid = as_records(grid, inventory, opened, request)
        grid.batches = _ahead(grid.batches)
        return grid
    # Saved from a spreadsheet or a database, where its header lines stand over a table.
    grid = one_of(_tables(opened), opened)
    above = [" ".join(row) for row in grid.title_rows]
    note_header(opened.name, inventory, list(filter(is_comment, above)))
    return as_records(grid, inventory, opened, request)


FORMAT = Format("a SMOKE FF10 file", "emissions", lambda o: bool(_stated(o) or _tables(o)), _read)
