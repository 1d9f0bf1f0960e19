"""An output appears whole or not at all, and never takes the place of what matters more."""

import os
import secrets
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from mobiletox.errors import InputError, Message

DRAFT_PATTERN = ".mobiletox-*.part"


def check_destination(path: Path, inputs: Iterable[Path] = ()) -> None:
    if path.exists() and not path.is_file():
        raise InputError(Message("output_is_a_folder", file=path))
    if not path.parent.is_dir():
        raise InputError(Message("output_folder_missing", file=path))
    if not os.access(path.parent, os.W_OK) or (path.exists() and not os.access(path, os.W_OK)):
        raise InputError(Message("cannot_write", file=path))
    for source in inputs:
        if (path.exists() and path.samefile(source)) or source.resolve() in path.resolve().parents:
            raise InputError(Message("output_is_an_input", file=path))


@contextmanager
def replacing(path: Path, last_check: Callable[[Path], None]) -> Iterator[Path]:
    """Yields a name to write to, which takes the path's place only if all goes well."""
    target = path.resolve()
    draft = target.with_name(DRAFT_PATTERN.replace("*", secrets.token_hex(6)))
    try:
        yield draft
        last_check(path)
        if target.exists():
            shutil.copymode(target, draft)
        try:
            draft.replace(target)
        except PermissionError:
            raise InputError(Message("output_in_use", file=path)) from None
    finally:
        draft.unlink(missing_ok=True)
