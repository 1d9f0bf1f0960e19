"""Upgrades a database in place, in one transaction, under SQLite's own locks.

Other programs may have the file open. They see the old release or the new one, and a kill at any
moment leaves one of the two.
"""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from mobiletox.database.editable import accept_blanks, upgrade_rows
from mobiletox.database.shipped import SchemaObject, column_names, edited, objects, own_objects
from mobiletox.database.stored import store_results
from mobiletox.errors import InputError, Message, count
from mobiletox.log import Log
from mobiletox.model.contracts import tables_of
from mobiletox.model.sql_text import identifier
from mobiletox.model.sqlite import ensure_exp
from mobiletox.release import FORMAT_VERSION
from mobiletox.sqlite_files import SIGNATURE

_WAIT_SECONDS = 2
_NO_ROOM = ("SQLITE_FULL", "SQLITE_IOERR")


def check_room(path: Path, fresh: Path) -> None:
    """The journal may grow to the old file's size, and the file by all that the release holds."""
    needed, free = path.stat().st_size + fresh.stat().st_size, shutil.disk_usage(path).free
    if free < needed:
        raise InputError(
            Message("no_room_to_upgrade", file=path, needed_mb=needed / 1e6, free_mb=free / 1e6)
        )


def _roll_back(path: Path) -> None:
    """After a failed write, SQLite restores the file only when it is next read."""
    with suppress(sqlite3.Error), closing(sqlite3.connect(path, timeout=_WAIT_SECONDS)) as again:
        again.execute("select count(*) from sqlite_master").fetchone()
    journal = Path(f"{path.resolve()}-journal")
    if journal.exists() and journal.stat().st_size:
        raise InputError(Message("journal_remains", file=path, journal=journal.name))


@contextmanager
def locked(path: Path) -> Iterator[sqlite3.Connection]:
    """A transaction on an earlier build, or on an empty file. Any other file is left alone."""
    foreign = InputError(Message("not_our_database", file=path))
    with path.open("rb") as file:
        if file.read(len(SIGNATURE)) not in (b"", SIGNATURE):
            raise foreign
    with closing(sqlite3.connect(path, timeout=_WAIT_SECONDS, isolation_level=None)) as connection:
        try:
            connection.execute("begin exclusive")
            names = {name for _, name, _, _ in objects(connection)}
            if names and not {"release", "shipped_row"} <= names:
                raise foreign
            (version,) = connection.execute("pragma user_version").fetchone()
            if version > FORMAT_VERSION:
                raise InputError(Message("later_format", file=path, version=version))
            ensure_exp(connection)
            yield connection
        except sqlite3.Error as error:
            if error.sqlite_errorname.startswith("SQLITE_BUSY"):
                raise InputError(Message("database_in_use", file=path)) from None
            if error.sqlite_errorname.startswith(_NO_ROOM):
                connection.close()
                _roll_back(path)
                raise
            raise InputError(Message("upgrade_failed", file=path, reason=error)) from None


def _keep_edits(path: Path, old: sqlite3.Connection, fresh: sqlite3.Connection, log: Log) -> None:
    """An edited source or view gives way to a new release, and stays under another name."""
    if not (changed := edited(old)):
        return
    release = "select * from release"
    if old.execute(release).fetchall() == fresh.execute(release).fetchall():
        raise InputError(
            Message("build_would_undo_edit", file=path, names=(name for _, name, _, _ in changed))
        )
    version = old.execute("select version from release").fetchone()[0].replace(".", "_")
    for kind, name, _, sql in changed:
        kept = f"edited_{version}_{name}"
        copy = (
            sql.replace(name, kept, 1)
            if kind == "view"
            else f"create table {kept} as select * from {name}"
        )
        old.execute(copy)
        log.say(Message("edit_kept", file=path, name=name, kept_as=kept))


def _is_search_index(entry: SchemaObject) -> bool:
    return entry[3].upper().startswith("CREATE VIRTUAL")


def _copy(entry: SchemaObject, old: sqlite3.Connection, fresh: sqlite3.Connection) -> None:
    kind, name, _, sql = entry
    old.execute(sql)
    if _is_search_index(entry):
        old.execute(f"insert into {name} ({name}) values ('rebuild')")
    elif kind == "table":
        marks = ", ".join("?" * len(column_names(fresh, name)))
        old.executemany(
            f"insert into {name} values ({marks})", fresh.execute(f"select * from {name}")
        )


def _create_missing(
    wanted: list[SchemaObject], old: sqlite3.Connection, fresh: sqlite3.Connection | None = None
) -> None:
    for entry in wanted:
        if not old.execute("select 1 from sqlite_master where name = ?", [entry[1]]).fetchone():
            _copy(entry, old, fresh) if fresh else old.execute(entry[3])


def upgrade(path: Path, old: sqlite3.Connection, fresh: sqlite3.Connection, log: Log) -> None:
    released, own, kept = objects(fresh), [], []
    editable = {table.name: table for table in tables_of("input")}
    if objects(old):
        _keep_edits(path, old, fresh, log)
        own = own_objects(old)
        ours = {name.lower() for _, name, _, _ in released}
        if taken := [name for _, name, _, _ in own if name.lower() in ours]:
            raise InputError(Message("name_needed", file=path, names=taken))
        emptied = []
        for name in (name for _, name, _, _ in objects(old) if name in editable):
            rows, removed = upgrade_rows(old, fresh, editable[name])
            if rows:
                kept.append(f"{count(rows, 'row')} of {name}")
            if removed and not editable[name].seed:
                emptied.append(name)
        if emptied:
            log.say(Message("examples_removed", file=path, tables=emptied))
        for entry in sorted(objects(old), key=lambda each: not _is_search_index(each)):
            if entry not in own and entry[1] not in editable:
                old.execute(f"drop {entry[0]} if exists {identifier(entry[1])}")
    indexes = list(filter(_is_search_index, released))
    theirs = tuple(name for _, name, _, _ in indexes)
    plain = [each for each in released if each[0] != "trigger" and not each[1].startswith(theirs)]
    _create_missing(plain + indexes, old, fresh)
    for table in editable.values():
        accept_blanks(old, table)
    store_results(old)
    # Dropping a table or view took the user's indexes and triggers on it along.
    _create_missing(own, old)
    old.execute(f"pragma user_version = {FORMAT_VERSION}")
    for name in (name for kind, name, _, _ in own if kind == "view"):
        try:
            old.execute(f"select * from {identifier(name)} limit 0")
        except sqlite3.OperationalError as error:
            log.say(Message("own_view_broken", file=path, name=name, reason=error))
    for name, season, allowed in old.execute("select fuel, season, allowed from fuel_problem"):
        log.say(
            Message("stored_fuel_unusable", file=path, fuel=name, season=season, allowed=allowed)
        )
    if kept := kept + [name for _, name, _, _ in own]:
        log.say(Message("additions_kept", file=path, kept=kept))
