"""Recognizes a file by its content, and opens its tables."""

import os
import re
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from mobiletox.errors import InputError, some
from mobiletox.log import Log
from mobiletox.model.contracts import Table
from mobiletox.readers.delimited import delimited_grid
from mobiletox.readers.grid import Grid
from mobiletox.readers.headers import claims, recognizer
from mobiletox.readers.text import lines
from mobiletox.readers.typed import data_frame_grid, parquet_grid, sqlite_grid
from mobiletox.readers.workbook import workbook_grids
from mobiletox.sqlite_files import SIGNATURE

# A path, or a Polars, pandas or Arrow frame.
Source = Any

_SIGNATURES = {
    b"PAR1": "parquet",
    b"PK\x03\x04": "xlsx",
    b"\xd0\xcf\x11\xe0": "xls",
    SIGNATURE: "sqlite",
    b"\x1f\x8b": "gzip",
    b"%PDF": "PDF",
}
_DECK_LINE = re.compile(r"(?i)(MOBILE6 INPUT FILE|RUN DATA|SCEN\w* REC\w*)\s*(:|$)")
_GSPRO_LINE = re.compile(r"""(["']?[\w.-]+["']?[\s,;]+){3}([-+.\dEe]+([\s,;]+|$)){3}(!.*)?""")


def is_path(source: Source) -> bool:
    return isinstance(source, str | os.PathLike)


def find(source: Source, log: Log) -> tuple[Path, str | None]:
    """The file, and the sheet or table if one follows a # sign."""
    path, part = Path(source).expanduser(), None
    if not os.path.exists(path) and "#" in path.name:  # noqa: PTH110  (no error on a long name)
        name, part = path.name.rsplit("#", 1)
        path = path.parent / name
    if not os.path.exists(path):  # noqa: PTH110
        raise InputError(f"{source}: no such file")
    if not (path.is_file() or path.is_dir()):
        raise InputError(f"{source}: is a pipe or device; save the data as a file first")
    if not os.access(path, os.R_OK):
        raise InputError(f"{source}: no permission to read it")
    if path not in log.inputs:
        log.inputs.append(path)
    return path, part


def _container(path: Path) -> str:
    if path.is_dir():
        return "parquet"
    with path.open("rb") as file:
        start = file.read(16)
    return next((kind for mark, kind in _SIGNATURES.items() if start.startswith(mark)), "text")


def is_text(source: Source, log: Log) -> bool:
    return is_path(source) and _container(find(source, log)[0]) == "text"


def layout_of(source: Source, log: Log) -> str:
    """deck, haps or gspro for those text layouts, else table."""
    if not is_text(source, log):
        return "table"
    opening = [line.strip() for _, line in islice(lines(find(source, log)[0], log), 5000)]
    content = [line for line in opening if line and line[0] not in "*>#!"]
    if not content:
        return "table"
    if any(map(_DECK_LINE.match, content)):
        return "deck"
    if re.fullmatch(r'(?i)"?ADDITIONAL HAPS"?[\s,;:]*', content[0]):
        return "haps"
    return "gspro" if _GSPRO_LINE.fullmatch(content[0]) else "table"


def open_grids(source: Source, tables: Sequence[Table], log: Log) -> list[Grid]:
    """The file's tables: one, or one a sheet. The header is sought among the tables' columns."""
    if not is_path(source):
        return [data_frame_grid(source, f"the {tables[0].name} frame")]
    path, part = find(source, log)
    container = _container(path)
    if container in ("xlsx", "xls"):
        sheets = workbook_grids(path, container == "xlsx", recognizer(tables), log)
        if part is not None and part not in sheets:
            raise InputError(f"{path}: has no sheet {part!r}; allowed: {some(sheets, 20)}")
        return list(sheets.values()) if part is None else [sheets[part]]
    if container == "sqlite":
        return [sqlite_grid(path, part or tables[0].name, log)]
    if container == "parquet":
        return [parquet_grid(path, log)]
    if container != "text":
        raise InputError(f"{path}: is a {container} file; allowed: CSV, TSV, xlsx, xls or Parquet")
    return [delimited_grid(path, recognizer(tables), log)]


def lacking(grid: Grid, table: Table) -> int:
    """How many of the table's required columns the grid has no heading for."""
    found = claims(grid.header, table)
    return sum(not each.optional and name not in found for name, each in table.readable.items())


def pick(grids: Sequence[Grid], table: Table, log: Log) -> Grid:
    """The one sheet that holds the table."""
    fewest = min(lacking(grid, table) for grid in grids)
    best = [grid for grid in grids if lacking(grid, table) == fewest]
    if len(best) > 1 and not fewest:
        names = some((grid.name for grid in best), 20)
        raise InputError(f"several sheets hold this table; name one of {names}")
    if len(grids) > 1:
        log.note(best[0].name, "sheet", f"chosen from {len(grids)} by its headings")
    return best[0]


def open_grid(source: Source, table: Table, log: Log) -> Grid:
    return pick(open_grids(source, [table], log), table, log)
