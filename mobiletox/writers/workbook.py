"""An Excel workbook: the result, and a sheet that says how it was made."""

import re
import zipfile
from contextlib import suppress
from html import unescape
from pathlib import Path

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from mobiletox.errors import InputError, Message
from mobiletox.log import Log
from mobiletox.writers.result import Result, provenance

MAX_ROWS = 1_048_575
MAX_CELL_CHARS = 32_767


def write_workbook(result: Result, path: Path, log: Log, scratch: Path) -> int:
    total = result.row_count()
    if total > MAX_ROWS:
        raise InputError(Message("too_many_rows_for_excel", rows=total, limit=MAX_ROWS))
    book = xlsxwriter.Workbook(
        path, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
    )
    bold = book.add_format({"bold": True})
    contents = {
        "result": (result.header, result.rows()),
        "about": (["item", "value"], iter(provenance(log))),
    }
    try:
        for title, (headings, rows) in contents.items():
            sheet = book.add_worksheet(title)
            sheet.freeze_panes(1, 0)
            for column, heading in enumerate(headings):
                sheet.set_column(column, column, max(16, len(heading) + 2))
                sheet.write_string(0, column, heading, bold)
            for row, values in enumerate(rows, start=1):
                for column, value in enumerate(values):
                    if isinstance(value, str) and len(value) > MAX_CELL_CHARS:
                        raise InputError(Message("cell_too_long_for_excel"))
                    if isinstance(value, str) or (value is not None and not _fits_a_cell(value)):
                        sheet.write_string(row, column, _plain(str(value)))
                    elif value is not None:
                        sheet.write_number(row, column, value)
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
        if others := [unescape(name) for name in listed if name not in ("result", "about")]:
            raise InputError(Message("other_sheets", file=path, sheets=others))


def _plain(text: str) -> str:
    """XlsxWriter copies text wrapped in <r> into the sheet as XML; a trailing space stops that."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text
