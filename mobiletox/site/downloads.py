"""Datasette's CSV links, made whole and safe for a spreadsheet.

Datasette reruns a view for each thousand rows, cuts a query's rows at a thousand, and reports a
failure half way as text under status 200. Here a file is complete before any of it is sent.
"""

import asyncio
import csv
import io
import json
import re
import sqlite3
import tempfile
import time
from collections.abc import Iterable
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any
from urllib.parse import parse_qsl, urlencode

from datasette.utils import tilde_decode, tilde_encode
from datasette.utils.asgi import Response

from mobiletox.model.sql_text import identifier
from mobiletox.model.sqlite import ensure_exp
from mobiletox.sqlite_files import open_read_only
from mobiletox.writers.text import guard

MAX_SECONDS = 120
_BLOCK_BYTES = 1 << 20
_NO_FILTER = {"_stream", "_size", "_dl", "_labels", "_header"}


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
    database: Path, query: dict[str, Any], header: bool, file: IO[bytes], max_mb: float
) -> None:
    deadline = time.monotonic() + MAX_SECONDS
    with closing(open_read_only(database)) as connection:
        ensure_exp(connection)
        connection.set_progress_handler(lambda: time.monotonic() > deadline, 100_000)
        cursor = connection.execute(query["sql"], query["params"])
        if header:
            _write([[each[0] for each in cursor.description]], file, max_mb)
        _write(cursor, file, max_mb)


async def send_file(send: Any, file: IO[bytes], headers: Iterable[tuple[bytes, bytes]]) -> None:
    """With its length, so that a client notices a download that breaks off."""
    length = (b"content-length", str(file.seek(0, io.SEEK_END)).encode())
    file.seek(0)
    await send({"type": "http.response.start", "status": 200, "headers": [*headers, length]})
    while block := file.read(_BLOCK_BYTES):
        await send({"type": "http.response.body", "body": block, "more_body": True})
    await send({"type": "http.response.body", "body": b""})


class Downloads:
    def __init__(self, app: Any, datasette: Any, database: Any) -> None:
        self._app, self._datasette, self._database = app, datasette, database
        self._at_once = asyncio.Semaphore(2)

    async def _ask(self, scope: Any, receive: Any, **as_json: str) -> _Answer:
        if as_json:
            given = parse_qsl(scope["query_string"].decode(), keep_blank_values=True)
            kept = [(name, value) for name, value in given if name not in _NO_FILTER]
            scope = scope | {
                "path": scope["path"][:-3] + "json",
                "raw_path": re.sub(rb"csv(\?.*)?$", b"json", scope.get("raw_path") or b""),
                "query_string": urlencode([*kept, *as_json.items()]).encode(),
            }
        await self._app(scope, receive, answer := _Answer())
        return answer

    async def _query(self, scope: Any, receive: Any, name: str, asked: dict[str, str]) -> Any:
        """The SQL behind the address, if Datasette allows it and would not give all its rows."""
        if await self._database.table_exists(name) or "_next" in asked:
            return None
        if name not in await self._database.view_names():
            answer = await self._ask(scope, receive, _shape="arrays")
            found = json.loads(answer.body) if answer.status == 200 else {}
            return found["query"] if found.get("truncated") else None
        if not (asked.get("_stream") and self._datasette.setting("allow_csv_stream")):
            return None
        answer = await self._ask(scope, receive, _size="0", _nocount="1", _nofacet="1")
        if answer.status == 200:
            query = json.loads(answer.body)["query"]
            return query | {"sql": re.sub(r"\s+limit \d+( offset 0)?\s*$", "", query["sql"])}
        if b"sql_time_limit_ms" in answer.body and set(asked) <= _NO_FILTER:
            return {"sql": f"select * from {identifier(name)}", "params": {}}
        return None

    async def _download(self, scope: Any, receive: Any, send: Any, file: IO[bytes]) -> None:
        asked = dict(parse_qsl(scope["query_string"].decode()))
        last = scope["path"][:-4].rpartition("/")[2]
        max_mb = self._datasette.setting("max_csv_mb")
        if query := await self._query(scope, receive, tilde_decode(last), asked):
            database, header = Path(self._database.path), asked.get("_header") != "off"
            async with self._at_once:
                await asyncio.to_thread(_write_query, database, query, header, file, max_mb)
            saved = 'attachment; filename="{}.csv"'.format(re.sub(r"[^-~A-Za-z0-9_]", "_", last))
            headers = [(b"content-type", b"text/csv; charset=utf-8")]
            headers += [(b"content-disposition", saved.encode())]
            if self._datasette.cors:
                headers.append((b"access-control-allow-origin", b"*"))
            return await send_file(send, file, headers)
        answer = await self._ask(scope, receive)
        if answer.status != 200 or "_trace" in asked:
            await send(
                {"type": "http.response.start", "status": answer.status, "headers": answer.headers}
            )
            await send({"type": "http.response.body", "body": bytes(answer.body)})
            return None
        if answer.body and not answer.body.endswith(b"\r\n"):
            raise OverflowError(answer.body.rpartition(b"\r\n")[2].decode(errors="replace"))
        rows = csv.reader(io.StringIO(answer.body.decode(), newline=""))
        await asyncio.to_thread(_write, rows, file, max_mb)
        return await send_file(send, file, answer.headers)

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        path = scope.get("path", "").removeprefix(self._datasette.setting("base_url").rstrip("/"))
        of_database = re.match(
            rf"/{re.escape(tilde_encode(self._database.route))}(/.*)?\.csv$", path
        )
        if not of_database or scope["method"] != "GET":
            await self._app(scope, receive, send)
            return
        with tempfile.TemporaryFile() as file:
            try:
                await self._download(scope, receive, send, file)
            except (OverflowError, sqlite3.Error, csv.Error) as error:
                advice = "Filter the rows, or download the database."
                failure = Response.text(f"The download failed: {error}. {advice}", status=500)
                await failure.asgi_send(send)
