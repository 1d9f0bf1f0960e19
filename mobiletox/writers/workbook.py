"""An Excel workbook: the result, and a sheet that says how it was made."""

import re
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from html import unescape
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from mobiletox.errors import InputError, Message
from mobiletox.model.contracts import Table
from mobiletox.writers.about import FUELS_HASH, RESULT_HASH, About, RowHash
from mobiletox.writers.guidance import guide
from mobiletox.writers.result import Result

MAX_ROWS = 1_048_575
MAX_CELL_CHARS = 32_767
FUELS_SHEET = "fuels of both cases"
_CHARTED_ROWS = 64
# A larger change, as from a trace of MTBE, would flatten all other bars.
_LONGEST_BAR_PCT = 1_000


def _as_cell(value: Any) -> str | float | None:
    """The value as the workbook will hold it. XlsxWriter keeps 16 digits."""
    if value is None:
        return None
    if not isinstance(value, str) and _fits_a_cell(value):
        return float(f"{value:.16G}") + 0  # Adding 0 turns -0 into 0.
    if len(str(value)) > MAX_CELL_CHARS:
        raise InputError(Message("cell_too_long_for_excel"))
    return _plain(str(value))


def _write_sheet(
    book: Any,
    title: str,
    headings: list[str],
    rows: Iterable[Iterable[object]],
    digest: RowHash,
    template_of: Table | None = None,
) -> Any:
    sheet, bold = book.add_worksheet(title), book.add_format({"bold": True})
    sheet.freeze_panes(1, 0)
    for column, heading in enumerate(headings):
        sheet.set_column(column, column, max(16, len(heading) + 2))
        sheet.write_string(0, column, _plain(heading), bold)
    if template_of:
        guide(book, sheet, headings, template_of)
    digest.add(map(_plain, headings))
    for row, values in enumerate(rows, start=1):
        digest.add(cells := [_as_cell(value) for value in values])
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                sheet.write_string(row, column, cell)
            elif cell is not None:
                sheet.write_number(row, column, cell)
    return sheet


def _add_chart(book: Any, sheet: Any, result: Result, total: int) -> None:
    headings, first = result.header, next(result.batches())
    # A bar's label leaves out the leading columns that are the same in all rows.
    last_label = headings.index("pollutant")
    varying = (place for place in range(last_label) if first.to_series(place).n_unique() > 1)
    rows, percent = min(total, _CHARTED_ROWS), headings.index("change_pct")
    chart = book.add_chart({"type": "bar"})
    chart.add_series(
        {
            "categories": ["result", 1, next(varying, last_label), rows, last_label],
            "values": ["result", 1, percent, rows, percent],
        }
    )
    shown = "" if rows == total else f", in the first {rows} rows"
    changes = first["change_pct"].head(rows).drop_nulls()
    if (changes > _LONGEST_BAR_PCT).any():
        end = 2 * max([50.0, *changes.filter(changes <= _LONGEST_BAR_PCT)])
        chart.set_x_axis({"min": -100, "max": round(end)})
        shown += f"; bars are cut at {end:.0f}"
    chart.set_title({"name": f"Change from the base, %{shown}"})
    chart.set_y_axis({"reverse": True, "label_position": "low"})
    chart.set_legend({"none": True})
    chart.set_size({"width": 720, "height": 160 + 20 * rows})
    sheet.insert_chart(1, len(headings) + 1, chart)


def write_workbook(result: Result, path: Path, about: About, scratch: Path) -> int:
    total = result.row_count()
    if total > MAX_ROWS:
        raise InputError(Message("too_many_rows_for_excel", rows=total, limit=MAX_ROWS))
    book = xlsxwriter.Workbook(
        path, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
    )
    try:
        digest = RowHash()
        sheet = _write_sheet(
            book, "result", result.header, result.rows(), digest, result.template_of
        )
        if (fuels := result.compared_fuels) is not None:
            _add_chart(book, sheet, result, total)
            _write_sheet(book, FUELS_SHEET, fuels.columns, fuels.iter_rows(), of_fuels := RowHash())
            about = [*about, (FUELS_HASH, str(of_fuels))]
        sheet = _write_sheet(book, "about", ["item", "value"], about, digest)
        sheet.write_string(len(about) + 1, 0, RESULT_HASH)
        sheet.write_string(len(about) + 1, 1, str(digest))
    finally:
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
    return total


def _fits_a_cell(number: float) -> bool:
    """Excel has no NaN or infinity, and keeps 15 digits, which would change a long code."""
    return abs(number) < 10**15 if isinstance(number, int) else number - number == 0


def refuse_other_sheets(path: Path) -> None:
    with suppress(zipfile.BadZipFile, KeyError), zipfile.ZipFile(path) as package:
        listed = re.findall(
            r'<sheet [^>]*?name="([^"]*)"', package.read("xl/workbook.xml").decode()
        )
        if others := [
            unescape(name) for name in listed if name not in ("result", "about", FUELS_SHEET)
        ]:
            raise InputError(Message("other_sheets", file=path, sheets=others))


def _plain(text: str) -> str:
    """XlsxWriter copies text wrapped in <r> into the sheet as XML; a trailing space stops that."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text
