"""Puts text into SQL safely, and finds what a query reads."""

import re
from pathlib import Path

_NOT_CODE = re.compile(r"""'(?:[^']|'')*'|"(?:[^"]|"")*"|--.*""")


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def file_literal(path: Path) -> str:
    """A path for DuckDB's readers, which would take [, * and ? as a pattern."""
    return literal(re.sub(r"[\[*?]", r"[\g<0>]", str(path)))


def names_read(sql: str) -> list[str]:
    """The tables and views that a query reads, leaving out its own named steps.

    Users' text stands only in literals and quoted names, and those are dropped first.
    """
    code = _NOT_CODE.sub("?", sql)
    steps = set(re.findall(r"\b(\w+) as (?:materialized )?\(", code))
    read = re.findall(r"\b(?:from|join)\s+(main\.)?(\w+)", code)
    return [name for schema, name in read if schema or name not in steps]


def without_comments(sql: str) -> str:
    code = _NOT_CODE.sub(lambda found: "" if found[0].startswith("--") else found[0], sql)
    return " ".join(line.strip() for line in code.splitlines() if line.strip())
