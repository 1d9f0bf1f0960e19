"""mobiletox serve"""

import os
import shutil
import signal
import socket
import sqlite3
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import uvicorn
from datasette.app import Datasette
from platformdirs import user_cache_path

from mobiletox.database.metadata import shipped_metadata
from mobiletox.errors import InputError, Message
from mobiletox.model.sources import fingerprint
from mobiletox.model.sqlite import ensure_exp
from mobiletox.release import DATA, VERSION
from mobiletox.site.responding import runs_of
from mobiletox.site.routes import respond
from mobiletox.sqlite_files import open_read_only, table_names

_DEFAULT = Path("mobiletox.db")
_THIS_COMPUTER = ("127.0.0.1", "localhost", "::1")
# By suffix, as pip and file managers leave files of their own in these folders.
_BUILT_FROM = [
    f"{folder}/**/*.{suffix}"
    for folder in ("sources", "sql", "validation", "examples")
    for suffix in ("csv", "sql", "jinja", "yml")
]


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except (OSError, OverflowError) as error:
        raise InputError(Message("cannot_listen", host=host, port=port, reason=error)) from None


def _snapshot(database: Path, copy: Path) -> None:
    """Datasette offers a download only of a file that cannot change, so it gets a copy."""
    if "release" not in table_names(database):
        raise InputError(Message("not_a_built_database", file=database))
    if Path(f"{database}-wal").exists():
        with closing(open_read_only(database)) as old, closing(sqlite3.connect(copy)) as new:
            old.backup(new)
    else:
        shutil.copyfile(database, copy)


def _cached_build(copy: Path) -> None:
    """A build is kept under the version and a hash of all that goes into it."""
    digest = fingerprint(path for pattern in _BUILT_FROM for path in DATA.glob(pattern))
    kept = user_cache_path("mobiletox", appauthor=False) / f"{VERSION}-{digest[:16]}.db"
    with suppress(OSError, InputError, sqlite3.Error):
        _snapshot(kept, copy)
        with closing(open_read_only(copy)) as connection:
            if connection.execute("pragma quick_check").fetchone() == ("ok",):
                return
    from mobiletox.database.building import build

    print("No mobiletox.db here; building one, which later starts reuse.", file=sys.stderr)
    copy.unlink(missing_ok=True)
    build(copy)
    with suppress(OSError):  # Without a cache that can be written, each start builds.
        kept.parent.mkdir(parents=True, exist_ok=True)
        for outdated in kept.parent.glob(f"{VERSION}-*.db"):
            outdated.unlink()
        Path(shutil.copyfile(copy, kept.with_suffix(f".{os.getpid()}.db"))).replace(kept)


def _warm_up(database: Path) -> None:
    """The first visit would otherwise pay for reading the sources and writing out the SQL."""
    for page in ("calculator", "tables", "speciation", "crosscheck"):
        with suppress(Exception):  # The visit itself reports it.
            respond(page, "", database, root="/", db="")


@contextmanager
def _ending_on_hangup(server: uvicorn.Server) -> Iterator[None]:
    """Uvicorn ends in good order on Ctrl-C, but not when its terminal closes."""
    hangup = getattr(signal, "SIGHUP", None)
    is_main = threading.current_thread() is threading.main_thread()
    if not hangup or not is_main or signal.getsignal(hangup) == signal.SIG_IGN:
        yield
        return
    before = signal.signal(hangup, lambda *_: setattr(server, "should_exit", True))
    try:
        yield
    finally:
        signal.signal(hangup, before)


def serve(
    database: str | os.PathLike[str] | None = None,
    *,
    port: int = 8001,
    host: str = "127.0.0.1",
    time_limit: float = 1,
    uploads: bool = False,
) -> None:
    """Serve a read-only copy of the database until interrupted.

    Beyond this computer, the page /run takes files only with `uploads`.
    """
    if not 0 < time_limit <= 3600:
        raise InputError(Message("bad_time_limit", value=time_limit))
    with closing(sqlite3.connect(":memory:")) as connection:
        ensure_exp(connection)
    with tempfile.TemporaryDirectory(prefix="mobiletox-", ignore_cleanup_errors=True) as folder:
        _listen(host, port).close()
        copy = Path(folder) / _DEFAULT.name
        if database is None and not _DEFAULT.exists():
            _cached_build(copy)
        else:
            _snapshot(Path(database or _DEFAULT), copy)
        limits = dict.fromkeys(
            ["sql_time_limit_ms", "facet_time_limit_ms"], round(time_limit * 1000)
        )
        settings = {"suggest_facets": False, **limits}
        plugins = {"plugins": {"mobiletox": {"uploads": uploads or host in _THIS_COMPUTER}}}
        site = Datasette(
            immutables=[str(copy)], metadata=shipped_metadata() | plugins, settings=settings
        )
        with _listen(host, port) as listener, closing(runs_of(site)):
            address = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/"
            config = uvicorn.Config(
                site.app(), log_level="warning", lifespan="on", timeout_graceful_shutdown=2
            )
            print(f"Serving at {address} (Ctrl-C stops it)", flush=True)
            threading.Thread(target=_warm_up, args=[copy], daemon=True).start()
            server = uvicorn.Server(config)
            runs_of(site).is_stopping = lambda: bool(server.should_exit)
            with _ending_on_hangup(server):
                server.run([listener])
