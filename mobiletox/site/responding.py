"""Datasette's requests for the added pages: who may see them, and what is sent."""

import asyncio
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from datasette.utils.asgi import Forbidden, NotFound, Response

from mobiletox.site.downloads import WholeDownloads, send_file
from mobiletox.site.routes import PAGES, respond
from mobiletox.site.run_jobs import MEDIA_TYPES
from mobiletox.site.runs import Runs
from mobiletox.site.uploads import RefusedError

# Pages draw on the server and load nothing, so the browser may refuse all else.
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
}
_runs: WeakKeyDictionary[Any, Runs] = WeakKeyDictionary()


def runs_of(datasette: Any) -> Runs:
    return _runs.setdefault(datasette, Runs())


async def rendered(path: str, query: str, database: Path, **shown: Any) -> Any:
    body, status, content_type = await asyncio.to_thread(respond, path, query, database, **shown)
    return Response(body, status, _HEADERS, content_type)


class Site:
    def __init__(self, datasette: Any, database: Any) -> None:
        self._datasette, self._database = datasette, database
        self._runs = runs_of(datasette)

    def routes(self) -> list[tuple[str, Any]]:
        pages = "|".join(path.replace(".", "[.]") for path in PAGES if path != "run")
        downloads = WholeDownloads(self._datasette, self._database)
        return [
            (f"^/(?P<path>{pages})$", self.page),
            ("^/run$", self.run),
            (r"^/run/(?P<token>[0-9a-f]+)/(?P<name>result[.](csv|xlsx|txt))$", self.result_file),
            (downloads.route, downloads.download),
        ]

    async def _check(self, request: Any) -> None:
        """The pages show the database, and its users' fuels."""
        name = self._database.name
        wider = [("view-database", name), "view-instance"]
        await self._datasette.ensure_permissions(request.actor, wider)
        await self._datasette.ensure_permissions(
            request.actor, [("view-table", (name, "fuel")), *wider]
        )

    async def _render(self, path: str, request: Any, **shown: Any) -> Any:
        urls = self._datasette.urls
        shown |= {"root": urls.path("/"), "db": urls.database(self._database.name)}
        # Blank values matter to a case, and request.args drops them.
        return await rendered(path, request.query_string, Path(self._database.path), **shown)

    async def page(self, request: Any) -> Any:
        await self._check(request)
        if request.url_vars["path"].endswith(".db"):  # It holds all that the whole file does.
            if not self._datasette.setting("allow_download"):
                raise Forbidden("Database download is forbidden")
            name = self._database.name
            await self._datasette.ensure_permissions(
                request.actor,
                [("view-database-download", name), ("view-database", name), "view-instance"],
            )
        return await self._render(request.url_vars["path"], request)

    async def run(self, request: Any) -> Any:
        await self._check(request)
        allowed = bool((self._datasette.plugin_config("mobiletox") or {}).get("uploads"))
        token, status = request.args.get("result", ""), None
        outcome = self._runs.outcomes.get(token)
        if request.method == "POST":
            try:
                if not allowed:
                    raise RefusedError(403, "This server takes no uploads.")
                token = await self._runs.submit(request)
                address = self._datasette.urls.path(f"/run?result={token}#outcome")
                return Response.redirect(address, status=303)
            except RefusedError as refusal:
                outcome, status = {"error": str(refusal)}, refusal.status
        shown = {"outcome": outcome, "token": token, "csrftoken": request.scope["csrftoken"]()}
        response = await self._render("run", request, uploads=allowed, **shown)
        response.status = status or response.status
        return response

    async def result_file(self, request: Any, send: Any) -> None:
        await self._check(request)
        token, name = request.url_vars["token"], request.url_vars["name"]
        if (
            token not in self._runs.outcomes
            or not (path := self._runs.folder(token) / name).exists()
        ):
            raise NotFound("This result is no longer kept; run the job again.")
        job = self._runs.outcomes[token]["fields"]["job"]
        saved = f'attachment; filename="{job}{path.suffix}"'
        headers = {"content-type": MEDIA_TYPES[path.suffix], "content-disposition": saved}
        with path.open("rb") as file:
            await send_file(send, file, [(k.encode(), v.encode()) for k, v in headers.items()])
