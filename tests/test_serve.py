"""Starting and stopping the site."""

import asyncio
import tempfile
from pathlib import Path

import httpx
import pytest
from samples import own_data, replace_in, run_on_own_data

from mobiletox.site import first_build, server


@pytest.fixture
def started(monkeypatch):
    """Calls `serve` up to where it would wait for requests. Returns its Datasette."""
    sites = []
    monkeypatch.setattr(server, "_warm_up", lambda _: None)
    monkeypatch.setattr(server, "_listen", lambda *_, real=server._listen: real("127.0.0.1", 0))
    monkeypatch.setattr(server.uvicorn.Server, "run", lambda *_: None)
    monkeypatch.setattr(
        server, "runs_of", lambda s, real=server.runs_of: sites.append(s) or real(s)
    )
    return lambda *given, **options: server.serve(*given, **options) or sites[-1]


def test_with_host_serve_takes_uploads_only_if_asked(started, database):
    options = [{}, {"host": "0.0.0.0"}, {"host": "0.0.0.0", "uploads": True}]
    allowed = [started(database, **each).plugin_config("mobiletox")["uploads"] for each in options]
    assert allowed == [True, False, True]


@pytest.mark.skipif(not Path("/proc/self/fd").exists(), reason="needs a list of open files")
def test_the_copy_is_closed_before_it_is_deleted_as_windows_needs(started, database, monkeypatch):
    def open_copies():
        return [
            p for p in Path("/proc/self/fd").iterdir() if p.resolve().parent.parent == Path.cwd()
        ]

    def visit(self, _):
        client = httpx.AsyncClient(transport=httpx.ASGITransport(self.config.app))
        assert asyncio.run(client.get("http://localhost/mobiletox/toxic")).status_code == 200
        held.append(len(open_copies()))

    def delete(folder, real=tempfile.TemporaryDirectory.cleanup):
        held.append(len(open_copies()))
        real(folder)

    held = []
    monkeypatch.setattr(tempfile, "tempdir", str(Path.cwd()))
    monkeypatch.setattr(server.uvicorn.Server, "run", visit)
    monkeypatch.setattr(tempfile.TemporaryDirectory, "cleanup", delete)
    started(database)
    assert (held[0] > 0, held[-1], list(Path().iterdir())) == (True, 0, [])


def test_a_damaged_cache_is_not_served(database):
    assert first_build.copy_from_cache(database, Path("copy.db"))
    Path("damaged.db").write_bytes(database.read_bytes()[:100_000])
    assert not first_build.copy_from_cache(Path("damaged.db"), Path("copy.db"))
    assert not Path("copy.db").exists()


def test_a_first_serve_stops_if_a_seal_is_broken(monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(Path("cache").resolve()))
    replace_in(own_data() / "sources" / "epa" / "epa_acrolein.csv", "0.0006", "0.0007")
    ended = run_on_own_data("serve", "--port", 0)
    assert (ended.returncode, "source_table, epa_acrolein" in ended.stderr) == (1, True)
    assert list(Path("cache").rglob("*.db")) == []
