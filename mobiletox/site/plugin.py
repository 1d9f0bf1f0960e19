"""Datasette's hooks. They do nothing unless it serves a mobiletox database, and that alone."""

import sqlite3
from collections.abc import Callable
from pathlib import Path
from typing import Any

import jinja2
from datasette import hookimpl

from mobiletox.sqlite_files import table_names


def _served(datasette: Any) -> Any:
    files = [database for database in datasette.databases.values() if database.path]
    if len(files) != 1 or not files[0].name.startswith("mobiletox"):
        return None
    return files[0] if "release" in table_names(Path(files[0].path)) else None


def _has_allow_block(metadata: object) -> bool:
    if not isinstance(metadata, dict):
        return False
    return "allow" in metadata or any(map(_has_allow_block, metadata.values()))


@hookimpl  # type: ignore[untyped-decorator]
def startup(datasette: Any) -> None:
    """To find one table's allow block, Datasette 0.65 copies all the metadata. That takes seconds
    on the page that lists every table, so it is spared where there can be no such block."""
    from datasette.plugins import pm  # It imports this module.

    is_fixed = not pm.hook.get_metadata.get_hookimpls()
    if _served(datasette) and is_fixed and not _has_allow_block(datasette.metadata()):
        datasette._table_permission_allows = lambda database, table: []


@hookimpl  # type: ignore[untyped-decorator]
def register_routes(datasette: Any) -> list[tuple[str, Any]]:
    if not (database := _served(datasette)):
        return []
    from mobiletox.site.responding import Site

    return Site(datasette, database).routes()


@hookimpl  # type: ignore[untyped-decorator]
def asgi_wrapper(datasette: Any) -> Callable[[Any], Any]:
    from mobiletox.site.form_token import with_form_token

    return with_form_token if _served(datasette) else lambda app: app


@hookimpl  # type: ignore[untyped-decorator]
def prepare_jinja2_environment(env: Any, datasette: Any) -> None:
    """Datasette's own pages get the site's menu and layout. A user's own templates come first."""
    if _served(datasette):
        from mobiletox.site.routes import MENU

        folders = [datasette.template_dir, Path(__file__).with_name("pages") / "datasette"]
        own = jinja2.FileSystemLoader([folder for folder in folders if folder])
        env.loader = jinja2.ChoiceLoader([own, env.loader])
        env.globals["mobiletox_menu"] = MENU


@hookimpl  # type: ignore[untyped-decorator]
def prepare_connection(conn: sqlite3.Connection, database: str) -> None:
    if database.startswith("mobiletox"):
        from mobiletox.model.sqlite import ensure_exp

        ensure_exp(conn)
