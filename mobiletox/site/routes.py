"""Which page each address is, and how a page becomes a response."""

from collections.abc import Callable
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, urlencode

import jinja2
from datasette.utils import tilde_encode

from mobiletox.errors import InputError, Problem, show
from mobiletox.messages import worded
from mobiletox.model.contracts import column
from mobiletox.model.sources import source
from mobiletox.model.sqlite import ensure_exp
from mobiletox.site import (
    particulates_page,
    reference_pages,
    run_page,
    speciation_page,
    tables_page,
    words,
)
from mobiletox.site.case import SECOND, Case
from mobiletox.site.case_pages import (
    calculator,
    compare,
    crosscheck,
    ethanol,
    explain,
    sensitivity,
    trends,
)
from mobiletox.site.run_jobs import MEDIA_TYPES
from mobiletox.site.visit import NoAnswerError, Visit
from mobiletox.sqlite_files import open_read_only

PAGES: dict[str, Callable[[Visit], None]] = {
    "": reference_pages.home,
    "fuels": reference_pages.fuels,
    "calculator": calculator.calculator,
    "calculator.csv": calculator.calculator_csv,
    "compare": compare.compare,
    "compare.csv": compare.compare_csv,
    "explain": explain.explain,
    "trends": trends.trends,
    "sensitivity": sensitivity.sensitivity,
    "crosscheck": crosscheck.crosscheck,
    "speciation": speciation_page.speciation,
    "speciation.txt": speciation_page.smoke_file,
    "run": run_page.run,
    "template.csv": run_page.template_csv,
    "template.xlsx": run_page.template_xlsx,
    "tables": tables_page.tables,
    "ethanol": ethanol.ethanol,
    "particulates": particulates_page.particulates,
    "reports": reference_pages.reports,
    "errata": reference_pages.errata,
    "validation": reference_pages.validation,
    "download": reference_pages.download,
    "mobiletox-tables.db": reference_pages.tables_file,
}
MENU = {
    "calculator": "Calculator",
    "run": "Run my files",
    "fuels": "Fuels",
    "compare": "Compare",
    "trends": "Trends",
    "speciation": "Speciation",
    "ethanol": "Ethanol",
    "particulates": "Particulates",
    "tables": "Tables",
    "download": "Download",
}
# The pages that a case follows its user to.
CASE_PAGES = {
    "calculator": "Its mg/mi",
    "explain": "Where from",
    "compare": "Compare",
    "trends": "By year",
    "sensitivity": "Vary it",
    "crosscheck": "Beside MOVES5",
    "ethanol": "Ethanol blends",
}
# Less than this many mg/mi is the equations' residue, as of MTBE from a fuel without any.
_SMALLEST_AMOUNT = 0.001


def _figure(value: object, digits: int = 4) -> str:
    """Significant digits, with the trailing zeros that line a column up."""
    if value is None:
        return ""
    if not isinstance(value, float) or value == 0:
        return f"{value:g}" if isinstance(value, float) else str(value)
    return f"{value:.0f}" if abs(value) >= 10 ** (digits - 1) else f"{value:#.{digits}g}"


def _amount(mg_per_mi: float) -> str:
    return f"<{_SMALLEST_AMOUNT}" if 0 < mg_per_mi < _SMALLEST_AMOUNT else _figure(mg_per_mi)


@jinja2.pass_context
def _link(context: Any, page: str, case: Case, **parameters: object) -> str:
    return f"{context['root']}{page}?{urlencode(case.address | parameters)}"


@cache
def _templates() -> jinja2.Environment:
    loader = jinja2.FileSystemLoader(Path(__file__).with_name("pages"))
    environment = jinja2.Environment(
        loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters |= {
        "figure": _figure,
        "amount": _amount,
        "spelled": words.title,
        "tilde": tilde_encode,
    }
    environment.globals |= {
        "column": column,
        "words": words,
        "link": _link,
        "menu": MENU,
        "case_pages": CASE_PAGES,
        "smallest_amount": _SMALLEST_AMOUNT,
        "lowest_sulfur_ppm": min(source("mobile6_fleet_sulfur")["sulfur_ppm"]),
    }
    return environment


def _problem(problem: Problem) -> tuple[str, str]:
    """The form's field, and the message about it."""
    prefix = problem.file if problem.file == SECOND else ""
    label = ("Second case, " if prefix else "") + words.FIELDS.get(problem.column or "", "The fuel")
    found = "is blank" if problem.value in ("", None) else f"found {show(problem.value)}"
    allowed = words.without_codes(worded(problem.allowed, words.page_wording()))
    return f"{prefix}{problem.column}", f"{label}: {found}; allowed: {allowed}"


def _messages(error: InputError) -> list[tuple[str, str]]:
    whole = error.describe(None, words.page_wording())
    return list(map(_problem, error.problems)) or [("", whole[:1].upper() + whole[1:])]


def respond(path: str, query: str, database: Path, **shown: Any) -> tuple[str | bytes, int, str]:
    """The body, status and content type. `shown` has the addresses `root` and `db`."""
    with closing(open_read_only(database)) as connection:
        ensure_exp(connection)
        visit = Visit(connection, dict(parse_qsl(query, keep_blank_values=True)), shown)
        problems, status = [], 200
        try:
            PAGES[path](visit)
        except InputError as error:
            problems = _messages(error)
            status = 200 if isinstance(error, NoAnswerError) else 400
        release = visit.rows("select * from release")[0]
    if suffix := Path(path).suffix:
        if problems:
            return "\n".join(text for _, text in problems), 400, MEDIA_TYPES[".txt"]
        return visit.shown["file"], 200, MEDIA_TYPES[suffix]
    template = _templates().get_template(f"{path or 'home'}.html")
    wording = words.page_wording(visit.names_fuels)
    said = {words.without_codes(each.worded(wording)): each.level for each in visit.log.messages}
    page = template.render(
        {"controls": []} | visit.shown,
        page=path,
        release=release,
        problems=problems,
        is_refused=status != 200,
        warnings=[text for text, level in said.items() if level != "note"],
        notes=[text for text, level in said.items() if level == "note"],
    )
    return page, status, "text/html; charset=utf-8"
