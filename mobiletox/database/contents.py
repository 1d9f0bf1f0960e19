"""The table contents: each table and view, with its role and its method."""

from functools import cache
from pathlib import Path

import polars as pl

from mobiletox.cache import read_yaml
from mobiletox.database.describing import descriptions
from mobiletox.model.contracts import tables
from mobiletox.model.sources import source
from mobiletox.model.views import upstream, views

_LISTS = read_yaml(Path(__file__).with_name("contents.yml"))
START = list(_LISTS["start"])
NO_METHOD = "Printed tables and records that feed no formula"


@cache
def by_method() -> dict[str, list[str]]:
    """A table stands with the first method that reads it, ahead of the views that do."""
    folders = {name: view.path.parent.name for name, view in views().items()}
    groups: dict[str, list[str]] = {}
    placed = {"sqlite_master"}
    for title, own in _LISTS["methods"].items():
        # A list names folders of sql/, and tables that no view reads.
        reading = [name for name, folder in folders.items() if folder in own]
        read = upstream(" ".join(f"from {name}" for name in reading))
        names = [name for name in read if name not in folders or name in reading]
        names += [name for name in own if name in tables() and name not in names]
        groups[title] = [name for name in names if name not in placed]
        placed.update(groups[title])
    return groups


def role_of(name: str) -> str:
    for role in ("start", "result", "evidence"):
        if name in _LISTS[role]:
            return role
    if name in views():
        return "step"
    if tables()[name].kind == "input":
        return "input"
    if tables()[name].kind == "built":
        return "result" if tables()[name].seed else "step"
    report = source("catalog").filter(table_name=name)["report"].item()
    return "printed" if report in _LISTS["printed_reports"] else "constant"


def contents(search_tables: dict[str, str]) -> pl.DataFrame:
    """`search_tables` names SQLite's own tables of each search index, and what each serves."""
    methods = {name: title for title, names in by_method().items() for name in names}
    kinds = dict.fromkeys(tables(), "table") | dict.fromkeys(views(), "view")
    rows = [
        (name, kinds[name], role_of(name), methods.get(name, NO_METHOD), each.about)
        for name, each in descriptions().items()
    ]
    rows += [
        (name, "table", "step", "Search", f"Part of the search index of {served}.")
        for name, served in search_tables.items()
    ]
    return pl.DataFrame(sorted(rows), list(tables()["contents"].columns), orient="row")
