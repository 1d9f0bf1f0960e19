"""Stored results, and the triggers that keep the views from reading outdated ones."""

import sqlite3

from mobiletox.model.contracts import Table, tables, tables_of
from mobiletox.model.views import for_sqlite, upstream, views

# sql/stored/ready_fuel.sql counts the triggers by this prefix.
_TRIGGER = "outdated_by"
# An edit of these changes only the results of the fuel that the row names.
_BY_FUEL = ("fuel", "extra_fuel_year", "hydrocarbons", "road_link")
_VERSIONS_OF_ROW = {"insert": "new.fuel", "update": "old.fuel, new.fuel", "delete": "old.fuel"}


def stored_results() -> list[Table]:
    return [table for table in tables_of("built") if table.seed]


def _watched() -> list[str]:
    """Every table that a view reads if it may take stored rows."""
    reading = [name for name in views() if f"live_{name}" in views()]
    read = upstream(" ".join(f"from {name}" for name in reading))
    return sorted(name for name in read if name in tables() and name != "unchanged_fuel")


def _watch(connection: sqlite3.Connection) -> int:
    """The triggers only delete, so an edit stays quick and needs no exp(). Returns their number."""
    watched = _watched()
    for name in watched:
        for event, fuels in _VERSIONS_OF_ROW.items():
            forget = "delete from unchanged_fuel"
            if name in _BY_FUEL:
                forget += f" where fuel in ({fuels})"
            connection.execute(
                f"create trigger {_TRIGGER}_{event}_{name} after {event} on {name}\n"
                f"begin {forget}; end"
            )
    return len(watched) * len(_VERSIONS_OF_ROW)


def store_results(connection: sqlite3.Connection) -> None:
    """Compute the stored results from the tables as they are. The triggers must not exist yet."""
    connection.execute("delete from unchanged_fuel")
    for table in stored_results():
        connection.execute(f"delete from {table.name}")
        connection.execute(f"insert into {table.name} {for_sqlite(str(table.seed))}")
    with_parts = for_sqlite("{{ fuels_with_parts }}")
    connection.execute(
        f"""
        insert into unchanged_fuel
        select distinct fuel, fuel in (select fuel from ({with_parts})), ? from fuel order by fuel
        """,
        [_watch(connection)],
    )
