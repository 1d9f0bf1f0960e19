"""The tables and views, grouped by method and in the order of the calculation."""

from itertools import chain

from mobiletox.database.contents import NO_METHOD, START, by_method, role_of
from mobiletox.database.metadata import BROWSING, shipped_metadata
from mobiletox.site.visit import Visit

_OWN = "Your own"


def tables(visit: Visit) -> None:
    described = shipped_metadata()["databases"]["mobiletox"]["tables"]
    listed = visit.frame("select name, type from sqlite_master where type in ('table', 'view')")
    kinds = {name: kind for name, kind in listed.rows() if not name.startswith("sqlite_")}
    grouped = {name for names in by_method().values() for name in names}
    groups = {
        "Start here": START,
        "Main results": BROWSING["main_results"],
        **by_method(),
        NO_METHOD: sorted(set(described) - grouped),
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
        "step_names": {name for name in kinds if name in described and role_of(name) == "step"},
        "described": described,
        "groups": {t: found for t, names in groups.items() if (found := [*filter(matches, names)])},
    }
