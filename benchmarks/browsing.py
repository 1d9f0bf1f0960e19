"""Times the query behind each table, view and saved query, under Datasette's default limit."""

import asyncio
import math
import statistics
from pathlib import Path

from datasette.app import Datasette

import mobiletox
from mobiletox.database.metadata import metadata

_QUERY_ALONE = "_nocount=1&_nofacet=1&_nosuggest=1"


def _seconds(site: Datasette, name: str) -> float:
    """Infinite if Datasette stopped the query."""
    response = asyncio.run(site.client.get(f"/mobiletox/{name}.json?{_QUERY_ALONE}"))
    return float(response.json()["query_ms"]) / 1000 if response.is_success else math.inf


def slowest_query(folder: Path, runs: int) -> tuple[float, float, str]:
    """Its seconds, the limit, and its name."""
    mobiletox.build(folder / "mobiletox.db")
    site = Datasette(immutables=[str(folder / "mobiletox.db")], metadata=metadata())
    described = metadata()["databases"]["mobiletox"]
    seconds, name = max(
        (statistics.median(_seconds(site, name) for _ in range(runs)), name)
        for name in (*described["tables"], *described["queries"])
    )
    return seconds, site.setting("sql_time_limit_ms") / 1000, name
