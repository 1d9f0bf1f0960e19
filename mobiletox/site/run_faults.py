"""The faults of all of a job's files. A command stops at the first file that has one."""

import io
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import mobiletox
from mobiletox.errors import Fault, InputError, Problem, show
from mobiletox.messages import Wording, worded
from mobiletox.pipeline.job import collecting_messages

MAX_PROBLEMS = 200
_SUPPLY_OF = {"fuels": "supply", "to_fuels": "to_supply"}


def _uploads(given: dict[str, Any], kinds: dict[str, str | None]) -> Iterator[tuple[str, str]]:
    for name in (name for name in kinds if name in given):
        last = given[name][-1] if isinstance(given[name], list) else given[name]
        if Path(last).is_file():
            yield name, last


def _checked_alone(
    name: str, file: str, kind: str | None, given: dict[str, Any]
) -> InputError | None:
    beside: dict[str, Any] = {key: given.get(key) for key in ("season", "year")}
    if name in _SUPPLY_OF:
        beside["supply"] = given.get(_SUPPLY_OF[name])
    try:
        with collecting_messages():
            mobiletox.validate(file, kind=kind, output=io.StringIO(), **beside)
    except InputError as error:
        # One that asks for an option may be met by the job's own, or by another of its files.
        wants_option = not error.problems and "--" in str(error)
        return error if error.code == "wrong_kind_of_file" or not wants_option else None
    return None


def _cells(problem: Problem, wording: Wording) -> tuple[object, ...]:
    is_quoted = problem.value is not None and not isinstance(problem.value, Fault)
    found = show(problem.value) if is_quoted else problem.value
    return problem.file, problem.row, problem.column, found, worded(problem.allowed, wording)


def refusal(
    first: InputError, given: dict[str, Any], kinds: dict[str, str | None], wording: Wording
) -> dict[str, object]:
    named = {each.file for each in first.problems} or {str(first.figures.get("file"))}
    named = {file.partition("#")[0] for file in named}
    others = (
        _checked_alone(name, file, kinds[name], given)
        for name, file in _uploads(given, kinds)
        if file not in named
    )
    errors = [first, *filter(None, others)]
    share = MAX_PROBLEMS // len(errors)
    faults = (_cells(each, wording) for error in errors for each in error.problems[:share])
    sentences = (error.describe(None, wording) for error in errors if not error.problems)
    return {
        "is_input_refused": True,
        "error": "\n".join(dict.fromkeys(sentences)),
        "faults": list(dict.fromkeys(faults)),
        "more": sum(len(error.problems[share:]) + error.unlisted for error in errors),
    }
