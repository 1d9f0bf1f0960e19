"""Where there is no database, serve builds one in a process of its own, and keeps it for later.

Meanwhile the pages that need only the fuels answer from a small file, and all others wait.
"""

import asyncio
import shutil
import sqlite3
import subprocess
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from datasette.utils.asgi import Response

from mobiletox.cache import cache_folder
from mobiletox.model.sources import fingerprint
from mobiletox.release import DATA, VERSION
from mobiletox.site.processes import command_for, environment_for
from mobiletox.site.responding import rendered
from mobiletox.sqlite_files import open_read_only

# By suffix, as pip and file managers leave files of their own in these folders.
_BUILT_FROM = [
    f"{folder}/**/*.{suffix}"
    for folder in ("sources", "sql", "validation", "examples")
    for suffix in ("csv", "sql", "jinja", "yml")
]
_EARLY_PAGES = {
    "", "calculator", "calculator.csv", "compare", "explain", "sensitivity", "crosscheck",
    "ethanol", "fuels",
}  # fmt: skip
_POLL_SECONDS = 0.05


def cache_path() -> Path:
    """Named for the version, and for a hash of all that goes into a build."""
    digest = fingerprint(path for pattern in _BUILT_FROM for path in DATA.glob(pattern))
    return cache_folder() / f"{VERSION}-{digest[:16]}.db"


def copy_from_cache(kept: Path, copy: Path) -> bool:
    """Whether it was there, and whole."""
    with suppress(OSError, sqlite3.Error):
        shutil.copyfile(kept, copy)
        with closing(open_read_only(copy)) as connection:
            is_release = connection.execute("select * from release").fetchone()
            if is_release and connection.execute("pragma quick_check").fetchone() == ("ok",):
                return True
    copy.unlink(missing_ok=True)
    return False


@contextmanager
def building(copy: Path, kept: Path) -> Iterator["subprocess.Popen[bytes]"]:
    command = [*command_for("mobiletox.site.build_worker"), str(copy), str(kept)]
    with subprocess.Popen(command, env=environment_for(copy.parent)) as process:
        try:
            yield process
        finally:
            process.kill()


class WhileBuilding:
    """An ASGI application that hands over to the site, once its database is built."""

    def __init__(
        self, process: "subprocess.Popen[bytes]", early: Path, start_site: Callable[[], Any]
    ) -> None:
        self._process, self._early, self._start_site = process, early, start_site
        self._site: Any = None

    @property
    def has_failed(self) -> bool:
        return bool(self._process.poll())

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        path = scope["path"].removeprefix("/")
        if self._process.poll() is None and path in _EARLY_PAGES:
            query = scope["query_string"].decode("latin-1")
            shown = {"root": "/", "db": "/mobiletox", "is_building": True}
            await (await rendered(path, query, self._early, **shown)).asgi_send(send)
            return
        while self._process.poll() is None:
            await asyncio.sleep(_POLL_SECONDS)
        if self._process.returncode:
            await Response.text("The database could not be built.", 503).asgi_send(send)
            return
        self._site = self._site or self._start_site()
        await self._site(scope, receive, send)
