"""The user's own columns in links or a table: their alternatives, spellings and totals."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from mobiletox.errors import InputError, Message
from mobiletox.formats.lookalikes import BASE_CASE, UNIT_HEADING, names_alternatives, words_of
from mobiletox.model.sources import source
from mobiletox.model.views import jinja, query
from mobiletox.pipeline.job import RowEngine
from mobiletox.tables.reading import Reading
from mobiletox.tables.units import squeeze

# Rows of two kinds of day do not add up either.
_DAY_HEADING = re.compile(r"day(id|type)")
_RUN = re.compile(r"(moves|model)?run(id|name|no|number)?")
_NAMES_A_ROAD = {"link", "road", "street", "route", "segment", "corridor", "facility"}
_NAMES_A_PLACE = re.compile(r"county|fips|area|region|zone|district|city|town|state|site|location")
_SURELY_A_TOTAL = re.compile(r"(grand|sub)?totals?|sum")
# What the last fields of _Survey count.
_PATTERNS = [
    BASE_CASE,
    "^(existing|base|current|before)$",
    "^(week[ -]?(day|end)s?( day)?|mon-fri|sat-sun|sat(urday)?|sun(day)?)$",
    "^night",
    "^(am|morning)",
]


class _Survey(NamedTuple):
    texts: int
    labels: int
    blanks: int
    total_words: int
    total_word: str | None
    base_cases: int
    # Such as "existing", which may also be one kind of road beside another.
    possible_bases: int
    kinds_of_day: int
    nights: int
    mornings: int

    @property
    def has_totals(self) -> bool:
        """Beside Night, and with no morning, Day is the daytime."""
        is_daytime = self.nights > 0 and not self.mornings and self.total_words == 1
        is_daytime &= squeeze(self.total_word or "") == "day"
        return 0 < self.total_words < self.texts and not is_daytime


@dataclass(frozen=True)
class Rows:
    """A table of an engine, with what its kind of input is summed by."""

    engine: RowEngine
    table: str
    reading: Reading
    amount: str
    # Our own columns that tell its rows apart, and those of them that are alternatives.
    keys: list[str]
    cases: list[str]

    def value(self, sql: str) -> object:
        return self.engine.rows(sql)[0][0]

    def replace(self, sql: str) -> None:
        self.engine.store("mended_row", sql)
        self.engine.store(self.table, "select * from mended_row")


def _survey(rows: Rows, label: str, counts_spellings: bool) -> _Survey:
    given = {"label": label, "counts_spellings": counts_spellings, "patterns": _PATTERNS}
    return _Survey(*rows.engine.rows(query("label_survey", table=rows.table, **given))[0])


def _is_a_name(heading: str) -> bool:
    words = words_of(heading)
    is_road = bool(_NAMES_A_ROAD & set(words)) and not {"type", "class"} & set(words)
    return is_road or squeeze(heading) in ("name", "id", "label")


def _identifying(rows: Rows) -> list[str]:
    """The columns that say which link or place a row is. Beside one, an id is a row number."""
    headings = {name: rows.reading.headings[name] for name in rows.reading.extras}
    found = [n for n, h in headings.items() if _is_a_name(h) or _NAMES_A_PLACE.search(squeeze(h))]
    return [name for name in found if squeeze(headings[name]) != "id"] or found


def _shared_labels(rows: Rows, marks_total: str, leaving_out: list[str]) -> list[str]:
    def is_shared(other: str) -> object:
        given = {"other": other, "is_name": other in _identifying(rows), "marks_total": marks_total}
        return rows.value(query("shared_label", table=rows.table, **given))

    return [other for other in rows.reading.extras if other not in leaving_out and is_shared(other)]


def _standings(rows: Rows, **terms: object) -> dict[str, tuple[int, int, float]]:
    """Leaves out totals that equal their parts. Returns rows, first row and amount by standing."""
    tolerance = source("project_limit")["subtotal_tolerance"][0]
    terms = {"marks_part": "true", "words": 1, "telling": 1} | terms
    judged = query("total_row", table=rows.table, amount=rows.amount, tolerance=tolerance, **terms)
    counted = f"""
        select standing, count(*), min(row_id), sum({rows.amount}) from ({judged}) as judged
        where standing is not null group by standing
    """
    found = {standing: tuple(figures) for standing, *figures in rows.engine.rows(counted)}
    if "equal" in found:
        rows.replace(
            f"select * exclude (standing) from ({judged}) as judged"
            " where coalesce(standing, '') <> 'equal'"
        )
    return found


def _account(rows: Rows, heading: str, label: str, figures: tuple[int, int, float]) -> None:
    left_out = Message(
        "skipped_totals", heading=heading, label=label, rows=figures[0], amount=figures[2]
    )
    rows.reading.log.skipped(rows.reading.name, left_out)


def _refuse_unequal(rows: Rows, heading: str, label: str, standing: str, row: int) -> None:
    figures = {"heading": heading, "label": label, "standing": standing, "row": row}
    raise InputError(Message("total_misses_parts", file=rows.reading.name, **figures))


def _leave_out_totals(
    rows: Rows, label: str, found: _Survey, apart: list[str]
) -> dict[str, tuple[int, int, float]]:
    """Returns the standings of those that stay, but for totals that the file has in the place of
    their parts."""
    heading = rows.reading.headings[label]
    macros: Any = jinja().get_template("queries/label_macros.jinja").module
    marks_total = str(macros.is_total(f"cast({label} as string)"))
    shared = _shared_labels(rows, marks_total, [label, *apart])
    names = [name for name in shared if name in _identifying(rows)]
    case = [*rows.cases, *(name for name in apart if name != label)]
    groupings = [[*rows.keys, *case, *shared], [*rows.keys, *case, *names], [*case, *names]]
    if _is_a_name(heading):  # The link Total sums the others, whatever its other cells say.
        groupings.append(case)
    telling = len(groupings) if _is_a_name(heading) else 2
    standings = _standings(
        rows, marks_total=marks_total, groupings=groupings, telling=telling, words=found.total_words
    )
    if "equal" in standings:
        _account(rows, heading, str(found.total_word), standings.pop("equal"))
    return {name: each for name, each in standings.items() if name != "alone" or not names}


def _settle_totals(
    rows: Rows, label: str, found: _Survey, apart: list[str], is_summed: bool
) -> None:
    heading, word = rows.reading.headings[label], str(found.total_word)
    standings = _leave_out_totals(rows, label, found, apart)
    if _is_a_name(heading) and not _SURELY_A_TOTAL.search(squeeze(word)):
        return  # A road may be called Regional.
    is_a_part = squeeze(word) in source("project_total_word").filter(may_be_a_name=1)["word"]
    for standing in ["more"] if is_a_part else ["more", "less"]:
        if standing in standings and is_summed:
            _refuse_unequal(rows, heading, word, standing, standings[standing][1])
    if standings and not is_a_part:
        figures = {"file": rows.reading.name, "heading": heading, "label": word}
        rows.reading.log.say(Message("possible_total_row", **figures))


def _refuse_blanks(rows: Rows, label: str, apart: list[str], is_alternative: bool) -> None:
    """A blank may stand for the label above it, or for a total, as in SQL's rollup."""
    figures = {"file": rows.reading.name, "heading": rows.reading.headings[label]}
    marks_blank = f"{label} is null"
    if is_alternative:
        if row := rows.value(f"select min(row_id) from {rows.table} where {marks_blank}"):
            raise InputError(Message("alternative_is_blank", row=row, **figures))
    elif label in _identifying(rows):
        groupings = [[*rows.keys, *rows.cases, *apart], [*rows.cases, *apart]]
        if equal := _standings(rows, marks_total=marks_blank, groupings=groupings).get("equal"):
            raise InputError(Message("blank_label_sums_others", row=equal[1], **figures))


