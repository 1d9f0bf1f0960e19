"""The tables that users edit. An upgrade changes them where they stand."""

import sqlite3

import polars as pl

from mobiletox.database.shipped import column_names, recorded, rows_by_digest
from mobiletox.errors import Message
from mobiletox.log import Log
from mobiletox.model.contracts import Table
from mobiletox.model.sql_text import identifier, literal
from mobiletox.model.sqlite import column_sql


def accept_blanks(connection: sqlite3.Connection, table: Table) -> None:
    """`sqlite3 .import` and DB Browser give '' for an empty cell; a trigger makes that null.

    It lists the columns, so it stands aside once the table is altered, until the next build.
    """
    optional = [name for name, column in table.columns.items() if column.optional]
    if not optional:
        return
    names = column_names(connection, table.name)
    values = {name: f"new.{identifier(name)}" for name in names}
    values |= {name: f"nullif(new.{name}, '')" for name in optional}
    if "row_id" in values:  # A trigger sees -1 for a row number that is not yet chosen.
        values["row_id"] = "nullif(new.row_id, -1)"
    length = f"select length(sql) from sqlite_master where name = {literal(table.name)}"
    comma = ",\n            "
    connection.execute(f"""
        create trigger {table.name}_blanks before insert on {table.name}
        when '' in ({comma.join(f"new.{name}" for name in optional)})
            and ({length}) = {connection.execute(length).fetchone()[0]}
        begin
            insert into {table.name} ({comma.join(map(identifier, values))})
            values ({comma.join(values.values())});
            select raise(ignore);
        end
    """)


def upgrade_rows(
    old: sqlite3.Connection, fresh: sqlite3.Connection, table: Table
) -> tuple[int, int]:
    """Bring in the release's columns and rows. Counts the user's rows, and the removed ones.

    Edits stay, and released rows that the user deleted stay deleted.
    """
    held = [row[1].lower() for row in old.execute(f"pragma table_xinfo({table.name})")]
    for column in (each for each in table.columns.values() if each.name not in held):
        old.execute(f"alter table {table.name} add column {column_sql(column)}")
    before, now = recorded(old, table.name), rows_by_digest(fresh, table)
    rows = rows_by_digest(old, table)
    removed = 0
    for outdated in (before & rows.keys()) - now.keys():
        rowid, row = rows[outdated]
        if all(value is None for name, value in row.items() if name not in table.columns):
            old.execute(f"delete from {table.name} where rowid = ?", [rowid])
            removed += 1
    for _, row in (now[each] for each in now if each not in before and each not in rows):
        marks = ", ".join("?" * len(row))
        insert = f"insert or ignore into {table.name} ({', '.join(row)}) values ({marks})"
        old.execute(insert, [*row.values()])
    return len(rows.keys() - before), removed


def load_profiles(connection: sqlite3.Connection, profiles: pl.DataFrame, log: Log) -> None:
    """The file's profiles take the place of those with their codes; all others stay."""
    given = profiles.select("profile", "pollutant").unique().rows()
    held = set(connection.execute("select distinct profile, pollutant from gspro"))
    connection.executemany("delete from gspro where profile = ? and pollutant = ?", given)
    marks = ", ".join("?" * profiles.width)
    insert = f"insert into gspro ({', '.join(profiles.columns)}) values ({marks})"
    connection.executemany(insert, profiles.iter_rows())
    if held:
        log.say(
            Message(
                "profiles_replaced", replaced=len(held & set(given)), kept=len(held - set(given))
            )
        )
