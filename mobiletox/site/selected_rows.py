"""The SQL of all the rows that one of Datasette's pages selects, if its visitor may see them.

Datasette gives its own SQL only by running it, under the page's time limit.
"""

from collections import defaultdict
from typing import Any

from datasette.filters import Filters
from datasette.plugins import pm
from datasette.utils import InvalidSql, await_me_maybe, validate_sql_select
from datasette.utils.asgi import BadRequest, NotFound

from mobiletox.model.sql_text import identifier

Query = tuple[str, dict[str, Any]]


def _known(names: list[str], held: list[str]) -> list[str]:
    for name in (name for name in names if name not in held):
        raise BadRequest(f"There is no column {name}")
    return names


async def _columns(database: Any, name: str, request: Any, keys: list[str]) -> list[str]:
    held = await database.table_columns(name)
    chosen, left_out = (_known(request.args.getlist(key), held) for key in ("_col", "_nocol"))
    labelled = {}
    if request.args.get("_labels") in ("on", "1", "true"):
        labelled = {each["column"]: each for each in await database.foreign_keys_for_table(name)}
    columns = []
    for column in dict.fromkeys([*keys, *chosen] if chosen else held):
        if column not in left_out:
            columns.append(identifier(column))
            if column in labelled:
                columns.append(await _label(database, name, labelled[column]))
    return ["rowid", *columns] if keys == ["rowid"] and not chosen else columns


async def _label(database: Any, name: str, link: dict[str, str]) -> str:
    own = f"{identifier(name)}.{identifier(link['column'])}"
    label = await database.label_column_for_table(link["other_table"]) or link["other_column"]
    other = f"{identifier(link['other_table'])} as other"
    found = f"select other.{identifier(label)} from {other}"
    found += f" where other.{identifier(link['other_column'])} = {own}"
    return f"({found}) as {identifier(link['column'] + '_label')}"


async def _conditions(datasette: Any, database: Any, name: str, request: Any) -> Any:
    filters = [
        (key, value)
        for key in request.args
        for value in request.args.getlist(key)
        if not key.startswith("_") or "__" in key
    ]
    conditions, parameters = Filters(sorted(filters)).build_where_clauses(name)
    # These add a search, and a visitor's own _where.
    for hook in pm.hook.filters_from_request(
        request=request, table=name, database=database.name, datasette=datasette
    ):
        if added := await await_me_maybe(hook):
            conditions += added.where_clauses
            parameters |= added.params
    return conditions, parameters


async def _of_table(datasette: Any, database: Any, name: str, request: Any) -> Query:
    is_view = name in await database.view_names()
    if not is_view and not await database.table_exists(name):
        raise NotFound("Table not found")
    keys = [] if is_view else await database.primary_keys(name) or ["rowid"]
    conditions, parameters = await _conditions(datasette, database, name, request)
    sortable = ["rowid", *await database.table_columns(name)]
    order = [
        f"{identifier(column)} {direction}"
        for key, direction in (("_sort", "asc"), ("_sort_desc", "desc"))
        for column in _known([each for each in request.args.getlist(key) if each], sortable)
    ]
    sql = f"select {', '.join(await _columns(database, name, request, keys))}"
    sql += f" from {identifier(name)}"
    if conditions:
        sql += f" where {' and '.join(conditions)}"
    if order or keys:
        sql += f" order by {', '.join([*order, *map(identifier, keys)])}"
    return sql, parameters


async def selected_rows(datasette: Any, database: Any, name: str | None, request: Any) -> Query:
    """`name` is a table, view or saved query. Without one, the request has SQL of its own."""
    wider = [("view-database", database.name), "view-instance"]
    typed = defaultdict(str, {key: request.args[key] for key in request.args})
    if name is None:
        await datasette.ensure_permissions(request.actor, wider)
        await datasette.ensure_permissions(request.actor, [("execute-sql", database.name)])
        try:
            validate_sql_select(typed["sql"])
        except InvalidSql as error:
            raise BadRequest(str(error)) from None
        return typed["sql"], typed
    saved = await datasette.get_canned_query(database.name, name, request.actor)
    action = "view-query" if saved else "view-table"
    await datasette.ensure_permissions(request.actor, [(action, (database.name, name)), *wider])
    if saved and saved.get("write"):
        raise BadRequest("This query writes, and has no rows to download")
    return (saved["sql"], typed) if saved else await _of_table(datasette, database, name, request)
