"""Additional HAPs: MOBILE6's ADDITIONAL HAPS file, or an ordinary table."""

import csv
from pathlib import Path

import polars as pl

from mobiletox.errors import InputError, Problem
from mobiletox.log import Log
from mobiletox.model.contracts import tables
from mobiletox.readers.grid import Grid, frame_grid
from mobiletox.readers.opening import Source, find, layout_of, open_grid
from mobiletox.readers.reading import Reading
from mobiletox.readers.text import lines

_NUMBERS = [str(number) for number in range(50, 100)]
_LAYOUT = (
    "number, name, EXH or EVAP, class, first and last model year, RATIOTOG, RATIOVOC, RATIOPM or "
    "BEF, value and deterioration"
)


def _mobile6_grid(path: Path, log: Log) -> Grid:
    name, columns = str(path), list(tables()["hap"].readable)
    log.note(name, "format", "MOBILE6 ADDITIONAL HAPS")
    stripped = ((number, line.strip()) for number, line in lines(path, log))
    content = [(n, line) for n, line in stripped if line.strip(",; ") and line[0] not in "*>#!"]
    rows, problems = [], []
    pollutants: dict[str, str] = {}
    for row_id, line in content[1:]:
        separator = max(",;\t", key=line.count)
        try:
            cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            cells = []
        number, *fields = [cell.strip() for cell in cells] or [""]
        if len(fields) < len(columns) - 1 or any(fields[len(columns) :]):
            problems.append(Problem(name, row_id, None, line, _LAYOUT))
        elif number not in _NUMBERS:
            problems.append(Problem(name, row_id, "number", number, "a number from 50 to 99"))
        elif pollutants.setdefault(number, fields[0]).lower() != fields[0].lower():
            allowed = f"one name for number {number}, which is {pollutants[number]!r} above"
            problems.append(Problem(name, row_id, "pollutant", fields[0], allowed))
        else:
            rows.append([*[*fields, ""][: len(columns)], row_id])
    if problems:
        raise InputError(problems)
    schema = {**dict.fromkeys(columns, pl.String()), "row_id": pl.Int64()}
    return frame_grid(name, pl.DataFrame(rows, schema, orient="row"))


def read_haps(source: Source, log: Log) -> tuple[Reading, pl.DataFrame]:
    table = tables()["hap"]
    if layout_of(source, log) == "haps":
        grid = _mobile6_grid(find(source, log)[0], log)
    else:
        grid = open_grid(source, table, log)
    reading = Reading(grid, table, log)
    pollutant = pl.col("pollutant")
    rows = reading.frame().with_columns(pollutant.first().over(pollutant.str.to_lowercase()))
    reading.finish()
    return reading, rows
