"""A result as a table on a terminal."""

import re
import shutil
from itertools import islice
from typing import TextIO

from rich import box
from rich.table import Table

from mobiletox.console import console
from mobiletox.errors import count
from mobiletox.writers.result import Result

TERMINAL_ROWS = 1_000
_NARROWEST_WRAP = 28
_GAP = 3
# Rich would cut digits off to fit the window, so it is told of a window that holds any table.
_ANY_WIDTH = 100_000


def shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:,.0f}" if 1e5 <= abs(value) < 1e15 else f"{value:.5g}"
    return "" if value is None else re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", str(value))


def _wrap_width(headings: list[str], rows: list[list[str]]) -> int:
    """The width at which to wrap long cells, so that the table fits the terminal if it can."""
    widths = [max(map(len, column)) for column in zip(headings, *rows, strict=True)]
    room = shutil.get_terminal_size().columns - _GAP * len(widths)
    tried = range(min(max(widths), room), _NARROWEST_WRAP, -1)
    return next((n for n in tried if sum(min(n, w) for w in widths) <= room), _NARROWEST_WRAP)


def print_table(result: Result, terminal: TextIO) -> int:
    rows = [list(map(shown, row)) for row in islice(result.rows(), TERMINAL_ROWS + 1)]
    headings = list(map(shown, result.header))
    wrap = _wrap_width(headings, rows)
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for heading, kind in zip(headings, result.kinds.values(), strict=True):
        side = "left" if kind == "text" else "right"
        table.add_column(heading, justify=side, overflow="fold", max_width=wrap)  # type: ignore[arg-type]
    for row in rows[:TERMINAL_ROWS]:
        table.add_row(*row)
    screen = console(terminal, _ANY_WIDTH)
    screen.print(table)
    if len(rows) <= TERMINAL_ROWS:
        return len(rows)
    total = result.row_count()
    screen.print(f"... and {count(total - TERMINAL_ROWS, 'more row')}; -o FILE writes all")
    return total
