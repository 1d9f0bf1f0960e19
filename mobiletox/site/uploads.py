"""Receives a form of /run, and writes its files straight into a folder."""

import asyncio
import re
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from python_multipart import MultipartParser
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import parse_options_header

from mobiletox.site import run_jobs
from mobiletox.site.form_token import FORM_TYPE

_MAX_PARTS = 100
_MAX_FIELD_BYTES = 1000
_PATIENCE_SECONDS = 60


class RefusedError(Exception):
    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


def check_size(size: int) -> None:
    if size > run_jobs.MAX_UPLOAD_MB * 1e6:
        limit = f"The files are over {run_jobs.MAX_UPLOAD_MB} MB together."
        raise RefusedError(413, f"{limit} Zip each, or use the command line.")


def free_name(typed: str, folder: Path) -> str:
    """The user's own name for the file, so that messages use it, made safe on any system."""
    last = re.split(r"[/\\]", typed)[-1]
    name = re.sub(r"[^\w.() +-]", "_", last)[-60:].strip(". -") or "upload"
    name = re.sub(r"(?i)^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))", "_", name)
    while (folder / name).exists():
        name = f"_{name}"
    return name


class Form:
    """The parser's callbacks. Its own FormParser would hold each file twice on the disk."""

    def __init__(self, folder: Path) -> None:
        self.fields: dict[str, str] = {}
        # For each field that has a file, its name in the folder.
        self.files: dict[str, str] = {}
        self._folder, self._parts = folder, 0
        self._name, self._headers, self._text = "", b"", b""
        self._file: IO[bytes] | None = None

    def on_part_begin(self) -> None:
        self._headers, self._text, self._parts = b"", b"", self._parts + 1
        if self._parts > _MAX_PARTS:
            raise RefusedError(413, "The form has too many fields.")

    def on_header_begin(self) -> None:
        self._headers += b"\n"

    def on_header_value(self, data: bytes, start: int, end: int) -> None:
        self._headers += data[start:end]

    def on_headers_finished(self) -> None:
        lines = (line for line in self._headers.split(b"\n") if line.startswith(b"form-data"))
        _, options = parse_options_header(next(lines, b""))
        self._name = options.get(b"name", b"").decode(errors="replace")
        if typed := options.get(b"filename"):
            self.files[self._name] = free_name(typed.decode(errors="replace"), self._folder)
            self._file = (self._folder / self.files[self._name]).open("wb")

    def on_part_data(self, data: bytes, start: int, end: int) -> None:
        if self._file:
            self._file.write(data[start:end])
        else:
            self._text = (self._text + data[start:end])[:_MAX_FIELD_BYTES]

    def on_part_end(self) -> None:
        if self._file:
            self.close()
        elif self._text or self._name not in self.fields:  # An empty file may share a list's name.
            self.fields[self._name] = self._text.decode(errors="replace")

    def close(self) -> None:
        file, self._file = self._file, None
        if file:
            file.close()


async def receive(request: Any, folder: Path) -> Form:
    """Makes the folder. An OSError comes only after the whole upload, as a browser that is cut
    off shows no page."""
    kind, options = parse_options_header(request.headers.get(FORM_TYPE, ""))
    if kind != b"multipart/form-data" or b"boundary" not in options:
        raise RefusedError(400, "Send the form as multipart/form-data.")
    form = Form(folder)
    callbacks: Any = {name: getattr(form, name) for name in dir(form) if name.startswith("on_")}
    parser = MultipartParser(options[b"boundary"], callbacks)
    size, has_more = 0, True
    failure: OSError | None = None
    try:
        while has_more:
            message = await asyncio.wait_for(request.receive(), _PATIENCE_SECONDS)
            if message["type"] != "http.request":
                raise RefusedError(400, "The upload was cut off.")
            body, has_more = message.get("body", b""), message.get("more_body", False)
            check_size(size := size + len(body))
            try:
                if failure is None:
                    folder.mkdir(parents=True, exist_ok=True)
                    parser.write(body)
            except OSError as error:
                failure = error
    except (FormParserError, TimeoutError):
        raise RefusedError(400, "The upload could not be read; send it again.") from None
    finally:
        with suppress(OSError):
            form.close()
    if failure:
        raise failure
    return form
