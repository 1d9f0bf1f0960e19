"""Streams an inventory through the reading layer into scratch files that DuckDB scans."""

from collections import Counter
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import polars as pl

from mobiletox.errors import count, show, some
from mobiletox.jobs.job import Job
from mobiletox.model.views import identifier, literal
from mobiletox.readers.reading import MAX_PROBLEMS, Reading

# A fuel and season, and the column, value and allowed text of its problem.
_Unmatched = tuple[str, str | None, str, str | None, str]


def select_given(reading: Reading, table: str, leaving_out: Iterable[str] = ()) -> str:
    """The input's own columns, in its order, for a select list."""
    kept = (item for item in reading.headings.items() if item[0] not in leaving_out)
    return ", ".join(f"{table}.{name} as {identifier(heading)}" for name, heading in kept)


def refuse_result_names(reading: Reading, *names: str) -> None:
    for heading in (reading.headings[name] for name in reading.extras):
        if heading.lower() in names:
            allowed = "another heading, as the result has a column of this name"
            reading.refuse(None, heading, None, allowed)


def _distinct_pairs(rows: pl.DataFrame) -> list[tuple[str, str | None]]:
    # Rows of one fuel mostly lie together, and comparing neighbors is cheaper than hashing.
    changed = (pl.col(name).ne_missing(pl.col(name).shift()) for name in ("fuel", "season"))
    return rows.select("fuel", "season").filter(pl.any_horizontal(changed)).unique().rows()


class FuelMatcher:
    """Gives each row its fuel's exact name and season."""

    def __init__(self, reading: Reading, fuels: pl.DataFrame, season: str | None) -> None:
        self._reading, self._season = reading, season
        self._seasons: dict[str, list[str]] = {}
        for name, its_season in fuels.select("fuel", "season").unique().sort("fuel").iter_rows():
            self._seasons.setdefault(name, []).append(its_season)
        lowered = Counter(name.lower() for name in self._seasons)
        self._by_lower_case = {n.lower(): n for n in self._seasons if lowered[n.lower()] == 1}
        self.other_season_rows = 0

    def match(self, rows: pl.DataFrame, must_match: bool) -> pl.DataFrame:
        if self._season:
            wanted = rows.filter(pl.col("season").fill_null(self._season) == self._season)
            self.other_season_rows += rows.height - wanted.height
            rows = wanted
        pairs = _distinct_pairs(rows)
        names = {name: self._exact(name) for name, _ in pairs}
        if respelled := {given: name for given, name in names.items() if given != name}:
            rows = rows.with_columns(pl.col("fuel").replace(respelled))
        unmatched: list[_Unmatched] = []
        for given, season in pairs:
            seasons = self._seasons.get(names[given], [])
            if season is None and len(seasons) > 1:
                allowed = f"summer or winter, here or as --season, since {show(given)} has both"
                unmatched.append((names[given], season, "season", None, allowed))
            elif must_match and not seasons:
                allowed = f"a fuel that FUELS holds: {some(map(show, self._seasons))}"
                unmatched.append((given, season, "fuel", given, allowed))
            elif must_match and season not in (None, *seasons):
                allowed = f"{seasons[0]}, the only season of {show(given)} in FUELS"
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

    def _exact(self, name: str) -> str:
        return name if name in self._seasons else self._by_lower_case.get(name.lower(), name)

    def _refuse(self, rows: pl.DataFrame, unmatched: list[_Unmatched]) -> None:
        """One message for each fuel and season, at its first row."""
        if unmatched:
            firsts = rows.group_by("fuel", "season").agg(pl.col("row_id").min()).rows()
            first_rows = {(name, season): row_id for name, season, row_id in firsts}
            for name, season, column, value, allowed in unmatched[:MAX_PROBLEMS]:
                self._reading.refuse(first_rows[name, season], column, value, allowed)


def stage(
    job: Job,
    reading: Reading,
    fuels: pl.DataFrame,
    season: str | None,
    must_match: bool = True,
    prepare: Callable[[pl.DataFrame], pl.DataFrame] = lambda rows: rows,
) -> Counter[str]:
    """Make the reading's table a view. Returns how many cells of each column are filled."""
    matcher = FuelMatcher(reading, fuels, season)
    filled: Counter[str] = Counter()
    files: list[Path] = []
    # One batch is written while the next is read and checked.
    with ThreadPoolExecutor(1) as writer:
        writing = writer.submit(lambda: None)
        for batch in reading.batches():
            rows = prepare(matcher.match(batch, must_match))
            filled.update({name: rows[name].count() for name in rows.columns})
            job.progress.step = f"reading, {filled['row_id']:,} rows"
            writing.result()
            if not reading.problems:
                files.append(job.scratch / f"{reading.table.name}-{len(files)}.parquet")
                writing = writer.submit(rows.write_parquet, files[-1], compression="lz4")
        writing.result()
    if not reading.problems and not filled["row_id"]:
        reading.refuse(None, "season", None, f"at least one {season} row, as --season asks")
    reading.finish()
    if matcher.other_season_rows:
        job.log.skipped(
            reading.name, f"{count(matcher.other_season_rows, 'row')} of the other season"
        )
    listed = ", ".join(map(literal, files))
    scan = f"read_parquet([{listed}], union_by_name = true, hive_partitioning = false)"
    job.engine.define(reading.table.name, f"select * from {scan}")
    job.progress.step = "computing"
    return filled


def refuse_rows(job: Job, reading: Reading, rule: str) -> None:
    """Raise with the first rows of a rule in validation/rules/."""
    query = f"select row_id, column_name, value, allowed from {rule} order by all"
    reading.refuse_all(job.engine.rows(f"{query} limit {MAX_PROBLEMS}"))
    reading.finish()
