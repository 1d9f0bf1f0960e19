"""The forms of /run, made from the commands' own options, and how a form becomes keywords."""

import argparse
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Any, get_args, get_type_hints

import mobiletox
from mobiletox.cache import read_yaml
from mobiletox.cli.parser import options_of
from mobiletox.errors import InputError, Message
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Settings
from mobiletox.pipeline.options import flag_of
from mobiletox.site.words import fuel_titles
from mobiletox.tables.opening import Source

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


@dataclass(frozen=True)
class Field:
    """run_jobs.yml explains the words that it sets."""

    name: str
    label: str
    hint: str
    is_file: bool
    is_switch: bool
    is_number: bool
    required: bool
    choices: list[str] = field(default_factory=list)
    default: str = ""
    example: str = ""
    kind: str | None = None
    template: str | None = None
    named: dict[str, Any] | None = None

    def typed_value(self, text: str) -> object:
        if self.choices and text not in self.choices:
            raise InputError(Message("choice_not_on_list", label=self.label, value=text))
        if self.is_switch:
            return True
        if not self.is_number:
            return text
        try:
            return int(text) if text.isdecimal() else float(text)
        except ValueError:
            raise InputError(Message("field_not_a_number", label=self.label, value=text)) from None

    def file_value(self, upload: str | None, fields: Mapping[str, str]) -> object:
        """No typed text gets here but a name on the list, so a form reads only its own uploads."""
        # A leading ./ keeps a file called moves or e15 from being taken for that name.
        path = upload and (upload if "." in upload else f"./{upload}")
        if not self.named or not (name := fields.get(self.named["name"])):
            return path
        if name not in self.named["choices"]:
            raise InputError(Message("choice_not_on_list", label=self.label, value=name))
        if self.name == "haps":
            return ["moves", path] if path else "moves"
        if path:
            raise InputError(Message("file_and_name_given", label=self.label))
        return name


def _field(option: argparse.Action, annotation: object, words: dict[str, Any]) -> Field:
    if table := words.pop("choices_in", None):
        words.setdefault("choices", source(table).to_series().to_list())
    if words.get("named"):
        words["named"] = {"choices": fuel_titles()} | words["named"]
    from_command: dict[str, Any] = {
        "label": option.dest.replace("_", " ").capitalize(),
        "hint": option.help or "",
        "is_file": Source in (annotation, *get_args(annotation)),
        "is_switch": option.const is True,
        "is_number": option.type in (int, float),
        "required": option.required,
    }
    return Field(option.dest, **from_command | words)


@dataclass
class RunJob:
    title: str
    about: str
    command: str
    first: list[str]
    # For each keyword, its entry in run_jobs.yml.
    words: dict[str, dict[str, Any]]

    @property
    def function(self) -> str:
        return self.command.replace("-", "_")

    @cached_property
    def fields(self) -> dict[str, Field]:
        annotations = get_type_hints(getattr(mobiletox, self.function))
        options = {option.dest: option for option in options_of(self.command)}
        return {
            name: _field(options[name], annotations[name], dict(self.words.get(name, {})))
            for name in [*self.first, *options]
            if name not in Settings.__annotations__
        }

    @cached_property
    def labels(self) -> dict[str, str]:
        """What the form calls each option and file of the command line."""
        labels = {}
        for name, each in self.fields.items():
            labels[flag_of(name)] = f'"{each.label}"'
            for choice in each.choices:
                labels[f"{flag_of(name)} {choice}"] = f'the choice {choice} under "{each.label}"'
            if each.is_file:
                labels[name.upper()] = f'"{each.label}"'
        return labels

    def keywords(self, fields: Mapping[str, str], files: Mapping[str, str]) -> dict[str, object]:
        given: dict[str, object] = {}
        for name, each in self.fields.items():
            if each.is_file:
                value = each.file_value(files.get(name), fields)
            else:
                text = fields.get(name, "").strip()
                value = each.typed_value(text) if text else None
            if value is not None:
                given[name] = value
            elif each.required:
                code = "no_file_chosen" if each.is_file else "field_is_blank"
                raise InputError(Message(code, label=each.label))
        for name in given.keys() & {"set", "cap"}:
            given[name] = re.split(r"\s*[,;]\s*(?=\D)", str(given[name]))
        if self.command == "speciate" and "apply" in given:
            given.setdefault("compounds", not given.keys() & {"mechanism", "gspro"})
        return given


@cache
def jobs() -> dict[str, RunJob]:
    listed = read_yaml(Path(__file__).with_name("run_jobs.yml"))
    shared, found = listed["fields"], {}
    for name, job in listed["jobs"].items():
        own = job.pop("fields", {})
        words = {key: shared.get(key, {}) | own.get(key, {}) for key in shared | own}
        found[name] = RunJob(**job, words=words)
    return found
