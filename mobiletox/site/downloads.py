"""Datasette's CSV links, made whole and safe for a spreadsheet.

Datasette builds and runs each query, under its permissions and its time limit. Left alone, it cuts
a query's rows at a thousand, and reports a failure half way as text under status 200. Here a file
is complete before any of it is sent.
"""

import asyncio
import csv
import io
import re
import tempfile
from collections.abc import Iterable
from copy import copy
from typing import IO, Any
from urllib.parse import parse_qsl, urlencode

from datasette.database import QueryInterrupted
from datasette.utils import tilde_decode, tilde_encode
from datasette.utils.asgi import AsgiStream, Request, Response
from datasette.views.database import DatabaseView
from datasette.views.row import RowView
from datasette.views.table import TableView

from mobiletox.writers.text import guard

MAX_SECONDS = 120
# Datasette runs a view anew for each page, so a download takes few and long ones.
PAGE_ROWS = 50_000
MAX_QUERY_ROWS = 2_000_000
_TOO_SLOW = "its query passed the time limit, which `mobiletox serve --time-limit` raises"
_BLOCK_BYTES = 1 << 20
_MAY_BE_FORMULA = re.compile(rb'(^|,)"?(\s*[-=+@]|\t|\r(?!\n$))')


async def send_file(send: Any, file: IO[bytes], headers: Iterable[tuple[bytes, bytes]]) -> None:
    """With its length, so that a client notices a download that breaks off."""
    length = (b"content-length", str(file.seek(0, io.SEEK_END)).encode())
    file.seek(0)
    await send({"type": "http.response.start", "status": 200, "headers": [*headers, length]})
    while block := file.read(_BLOCK_BYTES):
        await send({"type": "http.response.body", "body": block, "more_body": True})
    await send({"type": "http.response.body", "body": b""})


def _guarded(line: bytes) -> bytes:
    if not _MAY_BE_FORMULA.search(line):
        return line
    cells = next(csv.reader([line.decode()]))
    csv.writer(text := io.StringIO()).writerow(map(guard, cells))
    return text.getvalue().encode()


class _Spool:
    """Takes what Datasette sends: a line at a time, then an empty piece or the text of an error."""

    def __init__(self, file: IO[bytes], has_header: bool) -> None:
        self._file, self._has_header = file, has_header
        self.header, self.rows, self.last = b"", 0, b""

    async def __call__(self, message: dict[str, Any]) -> None:
        if not message.get("more_body"):
            return
        self.last = message["body"]
        self.rows += bool(self.header and self.last)
        if self.header or self._has_header:
            self._file.write(_guarded(self.last))
        self.header = self.header or self.last
        if self.rows % 1000 == 0:
            await asyncio.sleep(0)  # Other visitors get their turn.


def _with_row_limit(datasette: Any, rows: int) -> Any:
    """The same site, with the same connections and permissions."""
    site = copy(datasette)
    site.max_returned_rows = rows
    site.databases = {name: copy(each) for name, each in datasette.databases.items()}
    for database in site.databases.values():
        database.ds = site
    return site


def _wants_one_page(request: Any) -> bool:
    """A program may page through the rows itself. The site's links say _size=max or _stream."""
    is_linked = "max" in request.args.getlist("_size") or "_stream" in request.args
    return ("_size" in request.args or "_next" in request.args) and not is_linked


def _changed(request: Any, **settings: str) -> Any:
    """With these parameters in the place of the visitor's. An empty one is left out."""
    given = parse_qsl(request.query_string, keep_blank_values=True)
    # Datasette would take :_actor_id from the address where nobody is signed in.
    kept = [each for each in given if each[0] not in settings and not each[0].startswith("_actor_")]
    query = urlencode([*kept, *(each for each in settings.items() if each[1])]).encode()
    return Request(request.scope | {"query_string": query}, request.receive)


class WholeDownloads:
    def __init__(self, datasette: Any, database: Any) -> None:
        self._datasette, self._database = datasette, database
        self._at_once = asyncio.Semaphore(2)  # Datasette has three connections.

    @property
    def route(self) -> str:
        database = re.escape(tilde_encode(self._database.route))
        return (
            rf"^/(?P<database>{database})(/(?P<table>[^/.]+)(/(?P<pks>[^/]+))?)?\.(?P<format>csv)$"
        )

    async def _answer(self, request: Any) -> tuple[Any, int | None]:
        """Datasette's response, and the number of rows at which it would be cut short."""
        site, name = self._datasette, request.url_vars["table"]
        if request.url_vars["pks"]:
            return await RowView(site).dispatch_request(request), None
        view = TableView if name else DatabaseView
        is_table = name and not await site.get_canned_query(
            self._database.name, tilde_decode(name), request.actor
        )
        if is_table and _wants_one_page(request):
            return await view(site).dispatch_request(request), None
        limit: int | None
        if not site.setting("allow_csv_stream"):
            limit, request = (
                site.max_returned_rows,
                _changed(request, _size="max", _next="", _stream=""),
            )
        elif is_table:
            site = _with_row_limit(site, PAGE_ROWS)
            limit, request = None, _changed(request, _size="max", _next="", _stream="on")
        else:
            site, limit = _with_row_limit(site, MAX_QUERY_ROWS), MAX_QUERY_ROWS
        return await view(site).dispatch_request(request), limit

    async def download(self, request: Any, send: Any) -> Any:
        with tempfile.TemporaryFile() as file:
            spool = _Spool(file, has_header=request.args.get("_header") != "off")
            try:
                async with self._at_once, asyncio.timeout(MAX_SECONDS):
                    response, limit = await self._answer(_changed(request, _header="", _trace=""))
                    if not isinstance(response, AsgiStream):
                        return response
                    await response.asgi_send(spool)
            except TimeoutError:
                return _failure(f"it takes over {MAX_SECONDS} seconds")
            except QueryInterrupted:
                return _failure(_TOO_SLOW)
            if spool.header == b"\r\n":  # This is all that Datasette sends for SQL that fails.
                return Response.text("The download failed: the query's page names its error.", 400)
            if cause := spool.last.decode(errors="replace"):
                return _failure(_TOO_SLOW if "interrupted" in cause else cause)
            if limit and spool.rows >= limit:
                return _failure(f"it has {limit:,} rows or more")
            name = re.sub(r"[^-A-Za-z0-9_]", "_", request.url_vars["table"] or "query")
            headers = {key.lower(): value for key, value in response.headers.items()} | {
                "content-type": "text/csv; charset=utf-8",
                "content-disposition": f'attachment; filename="{name}.csv"',
            }
            return await send_file(
                send, file, [(k.encode(), v.encode()) for k, v in headers.items()]
            )


def _failure(cause: str) -> Any:
    advice = "Filter the rows, or download the database."
    return Response.text(f"The download failed: {cause}. {advice}", status=500)
