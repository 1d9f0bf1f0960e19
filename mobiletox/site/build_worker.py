"""Builds the database of a first serve, and copies it into the cache. Both paths are arguments."""

import shutil
import signal
import sqlite3
import sys
from contextlib import suppress
from pathlib import Path

from mobiletox.cache import keeping
from mobiletox.database.building import write_sealed
from mobiletox.errors import ValidationError
from mobiletox.release import VERSION


def _keep(built: Path, kept: Path) -> None:
    with suppress(OSError), keeping(kept) as draft:  # Without a cache, each start builds.
        for outdated in kept.parent.glob(f"{VERSION}-*.db"):
            outdated.unlink()
        shutil.copyfile(built, draft)


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # On Ctrl-C the server ends this.
    built, kept = map(Path, sys.argv[1:])
    try:
        write_sealed(built)
    except (OSError, sqlite3.Error, ValidationError) as error:
        sys.exit(str(error))
    _keep(built, kept)


if __name__ == "__main__":
    main()
