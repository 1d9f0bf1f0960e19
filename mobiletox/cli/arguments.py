"""The machinery behind parser.py: grouped commands, and options that are given once."""

import argparse
from collections.abc import Sequence
from typing import Any


class _Once(argparse.Action):
    """argparse would keep the last of two values without a word."""

    def __call__(self, parser: Any, namespace: Any, values: Any, flag: str | None = None) -> None:
        given = parser.given
        if flag and str(given.setdefault(self.dest, values)) != str(values):
            parser.error(f"{flag} is given twice, as {given[self.dest]} and {values}; give it once")
        setattr(namespace, self.dest, values)


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings, formatter_class=argparse.RawDescriptionHelpFormatter)
        self.register("action", None, _Once)
        self._is_intermixing = False
        self.given: dict[str, object] = {}

    def parse_known_args(self, args: Sequence[str] | None = None, namespace: Any = None) -> Any:  # type: ignore[override]
        """An option may stand between two files, even where the second can be left out."""
        if self._subparsers or self._is_intermixing:
            return super().parse_known_args(args, namespace)
        self._is_intermixing = True
        try:
            return self.parse_known_intermixed_args(args, namespace)
        finally:
            self._is_intermixing = False
            self.given = {}


class Commands:
    def __init__(self, description: str) -> None:
        self.parser = _Parser(prog="mobiletox", description=description, epilog="")
        self._subparsers = self.parser.add_subparsers(
            dest="command", metavar="COMMAND", required=True, help="one of those below"
        )

    def options_of(self, command: str) -> list[argparse.Action]:
        return [each for each in self._subparsers.choices[command]._actions if each.dest != "help"]

    def heading(self, title: str) -> None:
        self.parser.epilog = f"{self.parser.epilog}\n{title}:\n"

    def plain(self, name: str, text: str, example: str, more: str = "") -> Any:
        example = f"mobiletox {name} {example}".strip()
        self.parser.epilog = f"{self.parser.epilog}  {name:21}{text}\n{'':6}$ {example}\n"
        description = f"{text[0].upper()}{text[1:]}.\n{more}"
        return self._subparsers.add_parser(
            name, description=description, epilog=f"example:\n  {example}"
        )

    def with_result(self, name: str, text: str, example: str, more: str = "") -> Any:
        parser = self.plain(name, text, example, more)
        group = parser.add_argument_group("output and resources")
        group.add_argument(
            "-o",
            "--output",
            metavar="FILE",
            help=".csv, .parquet, .xlsx or .db; default: a table on a terminal, CSV in a pipe",
        )
        group.add_argument(
            "--about", action="store_true", help="write a CSV's record for verify beside it"
        )
        group.add_argument(
            "-q", "--quiet", action="store_true", help="hide the notes; show warnings"
        )
        group.add_argument("--threads", type=int, metavar="N", help="default: all cores, up to 8")
        group.add_argument(
            "--memory-limit", metavar="SIZE", help="the engine spills to disk past this (1200MB)"
        )
        return parser
