"""CSV that a spreadsheet opens without running anything."""

import re
from pathlib import Path

import polars as pl

from mobiletox.writers.result import Result

_FORMULA = r"^(\s*[-=+@]|[\t\r])"
_PLAIN_NUMBER = re.compile(r"[-+]?\d*\.?\d+([eE][-+]?\d+)?")


def guard(text: str) -> str:
    """Text that a spreadsheet would run gets a leading quote."""
    return f"'{text}" if re.match(_FORMULA, text) and not _PLAIN_NUMBER.fullmatch(text) else text


def _guarded(cells: pl.Series) -> pl.Series:
    # Names mostly lie in long runs, so one cell a run is tried.
    texts = cells.rle().struct["value"]
    suspects = texts.filter(texts.str.contains(_FORMULA)).unique()
    return cells.replace({text: guard(text) for text in suspects}) if len(suspects) else cells


def write_csv(result: Result, path: Path) -> int:
    if result.form == "lines":
        with path.open("w", encoding="utf-8", newline="") as file:
            return sum(bool(file.write(f"{line}\n")) for (line,) in result.rows())
    written = 0
    with path.open("wb") as file:
        if result.form == "table":
            pl.DataFrame([list(map(guard, result.header))], orient="row").write_csv(
                file, include_header=False
            )
        for rows in result.batches():
            typed = (c for c in rows if c.dtype == pl.String and c.name not in result.codes)
            rows.with_columns(map(_guarded, typed)).write_csv(file, include_header=False)
            written += rows.height
    return written
