"""Datasette's hooks. They do nothing unless it serves a mobiletox database, and that alone."""

import asyncio
import sqlite3
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any

from datasette import hookimpl
from datasette.utils.asgi import Response

from mobiletox.sqlite_files import table_names

# Pages draw on the server and load nothing, so the browser may refuse all else.
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
}


def _served(datasette: Any) -> Any:
    files = [database for database in datasette.databases.values() if database.path]
    if len(files) != 1 or not files[0].name.startswith("mobiletox"):
        return None
    return files[0] if "release" in table_names(Path(files[0].path)) else None


def _view(path: str, database: Any) -> Callable[..., Awaitable[Any]]:
    async def view(datasette: Any, request: Any) -> Any:
        from mobiletox.site.routes import respond

        if not await datasette.permission_allowed(request.actor, "view-instance", default=True):
            return Response.text("Forbidden", status=403)
        # Blank values matter to the calculator, and request.args drops them.
        body, status, content_type = await asyncio.to_thread(
            respond, path, request.query_string, database, datasette.urls.path("/")
        )
        return Response(body, status, _HEADERS, content_type)

    return view


@hookimpl  # type: ignore[untyped-decorator]
def register_routes(datasette: Any) -> list[tuple[str, Any]]:
    if not (database := _served(datasette)):
        return []
    from mobiletox.site.routes import PAGES

    return [(f"^/{path.replace('.', '[.]')}$", _view(path, database)) for path in PAGES]


@hookimpl  # type: ignore[untyped-decorator]
def prepare_connection(conn: sqlite3.Connection, database: str) -> None:
    if database.startswith("mobiletox"):
        from mobiletox.model.sqlite import ensure_exp

        ensure_exp(conn)
