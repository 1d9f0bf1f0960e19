"""CSV that a spreadsheet opens without running anything."""

import re
from pathlib import Path

import polars as pl

from mobiletox.model.sql_text import identifier, literal
from mobiletox.writers.result import Result

# Polars writes three times as fast as DuckDB, but spells 1e-05 as 0.00001.
_POLARS_ROWS = 1_000_000
_FORMULA = r"^(\s*[-=+@]|[\t\r])"
_PLAIN_NUMBER = r"[-+]?\d*\.?\d+([eE][-+]?\d+)?"
# What _FORMULA can start with; testing this first spares most cells the expression. As an "in"
# list it would become a join, which loses the order of the rows.
_FIRST_CHARACTERS = "-=+@ \t\r\n"


def _guarded(name: str) -> str:
    text = f"cast({identifier(name)} as varchar)"
    return f"""
        case when not contains({literal(_FIRST_CHARACTERS)}, left({text}, 1)) then {text}
        when regexp_matches({text}, '{_FORMULA}')
            and not regexp_full_match({text}, '{_PLAIN_NUMBER}') then '''' || {text}
        else {text} end"""


def guard(text: str) -> str:
    """Text that a spreadsheet would run gets a leading quote."""
    runs = (
        text[:1] in _FIRST_CHARACTERS
        and re.match(_FORMULA, text)
        and not re.fullmatch(_PLAIN_NUMBER, text)
    )
    return f"'{text}" if runs else text


def _write_frame(result: Result, frame: pl.DataFrame, path: Path) -> int:
    for name in (
        n for n, kind in frame.schema.items() if kind == pl.String and n not in result.codes
    ):
        texts = frame[name].rle().struct["value"].unique().drop_nulls()
        if runnable := {text: guard(text) for text in texts if guard(text) != text}:
            frame = frame.with_columns(frame[name].replace(runnable))
    with path.open("wb") as file:
        headed = frame.rename(lambda name: guard(result.headings.get(name, name)))
        headed.write_csv(file, include_header=result.form == "table")
    return frame.height


def write_csv(result: Result, path: Path) -> int:
    if result.form == "lines":
        with path.open("w", encoding="utf-8", newline="") as file:
            return sum(bool(file.write(f"{line}\n")) for (line,) in result.rows())
    if not isinstance(result.source, str) and result.source.height > _POLARS_ROWS:
        return _write_frame(result, result.source, path)
    columns = (
        (_guarded(name) if kind == "text" and name not in result.codes else identifier(name))
        + f" as {identifier(guard(heading))}"
        for (name, kind), heading in zip(result.kinds.items(), result.header, strict=True)
    )
    options = f"format csv, compression none, use_tmp_file false, header {result.form == 'table'}"
    query = f"select {', '.join(columns)} from ({result.sql})"
    return int(result.engine.value(f"copy ({query}) to {literal(path)} ({options})"))
