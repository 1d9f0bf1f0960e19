"""Excel workbooks. Cells become the text that they mean, so all formats share one conversion."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain, islice
from pathlib import Path
from typing import Any

import polars as pl

from mobiletox.errors import InputError, count
from mobiletox.log import Log
from mobiletox.readers.grid import HEADER_ROWS, Grid, RowSorter, check_width, find_header

MAX_UNPACKED_BYTES = 1_000_000_000
# Real workbooks unpack to 5 to 30 times their size.
MAX_UNPACKED_RATIO = 200
_SMALL_BYTES = 20_000_000
_BATCH_ROWS = 100_000
_UNCALCULATED = re.compile(
    rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f[^>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>'
)

Sheets = dict[str, Iterator[list[str]]]


def workbook_grids(path: Path, is_xlsx: bool, known: set[str], log: Log) -> dict[str, Grid]:
    """A grid for each visible sheet that has cells, by the sheet's name."""
    log.note(str(path), "format", "xlsx workbook" if is_xlsx else "xls workbook")
    grids = {}
    with _readable(path):
        for title, rows in (_xlsx_sheets(path) if is_xlsx else _xls_sheets(path)).items():
            opening = list(islice(rows, HEADER_ROWS))
            if any(map(any, opening)):
                name = f"{path}#{title}"
                index, _ = find_header(opening, known)
                width = max(map(len, opening))
                header = [cell.strip() for cell in opening[index]]
                header += [""] * (width - len(header))
                body = chain(opening[index + 1 :], rows)
                sorter = RowSorter(name, header, log)
                batches = _batches(name, len(header), body, index, sorter, log)
                grids[title] = Grid(name, header, batches, None, index + 1, sorter.problems)
    if not grids:
        raise InputError(f"{path}: is empty; allowed: a header row and at least one row of data")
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
        raise InputError(
            f"{name}: cannot be read as a workbook; it may be damaged, password-protected or "
            f"another kind of file. Save it as xlsx or CSV ({error})"
        ) from None


def _batches(
    name: str, width: int, rows: Iterator[list[str]], above: int, sorter: RowSorter, log: Log
) -> Iterator[pl.DataFrame]:
    if above:
        log.note(name, "skipped", f"{count(above, 'row')} above the header")
    full = enumerate((row + [""] * (width - len(row)) for row in rows), start=above + 2)
    while True:
        with _readable(name):
            batch = list(islice(full, _BATCH_ROWS))
        if not batch:
            break
        yield sorter.frame(iter(batch))
    sorter.report()


def _text(value: object, number_format: str | None) -> str:
    if value is None:
        return ""
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    shown = re.sub(r'"[^"]*"|\\.', "", number_format or "")
    if "%" in shown:
        return f"{value * 100:.15g}%"
    if float(value).is_integer():
        return str(int(value)).zfill(len(shown) if re.fullmatch("0+", shown) else 0)
    return repr(value)


def _trimmed(path: Path, cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    check_width(str(path), len(cells))
    return cells


def _check_package(path: Path) -> None:
    with zipfile.ZipFile(path) as package:
        unpacked = sum(entry.file_size for entry in package.infolist())
        limit = min(MAX_UNPACKED_BYTES, max(_SMALL_BYTES, MAX_UNPACKED_RATIO * path.stat().st_size))
        if unpacked > limit:
            raise InputError(
                f"{path}: unpacks to {unpacked / 1e6:,.0f} MB; the limit is "
                f"{MAX_UNPACKED_BYTES / 1e6:,.0f} MB, and {MAX_UNPACKED_RATIO} times the file's "
                "size. Save it as CSV"
            )
        for member in package.namelist():
            if not member.startswith("xl/worksheets/"):
                continue
            with package.open(member) as sheet:
                tail = b""
                while chunk := sheet.read(_SMALL_BYTES):
                    if found := _UNCALCULATED.search(tail + chunk):
                        raise InputError(
                            f"{path}: the formula in cell {found[1].decode()} was never "
                            "calculated; open the workbook in a spreadsheet program and save it"
                        )
                    tail = chunk[-10_000:]


def _xlsx_sheets(path: Path) -> Sheets:
    import openpyxl

    def rows(sheet: Any) -> Iterator[list[str]]:
        sheet.reset_dimensions()  # Some programs record a wrong size.
        for row in sheet.iter_rows():
            yield _trimmed(path, [_text(cell.value, cell.number_format) for cell in row])

    _check_package(path)
    # From memory, so that no file stays open and its extension does not matter.
    book = openpyxl.load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=True)
    return {s.title: rows(s) for s in book.worksheets if s.sheet_state == "visible"}


def _xls_sheets(path: Path) -> Sheets:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=path.read_bytes(), formatting_info=True, logfile=io.StringIO()
    )

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        if cell.ctype == xlrd.XL_CELL_DATE:
            return _text(xlrd.xldate_as_datetime(cell.value, book.datemode), None)
        if cell.ctype != xlrd.XL_CELL_NUMBER:
            return str(cell.value)
        return _text(cell.value, book.format_map[book.xf_list[cell.xf_index].format_key].format_str)

    def rows(sheet: Any) -> Iterator[list[str]]:
        return (_trimmed(path, [text(cell) for cell in row]) for row in sheet.get_rows())

    return {sheet.name: rows(sheet) for sheet in book.sheets() if sheet.visibility == 0}
