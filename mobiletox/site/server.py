"""mobiletox serve"""

import os
import shutil
import signal
import socket
import sqlite3
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any

import uvicorn
from datasette.app import Datasette

from mobiletox.database.building import write_inputs
from mobiletox.database.metadata import shipped_metadata
from mobiletox.errors import InputError, Message, ValidationError
from mobiletox.model.sqlite import ensure_exp
from mobiletox.pipeline.scratch import scratch_folder
from mobiletox.site import first_build
from mobiletox.site.responding import runs_of
from mobiletox.site.routes import respond
from mobiletox.sqlite_files import open_read_only, table_names

_DEFAULT = Path("mobiletox.db")
_THIS_COMPUTER = ("127.0.0.1", "localhost", "::1")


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


def _warm_up(database: Path) -> None:
    """The first visit would otherwise pay for reading the sources and writing out the SQL."""
    for page in ("calculator", "tables", "crosscheck", "compare", "speciation"):
        with suppress(Exception):  # The visit itself reports it.
            respond(page, "", database, root="/", db="")


def _close_connections(site: Any) -> None:
    """Windows deletes no file that is open."""
    site.executor.shutdown(wait=False, cancel_futures=True)
    for database in site.databases.values():
        for connection in database._all_file_connections:
            connection.interrupt()
    site.executor.shutdown()
    for database in site.databases.values():
        database.close()


def _start_site(
    copy: Path, time_limit: float, uploads: bool, server: uvicorn.Server, ending: ExitStack
) -> Any:
    limits = dict.fromkeys(["sql_time_limit_ms", "facet_time_limit_ms"], round(time_limit * 1000))
    site = Datasette(
        immutables=[str(copy)],
        metadata=shipped_metadata() | {"plugins": {"mobiletox": {"uploads": uploads}}},
        settings={"suggest_facets": False, **limits},
    )
    runs_of(site).parent_folder = copy.parent
    runs_of(site).is_stopping = lambda: bool(server.should_exit)
    (warming := threading.Thread(target=_warm_up, args=[copy], daemon=True)).start()
    ending.callback(warming.join)
    ending.callback(_close_connections, site)
    ending.callback(runs_of(site).close)
    return site.app()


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


def _start_build(
    copy: Path, kept: Path, server: uvicorn.Server, ending: ExitStack, start_site: Any
) -> Any:
    print("No mobiletox.db here; building one, which later starts reuse.", file=sys.stderr)
    process = ending.enter_context(first_build.building(copy, kept))
    write_inputs(early := copy.with_name("early.db"))

    def stop_on_failure() -> None:
        if process.wait():
            server.should_exit = True

    threading.Thread(target=stop_on_failure, daemon=True).start()
    return first_build.WhileBuilding(process, early, start_site)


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
    with ExitStack() as ending:
        copy = ending.enter_context(scratch_folder()) / _DEFAULT.name
        listener = ending.enter_context(_listen(host, port))
        config = uvicorn.Config(
            "", log_level="warning", lifespan="off", interface="asgi3", timeout_graceful_shutdown=2
        )
        server = uvicorn.Server(config)
        takes_files = uploads or host in _THIS_COMPUTER
        start_site = partial(_start_site, copy, time_limit, takes_files, server, ending)
        if database is not None or _DEFAULT.exists():
            _snapshot(Path(database or _DEFAULT), copy)
            config.app = start_site()
        elif first_build.copy_from_cache(kept := first_build.cache_path(), copy):
            config.app = start_site()
        else:
            config.app = _start_build(copy, kept, server, ending, start_site)
        address = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/"
        print(f"Serving at {address} (Ctrl-C stops it)", flush=True)
        with _ending_on_hangup(server):
            server.run([listener])
        if isinstance(config.app, first_build.WhileBuilding) and config.app.has_failed:
            raise ValidationError("the database could not be built, so the site has stopped")
