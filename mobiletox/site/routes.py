"""Which page each address is, and how a page becomes a response."""

from collections.abc import Callable
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl

import jinja2
from datasette.utils import tilde_encode

from mobiletox.errors import InputError, show
from mobiletox.messages import worded
from mobiletox.model.contracts import column
from mobiletox.model.sqlite import ensure_exp
from mobiletox.site import (
    calculator,
    reference_pages,
    run_page,
    speciation_page,
    tables_page,
    toxic_pages,
    words,
)
from mobiletox.site.run_jobs import MEDIA_TYPES
from mobiletox.site.visit import Visit
from mobiletox.sqlite_files import open_read_only

PAGES: dict[str, Callable[[Visit], None]] = {
    "": reference_pages.home,
    "fuels": reference_pages.fuels,
    "calculator": calculator.calculator,
    "calculator.csv": calculator.calculator_csv,
    "compare": toxic_pages.compare,
    "explain": toxic_pages.explain,
    "trends": toxic_pages.trends,
    "sensitivity": toxic_pages.sensitivity,
    "crosscheck": toxic_pages.crosscheck,
    "speciation": speciation_page.speciation,
    "speciation.txt": speciation_page.smoke_file,
    "run": run_page.run,
    "template.csv": run_page.template_csv,
    "template.xlsx": run_page.template_xlsx,
    "tables": tables_page.tables,
    "ethanol": reference_pages.ethanol,
    "particulates": reference_pages.particulates,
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


def _figure(value: object, digits: int = 4) -> str:
    """Significant digits, with the trailing zeros that line a column up."""
    if value is None:
        return ""
    if not isinstance(value, float) or value == 0:
        return f"{value:g}" if isinstance(value, float) else str(value)
    return f"{value:.0f}" if abs(value) >= 10 ** (digits - 1) else f"{value:#.{digits}g}"


@cache
def _templates() -> jinja2.Environment:
    loader = jinja2.FileSystemLoader(Path(__file__).with_name("pages"))
    environment = jinja2.Environment(
        loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["figure"] = _figure
    environment.filters |= {"spelled": words.title, "tilde": tilde_encode}
    environment.globals |= {"column": column, "menu": MENU, "words": words}
    return environment


def _messages(error: InputError) -> list[tuple[str | None, str]]:
    """Each message, and the form field that it concerns."""
    labels = calculator.LABELS | {
        "year": "Calendar year",
        "season": "Season",
        "pollutant": "Toxic",
        "vehicle_class": "Vehicle class",
    }
    return [
        (
            problem.column,
            f"{labels.get(problem.column or '', 'This fuel')}: "
            f"{'is blank' if problem.value in ('', None) else f'found {show(problem.value)}'}; "
            f"allowed: {worded(problem.allowed, words.page_wording())}",
        )
        for problem in error.problems
    ] or [(None, error.describe(None, words.page_wording()))]


def respond(path: str, query: str, database: Path, **shown: Any) -> tuple[str | bytes, int, str]:
    """The body, status and content type. `shown` has the addresses `root` and `db`."""
    with closing(open_read_only(database)) as connection:
        ensure_exp(connection)
        visit = Visit(connection, dict(parse_qsl(query, keep_blank_values=True)), shown)
        problems = []
        try:
            PAGES[path](visit)
        except InputError as error:
            problems = _messages(error)
        release = visit.rows("select * from release")[0]
    if suffix := Path(path).suffix:
        if problems:
            return "\n".join(text for _, text in problems), 400, MEDIA_TYPES[".txt"]
        return visit.shown["file"], 200, MEDIA_TYPES[suffix]
    template = _templates().get_template(f"{path or 'home'}.html")
    warnings = [each.worded(words.page_wording(visit.names_fuels)) for each in visit.log.warnings]
    page = template.render(
        visit.shown, page=path, release=release, problems=problems, warnings=warnings
    )
    return page, 400 if problems else 200, "text/html; charset=utf-8"
