"""mobiletox serve"""

import os
import shutil
import socket
import sqlite3
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import uvicorn
from datasette.app import Datasette

from mobiletox.database.building import build
from mobiletox.database.metadata import metadata
from mobiletox.errors import InputError
from mobiletox.model.sqlite import ensure_exp
from mobiletox.sqlite_files import open_read_only, table_names

_DEFAULT = Path("mobiletox.db")


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except (OSError, OverflowError) as error:
        raise InputError(
            f"cannot listen on {host}, port {port} ({error}); try another --port"
        ) from None


def _snapshot(database: Path, copy: Path) -> None:
    """Datasette offers a download only of a file that cannot change, so it gets a copy."""
    if "release" not in table_names(database):
        raise InputError(f"{database}: is not a database from `mobiletox build`")
    if Path(f"{database}-wal").exists():
        with closing(open_read_only(database)) as old, closing(sqlite3.connect(copy)) as new:
            old.backup(new)
    else:
        shutil.copyfile(database, copy)


def serve(
    database: str | os.PathLike[str] | None = None,
    *,
    port: int = 8001,
    host: str = "127.0.0.1",
    time_limit: float = 1,
) -> None:
    """Serve a read-only copy of the database until interrupted."""
    if not 0 < time_limit <= 3600:
        raise InputError(f"--time-limit: found {time_limit}; allowed: seconds above 0, up to 3600")
    with closing(sqlite3.connect(":memory:")) as connection:
        ensure_exp(connection)
    with tempfile.TemporaryDirectory(prefix="mobiletox-", ignore_cleanup_errors=True) as folder:
        _listen(host, port).close()
        copy = Path(folder) / _DEFAULT.name
        if database is None and not _DEFAULT.exists():
            print("No mobiletox.db here; building a temporary one.", file=sys.stderr)
            build(copy)
        else:
            _snapshot(Path(database or _DEFAULT), copy)
        settings = {"suggest_facets": False, "sql_time_limit_ms": round(time_limit * 1000)}
        site = Datasette(immutables=[str(copy)], metadata=metadata(), settings=settings)
        with _listen(host, port) as listener:
            address = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/"
            print(f"Serving at {address} (Ctrl-C stops it)", flush=True)
            config = uvicorn.Config(site.app(), log_level="warning", lifespan="on")
            uvicorn.Server(config).run([listener])
