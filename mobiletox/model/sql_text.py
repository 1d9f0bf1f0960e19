"""Puts text into SQL safely, and finds what a query reads."""

import re
from functools import lru_cache
from pathlib import Path

# Literals, quoted names and comments. Users' text stands only in these.
NOT_CODE = r"""'(?:[^']|'')*'|"(?:[^"]|"")*"|--.*"""


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def enum_type(names: list[str]) -> str:
    return f"enum({', '.join(map(literal, names))})"


def file_literal(path: Path) -> str:
    """A path for DuckDB's readers, which would take [, * and ? as a pattern."""
    return literal(re.sub(r"[\[*?]", r"[\g<0>]", str(path)))


@lru_cache(maxsize=1024)
def names_read(sql: str) -> tuple[str, ...]:
    """The tables and views that a query reads, leaving out its own named steps."""
    code = re.sub(NOT_CODE, "?", sql)
    openings = re.finditer(r" as (?:computed_once |(?:not )?materialized )?\(", code)
    steps = {
        re.split(r"\W", code[max(each.start() - 64, 0) : each.start()])[-1] for each in openings
    }
    read = re.findall(r"(?:from|join)(?<!\w....)\s+(\w+)", code)
    return tuple(name for name in read if name not in steps)
