"""mobiletox template"""

import os
from contextlib import suppress
from pathlib import Path
from typing import Unpack

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.formats.format import KINDS
from mobiletox.formats.registry import open_source
from mobiletox.log import Log
from mobiletox.model.sources import DTYPES
from mobiletox.pipeline.job import Settings, start_job
from mobiletox.pipeline.options import check_choice
from mobiletox.release import DATA
from mobiletox.tables.opening import Source
from mobiletox.writers.guidance import column_note

TEMPLATES = {path.stem: path for path in sorted((DATA / "examples" / "templates").glob("*.csv"))}


def _content(given: Source, scratch: Path) -> list[list[object]]:
    """Headings and cells, with numbers as numbers however they are written."""
    grid = open_source(given, "fuels", Log(scratch=scratch)).grids
    grid = [each for each in grid if not each.name.endswith("#about")]
    cells = grid[0].cells().drop("row_id", strict=False).cast(pl.String)
    columns = [c.cast(pl.Float64, strict=False).cast(pl.String).fill_null(c) for c in cells]
    return [[len(grid), len(grid[0].problems), *grid[0].header], *(c.to_list() for c in columns)]


def _refuse_to_replace(path: Path, scratch: Path) -> None:
    if not path.is_file() or not path.stat().st_size:
        return
    with suppress(InputError, IndexError):
        if _content(path, scratch) in (_content(each, scratch) for each in TEMPLATES.values()):
            return
    raise InputError(Message("template_would_replace", file=path))


def template(kind: str, **settings: Unpack[Settings]) -> pl.DataFrame:
    """An example input to fill in. The examples fit together, so they run as they are."""
    with start_job("template", locals(), **settings) as job:
        kind = check_choice("KIND", kind, list(TEMPLATES))
        if isinstance(job.output, str | os.PathLike):
            _refuse_to_replace(Path(job.output).expanduser(), job.log.scratch)
        rows = pl.read_csv(TEMPLATES[kind].read_bytes(), infer_schema=False)
        table = KINDS[kind].table.changed(key=[])
        for name in {"row_id", "fuel"} - set(rows.columns):  # Links may leave the fuel to FUELS.
            table = table.allowing_empty(name)
        types = {name: DTYPES[each.type] for name, each in table.columns.items() if name in rows}
        job.template_of = table
        job.log.remarks += [(f"column {name}", column_note(name, table)) for name in rows.columns]
        return job.deliver(rows.cast(types), table)  # type: ignore[arg-type]
