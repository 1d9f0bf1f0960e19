"""MOBILE6 input decks: each scenario is one fuel."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

import polars as pl

from mobiletox.errors import Fault, InputError, Message, Problem, show, some
from mobiletox.formats.deck_lines import OXYGENATES, Command, read_commands
from mobiletox.formats.format import Format, Request
from mobiletox.log import Log
from mobiletox.model.contracts import OXYGENATE_COLUMNS
from mobiletox.model.sources import source
from mobiletox.tables.grid import Grid, frame_grid
from mobiletox.tables.opening import Opened

_DECK_LINE = re.compile(r"(?i)(MOBILE6 INPUT FILE|RUN DATA|SCEN\w* REC\w*)\s*(:|$)")
_PROPERTIES = {
    "FUEL RVP": "rvp_psi",
    "GAS AROMATIC%": "aromatics_vol_pct",
    "GAS OLEFIN%": "olefins_vol_pct",
    "GAS BENZENE%": "benzene_vol_pct",
    "E200": "e200_pct",
    "E300": "e300_pct",
}
_NUMBER = re.compile(r"[-+]?(\d{1,20}\.?\d*|\.\d+)([eE][-+]?\d{1,2})?", re.ASCII)
_HOURS = 24


@dataclass
class Scenario:
    name: str
    line: int
    run: int
    number: int
    basis: str = "VOC"
    weathered: bool = True
    calendar_year: int | None = None
    haps_file: str | None = None
    fuel: dict[str, float | str] = field(default_factory=lambda: {"season": "winter"})
    lines: dict[str, int] = field(default_factory=dict)
    other_commands: list[tuple[str, str]] = field(default_factory=list)

    @property
    def settings(self) -> tuple[object, ...]:
        """All that shapes its hydrocarbons, but for their basis."""
        return self.calendar_year, *sorted(self.fuel.items()), *sorted(self.other_commands)


class _Parser:
    def __init__(self, name: str, log: Log) -> None:
        self.name, self.log = name, log
        self.problems: list[Problem] = []

    def scenarios(self, commands: list[Command]) -> Iterator[Scenario]:
        labels = [command.label for command in commands]
        if "RUN DATA" not in labels:
            raise InputError(Message("deck_without_run_data", file=self.name))
        runs: list[list[list[Command]]] = [[[]]]
        for command in commands[labels.index("RUN DATA") + 1 :]:
            if command.label == "END OF RUN":
                runs.append([[]])
            elif command.label == "SCENARIO RECORD":
                runs[-1].append([command])
            elif command.label != "RUN DATA":
                runs[-1][-1].append(command)
        for run, (shared, *sections) in enumerate(runs, start=1):
            for number, (record, *own) in enumerate(sections, start=1):
                scenario = Scenario(record.data[0], record.line, run, number)
                for command in shared + own:
                    self._apply(scenario, command)
                self._complete(scenario, {command.label for command in shared + own})
                yield scenario

    def _refuse(self, command: Command, allowed: str) -> None:
        typed = " ".join(command.data).strip()
        self.problems.append(Problem(self.name, command.line, command.label, typed, allowed))

    def _numbers(self, command: Command, wanted: int) -> list[float]:
        # One number is never split at a comma, which could be a decimal mark.
        text = " ".join(command.data)
        words = (text if wanted == 1 else text.replace(",", " ")).split()
        numbers = [float(word) for word in words[:wanted] if _NUMBER.fullmatch(word)]
        surplus = wanted > 1 and words[wanted:] and _NUMBER.fullmatch(words[wanted])
        if len(numbers) < wanted or surplus:
            self._refuse(command, Message("deck_numbers", numbers=wanted))
            return []
        return numbers

    def _choice(self, command: Command, meanings: dict[int, str]) -> int | None:
        chosen = self._numbers(command, 1)
        if chosen and chosen[0] not in meanings:
            self._refuse(command, Message("deck_choice", meanings=meanings))
            return None
        return int(chosen[0]) if chosen else None

    def _apply(self, scenario: Scenario, command: Command) -> None:
        label = command.label
        values: dict[str, float | str] = {}
        if label in _PROPERTIES:
            values = dict(zip([_PROPERTIES[label]], self._numbers(command, 1), strict=False))
        elif label == "SULFUR CONTENT":
            values = dict(zip(["sulfur_ppm"], self._numbers(command, 1), strict=False))
        elif label == "MIN/MAX TEMPERATURES":
            values = dict(
                zip(("min_temp_f", "max_temp_f"), self._numbers(command, 2), strict=False)
            )
        elif label == "HOURLY TEMPERATURES":
            hours = self._numbers(command, _HOURS)
            values = {"min_temp_f": min(hours), "max_temp_f": max(hours)} if hours else {}
            scenario.other_commands.append((label, str(hours)))
        elif label == "EVALUATION MONTH":
            seasons = {month: season for season, month in source("season").iter_rows()}
            if month := self._choice(command, seasons):
                values = {"season": seasons[month]}
        elif label == "RVP OXY WAIVER":
            if waiver := self._choice(command, {1: "no", 2: "yes"}):
                values = {"rvp_waiver": waiver - 1}
        elif label == "OXYGENATE":
            values = self._oxygenates(command)
        elif label == "CALENDAR YEAR":
            scenario.calendar_year = next(map(int, self._numbers(command, 1)), None)
        elif label == "NO WEATHERED RVP":
            scenario.weathered = False
        elif label.startswith("EXPRESS HC AS "):
            scenario.basis = label.split()[-1]
        elif label == "ADDITIONAL HAPS":
            scenario.haps_file = command.data[0]
        elif not label.startswith("EXPAND"):
            scenario.other_commands.append(
                (label, " ".join(" ".join(command.data).upper().split()))
            )
        scenario.fuel |= values
        scenario.lines |= dict.fromkeys(values, command.line)

    def _oxygenates(self, command: Command) -> dict[str, float | str]:
        values: dict[str, float | str] = {}
        entries = [[*re.split(r"[\s,]+", line, maxsplit=1), ""] for line in command.data if line]
        names = [OXYGENATES.get(entry[0].upper()) for entry in entries]
        if len(names) != len(set(names)) or set(names) != set(OXYGENATES.values()):
            self._refuse(command, Message("deck_oxygenate_lines"))
            return values
        for name, entry in zip(names, entries, strict=True):
            numbers = self._numbers(Command(command.line, command.label, entry[1:]), 2)
            values |= dict(zip((f"{name}_vol_pct", f"{name}_share"), numbers, strict=False))
        return values

    def _complete(self, scenario: Scenario, labels: set[str]) -> None:
        needed = [*_PROPERTIES, *(["OXYGENATE"] if "OXYGENATED FUELS" in labels else [])]
        for label in (label for label in needed if label not in labels):
            allowed = Message("deck_command_missing")
            self.problems.append(
                Problem(self.name, scenario.line, label, Fault("is missing"), allowed)
            )
        if "OXYGENATE" not in labels:
            self.log.say(Message("deck_without_oxygenate", file=self.name))
        if scenario.weathered and not labels & {"MIN/MAX TEMPERATURES", "HOURLY TEMPERATURES"}:
            self.log.say(Message("deck_without_temperatures", file=self.name))
        if "FUEL PROGRAM" in labels:
            self.log.say(Message("deck_fuel_program", file=self.name))
        if not scenario.weathered:
            scenario.other_commands.append(("NO WEATHERED RVP", ""))
            for name in ("min_temp_f", "max_temp_f"):
                scenario.other_commands.append((name, str(scenario.fuel.pop(name, None))))


def _scenarios(opened: Opened) -> list[Scenario]:
    name, log = opened.name, opened.log
    log.add_fact(name, "format", "MOBILE6 input deck")
    parser = _Parser(name, log)
    scenarios = list(parser.scenarios(read_commands(opened)))
    if parser.problems:
        raise InputError(list(dict.fromkeys(parser.problems)))
    if not scenarios:
        raise InputError(Message("deck_without_scenario", file=name))
    titles = Counter(scenario.name for scenario in scenarios)
    for scenario in scenarios:
        if titles[scenario.name] > 1 or not scenario.name:
            place = f"(run {scenario.run}, scenario {scenario.number})"
            scenario.name = f"{scenario.name} {place}".strip()
    log.add_fact(name, "scenarios", some((show(each.name) for each in scenarios), 10))
    return scenarios


def _read(opened: Opened, _: Request) -> Grid:
    scenarios = _scenarios(opened)
    rows = [{"fuel": each.name, **each.fuel, "row_id": each.line} for each in scenarios]
    oxygenates = dict.fromkeys(OXYGENATE_COLUMNS, 0.0)
    frame = pl.DataFrame([oxygenates | row for row in rows], infer_schema_length=None)
    grid = frame_grid(opened.name, frame)
    by_line = {each.line: each.lines for each in scenarios}
    grid.locate = lambda line, column: (opened.name, by_line[line].get(column or "", line))
    grid.details["deck"] = scenarios
    return grid


FORMAT = Format(
    "a MOBILE6 input deck",
    "fuels",
    lambda opened: any(map(_DECK_LINE.match, opened.content)),
    _read,
)
