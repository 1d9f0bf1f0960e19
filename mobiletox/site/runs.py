"""Runs the jobs of /run, and keeps their results, or the files of a refused one, for a while."""

import asyncio
import errno
import json
import secrets
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from datasette.utils.asgi import Forbidden

from mobiletox.errors import InputError
from mobiletox.site import run_jobs
from mobiletox.site.processes import command_for, environment_for
from mobiletox.site.run_jobs import RunJob
from mobiletox.site.uploads import Form, RefusedError, check_size, free_name, receive

Outcome = dict[str, Any]

_KEPT_RESULTS = 20
_POLL_SECONDS = 0.05


def _call(job: RunJob, form: Form) -> str:
    """If an option is refused, the worker still looks for the faults of the files."""
    kinds = {name: each.kind for name, each in job.fields.items() if each.is_file}
    try:
        given, refused = job.keywords(form.fields, form.files), ""
    except InputError as error:
        given, refused = dict(form.files), str(error)
        given |= {name: form.fields.get(name) or None for name in ("season", "year")}
    return json.dumps([job.function, given, job.labels, kinds, refused])


async def _work(call: str, uploads: Path, is_unwanted: Callable[[], bool]) -> Outcome:
    command = command_for("mobiletox.site.run_worker")
    deadline = time.monotonic() + 60 * run_jobs.MAX_JOB_MINUTES
    with subprocess.Popen(
        command, cwd=uploads, env=environment_for(uploads), stdin=subprocess.PIPE
    ) as worker:
        try:
            assert worker.stdin
            worker.stdin.write(f"{call}\n".encode())
            worker.stdin.flush()  # It stays open, and the worker ends if it closes.
            while worker.poll() is None and time.monotonic() < deadline and not is_unwanted():
                await asyncio.sleep(_POLL_SECONDS)
        finally:
            worker.kill()
    if worker.returncode == errno.ENOSPC:
        raise OSError(errno.ENOSPC, "the disk is full")
    if worker.returncode == 0:
        return dict(json.loads((uploads.parent / "outcome.json").read_text(encoding="utf-8")))
    late = time.monotonic() >= deadline
    cause = f"took over {run_jobs.MAX_JOB_MINUTES} minutes" if late else "stopped unexpectedly"
    return {"error": f"The job {cause}. Try it on the command line."}


class Runs:
    def __init__(self) -> None:
        self._folder: tempfile.TemporaryDirectory[str] | None = None
        self._running = 0
        self.parent_folder: Path | None = None
        self.is_stopping: Callable[[], bool] = lambda: False
        self.outcomes: dict[str, Outcome] = {}

    def folder(self, token: str) -> Path:
        # Only this user can read it.
        self._folder = self._folder or tempfile.TemporaryDirectory(
            prefix="mobiletox-run-", dir=self.parent_folder, ignore_cleanup_errors=True
        )
        return Path(self._folder.name) / token

    def _forget(self, token: str) -> None:
        self.outcomes.pop(token, None)
        if self._folder:
            shutil.rmtree(self.folder(token), ignore_errors=True)

    def close(self) -> None:
        if self._folder:
            self._folder.cleanup()

    def _add_kept_files(self, form: Form, uploads: Path) -> None:
        """Those of an earlier try that the form still wants, and has no new file for."""
        wanted = [name.removeprefix("keep_") for name in form.fields if name.startswith("keep_")]
        earlier = form.fields.get("earlier", "")
        kept = self.outcomes.get(earlier, {}).get("kept", {})
        for name in (name for name in wanted if name not in form.files):
            if name not in kept:
                raise RefusedError(410, "The files of the last try are gone; choose them again.")
            form.files[name] = free_name(kept[name], uploads)
            (self.folder(earlier) / "uploads" / kept.pop(name)).rename(uploads / form.files[name])
        if wanted:
            self._forget(earlier)

    async def _run(self, request: Any, uploads: Path) -> Outcome:
        form = await receive(request, uploads)
        if not (job := run_jobs.jobs().get(form.fields.get("job", ""))):
            raise RefusedError(400, "Choose a job.")
        self._add_kept_files(form, uploads)
        # After the upload, all that can arrive is word that the visitor has left.
        left = asyncio.ensure_future(request.receive())
        try:
            outcome = await _work(
                _call(job, form), uploads, lambda: left.done() or self.is_stopping()
            )
        finally:
            left.cancel()
        if outcome.get("is_input_refused"):
            outcome["kept"] = dict(form.files)
        else:
            shutil.rmtree(uploads, ignore_errors=True)
        return outcome | {"fields": form.fields, "files": list(form.files.values())}

    async def submit(self, request: Any) -> str:
        """Run the form's job, and return the token of its outcome."""
        # Datasette lets a request without cookies pass, which is how another site's form arrives.
        sent = request.headers.get("x-csrftoken", "")
        if not secrets.compare_digest(sent.encode(), request.scope["csrftoken"]().encode()):
            raise Forbidden("The form did not come from this site, or is out of date; reload it.")
        check_size(int(request.headers.get("content-length") or 0))
        if self._running >= run_jobs.MAX_JOBS:
            raise RefusedError(
                429, f"{run_jobs.MAX_JOBS} jobs are running; try again when one ends."
            )
        token = secrets.token_hex(16)
        self._running += 1
        try:
            self.outcomes[token] = await self._run(request, self.folder(token) / "uploads")
        except OSError as error:
            cause = "is full" if error.errno == errno.ENOSPC else f"failed ({error.strerror})"
            raise RefusedError(
                507,
                f"The server's disk {cause}, so the job did not finish and its files were deleted. "
                "Free space in the temporary folder, or zip the files, and try again.",
            ) from None
        finally:
            self._running -= 1
            if token not in self.outcomes:
                self._forget(token)
        asyncio.get_running_loop().call_later(60 * run_jobs.KEPT_MINUTES, self._forget, token)
        for old in list(self.outcomes)[:-_KEPT_RESULTS]:
            self._forget(old)
        return token
