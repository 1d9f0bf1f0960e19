"""A case: a fuel, a year and the local fleet's settings, as a page's address holds them."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any
from urllib.parse import parse_qsl

import polars as pl

from mobiletox.errors import InputError, Message, Problem
from mobiletox.model.contracts import OXYGENATE_COLUMNS, column, tables
from mobiletox.model.sources import conform, source
from mobiletox.pipeline.options import check_option
from mobiletox.pipeline.years import all_fleet_years
from mobiletox.site import words
from mobiletox.site.visit import NoAnswerError, Visit
from mobiletox.site.words import PROPERTIES
from mobiletox.tables.cells import MISSING
from mobiletox.tables.grid import frame_grid
from mobiletox.tables.reading import Reading

# In the list of fuels, the entry that fills in nothing.
BLANK = "blank"
USUAL_FUEL = "atlanta-2007, summer"
UNNAMED = "my-fuel"
# Before the name of each parameter of a comparison's second case.
SECOND = "second_"
PAIRS = {"evaporated": ("e200_pct", "e300_pct"), "temperatures": ("t50_f", "t90_f")}
LOCAL = ("road_type", "speed", "inspection", "high_altitude")
_OF_FUEL = (*PROPERTIES, "season", "name", "distillation")
_EMPTY = dict.fromkeys(_OF_FUEL, "") | dict.fromkeys(OXYGENATE_COLUMNS, "0")


@dataclass
class Case:
    visit: Visit
    # What stands before each parameter's name, where a page has two cases.
    prefix: str
    # The text of each field of the form.
    values: dict[str, str]
    # Whether the fields are still those of the fuel chosen in the list.
    is_stored: bool = False
    # Why there is no answer, if that is known before the fields are read.
    refusal: InputError | None = None

    @property
    def key(self) -> str:
        return self.values["fuel"]

    @property
    def has_grades(self) -> bool:
        return self.is_stored and self.visit.fuels[self.key].height > 1

    @property
    def name(self) -> str:
        return self.key.rpartition(", ")[0] if self.is_stored else self.values["name"] or UNNAMED

    @property
    def title(self) -> str:
        return f"{words.title(self.name)}, {self.values['season']}"

    @property
    def is_local(self) -> bool:
        return any(self.values[name] for name in LOCAL)

    @property
    def address(self) -> dict[str, str]:
        """The parameters that give this case on any page."""
        left_out = _OF_FUEL if self.is_stored or self.values == self.values | _EMPTY else ()
        return {name: text for name, text in self.values.items() if text and name not in left_out}

    def _problem(self, name: str, allowed: str) -> Problem:
        return Problem(self.prefix, None, name, self.values[name], allowed)

    @cached_property
    def rows(self) -> pl.DataFrame:
        """The fuel, checked as that of a file is."""
        if self.refusal:
            raise self.refusal
        if self.is_stored:
            return self.visit.fuels[self.key]
        # A file may leave an oxygenate empty or write NA; on a form that is more likely a slip.
        slips = [
            self._problem(name, column(name).range_text)
            for name in PROPERTIES
            if self.values[name].lower() in MISSING
            and (self.values[name] or name in OXYGENATE_COLUMNS)
        ]
        if slips:
            raise InputError(slips)
        cells = {name: self.values[name] for name in ("season", *PROPERTIES)}
        grid = frame_grid("", pl.DataFrame([{"row_id": 1, "fuel": self.name, **cells}]))
        try:
            checked = Reading(grid, tables()["fuel"], self.visit.log).checked()
        except InputError as error:
            raise InputError([replace(p, file=self.prefix) for p in error.problems]) from None
        self._remark_on(checked.row(0, named=True))
        return conform(checked, tables()["fuel"])

    def _remark_on(self, fuel: dict[str, Any]) -> None:
        held = [PROPERTIES[name] for name in OXYGENATE_COLUMNS if fuel[name]]
        if len(held) > 1:
            self.visit.log.say(Message("typed_several_oxygenates", oxygenates=held))
        if any(fuel[e] and fuel[t] for e, t in zip(*PAIRS.values(), strict=True)):
            self.visit.log.say(Message("typed_both_pairs"))

    def remark_on_fleet(self) -> None:
        """Of what the fleet takes otherwise than a visitor would expect."""
        lowest = source("mobile6_fleet_sulfur")["sulfur_ppm"].min()
        if (self.rows["sulfur_ppm"] < lowest).any():
            self.visit.log.say(Message("low_sulfur_is_held", lowest_ppm=lowest))
        if self.rows["min_temp_f"].count() and not self.is_stored:
            self.visit.log.say(Message("typed_temperatures_weather"))

    def remark_on_unused_fleet(self) -> None:
        if self.is_local:
            self.visit.log.say(Message("local_fleet_not_used_here"))

    @cached_property
    def year(self) -> int:
        try:
            year = int(self.values["year"])
            check_option("year", "fleet_year", "calendar_year", {"calendar_year": year})
        except ValueError:
            raise InputError([self._problem("year", column("calendar_year").range_text)]) from None
        return year

    def year_within(self, first: int, last: int) -> int:
        if not first <= self.year <= last:
            raise NoAnswerError(Message("year_not_on_page", year=self.year, first=first, last=last))
        return self.year

    @property
    def fleet_year(self) -> int:
        return self.year_within(all_fleet_years()[0], all_fleet_years()[-1])

    @cached_property
    def local(self) -> dict[str, Any]:
        """The local fleet, as the keywords of toxics."""
        given: dict[str, Any] = {name: self.values[name] or None for name in LOCAL}
        if given["high_altitude"] not in (None, "1"):
            raise InputError([self._problem("high_altitude", Message("not_on_list"))])
        try:
            return given | {"speed": given["speed"] and float(given["speed"])}
        except ValueError:
            raise InputError([self._problem("speed", "a number")]) from None


def _pair_of(fields: dict[str, str]) -> str:
    given = [pair for pair, names in PAIRS.items() if any(map(fields.get, names))]
    return "both" if len(given) > 1 else next(iter(given or PAIRS))


def _stored_fields(visit: Visit, key: str) -> dict[str, str]:
    """A fuel of several grades does not fit the fields, and leaves them blank."""
    fields = _EMPTY | {"season": "summer"}
    if (rows := visit.fuels.get(key)) is not None:
        row = rows.row(0, named=True)
        fields["season"] = row["season"]
        if rows.height == 1:
            fields |= {name: f"{row[name]:.12g}" for name in PROPERTIES if row[name] is not None}
    return fields | {"distillation": _pair_of(fields)}


def _typed_fields(visit: Visit, given: dict[str, str]) -> dict[str, str]:
    fields = _EMPTY | {name: given[name] for name in _OF_FUEL if name in given}
    if fields["distillation"] not in PAIRS:
        return fields | {"distillation": _pair_of(fields)}
    (other,) = (names for pair, names in PAIRS.items() if pair != fields["distillation"])
    if any(fields[name] for name in other):
        visit.log.say(Message("other_pair_left_out", labels=[PROPERTIES[name] for name in other]))
    return fields | dict.fromkeys(other, "")


def _follows_first(visit: Visit, second: dict[str, str]) -> bool:
    """Until it is edited, the second case is filled in with the first.

    While it is a copy, the form's field "copied" holds the values that it was shown with.
    """
    copied = dict(parse_qsl(visit.arguments.get("copied", ""), keep_blank_values=True))
    is_unedited = bool(copied) and all(second.get(n, text) == text for n, text in copied.items())
    pressed = visit.arguments.get("fill")
    return pressed == "copy" or (pressed == "fuel" and is_unedited)


def _given(visit: Visit, prefix: str, copy_of: Case | None) -> dict[str, str]:
    names = ("fuel", "filled", "year", *_OF_FUEL, *LOCAL)
    given = {n: visit.arguments[prefix + n].strip() for n in names if prefix + n in visit.arguments}
    if copy_of and _follows_first(visit, given):
        return dict(copy_of.values)
    return copy_of.values | given if copy_of and "fuel" not in given else given


def read_case(
    visit: Visit,
    usual_fuel: str = USUAL_FUEL,
    usual_year: int | None = None,
    prefix: str = "",
    copy_of: Case | None = None,
) -> Case:
    """Adds the case to the page's form. A bad value is refused only when it is used."""
    given = _given(visit, prefix, copy_of)
    is_typed = bool(given.keys() & PROPERTIES.keys())
    in_season = f"{usual_fuel.rpartition(', ')[0]}, {given.get('season')}"
    usual_fuel = in_season if in_season in visit.fuels else usual_fuel
    key, refusal = given.get("fuel") or (BLANK if is_typed else usual_fuel), None
    if key != BLANK and key not in visit.fuels:
        refusal, key = InputError(Message("choice_not_on_list", label="Fuel", value=key)), BLANK
    fields = stored = _stored_fields(visit, key)
    if is_typed and visit.arguments.get("fill") != f"{prefix}fuel":
        # The form says which fuel its fields were filled from, so a new choice is noticed.
        typed, filled = _typed_fields(visit, given), given.get("filled", key)
        if filled == key or typed != _stored_fields(visit, filled):
            fields = typed
            if filled != key and key != BLANK:
                refusal = InputError(Message("chosen_and_typed", fuel=words.title(key)))
    if key == BLANK and fields == stored:
        refusal = refusal or NoAnswerError(Message("type_a_fuel"))
    year = given.get("year", "own")
    if year == "own":
        year = str(usual_year or words.own_year(key.rpartition(", ")[0]))
    values = {"fuel": key, **fields, "year": year} | {name: given.get(name, "") for name in LOCAL}
    case = Case(visit, prefix, values, key != BLANK and fields == stored, refusal)
    visit.shown.setdefault("cases", []).append(case)
    # Pages with one case only hand the second on.
    visit.shown["second_case"] = {n: t for n, t in visit.arguments.items() if n.startswith(SECOND)}
    titles = {key: words.title(key) for key in visit.fuels}
    visit.shown["listed_fuels"] = {BLANK: "A blank form"} | titles
    return case
