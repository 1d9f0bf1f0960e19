"""What each table, view and column is, gathered from where it is declared."""

from dataclasses import dataclass
from functools import cache

import polars as pl

from mobiletox.model.contracts import Column, column, tables, tables_of
from mobiletox.model.sources import citations, source
from mobiletox.model.sql_text import names_read
from mobiletox.model.sqlite import SqliteEngine
from mobiletox.model.views import render, upstream, upstream_of, views

_OWN_ROWS = {"input": "Yours to edit; a rebuild keeps your rows", "built": "Filled by the build"}


@dataclass(frozen=True)
class Description:
    name: str
    about: str
    source: str
    caution: str | None
    formula: str | None
    columns: dict[str, Column]


def _unread_for(sql: str) -> set[str]:
    """The reference gasoline shares the fuel views, but only the ethanol views use its rows."""
    return set() if "exhaust_formulation" in upstream(sql) else {"crc_reference_gasoline"}


def _cited(sql: str) -> str:
    """The documents behind a query, with the printed tables that it reads."""
    places: dict[str, list[str]] = {}
    for name in set(upstream(sql)) - _unread_for(sql):
        document, _, place = citations().get(name, "mobiletox").partition(", ")
        printed = [place] if place.startswith(("Table ", "Appendix")) and "," not in place else []
        places.setdefault(document, []).extend(printed)
    if len(places) > 1:
        places.pop("mobiletox", None)
    return "; ".join(", ".join([name, *sorted(set(each))]) for name, each in sorted(places.items()))


def _view_columns(engine: SqliteEngine, name: str) -> dict[str, Column]:
    # As empty tables, the views are each planned once, and not again for each that reads them.
    for each in [*upstream_of(name), name]:
        if each in views() and each not in engine.present:
            engine.store(each, f"select * from (\n{views()[each].sql}\n) limit 0")
    names = [each[0] for each in engine.execute(f"select * from {name} limit 0").description]
    # A column keeps the meaning that it has in a table the view reads.
    read = [tables()[each] for each in names_read(views()[name].sql) if each in tables()]
    read += [tables()[each] for each in [f"{name}_view"] if each in tables()]  # Its own words.
    known = {key: each for table in read for key, each in table.columns.items() if key != "value"}
    return {each: known.get(each) or column(each) for each in names}


@cache
def descriptions() -> dict[str, Description]:
    cautions = dict(source("caution").iter_rows())
    found = {}
    for table in tables_of("source", "input", "built"):
        cited = citations().get(table.name) or _OWN_ROWS[table.kind]
        if table.seed and (seeded := _cited(render(table.seed))) not in ("", "mobiletox"):
            cited = f"{seeded}. {cited}"
        found[table.name] = Description(
            table.name, table.about, cited, cautions.get(table.name), None, table.columns
        )
    with SqliteEngine() as engine:
        for name, view in views().items():
            columns = _view_columns(engine, name)
            found[name] = Description(
                name, view.about, _cited(f"from {name}"), cautions.get(name), view.formula, columns
            )
    return dict(sorted(found.items()))


def column_descriptions() -> pl.DataFrame:
    rows = [
        (name, each.name, each.type, each.unit, each.about)
        for name, described in descriptions().items()
        for each in described.columns.values()
    ]
    return pl.DataFrame(rows, list(tables()["column_description"].columns), orient="row")
