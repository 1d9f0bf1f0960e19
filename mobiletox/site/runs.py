"""Receives the uploads of /run, runs their jobs, and keeps the results for a while."""

import asyncio
import json
import os
import re
import secrets
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from datasette.utils.asgi import Forbidden
from python_multipart import FormParser
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import parse_options_header

import mobiletox
from mobiletox.errors import InputError
from mobiletox.release import DATA
from mobiletox.site import run_jobs
from mobiletox.site.form_token import FORM_TYPE

_KEPT_RESULTS = 20
_MAX_PARTS = 40
_POLL_SECONDS = 0.05


class RefusedError(Exception):
    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


def _too_large() -> RefusedError:
    return RefusedError(
        413,
        f"The files are over {run_jobs.MAX_UPLOAD_MB} MB together. Zip each, or use the command"
        " line.",
    )


def _free_name(typed: bytes, folder: Path) -> str:
    """The user's own name for the file, so that messages use it, made safe on any system."""
    last = re.split(r"[/\\]", typed.decode(errors="replace"))[-1]
    name = re.sub(r"[^\w.() +-]", "_", last)[-60:].strip(". -") or "upload"
    name = re.sub(r"(?i)^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))", "_", name)
    while (folder / name).exists():
        name = f"_{name}"
    return name


async def _receive(request: Any, folder: Path) -> tuple[dict[str, str], dict[str, str]]:
    """The form's fields, and the names of its files, which are streamed into the folder."""
    kind, options = parse_options_header(request.headers.get(FORM_TYPE, ""))
    if kind != b"multipart/form-data" or b"boundary" not in options:
        raise RefusedError(400, "Send the form as multipart/form-data.")
    fields: dict[str, str] = {}
    files: dict[str, str] = {}

    def on_field(field: Any) -> None:
        fields[field.field_name.decode()] = (field.value or b"")[:1000].decode(errors="replace")

    def on_file(file: Any) -> None:
        if file.file_name:
            name = files[file.field_name.decode()] = _free_name(file.file_name, folder)
            file.file_object.seek(0)
            with (folder / name).open("wb") as target:
                shutil.copyfileobj(file.file_object, target)
        file.close()

    config = {"UPLOAD_DIR": str(folder)}
    parser = FormParser(
        kind.decode(), on_field, on_file, boundary=options[b"boundary"], config=config
    )
    size, more = 0, True
    try:
        while more:
            message = await asyncio.wait_for(request.receive(), 60)
            if message["type"] != "http.request":
                raise RefusedError(400, "The upload was cut off.")
            size, more = size + len(message.get("body", b"")), message.get("more_body", False)
            if size > run_jobs.MAX_UPLOAD_MB * 1e6 or len(fields) + len(files) > _MAX_PARTS:
                raise _too_large()
            parser.write(message.get("body", b""))
        parser.finalize()
    except (FormParserError, UnicodeDecodeError, TimeoutError):
        raise RefusedError(400, "The upload could not be read; send it again.") from None
    return fields, files


async def _work(
    job: str, given: dict[str, object], uploads: Path, is_unwanted: Callable[[], bool]
) -> dict[str, Any]:
    # -P keeps an uploaded polars.py from being imported.
    command = [sys.executable, "-P", "-m", "mobiletox.site.run_worker"]
    package = [str(Path(mobiletox.__file__).resolve().parent.parent)]
    package += [
        str(Path(p).resolve()) for p in os.environ.get("PYTHONPATH", "").split(os.pathsep) if p
    ]
    environment = os.environ | dict.fromkeys(("TMPDIR", "TEMP"), str(uploads))
    environment |= {"PYTHONPATH": os.pathsep.join(package), "MOBILETOX_DATA": str(DATA)}
    deadline = time.monotonic() + 60 * run_jobs.MAX_JOB_MINUTES
    with subprocess.Popen(command, cwd=uploads, env=environment, stdin=subprocess.PIPE) as worker:
        try:
            assert worker.stdin
            call = [run_jobs.jobs()[job]["function"], given, run_jobs.form_labels(job)]
            worker.stdin.write(json.dumps(call).encode())
            worker.stdin.close()
            while worker.poll() is None and time.monotonic() < deadline and not is_unwanted():
                await asyncio.sleep(_POLL_SECONDS)
        finally:
            worker.kill()
    if (written := uploads.parent / "outcome.json").exists():
        return dict(json.loads(written.read_text(encoding="utf-8")))
    late = time.monotonic() >= deadline
    cause = f"took over {run_jobs.MAX_JOB_MINUTES} minutes" if late else "stopped unexpectedly"
    return {"error": f"The job {cause}. Try it on the command line."}


class Runs:
    def __init__(self) -> None:
        self._folder: tempfile.TemporaryDirectory[str] | None = None
        self._running = 0
        self.is_stopping: Callable[[], bool] = lambda: False
        self.outcomes: dict[str, dict[str, Any]] = {}

    def folder(self, token: str) -> Path:
        # Only this user can read it.
        self._folder = self._folder or tempfile.TemporaryDirectory(
            prefix="mobiletox-run-", ignore_cleanup_errors=True
        )
        return Path(self._folder.name) / token

    def _forget(self, token: str) -> None:
        self.outcomes.pop(token, None)
        shutil.rmtree(self.folder(token), ignore_errors=True)

    def close(self) -> None:
        if self._folder:
            self._folder.cleanup()

    async def _run(self, request: Any, uploads: Path) -> dict[str, Any]:
        fields, files = await _receive(request, uploads)
        if (name := fields.get("job", "")) not in run_jobs.jobs():
            raise RefusedError(400, "Choose a job.")
        # After the upload, all that can arrive is word that the visitor has left.
        left = asyncio.ensure_future(request.receive())
        try:
            given = run_jobs.keywords(name, fields, files)
            outcome = await _work(name, given, uploads, lambda: left.done() or self.is_stopping())
        except InputError as error:
            outcome = {"error": str(error)}
        finally:
            left.cancel()
        return outcome | {"job": name, "fields": fields, "files": list(files.values())}

    async def submit(self, request: Any) -> str:
        """Run the form's job, and return the token of its outcome."""
        # Datasette lets a request without cookies pass, which is how another site's form arrives.
        sent = request.headers.get("x-csrftoken", "")
        if not secrets.compare_digest(sent.encode(), request.scope["csrftoken"]().encode()):
            raise Forbidden("The form did not come from this site, or is out of date; reload it.")
        if int(request.headers.get("content-length") or 0) > run_jobs.MAX_UPLOAD_MB * 1e6:
            raise _too_large()
        if self._running >= run_jobs.MAX_JOBS:
            raise RefusedError(
                429, f"{run_jobs.MAX_JOBS} jobs are running; try again when one ends."
            )
        token = secrets.token_hex(16)
        (uploads := self.folder(token) / "uploads").mkdir(parents=True)
        self._running += 1
        try:
            self.outcomes[token] = await self._run(request, uploads)
        finally:
            self._running -= 1
            shutil.rmtree(uploads if token in self.outcomes else uploads.parent, ignore_errors=True)
        asyncio.get_running_loop().call_later(60 * run_jobs.KEPT_MINUTES, self._forget, token)
        for old in list(self.outcomes)[:-_KEPT_RESULTS]:
            self._forget(old)
        return token
