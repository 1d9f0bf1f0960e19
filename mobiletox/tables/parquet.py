"""Parquet files, and folders of them as Spark, Hive and Delta Lake write them."""

import json
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate, pairwise
from pathlib import Path
from urllib.parse import unquote

import polars as pl

from mobiletox.errors import InputError, Message, count
from mobiletox.log import File, Log
from mobiletox.tables import typed
from mobiletox.tables.grid import Grid, ParquetParts, numbered

_FIRST_ROWS = 50_000
_EMPTY_PARTITION = "__HIVE_DEFAULT_PARTITION__"


def _delta_files(table: Path) -> set[Path]:
    """A Delta table keeps the files that it has overwritten; only its log tells which are live."""
    commits = sorted((table / "_delta_log").glob("[0-9]*.json"))
    live: set[Path] = set()
    try:
        plain = [int(commit.stem) for commit in commits] == list(range(len(commits) or 1))
        for line in (n for c in commits for n in c.read_text(encoding="utf-8").splitlines() if n):
            action = json.loads(line)
            settings = (action.get("metaData") or {}).get("configuration") or {}
            plain &= settings.get("delta.columnMapping.mode", "none") == "none"
            if added := action.get("add"):
                plain &= not added.get("deletionVector")
                live.add((table / unquote(added["path"])).resolve())
            elif removed := action.get("remove"):
                live.discard((table / unquote(removed["path"])).resolve())
    except (ValueError, KeyError, AttributeError):
        plain = False
    if not plain or not all(map(Path.is_file, live)):
        raise InputError(Message("delta_not_read", file=table))
    return live


def _data_files(folder: Path, log: Log) -> list[Path]:
    every = sorted(folder.rglob("*"))
    if any(path.name == ".hoodie" for path in every):
        raise InputError(Message("hudi_not_read", file=folder))
    # Spark and others leave files such as _SUCCESS and .crc beside the data.
    files = [
        file
        for file in every
        if file.is_file()
        and not any(p[0] in "._" and "=" not in p for p in file.relative_to(folder).parts)
    ]
    around = [*folder.resolve().parents, *(p.parent for p in every if p.name == "_delta_log")]
    for table in (each.resolve() for each in around if (each / "_delta_log").is_dir()):
        live = _delta_files(table)
        old = {f for f in files if table in f.resolve().parents and f.resolve() not in live}
        files = [file for file in files if file not in old]
        log.add_fact(folder, "Delta log", f"{count(len(old), 'overwritten file')} left out")
    if not files:
        raise InputError(Message("folder_without_parquet", file=folder))
    return files


def _scan(file: Path, root: Path) -> pl.LazyFrame:
    """The file, with a text column for each folder named like county=01001."""
    scan = pl.scan_parquet(file.resolve(), glob=False, hive_partitioning=False)
    parts = (part.split("=", 1) for part in file.relative_to(root).parts[:-1] if "=" in part)
    held = scan.collect_schema()
    return scan.with_columns(
        pl.lit(None if text == _EMPTY_PARTITION else unquote(text), pl.String).alias(key)
        for key, text in parts
        if key not in held
    )


def parquet_grid(given: File, log: Log) -> Grid:
    root = given.path
    files = _data_files(root, log) if root.is_dir() else [root]
    names = list(map(str, files)) if root.is_dir() else [given.name]
    log.add_fact(given, "format", f"Parquet, {count(len(files), 'file')}")
    with typed.readable(names[0], "Parquet"):
        header = _scan(files[0], root).collect_schema().names()
    first_rows: list[int] = []

    def as_parquet(_: object, fewest_rows: int, __: Path) -> ParquetParts | None:
        scans = [pl.scan_parquet(f.resolve(), glob=False, hive_partitioning=False) for f in files]
        schemas = [list(scan.collect_schema().items()) for scan in scans]
        if len(schemas[0]) != len(header) or any(schema != schemas[0] for schema in schemas):
            return None  # Some columns stand in the folders' names, or the files differ.
        sizes = [scan.select(pl.len()).collect().item() for scan in scans]
        first_rows[:] = accumulate(sizes[:-1], initial=1)
        return dict(zip(files, first_rows, strict=True)) if sum(sizes) >= fewest_rows else None

    def batches() -> Iterator[pl.DataFrame]:
        next_row = 1
        for index, (file, name) in enumerate(zip(files, names, strict=True)):
            first_rows[index : index + 1] = [next_row]
            with typed.readable(name, "Parquet"):
                scan = _scan(file, root)
                if set(scan.collect_schema()) != set(header):
                    raise InputError(Message("parquet_columns_differ", file=name, first=names[0]))
                rows = scan.select(pl.len()).collect().item()
                # The first batch is read for the headings' sake, and may be all that is read.
                starts = [0, *range(_FIRST_ROWS, rows, typed.BATCH_ROWS)] if rows else []
                for start, end in pairwise([*starts, rows]):
                    cells = scan.slice(start, end - start).collect()[header]
                    yield numbered(cells, next_row)
                    next_row += cells.height

    def locate(row_id: int, _: str | None) -> tuple[str, int]:
        index = bisect_right(first_rows, row_id) - 1
        return names[index], row_id - first_rows[index] + 1

    return Grid(given.name, header, batches(), locate=locate, as_parquet=as_parquet)
