"""A note, warning or refusal as data: a code, its figures, and a sentence made from them.

The sentences are in validation/messages/, by code. A note or a warning has its level there.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any, Self

from mobiletox.release import DATA

# An option such as --season with the word after it, or an argument such as FUELS.
_OPTION = re.compile(r"(--[a-z\d-]+|\b[A-Z]{5,}\b)((?: [a-z\d]+\b)?)")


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


@dataclass(frozen=True)
class Wording:
    """Who reads a message. The default is a user of the command line."""

    # A page that computes a typed or chosen fuel, and has neither files nor options.
    on_page: bool = False
    names_fuels: bool = True
    # What the reader calls an option or argument, and a fuel.
    options: Mapping[str, str] = field(default_factory=dict)
    fuels: Mapping[str, str] = field(default_factory=dict)

    def with_options(self, text: str) -> str:
        """For mobiletox's own text, never for a user's."""

        def spelled(found: re.Match[str]) -> str:
            option, word = found.groups()
            return self.options.get(found[0]) or self.options.get(option, option) + word

        return _OPTION.sub(spelled, text)

    def fuel(self, name: str) -> str:
        return self.fuels.get(name) or show(name)


@cache
def _entries() -> dict[str, str | dict[str, str]]:
    from mobiletox.cache import read_yaml  # Not at the top, so that `mobiletox --help` stays quick.

    files = map(read_yaml, sorted((DATA / "validation" / "messages").glob("*.yml")))
    return {code: entry for file in files for code, entry in file.items()}


@cache
def sentences() -> dict[str, str]:
    return {
        code: entry if isinstance(entry, str) else next(iter(entry.values()))
        for code, entry in _entries().items()
    }


def level_of(code: str) -> str:
    """note, warning or refusal."""
    entry = _entries()[code]
    return "refusal" if isinstance(entry, str) else next(iter(entry))


@cache
def environment() -> Any:
    import jinja2

    from mobiletox.cache import CompiledTemplates

    made = jinja2.Environment(
        loader=jinja2.DictLoader(sentences()),
        bytecode_cache=CompiledTemplates("messages"),
        undefined=jinja2.StrictUndefined,
    )
    made.filters |= {"show": show, "some": some, "count": count, "number": format}
    made.filters["labelled"] = lambda values, form: [
        form.format(label, show(value)) for label, value in values.items()
    ]
    return made


@cache
def _template(code: str, sentence: str) -> Any:
    """The command line's own sentence is compiled once for all runs."""
    is_own = sentence == sentences()[code]
    return environment().get_template(code) if is_own else environment().from_string(sentence)


def _plain(figure: object) -> object:
    """As a number, text, list or dict, which a program can keep or send on."""
    if figure is None or isinstance(figure, str | int | float):
        return figure
    if isinstance(figure, Mapping):
        return {key: _plain(each) for key, each in figure.items()}
    return list(map(_plain, figure)) if isinstance(figure, Iterable) else str(figure)


def _sentence(code: str, figures: Mapping[str, Any], wording: Wording) -> str:
    sentence = wording.with_options(sentences()[code])
    text: str = _template(code, sentence).render(figures, reader=wording)
    return f"{figures['file']}: {text}" if "file" in figures and not wording.on_page else text


class Message(str):
    """As text, it is the command line's sentence. A figure named `file` goes in front."""

    code: str
    figures: dict[str, Any]

    def __new__(cls, code: str, /, **figures: object) -> Self:
        plain = {name: _plain(figure) for name, figure in figures.items()}
        message = super().__new__(cls, _sentence(code, plain, Wording()))
        message.code, message.figures = code, plain
        return message

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Message, self.code, **self.figures), ()

    @property
    def level(self) -> str:
        return level_of(self.code)

    def about(self, file: object) -> "Message":
        return Message(self.code, **self.figures, file=file)

    def worded(self, wording: Wording) -> str:
        return _sentence(self.code, self.figures, wording)


def worded(text: str, wording: Wording) -> str:
    """What a contract allows is plain text, and the same for every reader."""
    return text.worded(wording) if isinstance(text, Message) else text


def notes_first(messages: Iterable[Message]) -> list[Message]:
    """So that the warnings stand last, where they are seen."""
    return sorted(messages, key=lambda message: message.level != "note")