def settle_exhaust(rows: Rows, is_summed: bool) -> None:
    """Exhaust beside its running or start part is a subtotal, or the rest."""
    marks_total, marks_part = (
        "process = 'exhaust'",
        "process in ('running_exhaust', 'start_exhaust')",
    )
    alike = [name for name in rows.keys if name != "process"] + rows.cases
    alike += _shared_labels(rows, marks_total, [])
    standings = _standings(rows, marks_total=marks_total, marks_part=marks_part, groupings=[alike])
    if "equal" in standings:
        _account(rows, "process", "exhaust", standings["equal"])
    if "more" in standings and is_summed:
        _refuse_unequal(rows, "process", "exhaust", "more", standings["more"][1])


def _runs_overlap(rows: Rows, run: str) -> bool:
    """Runs for other places or vehicles are parts of one whole."""
    marks_first = f"{run} = (select min({run}) from {rows.table})"
    alike = [*rows.keys, *rows.cases, *_shared_labels(rows, marks_first, [run])]
    repeated = (
        f"select 1 from {rows.table} group by {', '.join(alike)} having count(distinct {run}) > 1"
    )
    return bool(rows.engine.rows(f"{repeated} limit 1"))


def settle_labels(rows: Rows, chosen: list[str] | None) -> list[str] | None:
    """Gives each label one spelling, and leaves out the rows that sum others. Returns the columns
    of the totals, with each that holds alternatives."""
    headings, surveys, apart = rows.reading.headings, {}, []
    for label in rows.reading.extras:
        heading = headings[label]
        is_apart = names_alternatives(heading) or any(
            each.fullmatch(squeeze(heading)) for each in (UNIT_HEADING, _DAY_HEADING)
        )
        is_grouped = chosen is not None and (is_apart or label in chosen)
        found = _survey(rows, label, is_grouped)
        is_apart |= bool(found.base_cases) or found.kinds_of_day > 1
        if chosen is not None and is_apart and not is_grouped:
            found = _survey(rows, label, True)
        if found.labels < found.texts:
            rows.replace(query("respelled", table=rows.table, label=label))
            rows.reading.log.add_fact(
                rows.reading.name, "labels", f"{heading!r} has one spelling each"
            )
        surveys[label] = found
        may_be_apart = _RUN.fullmatch(squeeze(heading)) or found.possible_bases
        if found.labels > 1 and (is_apart or (may_be_apart and _runs_overlap(rows, label))):
            apart.append(label)
    with_totals = {label: found for label, found in surveys.items() if found.has_totals}
    # A grand total in one column equals its parts once the subtotals in a later one are gone.
    for label, found in list(with_totals.items())[:0:-1]:
        _leave_out_totals(rows, label, found, apart)
    for label, found in with_totals.items():
        _settle_totals(rows, label, found, apart, is_summed=chosen is not None)
    for label, found in surveys.items():
        is_alternative = names_alternatives(headings[label]) or found.base_cases > 0
        if chosen is not None and found.blanks and found.texts > 2:
            _refuse_blanks(rows, label, apart, is_alternative)
    return None if chosen is None else list(dict.fromkeys([*chosen, *apart]))
