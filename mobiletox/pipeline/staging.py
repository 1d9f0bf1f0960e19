"""Streams an inventory through the reading layer into scratch files that DuckDB scans."""

from collections import Counter
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Self

import polars as pl

from mobiletox.errors import Message
from mobiletox.model.duck import parquet_scan
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.passing import check_class_numbers
from mobiletox.tables.reading import MAX_PROBLEMS, Reading

_FEW_ROWS = 1_000
# A fuel and season, and the column, value and allowed text of its problem.
_Unmatched = tuple[str, str | None, str, str | None, str]


def _distinct_pairs(rows: pl.DataFrame) -> list[tuple[str, str | None]]:
    # Rows of one fuel mostly lie together, and comparing neighbors is cheaper than hashing.
    changed = (pl.col(name).ne_missing(pl.col(name).shift()) for name in ("fuel", "season"))
    return rows.select("fuel", "season").filter(pl.any_horizontal(changed)).unique().rows()


def _loose(name: str) -> str:
    """Spreadsheets drop the leading zeros of a county code, also in a name like 01001-2020-7."""
    return name.lstrip("0").lower() if name[:2].isdigit() else name.lower()


def respelling(names: Iterable[str]) -> Callable[[str], str]:
    """Finds the one name that differs from another only in letter case or leading zeros."""
    exact = set(names)
    times = Counter(map(_loose, exact))
    loose = {_loose(name): name for name in exact if times[_loose(name)] == 1}
    return lambda name: name if name in exact else loose.get(_loose(name), name)


class FuelMatcher:
    """Gives each row its fuel's exact name and season."""

    def __init__(self, reading: Reading, fuels: pl.DataFrame, season: str | None) -> None:
        self._reading, self._season = reading, season
        self._seasons: dict[str, list[str]] = {}
        for name, its_season in fuels.select("fuel", "season").unique().sort("fuel").iter_rows():
            self._seasons.setdefault(name, []).append(its_season)
        self._exact = respelling(self._seasons)
        self.other_season_rows = 0
        self.respelled: dict[str, str] = {}

    def match(self, rows: pl.DataFrame, must_match: bool) -> pl.DataFrame:
        if self._season:
            rows = rows.with_columns(pl.col("season").fill_null(self._season))
            wanted = rows.filter(season=self._season)
            self.other_season_rows += rows.height - wanted.height
            rows = wanted
        pairs = _distinct_pairs(rows)
        names = {name: self._exact(name) for name, _ in pairs}
        if respelled := {given: name for given, name in names.items() if given != name}:
            rows = rows.with_columns(pl.col("fuel").replace(respelled))
            self.respelled |= {a: b for a, b in respelled.items() if a.lower() != b.lower()}
        unmatched: list[_Unmatched] = []
        for given, season in pairs:
            seasons = self._seasons.get(names[given], [])
            if season is None and len(seasons) > 1:
                allowed = Message("season_needed", fuel=given)
                unmatched.append((names[given], season, "season", None, allowed))
            elif must_match and not seasons:
                allowed = Message("unknown_fuel", fuels=self._seasons)
                unmatched.append((given, season, "fuel", given, allowed))
            elif must_match and season not in (None, *seasons):
                allowed = Message("fuel_lacks_season", season=seasons[0], fuel=given)
                unmatched.append((names[given], season, "season", season, allowed))
        self._refuse(rows, unmatched)
        if not rows["season"].has_nulls():
            return rows
        in_winter = [name for name in names.values() if self._seasons.get(name) == ["winter"]]
        found = (
            pl.when(pl.col("fuel").is_in(in_winter))
            .then(pl.lit("winter"))
            .otherwise(pl.lit("summer"))
        )
        return rows.with_columns(pl.col("season").fill_null(found))

    def _refuse(self, rows: pl.DataFrame, unmatched: list[_Unmatched]) -> None:
        """One message for each fuel and season, at its first row."""
        if unmatched:
            firsts = rows.group_by("fuel", "season").agg(pl.col("row_id").min()).rows()
            first_rows = {(name, season): row_id for name, season, row_id in firsts}
            for name, season, column, value, allowed in unmatched[:MAX_PROBLEMS]:
                self._reading.refuse(first_rows[name, season], column, value, allowed)


class Spool:
    """Checked rows in scratch files. One batch is written while the next is read and checked."""

    def __init__(self, job: Job, name: str) -> None:
        self._job, self._name, self.rows = job, name, 0
        self._files: list[Path] = []
        self._writer = ThreadPoolExecutor(1)
        self._writing = self._writer.submit(lambda: None)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._writer.shutdown()
        self._writing.result()

    def add(self, rows: pl.DataFrame) -> None:
        self.rows += rows.height
        if self.rows > _FEW_ROWS:
            self._job.engine.expect_many_rows()
        self._job.progress.step = f"reading, {self.rows:,} rows"
        self._writing.result()
        self._files.append(self._job.log.scratch / f"{self._name}-{len(self._files)}.parquet")
        self._writing = self._writer.submit(
            rows.write_parquet, self._files[-1], compression="uncompressed"
        )

    @property
    def scan(self) -> str:
        return parquet_scan(self._files)


def stage(
    job: Job,
    reading: Reading,
    fuels: pl.DataFrame,
    season: str | None,
    must_match: bool = True,
    prepare: Callable[[pl.DataFrame], pl.DataFrame] = lambda rows: rows,
) -> str:
    """Read and check all rows, and return a query that gives them."""
    matcher = FuelMatcher(reading, fuels, season)
    with Spool(job, reading.table.name) as spool:
        for batch in reading.batches():
            rows = prepare(matcher.match(batch, must_match))
            if not reading.problems:
                spool.add(rows)
    check_class_numbers(reading)
    if not reading.problems and not spool.rows:
        reading.refuse(None, "season", None, Message("no_row_of_season", season=season))
    reading.finish()
    if respelled := dict(sorted(matcher.respelled.items())):
        job.log.announce(reading.name, "fuels", Message("fuels_respelled", fuels=respelled))
    if matcher.other_season_rows:
        job.log.skipped(
            reading.name, Message("skipped_other_season", rows=matcher.other_season_rows)
        )
    job.progress.step = "computing"
    return f"select * from {spool.scan}"
