"""The site without a browser."""

import asyncio
import re
from html import unescape
from urllib.parse import urlencode

from datasette.app import Datasette
from samples import FUEL, without

from mobiletox.database.metadata import shipped_metadata

METADATA = shipped_metadata()
FORM = without(FUEL, "fuel") | {"name": "mine"}


def site_of(database, metadata=METADATA, **settings):
    """As `datasette -i mobiletox.db -m metadata.yml` serves it, with time to spare."""
    limits = dict.fromkeys(["sql_time_limit_ms", "facet_time_limit_ms"], 60_000)
    settings = limits | {"suggest_facets": False} | settings
    site = Datasette(immutables=[str(database)], metadata=metadata, settings=settings)
    return lambda path, **query: asyncio.run(
        site.client.get(f"{path}?{urlencode(query)}".rstrip("?"))
    )


def links_of(page):
    found = re.findall(r'href="([^"]+)"[^>]*>([^<]+)<', page)
    return {text: unescape(href) for href, text in reversed(found)}
