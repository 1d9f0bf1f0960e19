"""The page /run: a job's form, and what came of it."""

import io
import tempfile
from pathlib import Path

from mobiletox.commands.template import template
from mobiletox.errors import InputError, Message
from mobiletox.messages import Wording
from mobiletox.site import run_jobs
from mobiletox.site.run_jobs import RunJob
from mobiletox.site.visit import Visit


def _form(job: RunJob, typed: dict[str, str], kept: dict[str, str]) -> dict[str, object]:
    folded = [each for name, each in job.fields.items() if name not in job.first]
    used = {*kept, *(name for name, text in typed.items() if text)}
    return {
        "shown_first": [job.fields[name] for name in job.first],
        "folded": folded,
        "is_fold_used": any({each.name, (each.named or {}).get("name")} & used for each in folded),
        "wording": Wording(options=job.labels),
    }


def run(visit: Visit) -> None:
    outcome = visit.shown.get("outcome") or {}
    typed, kept = outcome.get("fields", {}), outcome.get("kept", {})
    name = typed.get("job") or visit.arguments.get("job", "")
    job = run_jobs.jobs().get(name)
    visit.shown |= {"jobs": run_jobs.jobs(), "name": name, "job": job, "limits": run_jobs}
    visit.shown |= {"typed": typed, "kept": kept} | (_form(job, typed, kept) if job else {})
    if "result" in visit.arguments and not outcome:
        raise InputError(Message("result_expired", minutes=run_jobs.KEPT_MINUTES))


def template_csv(visit: Visit) -> None:
    template(visit.arguments.get("kind", "fuels"), output=(text := io.StringIO()))
    visit.shown["file"] = text.getvalue()


def template_xlsx(visit: Visit) -> None:
    with tempfile.TemporaryDirectory(prefix="mobiletox-") as folder:
        template(visit.arguments.get("kind", "fuels"), output=(path := Path(folder) / "t.xlsx"))
        visit.shown["file"] = path.read_bytes()
