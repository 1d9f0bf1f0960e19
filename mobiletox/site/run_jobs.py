"""What the page /run offers, and how its form becomes a function's keywords."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from mobiletox.errors import InputError, show
from mobiletox.model.contracts import read_yaml
from mobiletox.model.sources import source
from mobiletox.site.words import fuel_titles

MAX_UPLOAD_MB = 100
MAX_JOBS = 2
MAX_JOB_MINUTES = 10
KEPT_MINUTES = 30
MEDIA_TYPES = {
    ".csv": "text/csv; charset=utf-8",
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
        raise InputError(f"{option['label']}: {show(text)} is not on the list; choose again")
    if not option.get("number"):
        return text
    try:
        return int(text) if text.isdecimal() else float(text)
    except ValueError:
        raise InputError(f"{option['label']}: found {show(text)}; allowed: a number") from None


def keywords(name: str, fields: Mapping[str, str], files: Mapping[str, str]) -> dict[str, object]:
    """No typed text reaches a keyword that takes a path, so a form reads only its own uploads."""
    job = jobs()[name]
    given: dict[str, object] = {key: files[key] for key in job["files"] if key in files}
    if "fuels" in job["files"] and (published := fields.get("published")) in fuel_titles():
        if "fuels" in given:
            raise InputError("Fuels: give a file or choose a published fuel, and not both")
        given["fuels"] = published
    for key, file in job["files"].items():
        if key not in given and not file.get("optional"):
            raise InputError(f"{file['label']}: no file was chosen")
    for key, option in job["options"].items():
        if text := fields.get(key, "").strip():
            given[key] = _value(option, text)
        elif "default" in option:
            raise InputError(f"{option['label']}: is blank")
    if job["function"] == "speciate":
        given["compounds"] = "mechanism" not in given
    return given


def in_form_words(message: object, name: str) -> str:
    """A message of the command line, with its options under the form's labels."""
    job = jobs().get(name, {})
    listed = job.get("options", {}) | job.get("files", {})
    labels = {f"--{key.replace('_', '-')}": f'"{each["label"]}"' for key, each in listed.items()}
    labels |= {key.upper(): f'"{each["label"]}"' for key, each in job.get("files", {}).items()}
    return re.sub(r"--[a-z-]+|\b[A-Z]{5,}\b", lambda m: labels.get(m[0], m[0]), str(message))
