"""Puts text into SQL safely, and finds what a query reads."""

import re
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


def names_read(sql: str) -> list[str]:
    """The tables and views that a query reads, leaving out its own named steps."""
    code = re.sub(NOT_CODE, "?", sql)
    steps = set(re.findall(r"\b(\w+) as (?:computed_once |(?:not )?materialized )?\(", code))
    return [name for name in re.findall(r"\b(?:from|join)\s+(\w+)", code) if name not in steps]
