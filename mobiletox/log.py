"""The record of one command: what it read, how, and its notes and warnings."""

import hashlib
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


def file_sha256(path: Path) -> str:
    """Of a file, or of a folder's files one after another."""
    digest = hashlib.sha256()
    for each in filter(Path.is_file, sorted(path.rglob("*")) if path.is_dir() else [path]):
        with each.open("rb") as file:
            hashlib.file_digest(file, lambda: digest)
    return digest.hexdigest()


def _stamp(path: Path) -> object:
    return (path.stat().st_size, path.stat().st_mtime_ns) if path.exists() else None


@dataclass
class Log:
    command: str = ""
    options: Mapping[str, object] = field(default_factory=dict)
    # Where pipes and archives are copied to; it lasts as long as the command.
    scratch: Path = field(default_factory=lambda: Path(tempfile.gettempdir()))
    # Only a result that carries a record needs the hashes.
    hashes_inputs: bool = False
    hashes: dict[File, str] = field(default_factory=dict)
    _stamps: dict[File, object] = field(default_factory=dict)
    inputs: dict[str, File] = field(default_factory=dict)
    facts: list[tuple[str, str, str]] = field(default_factory=list)
    messages: list[Message] = field(default_factory=list)
    # What the result's "about" table says beside the inputs, options and messages.
    remarks: list[tuple[str, str]] = field(default_factory=list)

    def add_input(self, key: str, file: File) -> File:
        """The hash is taken now, so that it is of what is read and not of a later save."""
        if key not in self.inputs:
            self.inputs[key] = file
            if self.hashes_inputs:
                self._stamps[file] = _stamp(file.path)
                self.hashes[file] = file_sha256(file.path)
        return self.inputs[key]

    def changed_inputs(self) -> list[File]:
        return [file for file, stamp in self._stamps.items() if _stamp(file.path) != stamp]

    @property
    def paths(self) -> list[Path]:
        return [file.path for file in self.inputs.values()]

    def add_fact(self, file: object, topic: str, detail: str) -> None:
        """Record how a file was understood."""
        if (str(file), topic, detail) not in self.facts:
            self.facts.append((str(file), topic, detail))

    def say(self, message: Message) -> None:
        """A note or a warning; its entry in validation/messages/ says which."""
        if message.level == "refusal":
            raise ValueError(f"{message.code} needs a level in validation/messages/")
        if message not in self.messages:
            self.messages.append(message)

    def announce(self, file: object, topic: str, message: Message) -> None:
        """Record a reading that the user should know of, and say so."""
        self.add_fact(file, topic, message)
        self.say(message.about(file))

    def skipped(self, file: object, message: Message) -> None:
        """Record rows that are left out, and say so."""
        self.add_fact(file, "skipped", message.removeprefix("skipped "))
        self.say(message.about(file))
