"""The record of one command: what it read, how, and what it warned about."""

import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from mobiletox.messages import Message


@dataclass(frozen=True)
class File:
    """An input under the name that its user knows. The path may be that of an unpacked copy."""

    name: str
    path: Path

    def __str__(self) -> str:
        return self.name


@dataclass
class Log:
    command: str = ""
    options: Mapping[str, object] = field(default_factory=dict)
    # Where pipes and archives are copied to; it lasts as long as the command.
    scratch: Path = field(default_factory=lambda: Path(tempfile.gettempdir()))
    inputs: dict[str, File] = field(default_factory=dict)
    facts: list[tuple[str, str, str]] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    # What the result's "about" table says beside the inputs, options and warnings.
    remarks: list[tuple[str, str]] = field(default_factory=list)

    @property
    def paths(self) -> list[Path]:
        return [file.path for file in self.inputs.values()]

    def note(self, file: object, topic: str, detail: str) -> None:
        """Record how a file was understood."""
        if (str(file), topic, detail) not in self.facts:
            self.facts.append((str(file), topic, detail))

    def warn(self, message: Message) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    def announce(self, file: object, topic: str, message: Message) -> None:
        """Record a reading that the user should know of, and say so."""
        self.note(file, topic, message)
        self.warn(message.about(file))

    def skipped(self, file: object, message: Message) -> None:
        """Record rows that are left out, and say so."""
        self.note(file, "skipped", message.removeprefix("skipped "))
        self.warn(message.about(file))
