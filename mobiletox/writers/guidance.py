"""Makes a template's sheet explain itself: a note on each column, and lists of allowed values."""

from typing import Any

from mobiletox.model.checking import allowed_text
from mobiletox.model.contracts import Column, Table
from mobiletox.model.sources import allowed_values

_LAST_ROW = 1_048_575
# Excel's limits, in characters.
_LONGEST_PROMPT = _LONGEST_LIST = 255


def column_note(heading: str, table: Table) -> str:
    if (column := table.columns.get(heading)) is None:
        return "Your own column, which is passed on to the result. Add or delete such columns."
    unit = f" Unit: {column.unit}." if column.unit else ""
    need = "May be empty." if column.optional else "Required."
    return f"{column.about.rstrip('.')}.{unit} {need} Allowed: {allowed_text(column)}."


def _choices(column: Column | None) -> list[str]:
    if column and column.type == "integer" and (column.min, column.max) == (0, 1):
        return ["0", "1"]
    return (column and allowed_values(column)) or []


def guide(book: Any, sheet: Any, headings: list[str], table: Table) -> None:
    """Before the rows under the headings are written, as rows are not held in memory."""
    as_text = book.add_format({"num_format": "@"})  # Else Excel turns a typed 01001 into 1001.
    for place, heading in enumerate(headings):
        column, note = table.columns.get(heading), column_note(heading, table)
        if column is None or column.type == "text":
            sheet.set_column(place, place, max(16, len(heading) + 2), as_text)
        sheet.write_comment(0, place, note, {"width": 320, "height": 60 + len(note) // 3})
        rule: dict[str, object] = {"validate": "any"}
        if (choices := _choices(column)) and len(",".join(choices)) <= _LONGEST_LIST:
            # It only warns, as files may spell these in other ways too.
            rule = {"validate": "list", "source": choices, "error_type": "warning"}
        prompt = note if len(note) <= _LONGEST_PROMPT else note.partition(" Allowed: ")[0]
        rule["input_message"] = prompt[:_LONGEST_PROMPT]
        sheet.data_validation(1, place, _LAST_ROW, place, rule)
