"""CSV that a spreadsheet opens without running anything, and the table on a terminal."""

import re
import shutil
from itertools import islice
from pathlib import Path
from typing import TextIO

from mobiletox.errors import count
from mobiletox.model.views import identifier, literal
from mobiletox.writers.result import Result

TERMINAL_ROWS = 1_000
_NARROWEST_WRAP = 28
_FORMULA = r"^(\s*[-=+@]|[\t\r])"
_PLAIN_NUMBER = r"[-+]?\d*\.?\d+([eE][-+]?\d+)?"
# What _FORMULA can start with; testing this first spares most cells the expression. As an "in"
# list it would become a join, which loses the order of the rows.
_FIRST_CHARACTERS = literal("-=+@ \t\r\n")


def _guarded(name: str) -> str:
    text = f"cast({identifier(name)} as varchar)"
    return f"""
        case when not contains({_FIRST_CHARACTERS}, left({text}, 1)) then {text}
        when regexp_matches({text}, '{_FORMULA}')
            and not regexp_full_match({text}, '{_PLAIN_NUMBER}') then '''' || {text}
        else {text} end"""


def write_csv(result: Result, path: Path) -> int:
    if result.form == "lines":
        lines = [f"{line}\n" for (line,) in result.rows()]
        path.write_text("".join(lines), encoding="utf-8", newline="")
        return len(lines)
    columns = (
        (_guarded(name) if kind == "text" and name not in result.codes else identifier(name))
        + " as "
        + identifier(f"'{name}" if re.match(_FORMULA, name) else name)
        for name, kind in result.kinds().items()
    )
    options = f"format csv, compression none, use_tmp_file false, header {result.form == 'table'}"
    query = f"select {', '.join(columns)} from ({result.sql})"
    return int(result.engine.value(f"copy ({query}) to {literal(path)} ({options})"))


def _shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:,.0f}" if 1e5 <= abs(value) < 1e15 else f"{value:.5g}"
    return "" if value is None else re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", str(value))


def _wrap_width(headings: list[str], rows: list[list[str]]) -> int | None:
    """The width at which to wrap long cells, so that the table fits the terminal if it can."""
    widths = [max(map(len, column)) for column in zip(headings, *rows, strict=True)]
    room = shutil.get_terminal_size().columns - 4 * len(widths)
    if sum(widths) <= room or max(widths) <= _NARROWEST_WRAP or not rows:
        return None
    tried = range(max(widths), _NARROWEST_WRAP, -1)
    return next((n for n in tried if sum(min(n, w) for w in widths) <= room), _NARROWEST_WRAP)


def print_table(result: Result, terminal: TextIO) -> int:
    from tabulate import tabulate

    kinds = result.kinds()
    rows = [list(map(_shown, row)) for row in islice(result.rows(), TERMINAL_ROWS + 1)]
    sides = ["left" if kind == "text" else "right" for kind in kinds.values()] if rows else None
    headings = list(map(_shown, kinds))
    shown = rows[:TERMINAL_ROWS]
    wrap = _wrap_width(headings, shown)
    table = tabulate(shown, headings, disable_numparse=True, colalign=sides, maxcolwidths=wrap)
    print(table, file=terminal)
    if len(rows) <= TERMINAL_ROWS:
        return len(rows)
    total = result.row_count()
    print(f"... and {count(total - TERMINAL_ROWS, 'more row')}; -o FILE writes all", file=terminal)
    return total
