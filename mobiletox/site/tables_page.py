"""The tables and views, grouped by method and in the order of the calculation."""

from functools import cache
from itertools import chain

from mobiletox.database.metadata import BROWSING, shipped_metadata
from mobiletox.model.views import upstream, views
from mobiletox.site.visit import Visit

_REST = "Printed tables and records that feed no formula"
_OWN = "Your own"


@cache
def _by_method() -> dict[str, list[str]]:
    """A table stands with the first method that reads it, ahead of the views that do."""
    folders = {name: view.path.parent.name for name, view in views().items()}
    groups: dict[str, list[str]] = {}
    placed: set[str] = set()
    for title, own in BROWSING["methods"].items():
        reading = " ".join(f"from {name}" for name, folder in folders.items() if folder in own)
        names = (name for name in upstream(reading) if folders.get(name, own[0]) in own)
        groups[title] = [name for name in names if name not in placed]
        placed.update(groups[title])
    return groups


def tables(visit: Visit) -> None:
    described = shipped_metadata()["databases"]["mobiletox"]["tables"]
    listed = visit.frame("select name, type from sqlite_master where type in ('table', 'view')")
    kinds = {name: kind for name, kind in listed.rows() if not name.startswith("sqlite_")}
    grouped = {name for names in _by_method().values() for name in names}
    groups = {
        "Main results": BROWSING["main_results"],
        **_by_method(),
        _REST: sorted(set(described) - grouped),
        _OWN: sorted(name for name in set(kinds) - set(described) if "_fts" not in name),
    }
    sought = visit.arguments.get("q", "")

    def matches(name: str) -> bool:
        entry = described.get(name, {})
        text = " ".join([name, entry.get("description", ""), entry.get("source", "")])
        text = " ".join([text, *chain(*entry.get("columns", {}).items())]).lower()
        return name in kinds and all(word in text for word in sought.lower().split())

    visit.shown |= {
        "sought": sought,
        "kinds": kinds,
        "described": described,
        "groups": {t: found for t, names in groups.items() if (found := [*filter(matches, names)])},
    }
