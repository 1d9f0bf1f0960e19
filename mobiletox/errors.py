"""What mobiletox raises and warns."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from mobiletox.messages import Message, Wording, count, show, some, worded

__all__ = [
    "Fault", "InputError", "Message", "MobiletoxNote", "MobiletoxWarning", "Problem",
    "ValidationError", "count", "show", "some",
]  # fmt: skip

PROBLEMS_SHOWN = 20


class MobiletoxWarning(UserWarning):
    """A result was computed, but it may not be the one that you want: check your input.

    `code` says what, and `figures` holds the names and numbers in its sentence.
    """

    def __init__(self, *args: object) -> None:
        super().__init__(*args)
        message = args[0] if args else None
        self.code: str = getattr(message, "code", "other")
        self.figures: dict[str, Any] = getattr(message, "figures", {})


class MobiletoxNote(MobiletoxWarning):
    """States a default, a limit of the method, or what was skipped as a matter of course."""


class ValidationError(Exception):
    """The sources or formulas fail the validation suite."""


class Fault(str):
    """Says what is wrong, where a problem has no value to quote."""


@dataclass(frozen=True)
class Problem:
    """One fault in a user's input."""

    file: str
    row: int | None
    column: str | None
    value: object
    allowed: str

    @property
    def code(self) -> str:
        """bad_value for a cell that its column does not allow."""
        return getattr(self.allowed, "code", "bad_value")

    @property
    def figures(self) -> dict[str, Any]:
        return {**getattr(self.allowed, "figures", {}), **vars(self)}

    def __str__(self) -> str:
        place = [self.file]
        if self.row is not None:
            place.append(f"row {self.row}")
        if self.column is not None:
            place.append(f"column {self.column}")
        found = "" if self.value is None else f"found {show(self.value)}; "
        found = f"{self.value}; " if isinstance(self.value, Fault) else found
        return f"{', '.join(place)}: {found}allowed: {self.allowed}"


class InputError(ValueError):
    """The input cannot be used. `problems` lists each fault that has a place in a file.

    `code` and `figures` are those of the refusal, or of its first problem.
    """

    def __init__(self, cause: str | Sequence[Problem], unlisted: int = 0) -> None:
        self.problems = [] if isinstance(cause, str) else list(cause)
        self.unlisted = unlisted
        first = self.problems[0] if self.problems else cause
        self.code: str = getattr(first, "code", "other")
        self.figures: dict[str, Any] = getattr(first, "figures", {})
        super().__init__(cause if isinstance(cause, str) else self.describe(PROBLEMS_SHOWN))

    def describe(self, limit: int | None = None, wording: Wording | None = None) -> str:
        wording = wording or Wording()
        if not self.problems:
            return str(worded(self.args[0], wording)) if self.args else ""
        shown = self.problems[:limit]
        lines = [str(replace(each, allowed=worded(each.allowed, wording))) for each in shown]
        if more := len(self.problems) - len(lines) + self.unlisted:
            hint = "; `mobiletox validate FILE` lists them" if limit else ""
            lines.append(f"and {more:,} more{hint}")
        return "\n".join(lines)
