"""CSV that a spreadsheet opens without running anything."""

import re
from pathlib import Path

from mobiletox.model.sql_text import identifier, literal
from mobiletox.writers.result import Result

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


def write_csv(result: Result, path: Path) -> int:
    if result.form == "lines":
        with path.open("w", encoding="utf-8", newline="") as file:
            return sum(bool(file.write(f"{line}\n")) for (line,) in result.rows())
    columns = (
        (_guarded(name) if kind == "text" and name not in result.codes else identifier(name))
        + f" as {identifier(guard(heading))}"
        for (name, kind), heading in zip(result.kinds.items(), result.header, strict=True)
    )
    options = f"format csv, compression none, use_tmp_file false, header {result.form == 'table'}"
    query = f"select {', '.join(columns)} from ({result.sql})"
    return int(result.engine.value(f"copy ({query}) to {literal(path)} ({options})"))
