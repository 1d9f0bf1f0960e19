"""An Excel workbook: the result, and a sheet that says how it was made."""

from pathlib import Path

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from mobiletox.errors import InputError
from mobiletox.log import Log
from mobiletox.writers.result import Result, provenance

MAX_ROWS = 1_048_575
MAX_CELL_CHARS = 32_767
_FITS = "write .parquet, .csv or .db instead"


def write_workbook(result: Result, path: Path, log: Log, scratch: Path) -> int:
    total = result.row_count()
    if total > MAX_ROWS:
        raise InputError(f"the result has {total:,} rows and Excel holds {MAX_ROWS:,}; {_FITS}")
    book = xlsxwriter.Workbook(
        path, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
    )
    bold = book.add_format({"bold": True})
    contents = {
        "result": (list(result.kinds()), result.rows()),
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
                        raise InputError(f"a cell has more text than Excel holds; {_FITS}")
                    # NaN and infinity, which can pass through, have no number in Excel.
                    if isinstance(value, str) or (value is not None and value - value != 0):
                        sheet.write_string(row, column, _plain(str(value)))
                    elif value is not None:
                        sheet.write_number(row, column, value)
    finally:
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
    return total


def _plain(text: str) -> str:
    """XlsxWriter copies text wrapped in <r> into the sheet as XML; a trailing space stops that."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text
