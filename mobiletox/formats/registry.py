"""Every format that mobiletox knows, and how a file is matched to one."""

from functools import cache, partial
from typing import Any

from mobiletox.errors import InputError, Message
from mobiletox.formats import (
    deck,
    ff10,
    fuel_table,
    gspro,
    haps,
    hydrocarbon_table,
    links,
    mobile6_output,
    moves_ages,
    moves_fuels,
    moves_output,
    moves_rates,
    nei,
    not_read,
    orl,
)
from mobiletox.formats.format import KINDS, Format, Request, plain_format
from mobiletox.log import Log
from mobiletox.model.contracts import Table, tables
from mobiletox.model.engine import Engine
from mobiletox.tables.grid import Grid
from mobiletox.tables.headers import Headings, claims
from mobiletox.tables.opening import Opened, Source, lacking

# The first that recognizes a file wins, so the particular come before the general.
FORMATS = (
    ff10.FORMAT,
    orl.FORMAT,
    deck.FORMAT,
    haps.FORMAT,
    gspro.FORMAT,
    mobile6_output.FORMAT,
    moves_output.FORMAT,
    moves_rates.FORMAT,
    nei.FORMAT,
    moves_fuels.FORMULATION,
    moves_fuels.SUPPLY,
    fuel_table.FORMAT,
    links.FORMAT,
    hydrocarbon_table.FORMAT,
    moves_ages.FORMAT,
    plain_format("a table of ages", "ages"),
    plain_format("a table of additional HAPs", "haps"),
    plain_format("an inventory by pollutant", "inventory"),
    plain_format("a table of GSPRO profiles", "gspro"),
    plain_format("MOVES's table regionCounty", "regions"),
    plain_format("a table of vehicles", "vehicles"),
    plain_format("a table of refueling studies", "studies"),
    plain_format("a table of refueling studies with their fuels and years", "conditions"),
    plain_format("a mix of classes", "mix"),
    not_read.FORMAT,
)


@cache
def _known_headings() -> Headings:
    names = {kind.table_name for kind in KINDS.values()}
    names |= {name for each in FORMATS for name in each.headed_by}
    return Headings(column for name in names for column in tables()[name].readable.values())


def open_source(source: Source, kind: str, log: Log) -> Opened:
    if isinstance(source, Opened):
        return source
    return Opened(source, log, _known_headings(), KINDS[kind].table_name)


def _plain(kind: str) -> Format | None:
    """A kind's last format is the general one, whose reading names what a file lacks."""
    return next((each for each in reversed(FORMATS) if each.kind == kind), None)


def _fit(opened: Opened, each: Format) -> int:
    table = KINDS[each.kind].table
    return max(len(claims(g.header, table)) - lacking(g, table) for g in opened.grids)


def recognize(opened: Opened) -> Format:
    """The file's format; for a table with faulty headings, the one that they fit best."""
    if found := next((each for each in FORMATS if each.recognizes(opened)), None):
        return found
    best = max(
        filter(None, (_plain(kind) for kind in KINDS if kind != "emissions")),
        key=partial(_fit, opened),
    )
    return best if _fit(opened, best) > 0 else fuel_table.FORMAT


def format_for(opened: Opened, kind: str) -> Format:
    """The file's format, if it is one that the kind's argument takes."""
    kind = "fuels" if kind == "scenario" else kind
    wanted = KINDS[kind]
    for each in sorted(FORMATS, key=lambda each: KINDS[each.kind].keyword != wanted.keyword):
        if each.recognizes(opened):
            if (its := KINDS[each.kind]).keyword == wanted.keyword:
                return each
            # The commands that take an inventory by pollutant have no HYDROCARBONS.
            if kind == "inventory" and its.keyword == "hydrocarbons":
                raise InputError(Message("not_for_apply", file=opened.name, format=each.title))
            arguments = {"expected": wanted.argument, "argument": its.argument}
            swapped = opened.log.options.get(its.keyword) is not None
            misplaced = Message(
                "wrong_kind_of_file", format=each.title, swapped=swapped, **arguments
            )
            raise InputError(misplaced.about(opened.name))
    alike = [key for key, its in KINDS.items() if key == kind or its.keyword == "studies" == kind]
    return max(
        filter(None, map(_plain, alike)), key=partial(_fit, opened), default=fuel_table.FORMAT
    )


def read_as(
    kind: str, source: Source, engine: Engine, log: Log, table: Table | None = None, **beside: Any
) -> Grid:
    """The source as a grid for the kind's contract, or for `table`, a variant of it."""
    opened = open_source(source, kind, log)
    request = Request(table or KINDS[kind].table, engine, beside)
    return format_for(opened, kind).read(opened, request)
