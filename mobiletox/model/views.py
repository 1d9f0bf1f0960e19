"""The SQL files: one view each, named as the file."""

import re
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import takewhile
from pathlib import Path

from mobiletox.release import DATA


@dataclass(frozen=True)
class SqlFile:
    path: Path

    @cached_property
    def sql(self) -> str:
        return self.path.read_text(encoding="utf-8").strip()

    @property
    def _header(self) -> list[str]:
        lines = takewhile(lambda line: line.startswith("--"), self.sql.splitlines())
        return "\n".join(line[3:] for line in lines).split("\n\n", 1)

    @property
    def about(self) -> str:
        """The opening comment's first paragraph, which says what one row is."""
        return " ".join(self._header[0].split())

    @property
    def formula(self) -> str:
        """The rest of the opening comment."""
        return "".join(self._header[1:])


def sql_files(*folders: str) -> dict[str, SqlFile]:
    paths = (path for folder in folders for path in sorted((DATA / folder).rglob("*.sql")))
    return {path.stem: SqlFile(path) for path in paths}


@cache
def views() -> dict[str, SqlFile]:
    return sql_files("sql", "validation/rules")


def names_read(sql: str) -> list[str]:
    """The tables and views that a query reads, leaving out its own named steps."""
    code = re.sub(r"--.*", "", sql)
    steps = set(re.findall(r"\b(\w+) as \(", code))
    return [name for name in re.findall(r"\b(?:from|join)\s+(\w+)", code) if name not in steps]


def upstream(sql: str) -> list[str]:
    """All that a query rests on, each name after those that it needs."""
    found: dict[str, None] = {}
    for name in names_read(sql):
        found |= dict.fromkeys([*_upstream_of(name), name])
    return list(found)


@cache
def _upstream_of(name: str) -> list[str]:
    return upstream(views()[name].sql) if name in views() else []


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"
