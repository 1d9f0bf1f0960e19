"""The page /run: a job's form, and what came of it."""

import io
import tempfile
from pathlib import Path

from mobiletox.commands.template import template
from mobiletox.errors import InputError, Message
from mobiletox.site import run_jobs
from mobiletox.site.visit import Visit


def run(visit: Visit) -> None:
    outcome = visit.shown.get("outcome") or {}
    name = outcome.get("job") or visit.arguments.get("job", "")
    visit.shown |= {
        "jobs": run_jobs.jobs(),
        "name": name,
        "job": run_jobs.jobs().get(name),
        "typed": outcome.get("fields", {}),
        "limits": run_jobs,
    }
    if "result" in visit.arguments and not outcome:
        raise InputError(Message("result_expired", minutes=run_jobs.KEPT_MINUTES))


def template_csv(visit: Visit) -> None:
    template(visit.arguments.get("kind", "fuels"), output=(text := io.StringIO()))
    visit.shown["file"] = text.getvalue()


def template_xlsx(visit: Visit) -> None:
    with tempfile.TemporaryDirectory(prefix="mobiletox-") as folder:
        template(visit.arguments.get("kind", "fuels"), output=(path := Path(folder) / "t.xlsx"))
        visit.shown["file"] = path.read_bytes()
