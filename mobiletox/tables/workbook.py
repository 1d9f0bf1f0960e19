"""Excel workbooks. Cells become the text that they mean, so all formats share one conversion."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import Any

import polars as pl

from mobiletox.errors import Fault, InputError, Message, Problem, count
from mobiletox.log import File, Log
from mobiletox.tables.files import SMALL_BYTES, check_unpacked
from mobiletox.tables.grid import HEADER_ROWS, Grid, RowSorter, check_width, find_header, row_above
from mobiletox.tables.headers import Headings

_BATCH_ROWS = 100_000
_FORMULA = re.compile(
    rb'<c r="([A-Z]+)(\d+)"([^>]*)><f(?:[^>]*/>|[^>]*>[^<]*</f>)(?:<v ?/>|<v>(0?)</v>)?</c>'
)
_MERGED = re.compile(rb'<mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')


@dataclass
class Sheet:
    rows: Iterator[list[str]]
    # First row, row past the last, first column and column past the last, all from 0.
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    # The row and column letter of a formula that has no result.
    uncalculated: tuple[int, str] | None = None


def workbook_grids(file: File, kind: str, known: Headings, log: Log) -> dict[str, Grid]:
    """A grid for each visible sheet that has cells, by the sheet's name."""
    log.add_fact(file, "format", f"{kind} workbook")
    grids = {}
    with _readable(file):
        for title, sheet in (_xlsx_sheets(file) if kind == "xlsx" else _xls_sheets(file)).items():
            rows = _unmerged(file, sheet)
            opening = list(islice(rows, HEADER_ROWS))
            if any(map(any, opening)):
                name = f"{file}#{title}"
                index, _ = find_header(opening, known)
                header = [cell.strip() for cell in opening[index]]
                header += [""] * (max(map(len, opening)) - len(header))
                sorter = RowSorter(name, header, log)
                body = chain(opening[index + 1 :], rows)
                batches = _batches(name, sheet, len(header), body, index, sorter, log)
                above = row_above(opening, index)
                grids[title] = Grid(
                    name,
                    header,
                    batches,
                    None,
                    index + 1,
                    sorter.problems,
                    above=above,
                    title_rows=opening[:index],
                )
    if not grids:
        raise InputError(Message("empty_file", file=file))
    return grids


@contextmanager
def _readable(name: object) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")
            yield
    except InputError:
        raise
    except Exception as error:  # The libraries fail in many ways on a damaged file.
        raise InputError(Message("unreadable_workbook", file=name, reason=error)) from None


def _batches(
    name: str,
    sheet: Sheet,
    width: int,
    rows: Iterator[list[str]],
    above: int,
    sorter: RowSorter,
    log: Log,
) -> Iterator[pl.DataFrame]:
    if sheet.uncalculated:
        fault = Fault("its formula was never calculated")
        allowed = Message("formula_not_calculated")
        raise InputError([Problem(name, *sheet.uncalculated, fault, allowed)])
    if above:
        log.add_fact(name, "skipped", f"{count(above, 'row')} above the header")
    full = enumerate((row + [""] * (width - len(row)) for row in rows), start=above + 2)
    while True:
        with _readable(name):
            batch = list(islice(full, _BATCH_ROWS))
        if not batch:
            break
        yield sorter.frame(iter(batch))
    sorter.report()


def _unmerged(file: File, sheet: Sheet) -> Iterator[list[str]]:
    """A merged value holds for each of its cells. One that starts in the first column and runs
    across is a title or a note, and stays one cell wide."""
    waiting = sorted(sheet.merged, reverse=True)
    running: list[tuple[int, range, str]] = []
    for number, cells in enumerate(sheet.rows):
        while waiting and waiting[-1][0] <= number:
            _, end, left, right = waiting.pop()
            if left < len(cells) and cells[left]:
                check_width(file.name, right if left else 1)
                running.append((end, range(left, right if left else 1), cells[left]))
        running = [each for each in running if number < each[0]]
        for _, columns, value in running:
            cells += [""] * (columns.stop - len(cells))
            cells[columns.start : columns.stop] = [value] * len(columns)
        while cells and not cells[-1]:
            cells.pop()
        check_width(file.name, len(cells))
        yield cells


def _text(value: object, number_format: str | None) -> str:
    if value is None:
        return ""
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, str):  # Excel writes a carriage return as _x000D_.
        return value.replace("_x000D_", "\r").strip("\r\n")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    shown = re.sub(r'"[^"]*"|\\.', "", number_format or "")
    if "%" in shown:
        return f"{value * 100:.15g}%"
    # Past 2^53 a stored number has lost digits, and writing it out would invent them.
    if isinstance(value, int) or (value.is_integer() and abs(value) < 2**53):
        return str(int(value)).zfill(len(shown) if re.fullmatch("0+", shown) else 0)
    return repr(value)


def _scan_markup(package: zipfile.ZipFile, member: str, sheet: Sheet) -> None:
    """Finds what openpyxl does not tell of a sheet that it streams."""
    from openpyxl.utils import range_boundaries

    # Libraries that cannot calculate store 0, and ask the spreadsheet program to do it.
    distrusted = re.search(rb'fullCalcOnLoad="(1|true)"', package.read("xl/workbook.xml"))
    merged = set()
    with package.open(member) as markup:
        tail = b""
        while chunk := markup.read(SMALL_BYTES):
            merged |= set(_MERGED.findall(tail + chunk))
            for letters, row, attributes, zero in _FORMULA.findall(tail + chunk):
                if distrusted or not (zero or b't="str"' in attributes):
                    sheet.uncalculated = sheet.uncalculated or (int(row), letters.decode())
            tail = chunk[-10_000:]
    bounds: list[Any] = [range_boundaries(cells.decode()) for cells in merged]
    sheet.merged = [(top - 1, bottom, left - 1, right) for left, top, right, bottom in bounds]


def _xlsx_sheets(file: File) -> dict[str, Sheet]:
    import openpyxl

    def rows(sheet: Any) -> Iterator[list[str]]:
        sheet.reset_dimensions()  # Some programs record a wrong size.
        return ([_text(c.value, c.number_format) for c in row] for row in sheet.iter_rows())

    with zipfile.ZipFile(file.path) as package:
        check_unpacked(file, sum(entry.file_size for entry in package.infolist()))
        # From memory, so that no file stays open and its extension does not matter.
        content = io.BytesIO(file.path.read_bytes())
        book: Any = openpyxl.load_workbook(content, read_only=True, data_only=True)
        sheets = {}
        for each in (each for each in book.worksheets if each.sheet_state == "visible"):
            sheets[each.title] = Sheet(rows(each))
            _scan_markup(package, each._worksheet_path, sheets[each.title])
    return sheets


def _xls_sheets(file: File) -> dict[str, Sheet]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=file.path.read_bytes(), formatting_info=True, logfile=io.StringIO()
    )

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        if cell.ctype == xlrd.XL_CELL_DATE:
            return _text(xlrd.xldate_as_datetime(cell.value, book.datemode), None)
        if cell.ctype != xlrd.XL_CELL_NUMBER:
            return str(cell.value)
        return _text(cell.value, book.format_map[book.xf_list[cell.xf_index].format_key].format_str)

    return {
        sheet.name: Sheet(([text(c) for c in row] for row in sheet.get_rows()), sheet.merged_cells)
        for sheet in book.sheets()
        if sheet.visibility == 0
    }
