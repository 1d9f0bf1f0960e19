"""Gives each number in the file's views a type.

Datasette binds a filter's value as text. SQLite converts it only for a column that has a type, and
a computed one has none, so ratio > '0.05' would be false for every row.
"""

import re
from itertools import takewhile
from textwrap import indent

from mobiletox.database.describing import descriptions
from mobiletox.model.contracts import Column
from mobiletox.model.sqlite import SqliteEngine
from mobiletox.model.views import upstream, views
from mobiletox.sqlite_files import SQL_TYPES

# SQLite has no index for a join on a cast, so a view casts these itself where it computes them.
_JOINED_ON = re.compile(r"(?!assumes_|misses_)(\w+_)?(id|year|number|order|month|age|group)")


def _needs_cast(column: Column) -> bool:
    is_key = column.type == "integer" and _JOINED_ON.fullmatch(column.name)
    return column.type != "text" and not is_key


def _typed(name: str) -> str:
    sql, columns = views()[name].sql, descriptions()[name].columns.values()
    if not any(map(_needs_cast, columns)):
        return sql
    listed = ",\n    ".join(
        f"cast({c.name} as {SQL_TYPES[c.type]}) as {c.name}" if _needs_cast(c) else c.name
        for c in columns
    )
    comment = "".join(takewhile(lambda line: line.startswith("--"), sql.splitlines(True)))
    return f"{comment}select\n    {listed}\nfrom (\n{indent(sql[len(comment) :], '    ')}\n)"


def create_views(engine: SqliteEngine) -> None:
    for name in upstream(" ".join(f"from {name}" for name in views())):
        if name in views():
            engine.attach(name, _typed(name))
