"""The page /run, without a browser."""

import asyncio
import errno
import inspect
import io
import json
import os
import re
import subprocess
import tempfile
from html import unescape
from pathlib import Path

import httpx
import polars as pl
import pytest
from datasette.app import Datasette
from samples import FUEL, ROOT, TRUCK, write
from sites import site_of

import mobiletox
from mobiletox.cli.parser import options_of
from mobiletox.site import run_jobs, uploads
from mobiletox.site.processes import command_for

FILE_ARGUMENTS = ("FILE", "FUELS", "HYDROCARBONS", "INVENTORY", "STUDIES", "VEHICLES")
HAP = {"pollutant": "x", "emission_type": "exhaust", "vehicle_class": "LDGV", "value": 1}
HAP |= {"first_model_year": 1951, "last_model_year": 2050}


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
        named = {"fuels": str(Path("secret.csv").resolve())}
        assert "no file was chosen" in (await post({"job": "ratios"} | named)).text
        assert (
            "not on the list" in (await post({"job": "ratios", "published": named["fuels"]})).text
        )
        fields = {"job": "adjust", "published": "denver-2007", "year": "2020"}
        assert "not on the list" in (await post(fields | {"scenario": named["fuels"]})).text

    visit(steps)


def test_uploads_are_off_unless_the_server_allows_them(visit):
    async def steps(client, post):
        assert 'type="file"' not in (await client.get("/run?job=ratios")).text
        assert (await post({"job": "ratios"}, fuels=upload("f.csv", FUEL))).status_code == 403

    visit(steps, uploads=False)


@pytest.mark.parametrize("name", run_jobs.jobs())
def test_a_form_has_every_option_of_its_command(get_with_uploads, name):
    job, page = run_jobs.jobs()[name], get_with_uploads("/run", job=name).text
    keywords = set(inspect.signature(getattr(mobiletox, job.function)).parameters) - {"settings"}
    assert keywords - set(re.findall(r'<(?:input|select)[^>]* name="(\w+)"', page)) == set()
    paths = {each.dest for each in options_of(job.command) if each.metavar in FILE_ARGUMENTS}
    assert {key for key in paths - {"output"} if not job.fields[key].is_file} == set()


@pytest.fixture(scope="module")
def get_with_uploads(database):
    return site_of(database, {"plugins": {"mobiletox": {"uploads": True}}})


def test_all_files_faults_come_at_once_and_only_mended_files_are_sent_again(visit):
    async def steps(_, post):
        rows = [TRUCK | {"county": name} for name in ("a", "b")]
        page = await post(
            {"job": "toxics"},
            fuels=upload("f.csv", FUEL | {"rvp_psi": "high"}),
            hydrocarbons=upload("h.csv", *rows),
            haps=upload("p.csv", HAP | {"basis": "oil"}),
        )
        assert re.findall(r"<tr><td>(.*?)</td>", page.text) == ["f.csv", "p.csv"]
        again = {"job": "toxics", "by": "county", "keep_fuels": "on", "keep_hydrocarbons": "on"}
        again["earlier"] = re.search(r'name="earlier" value="(\w+)"', page.text)[1]
        page = await post(again, fuels=upload("f.csv", FUEL))
        assert "Totals by county" in page.text
        assert page.text.count(">0.0210000<") == 2
        assert not list(Path("temp").rglob("uploads"))
        assert (await post(again)).status_code == 410

    visit(steps)


def rounded(text):
    """With several threads, a sum's last digit may differ between runs."""
    return re.sub(r"\d+\.\d+(e-\d+)?", lambda found: f"{float(found[0]):.9f}", text).splitlines()


def test_ff10_gspro_and_a_comparison_are_the_commands(visit):
    county = ROOT / "examples" / "moves-county" / "movesoutput.csv"
    options = {"layout": "ff10", "mass_unit": "kg", "period": "month", "season": "summer"}
    mobiletox.toxics("denver-2007", county, **options, output="ff10.csv")
    mobiletox.speciate("e15", "summer", mechanism="CB6R5_AE7", output="gspro.txt")
    edits = {"set": "rvp_psi=7, olefins_vol_pct=5", "year": "2020", "season": "summer"}
    mobiletox.compare("denver-2007", **edits, output="compare.csv")

    async def steps(client, post):
        async def result(name, fields, **files):
            page = await post(fields, **files)
            link = re.search(rf'"(/run/\w+/result{Path(name).suffix})"', page.text)[1]
            ours = (await client.get(link)).content
            assert rounded(ours.decode()) == rounded(Path(name).read_text())

        inventory = (county.name, county.read_bytes())
        denver = {"published": "denver-2007"}
        await result("ff10.csv", {"job": "toxics", **denver, **options}, hydrocarbons=inventory)
        profiles = {"scenario": "e15", "season": "summer", "mechanism": "CB6R5_AE7"}
        await result("gspro.txt", {"job": "profiles", "layout": "gspro", **profiles})
        await result("compare.csv", {"job": "compare", **denver, **edits})

    visit(steps)


def test_an_upload_onto_a_full_disk_is_explained_and_removed(visit, monkeypatch):
    def fill(form, *given, real=uploads.Form.on_part_data):
        real(form, *given)
        if form.files:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(uploads.Form, "on_part_data", fill)

    async def steps(_, post):
        page = await post({"job": "ratios"}, fuels=upload("f.csv", FUEL))
        assert (page.status_code, "disk is full" in page.text) == (507, True)
        assert [path for path in Path("temp").rglob("*") if path.is_file()] == []

    visit(steps)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a pipe that never ends")
def test_a_worker_ends_and_clears_its_folder_when_its_server_is_gone():
    (folder := Path("job", "uploads")).mkdir(parents=True)
    os.mkfifo(folder / "endless.csv")
    call = json.dumps(["ratios", {"fuels": "endless.csv"}, {}, {}, ""])
    command = command_for("mobiletox.site.run_worker")
    ended = subprocess.run(command, input=f"{call}\n", text=True, cwd=folder, timeout=60)
    assert (ended.returncode, Path("job").exists()) == (1, False)


def test_totals_keep_the_alternatives_of_the_links_template_apart(visit):
    links = ("links.csv", (ROOT / "examples" / "templates" / "links.csv").read_bytes())

    async def steps(_, post):
        page = await post({"job": "links", "published": "atlanta-2020"}, hydrocarbons=links)
        totals = page.text.partition('id="totals"')[2].partition("</table>")[0]
        assert totals.count(">no-build<") == totals.count(">build<") == 6
        assert "the choice moves under" in page.text

    visit(steps)


def test_a_bad_option_hides_no_fault_of_a_file(visit):
    mix = ("mix.csv", (ROOT / "examples" / "templates" / "mix.csv").read_bytes())

    async def steps(_, post):
        fields = {"job": "fuel-alone", "year": "2007", "speed": "fast"}
        page = await post(fields, fuels=upload("f.csv", FUEL | {"rvp_psi": 54}), ages=mix)
        outcome = page.text.partition('id="outcome"')[2]
        assert [word for word in ("fast", "f.csv", "mix.csv") if word not in outcome] == []

    visit(steps)
