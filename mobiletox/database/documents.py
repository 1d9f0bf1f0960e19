"""The files that describe an export: its data package, dictionary and validation report."""

import json
from collections.abc import Iterable, Sequence

import polars as pl

from mobiletox.database.describing import Description, descriptions
from mobiletox.model.contracts import tables
from mobiletox.model.sources import source
from mobiletox.release import RELEASE_DATE, TITLE, VERSION

_FIELD_TYPES = {"text": "string", "integer": "integer", "number": "number"}


def _resource(described: Description) -> dict[str, object]:
    fields = [
        {"name": name, "type": _FIELD_TYPES[column.type], "description": column.description}
        for name, column in described.columns.items()
    ]
    schema: dict[str, object] = {"fields": fields}
    if described.name in tables() and (key := tables()[described.name].key):
        schema["primaryKey"] = key
    return {
        "name": described.name,
        "path": f"csv/{described.name}.csv",
        "profile": "tabular-data-resource",
        "format": "csv",
        "encoding": "utf-8",
        "dialect": {"delimiter": ","},
        "description": described.about,
        "sources": [{"title": described.source}],
        "schema": schema,
    }


def data_package(names: Iterable[str]) -> str:
    package = {
        "name": "mobiletox",
        "title": TITLE,
        "version": VERSION,
        "created": f"{RELEASE_DATE}T00:00:00Z",
        "licenses": [{"name": "MIT", "title": "MIT License"}],
        "profile": "tabular-data-package",
        "sources": [{"title": title} for title in source("report")["title"]],
        "resources": [_resource(descriptions()[name]) for name in names],
    }
    return json.dumps(package, indent=2) + "\n"


def _markdown_table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    def line(cells: Sequence[object]) -> str:
        texts = ("" if cell is None else str(cell).replace("|", "\\|") for cell in cells)
        return f"| {' | '.join(texts)} |\n"

    return line(headings) + line(["---"] * len(headings)) + "".join(map(line, rows))


def data_dictionary() -> str:
    parts = [f"# Data dictionary of mobiletox {VERSION}\n"]
    for name, each in descriptions().items():
        caution = f" **Caution:** {each.caution}" if each.caution else ""
        columns = ((c.name, c.type, c.unit, c.about) for c in each.columns.values())
        parts += [
            f"## {name}\n\n{each.about}{caution}\n\nSource: {each.source}.\n",
            _markdown_table(["Column", "Type", "Unit", "Meaning"], columns),
        ]
    return "\n".join(parts)


def validation_report(results: pl.DataFrame) -> str:
    passed = results.filter(verdict="pass").height
    title = (
        f"# Validation of mobiletox {VERSION}\n\n{passed} of {results.height} checks passed.\n\n"
    )
    return title + _markdown_table(results.columns, results.iter_rows())
