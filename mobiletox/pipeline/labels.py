"""The user's own columns in links or a table: their alternatives, spellings and totals."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from mobiletox.errors import InputError, Message
from mobiletox.formats.lookalikes import BASE_CASES, names_alternatives, words_of
from mobiletox.model.sources import source
from mobiletox.model.views import jinja, query
from mobiletox.pipeline.job import RowEngine
from mobiletox.tables.reading import Reading
from mobiletox.tables.units import squeeze

_KINDS_OF_DAY = ["weekday", "weekdays", "weekend", "weekends", "weekendday", "saturday", "sunday"]
# Rows in two units, or of two kinds of day, do not add up either.
_NEVER_ADDED = re.compile(r"units?|uom|(mass|emissions?)units?|day(id|type)")
_RUN = re.compile(r"(moves|model)?run(id|name|no|number)?")
_NAMES_A_ROAD = {"link", "road", "street", "route", "segment", "corridor", "facility"}
_SURELY_A_TOTAL = re.compile(r"(grand|sub)?totals?|sum")


class _Survey(NamedTuple):
    texts: int
    labels: int
    total_words: int
    total_word: str | None
    base_cases: int
    kinds_of_day: int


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
    words = {"base_cases": BASE_CASES, "kinds_of_day": _KINDS_OF_DAY}
    sql = query(
        "label_survey", table=rows.table, label=label, counts_spellings=counts_spellings, **words
    )
    return _Survey(*rows.engine.rows(sql)[0])


def _is_a_name(heading: str) -> bool:
    words = words_of(heading)
    is_road = bool(_NAMES_A_ROAD & set(words)) and not {"type", "class"} & set(words)
    return is_road or squeeze(heading) in ("name", "id", "label")


def _shared_labels(rows: Rows, marks_total: str, leaving_out: list[str]) -> list[str]:
    def is_shared(other: str) -> object:
        is_name = _is_a_name(rows.reading.headings[other])
        given = {"other": other, "is_name": is_name, "marks_total": marks_total}
        return rows.value(query("shared_label", table=rows.table, **given))

    return [other for other in rows.reading.extras if other not in leaving_out and is_shared(other)]


def _standings(rows: Rows, **terms: object) -> dict[str, tuple[int, int, float]]:
    """Leaves out totals that equal their parts. Returns rows, first row and amount by standing."""
    tolerance = source("project_limit")["subtotal_tolerance"][0]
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


def _settle_totals(
    rows: Rows, label: str, found: _Survey, apart: list[str], is_summed: bool
) -> None:
    reading, word = rows.reading, str(found.total_word)
    heading, macros = reading.headings[label], jinja().get_template("queries/label_macros.jinja")
    marks_total = str(getattr(macros.module, "is_total")(f"cast({label} as string)"))  # noqa: B009
    of_a_case = [*rows.cases, *(name for name in apart if name != label)]
    alike = [*rows.keys, *of_a_case, *_shared_labels(rows, marks_total, [label, *apart])]
    terms = {"marks_total": marks_total, "marks_part": "true", "words": found.total_words}
    standings = _standings(rows, alike=alike, of_a_case=of_a_case, **terms)
    if "equal" in standings:
        _account(rows, heading, word, standings["equal"])
    if _is_a_name(heading) and not _SURELY_A_TOTAL.fullmatch(squeeze(word)):
        return  # A road may be called Regional.
    is_a_part = squeeze(word) in source("project_total_word").filter(may_be_a_name=1)["word"]
    for standing in ["more"] if is_a_part else ["more", "less"]:
        if standing in standings and is_summed:
            figures = {"heading": heading, "label": word, "standing": standing}
            raise InputError(
                Message(
                    "total_misses_parts", file=reading.name, row=standings[standing][1], **figures
                )
            )
    if not is_a_part and standings.keys() - {"equal"}:
        reading.log.say(
            Message("possible_total_row", file=reading.name, heading=heading, label=word)
        )


def settle_exhaust(rows: Rows, is_summed: bool) -> None:
    """Exhaust beside its running or start part is a subtotal, or the rest."""
    marks_total = "process = 'exhaust'"
    alike = [name for name in rows.keys if name != "process"] + rows.cases
    alike += _shared_labels(rows, marks_total, [])
    terms = {
        "marks_total": marks_total,
        "marks_part": "process in ('running_exhaust', 'start_exhaust')",
    }
    standings = _standings(rows, alike=alike, of_a_case=alike, words=1, **terms)
    if "equal" in standings:
        _account(rows, "process", "exhaust", standings["equal"])
    if "more" in standings and is_summed:
        figures = {"heading": "process", "label": "exhaust", "standing": "more"}
        raise InputError(
            Message(
                "total_misses_parts", file=rows.reading.name, row=standings["more"][1], **figures
            )
        )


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
        is_apart = names_alternatives(heading) or bool(_NEVER_ADDED.fullmatch(squeeze(heading)))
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
        if found.labels > 1 and (
            is_apart or (_RUN.fullmatch(squeeze(heading)) and _runs_overlap(rows, label))
        ):
            apart.append(label)
    for label, found in surveys.items():
        if 0 < found.total_words < found.texts:
            _settle_totals(rows, label, found, apart, is_summed=chosen is not None)
    return None if chosen is None else list(dict.fromkeys([*chosen, *apart]))
