"""Hands an upload form's token to Datasette's CSRF check as a header.

asgi-csrf 0.11 crashes on a multipart body under a current python-multipart. It still judges the
token; the body's type is moved aside so that it never parses one.
"""

import re
from typing import Any

FORM_TYPE = "x-form-type"
_TOKEN = re.compile(rb'name="csrftoken"\r\n\r\n([\w.=-]*)\r\n')
# The token is the form's first field.
_OPENING_BYTES = 2048


def with_form_token(app: Any) -> Any:
    async def wrapped(scope: Any, receive: Any, send: Any) -> None:
        if scope.get("method") != "POST" or not scope["path"].endswith("/run"):
            await app(scope, receive, send)
            return
        first = dict(await receive())
        while first.get("more_body") and len(first["body"]) < _OPENING_BYTES:
            following = await receive()
            first = following | {"body": first["body"] + following.get("body", b"")}
        unread = [first]

        async def replay() -> Any:
            return unread.pop() if unread else await receive()

        headers = dict(scope["headers"])
        headers[FORM_TYPE.encode()] = headers.pop(b"content-type", b"")
        if token := _TOKEN.search(first.get("body", b""), 0, _OPENING_BYTES):
            headers[b"x-csrftoken"] = token[1]
        await app(scope | {"headers": list(headers.items())}, replay, send)

    return wrapped
