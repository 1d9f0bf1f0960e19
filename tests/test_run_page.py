"""The page /run, without a browser."""

import asyncio
import io
import re
import tempfile
from html import unescape
from pathlib import Path

import httpx
import polars as pl
import pytest
from datasette.app import Datasette
from samples import FUEL, TRUCK, write

from mobiletox.site import run_jobs, server


@pytest.fixture
def visit(database, tmp_path, monkeypatch):
    """Runs `steps(client, post)` on a site whose temporary folder is ./temp."""
    (tmp_path / "temp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temp"))

    def visit(steps, uploads=True):
        metadata = {"plugins": {"mobiletox": {"uploads": uploads}}}
        transport = httpx.ASGITransport(Datasette(immutables=[database], metadata=metadata).app())

        async def session():
            async with httpx.AsyncClient(
                transport=transport, base_url="http://localhost"
            ) as client:
                await client.get("/run")

                def post(fields, **files):
                    fields = {"csrftoken": client.cookies.get("ds_csrftoken", "")} | fields
                    files = files or {"unused": ("", b"")}
                    return client.post("/run", data=fields, files=files, follow_redirects=True)

                return await steps(client, post)

        return asyncio.run(session())

    return visit


def upload(name, *rows):
    return name, Path(write("upload.csv", *rows)).read_bytes()


def test_a_job_gives_totals_and_downloads_and_keeps_no_upload(visit):
    async def steps(client, post):
        page = await post(
            {"job": "toxics"},
            fuels=upload("../../polars.py", FUEL),
            hydrocarbons=upload("<b>.csv", TRUCK | {"county": "01001"}, TRUCK | {"county": "=1"}),
        )
        assert ">0.0420000<" in page.text  # Twice 2 g times 0.0105.
        assert ">01001<" in page.text
        assert "<b>" not in page.text
        csv, workbook = [
            await client.get(re.search(rf'"(/run/\w+/result.{suffix})"', page.text)[1])
            for suffix in ("csv", "xlsx")
        ]
        assert pl.read_csv(io.StringIO(csv.text))["county"][-1] == "'=1"
        assert workbook.content.startswith(b"PK")
        kept = {path.name for path in Path("temp").rglob("*") if path.is_file()}
        assert kept == {"result.csv", "result.xlsx", "outcome.json"}
        assert (await client.get("/run/00/result.csv")).status_code == 404

    visit(steps)


def test_each_problem_has_its_row_and_column_and_a_third_job_is_refused(visit):
    async def steps(client, post):
        bad = upload("f.csv", FUEL, FUEL | {"fuel": "b", "rvp_psi": "high"})
        pages = await asyncio.gather(*(post({"job": "ratios"}, fuels=bad) for _ in range(3)))
        assert sorted(page.status_code for page in pages) == [200, 200, 429]
        cells = re.findall("<td>(.*?)</td>", unescape(min(pages, key=lambda p: p.status_code).text))
        assert cells[:4] == ["f.csv", "3", "rvp_psi", "'high'"]

    visit(steps)


def test_totals_that_cannot_be_made_are_explained(visit):
    async def steps(_, post):
        rows = upload("h.csv", TRUCK | {"vmt": 5}, TRUCK | {"vmt": 9, "process": "start_exhaust"})
        page = await post({"job": "toxics"}, fuels=upload("f.csv", FUEL), hydrocarbons=rows)
        assert "There are no totals. h.csv, row 3, column vmt" in page.text

    visit(steps)


def test_a_form_from_elsewhere_and_a_large_upload_are_refused(visit, monkeypatch):
    monkeypatch.setattr(run_jobs, "MAX_UPLOAD_MB", 1)

    async def steps(client, post):
        assert (await post({"job": "ratios"}, fuels=("f.csv", b"0" * 1_100_000))).status_code == 413
        assert (await post({"job": "ratios", "csrftoken": "x"})).status_code == 403
        client.cookies.clear()
        assert (await post({"job": "ratios"})).status_code == 403
        assert [path for path in Path("temp").rglob("*") if path.is_file()] == []

    visit(steps)


def test_typed_text_never_names_a_file_of_the_server(visit):
    write("secret.csv", FUEL)

    async def steps(client, post):
        named = dict.fromkeys(["published", "fuels"], str(Path("secret.csv").resolve()))
        assert "no file was chosen" in (await post({"job": "ratios"} | named)).text
        fields = {"job": "adjust", "published": "denver-2007", "year": "2020"}
        assert "not on the list" in (await post(fields | {"scenario": named["fuels"]})).text

    visit(steps)


def test_uploads_are_off_unless_the_server_allows_them(visit):
    async def steps(client, post):
        assert 'type="file"' not in (await client.get("/run?job=ratios")).text
        assert (await post({"job": "ratios"}, fuels=upload("f.csv", FUEL))).status_code == 403

    visit(steps, uploads=False)


@pytest.fixture
def started(monkeypatch, tmp_path):
    """Calls `serve` up to where it would wait for requests. Returns its plugin's settings."""
    sites = []
    monkeypatch.setattr(server, "user_cache_path", lambda *_, **__: tmp_path / "cache")
    monkeypatch.setattr(server, "_warm_up", lambda _: None)
    monkeypatch.setattr(server, "_listen", lambda *_, real=server._listen: real("127.0.0.1", 0))
    monkeypatch.setattr(server.uvicorn.Server, "run", lambda *_: None)
    monkeypatch.setattr(
        server, "runs_of", lambda s, real=server.runs_of: sites.append(s) or real(s)
    )
    return lambda *given, **options: (
        server.serve(*given, **options) or sites[-1].plugin_config("mobiletox")
    )


def test_with_host_serve_takes_uploads_only_if_asked(started, database):
    options = [{}, {"host": "0.0.0.0"}, {"host": "0.0.0.0", "uploads": True}]
    assert [started(database, **each)["uploads"] for each in options] == [True, False, True]


def test_serve_builds_once_and_again_only_if_its_cache_is_damaged(started, database, monkeypatch):
    builds = []

    def build(path):
        builds.append(path.write_bytes(database.read_bytes()))

    monkeypatch.setattr("mobiletox.database.building.build", build)
    started()
    started()
    assert len(builds) == 1
    (cached,) = Path("cache").iterdir()
    cached.write_bytes(cached.read_bytes()[:100_000])
    started()
    assert len(builds) == 2
