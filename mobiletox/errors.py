"""What mobiletox raises and warns."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

PROBLEMS_SHOWN = 20


class MobiletoxWarning(UserWarning):
    """A result was computed, but something about it deserves attention."""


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
    """The input cannot be used. `problems` lists each fault that has a place in a file."""

    def __init__(self, cause: str | Sequence[Problem], unlisted: int = 0) -> None:
        self.problems = [] if isinstance(cause, str) else list(cause)
        self.unlisted = unlisted
        super().__init__(cause if isinstance(cause, str) else self.describe(PROBLEMS_SHOWN))

    def describe(self, limit: int | None = None) -> str:
        if not self.problems:
            return str(self)
        lines = [str(problem) for problem in self.problems[:limit]]
        if more := len(self.problems) - len(lines) + self.unlisted:
            hint = "; `mobiletox validate FILE` lists them" if limit else ""
            lines.append(f"and {more:,} more{hint}")
        return "\n".join(lines)


def show(value: object) -> str:
    """A value as a message quotes it: short, and without control characters."""
    if isinstance(value, float):
        return f"{value:.10g}"
    if value == "":
        return "an empty cell"
    text = repr(value) if isinstance(value, str) else str(value)
    return text if len(text) <= 80 else f"{text[:77]}..."


def some(names: Iterable[object], limit: int = 5) -> str:
    """The first few names, and how many follow."""
    listed = [str(name) for name in names]
    more = f" and {len(listed) - limit:,} more" if len(listed) > limit else ""
    return ", ".join(listed[:limit]) + more


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
