"""Datasette's CSV links, made whole and safe for a spreadsheet.

Datasette reruns a view for each thousand rows, cuts a query's rows at a thousand, and reports a
failure half way as text under status 200. Here a file is complete before any of it is sent.
"""

import asyncio
import csv
import io
import re
import sqlite3
import tempfile
import time
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from typing import IO, Any
from urllib.parse import parse_qs

from datasette.utils import tilde_decode, tilde_encode
from datasette.utils.asgi import Response

from mobiletox.site.selected_rows import Query, selected_rows
from mobiletox.writers.text import guard

MAX_SECONDS = 120
# Inside Datasette's routing, where the visitor is known, a whole download has this address.
WHOLE_ROUTE = "/-/mobiletox/whole"
_BLOCK_BYTES = 1 << 20
_FAILURES = (OverflowError, OSError, sqlite3.Error, csv.Error)


@dataclass
class _Answer:
    """What Datasette would have sent."""

    status: int = 500
    headers: list[Any] = field(default_factory=list)
    body: bytearray = field(default_factory=bytearray)

    async def __call__(self, message: dict[str, Any]) -> None:
        if message["type"] == "http.response.start":
            self.status, self.headers = message["status"], list(message["headers"])
        self.body += message.get("body", b"")


def _write(rows: Iterable[Iterable[object]], file: IO[bytes], max_mb: float) -> None:
    text = io.TextIOWrapper(file, encoding="utf-8", newline="")
    writer = csv.writer(text)
    for number, row in enumerate(rows):
        writer.writerow([guard(cell) if isinstance(cell, str) else cell for cell in row])
        if max_mb and number % 1000 == 0 and file.tell() > max_mb * 2**20:
            raise OverflowError(f"it is over {max_mb} MB")
    text.detach()


def _write_query(
    query: Query, has_header: bool, file: IO[bytes], max_mb: float, connection: sqlite3.Connection
) -> None:
    deadline = time.monotonic() + MAX_SECONDS
    connection.set_progress_handler(lambda: time.monotonic() > deadline, 100_000)
    try:
        cursor = connection.execute(*query)
        header = [[each[0] for each in cursor.description]] if has_header else []
        _write(chain(header, cursor), file, max_mb)
    except sqlite3.OperationalError:
        if time.monotonic() > deadline:
            raise OverflowError(f"it takes over {MAX_SECONDS} seconds") from None
        raise
    finally:
        connection.set_progress_handler(None, 0)


def _failure(error: Exception) -> Any:
    if isinstance(error, sqlite3.Error):
        return Response.text(f"The download failed: {error}.", status=400)
    advice = "Filter the rows, or download the database."
    return Response.text(f"The download failed: {error}. {advice}", status=500)


async def send_file(send: Any, file: IO[bytes], headers: Iterable[tuple[bytes, bytes]]) -> None:
    """With its length, so that a client notices a download that breaks off."""
    length = (b"content-length", str(file.seek(0, io.SEEK_END)).encode())
    file.seek(0)
    await send({"type": "http.response.start", "status": 200, "headers": [*headers, length]})
    while block := file.read(_BLOCK_BYTES):
        await send({"type": "http.response.body", "body": block, "more_body": True})
    await send({"type": "http.response.body", "body": b""})


class WholeDownloads:
    def __init__(self, datasette: Any, database: Any) -> None:
        self._datasette, self._database = datasette, database
        self._at_once = asyncio.Semaphore(2)  # Datasette has three connections.

    def _headers(self, name: str) -> list[tuple[bytes, bytes]]:
        saved = 'attachment; filename="{}.csv"'.format(re.sub(r"[^-A-Za-z0-9_]", "_", name))
        headers = {"content-type": "text/csv; charset=utf-8", "content-disposition": saved}
        if self._datasette.cors:
            headers["access-control-allow-origin"] = "*"
        return [(key.encode(), value.encode()) for key, value in headers.items()]

    async def download(self, request: Any, send: Any) -> Any:
        name = request.scope.get("downloaded_name")
        query = await selected_rows(self._datasette, self._database, name, request)
        has_header = request.args.get("_header") != "off"
        max_mb = self._datasette.setting("max_csv_mb")
        with tempfile.TemporaryFile() as file:
            try:
                async with self._at_once:
                    write = partial(_write_query, query, has_header, file, max_mb)
                    await self._database.execute_fn(write)
            except _FAILURES as error:
                return _failure(error)
            return await send_file(send, file, self._headers(name or "query"))


def _wants_one_page(query_string: bytes) -> bool:
    """A program may page through the rows itself. The site's links say _size=max or _stream."""
    asked = parse_qs(query_string.decode("latin-1"))
    is_linked = "max" in asked.get("_size", []) or "_stream" in asked
    return bool(asked.keys() & {"_size", "_next"}) and not is_linked


async def _guarded(app: Any, scope: Any, receive: Any, send: Any) -> None:
    """Datasette's own answer, with its text made safe."""
    await app(scope, receive, answer := _Answer())
    if answer.status != 200:
        start = {"type": "http.response.start", "status": answer.status}
        await send(start | {"headers": answer.headers})
        await send({"type": "http.response.body", "body": bytes(answer.body)})
    elif answer.body and not answer.body.endswith(b"\r\n"):
        cause = answer.body.rpartition(b"\r\n")[2].decode(errors="replace")
        await _failure(OverflowError(cause)).asgi_send(send)
    else:
        _write(csv.reader(io.StringIO(answer.body.decode(), newline="")), file := io.BytesIO(), 0)
        await send_file(send, file, answer.headers)


def with_downloads(app: Any, datasette: Any, database: Any) -> Any:
    base = re.escape(datasette.setting("base_url").rstrip("/"))
    route = re.escape(tilde_encode(database.route))
    address = re.compile(rf"(?:{base})?/{route}(?:/(?P<name>[^/]+)(?P<row>/.+)?)?\.csv")

    async def wrapped(scope: Any, receive: Any, send: Any) -> None:
        found = address.fullmatch(scope.get("path", ""))
        if not found or scope["method"] != "GET":
            await app(scope, receive, send)
        elif (
            found["row"]
            or (found["name"] and _wants_one_page(scope["query_string"]))
            or not datasette.setting("allow_csv_stream")
        ):
            await _guarded(app, scope, receive, send)
        else:
            whole = {"path": WHOLE_ROUTE, "raw_path": WHOLE_ROUTE.encode()}
            name = found["name"] and tilde_decode(found["name"])
            await app(scope | whole | {"downloaded_name": name}, receive, send)

    return wrapped
