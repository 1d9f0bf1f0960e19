"""SMOKE's GSPRO speciation profiles."""

import re
from pathlib import Path

import polars as pl

from mobiletox.errors import InputError, Problem
from mobiletox.log import Log
from mobiletox.model.contracts import tables
from mobiletox.readers.grid import Grid, frame_grid
from mobiletox.readers.opening import Source, find, is_text, open_grid
from mobiletox.readers.reading import Reading
from mobiletox.readers.text import lines

_FIELD = re.compile(r""""([^"]*)"|'([^']*)'|(!.*)|([^\s,;!]+)""")
_LAYOUT = "six fields: profile, pollutant, species, split factor, divisor and mass fraction"


def _text_grid(path: Path, log: Log) -> Grid | None:
    """None for a table with a header."""
    name, columns = str(path), list(tables()["gspro"].columns)
    rows: list[list[object]] = []
    problems = []
    for row_id, line in lines(path, log):
        fields = [
            double or single or bare
            for double, single, comment, bare in _FIELD.findall(line)
            if not comment
        ]
        if not fields or line.lstrip().startswith("#"):
            continue
        if not rows and {"species", "divisor"} <= {field.lower() for field in fields}:
            return None
        if len(fields) == len(columns):
            rows.append([*fields, row_id])
        else:
            problems.append(Problem(name, row_id, None, line.strip(), _LAYOUT))
    if problems:
        raise InputError(problems)
    log.note(name, "format", "SMOKE GSPRO")
    schema = {**dict.fromkeys(columns, pl.String()), "row_id": pl.Int64()}
    return frame_grid(name, pl.DataFrame(rows, schema, orient="row"))


def read_gspro(source: Source, log: Log) -> pl.DataFrame:
    table = tables()["gspro"]
    grid = _text_grid(find(source, log)[0], log) if is_text(source, log) else None
    reading = Reading(grid or open_grid(source, table, log), table, log)
    rows = reading.frame()
    for row in rows.filter(~pl.struct(table.key).is_first_distinct()).iter_rows(named=True):
        allowed = f"each species once for profile {row['profile']} and {row['pollutant']}"
        reading.refuse(row["row_id"], "species", row["species"], f"{allowed}; it is repeated")
    reading.finish()
    return rows
