"""Pages that show what the database holds."""

import tempfile
import threading
from functools import lru_cache
from pathlib import Path

from mobiletox.database.contents import START
from mobiletox.database.metadata import BROWSING, shipped_metadata
from mobiletox.database.other_tools import write_tables_only
from mobiletox.log import file_sha256
from mobiletox.model.sources import source
from mobiletox.site.visit import Visit
from mobiletox.site.words import title
from mobiletox.suite.running import run_suite

_suite_running = threading.Lock()


def home(visit: Visit) -> None:
    described = shipped_metadata()["databases"]["mobiletox"]["tables"]
    held = visit.frame("select name from sqlite_master")["name"].to_list()
    if visit.shown.get("is_building"):
        held += START
    visit.shown["start"] = {name: described[name]["description"] for name in START if name in held}
    visit.shown["queries"] = BROWSING["queries"]


def fuels(visit: Visit) -> None:
    sought = visit.arguments.get("q", "")
    words = sought.lower().replace(",", " ").split()
    found = [
        row | {"key": key}
        for key, rows in visit.fuels.items()
        if all(word in f"{key} {title(key)}".lower() for word in words)
        for row in rows.to_dicts()
    ]
    visit.shown |= {"sought": sought, "fuels": found}


def reports(visit: Visit) -> None:
    visit.shown |= {
        "reports": visit.rows("select * from report"),
        "items": visit.rows("select * from report_item"),
        "catalog": visit.rows("select * from catalog"),
    }


def errata(visit: Visit) -> None:
    visit.shown["errata"] = visit.rows("select * from erratum inner join report using (report)")


def _has_seals_only(visit: Visit) -> bool:
    """True of the database that a first serve builds."""
    return not visit.rows(
        "select 1 from validation_result where check_name <> 'source_table' limit 1"
    )


def validation(visit: Visit) -> None:
    results = visit.frame("select * from validation_result")
    if (has_seals_only := _has_seals_only(visit)) and "all" in visit.arguments:
        with _suite_running:
            results, has_seals_only = run_suite(), False
        visit.shown["is_fresh"] = True
    visit.shown |= {
        "has_seals_only": has_seals_only,
        "passed": results.filter(verdict="pass").height,
        "total": results.height,
        "evidence": source("table_evidence").to_dicts(),
        "checks": {
            name: rows.to_dicts()
            for (name,), rows in results.group_by("check_name", maintain_order=True)
        },
    }


@lru_cache(maxsize=1)
def _sha256(path: Path, _changed_ns: int) -> str:
    return file_sha256(path)


def download(visit: Visit) -> None:
    path = Path(visit.rows("pragma database_list")[0]["file"])
    visit.shown |= {
        "has_seals_only": _has_seals_only(visit),
        "file_name": path.name,
        "megabytes": path.stat().st_size / 1e6,
        "sha256": _sha256(path, path.stat().st_mtime_ns),
    }
    held = visit.frame("select name from sqlite_master where type = 'table'")["name"]
    stored = held.filter(held.str.starts_with("stored_"))
    visit.shown["tables"] = [name for name in [*START, "fuel", *stored, "erratum"] if name in held]


def tables_file(visit: Visit) -> None:
    with tempfile.TemporaryDirectory(prefix="mobiletox-") as folder:
        write_tables_only(visit.connection, path := Path(folder, "tables.db"))
        visit.shown["file"] = path.read_bytes()
