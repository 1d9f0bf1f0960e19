"""The record of one command: what it read, how, and what it warned about."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Log:
    command: str = ""
    options: Mapping[str, object] = field(default_factory=dict)
    inputs: list[Path] = field(default_factory=list)
    facts: list[tuple[str, str, str]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def note(self, file: str, topic: str, detail: str) -> None:
        """Record how a file was understood."""
        if (file, topic, detail) not in self.facts:
            self.facts.append((file, topic, detail))

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    def skipped(self, file: str, what: str) -> None:
        """Record rows that are left out, and say so."""
        self.note(file, "skipped", what)
        self.warn(f"{file}: skipped {what}")
