"""What the page /run offers, and how its form becomes a function's keywords."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from mobiletox.errors import InputError, Message
from mobiletox.model.contracts import read_yaml
from mobiletox.model.sources import source
from mobiletox.pipeline.options import flag_of
from mobiletox.site.words import fuel_titles

MAX_UPLOAD_MB = 100
MAX_JOBS = 2
MAX_JOB_MINUTES = 10
KEPT_MINUTES = 30
MEDIA_TYPES = {
    ".csv": "text/csv; charset=utf-8",
    ".db": "application/vnd.sqlite3",
    ".txt": "text/plain; charset=utf-8",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


@cache
def jobs() -> dict[str, dict[str, Any]]:
    listed: dict[str, dict[str, Any]] = read_yaml(Path(__file__).with_name("run_jobs.yml"))
    for option in (option for job in listed.values() for option in job["options"].values()):
        if table := option.get("choices_in"):
            option["choices"] = ["", *source(table).to_series()]
    return listed


def _value(option: Mapping[str, Any], text: str) -> object:
    if text not in option.get("choices", [text]):
        raise InputError(Message("choice_not_on_list", label=option["label"], value=text))
    if not option.get("number"):
        return text
    try:
        return int(text) if text.isdecimal() else float(text)
    except ValueError:
        raise InputError(Message("field_not_a_number", label=option["label"], value=text)) from None


def keywords(name: str, fields: Mapping[str, str], files: Mapping[str, str]) -> dict[str, object]:
    """No typed text reaches a keyword that takes a path, so a form reads only its own uploads."""
    job = jobs()[name]
    given: dict[str, object] = {key: files[key] for key in job["files"] if key in files}
    if "fuels" in job["files"] and (published := fields.get("published")) in fuel_titles():
        if "fuels" in given:
            raise InputError(Message("fuels_given_twice"))
        given["fuels"] = published
    for key, file in job["files"].items():
        if key not in given and not file.get("optional"):
            raise InputError(Message("no_file_chosen", label=file["label"]))
    for key, option in job["options"].items():
        if text := fields.get(key, "").strip():
            given[key] = _value(option, text)
        elif "default" in option:
            raise InputError(Message("field_is_blank", label=option["label"]))
    if given.pop("moves_haps", None):
        given["haps"] = ["moves", *([given["haps"]] if "haps" in given else [])]
    if job["function"] == "speciate":
        given["compounds"] = "mechanism" not in given
    return given


def form_labels(name: str) -> dict[str, str]:
    """What the job's form calls each option and file of the command line."""
    job = jobs()[name]
    fields = job["options"] | job["files"]
    labels = {flag_of(key): f'"{each["label"]}"' for key, each in fields.items()}
    return labels | {key.upper(): f'"{each["label"]}"' for key, each in job["files"].items()}
