"""An output appears whole or not at all, and never takes the place of what matters more."""

import os
import secrets
import shutil
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from mobiletox.errors import InputError


def check_destination(path: Path, inputs: Iterable[Path] = ()) -> None:
    if path.exists() and not path.is_file():
        raise InputError(f"{path}: is a folder or device; name a file to write")
    if not path.parent.is_dir():
        raise InputError(f"{path}: its folder does not exist")
    if not os.access(path.parent, os.W_OK) or (path.exists() and not os.access(path, os.W_OK)):
        raise InputError(f"{path}: no permission to write it")
    for source in inputs:
        if (path.exists() and path.samefile(source)) or source.resolve() in path.resolve().parents:
            raise InputError(f"{path}: is an input, or lies in one; choose another output")


def open_read_only(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)


def table_names(path: Path) -> set[str]:
    """The tables of a SQLite file; none for a file of any other kind."""
    if not path.is_file():
        return set()
    with path.open("rb") as file:
        if file.read(15) != b"SQLite format 3":
            return set()
    try:
        with closing(open_read_only(path)) as connection:
            found = connection.execute("select name from sqlite_master where type = 'table'")
            return {name for (name,) in found}
    except sqlite3.Error as error:
        raise InputError(f"{path}: cannot be read as a SQLite database ({error})") from None


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a name to write to, which takes the path's place only if all goes well."""
    target = path.resolve()
    draft = target.with_name(f".mobiletox-{secrets.token_hex(6)}.part")
    try:
        yield draft
        if target.exists():
            shutil.copymode(target, draft)
        try:
            draft.replace(target)
        except PermissionError:
            raise InputError(f"{path}: cannot be replaced; close it in other programs") from None
    finally:
        draft.unlink(missing_ok=True)
