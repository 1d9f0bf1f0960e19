"""Times each added page, and that of each table, view and saved query."""

import asyncio
import math
import statistics
import time
from pathlib import Path

from datasette.app import Datasette

import mobiletox
from mobiletox.database.metadata import shipped_metadata
from mobiletox.site.routes import PAGES


def _seconds(site: Datasette, address: str) -> float:
    """Infinite if Datasette stopped the query."""
    started = time.perf_counter()
    response = asyncio.run(site.client.get(address))
    return time.perf_counter() - started if response.is_success else math.inf


def slowest(folder: Path, runs: int) -> dict[str, tuple[float, str]]:
    """The seconds and name of the slowest of each kind."""
    mobiletox.build(folder / "mobiletox.db")
    site = Datasette(
        immutables=[str(folder / "mobiletox.db")],
        metadata=shipped_metadata(),
        settings={"suggest_facets": False},
    )
    described = shipped_metadata()["databases"]["mobiletox"]
    names = (*described["tables"], *described["queries"])
    kinds = {
        "page": {f"/{page}": f"/{page}" for page in PAGES if "." not in page}
        | {"/mobiletox": "/mobiletox"},
        "table, view or saved query": {name: f"/mobiletox/{name}" for name in names},
    }
    return {
        kind: max(
            (statistics.median(_seconds(site, address) for _ in range(runs)), name)
            for name, address in addresses.items()
        )
        for kind, addresses in kinds.items()
    }
