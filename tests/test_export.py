import hashlib
from pathlib import Path

import frictionless
import polars as pl
import pytest
import yaml

import mobiletox

pytestmark = pytest.mark.xdist_group("suite")  # A process runs the validation suite only once.


def test_export_is_complete_checksummed_and_valid(database):
    files = mobiletox.export("release")
    folder, name = Path("release"), f"mobiletox-{mobiletox.__version__}"
    assert (folder / f"{name}.db").read_bytes() == database.read_bytes()
    sums = dict(line.split("  ")[::-1] for line in (folder / "SHA256SUMS").read_text().splitlines())
    assert {*sums, "SHA256SUMS"} == set(files["file"])
    assert {"data-dictionary.md", "validation-report.md", "csv/erratum.csv"} < set(sums)
    for file, digest in sums.items():
        assert hashlib.sha256((folder / file).read_bytes()).hexdigest() == digest
    assert list(yaml.safe_load((folder / "metadata.yml").read_text())["databases"]) == [name]
    assert pl.read_parquet(folder / "parquet/toxic_ratio.parquet").height == 150 * 106
    report = frictionless.validate("release/datapackage.json")
    assert report.valid, report.flatten(["taskNumber", "type", "note"])[:5]

    (folder / "metadata.yml").write_text("my own notes")
    with pytest.raises(mobiletox.InputError, match=r"would overwrite metadata\.yml;"):
        mobiletox.export("release")
    assert (folder / "metadata.yml").read_text() == "my own notes"
