"""Lines the totals of two cases up by the columns that name their groups."""

import polars as pl

from mobiletox.commands.compare.cases import Case
from mobiletox.commands.toxics.selecting import Options
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.options import listed


def _keyed(case: Case, keys: dict[str, str]) -> pl.DataFrame:
    columns = {keys[heading.lower()]: cells for heading, cells in case.groups.items()}
    return case.totals.with_columns(**columns)


def _with_values_of(totals: pl.DataFrame, other: pl.DataFrame, key: str) -> pl.DataFrame:
    """Each row once for each of the other side's values."""
    values = other.select(key).unique(maintain_order=True)
    return values.join(totals.drop(key, strict=False), how="cross", maintain_order="left_right")


def _filled(
    totals: pl.DataFrame, case: Case, other: pl.DataFrame, keys: dict[str, str]
) -> pl.DataFrame:
    """Where only the other case has several years, this one stands in its own. Where only the
    other has several alternatives, this one is set against each."""
    for heading, key in keys.items():
        if key not in totals and case.coverage.get(heading):
            totals = totals.with_columns(pl.lit(min(case.coverage[heading])).alias(key))
        elif key not in totals:
            totals = _with_values_of(totals, other, key)
    return totals


def load_totals(job: Job, base: Case, parts: list[Case], options: Options) -> dict[str, str]:
    """Fills case_total, and returns the heading of each column that names a group."""
    headings = {h.lower(): h for case in (*parts, base) for h in case.groups}
    ordered = dict.fromkeys(heading.lower() for case in (base, *parts) for heading in case.groups)
    keys = {heading: f"group_{place}" for place, heading in enumerate(ordered)}
    first, *others = (_keyed(case, keys) for case in (base, *parts))
    sides = [_filled(first, base, others[0], keys)]
    for part, totals in zip(parts, others, strict=True):
        totals = _filled(totals, part, first, keys)
        # The scenario stands under the base's years and its one fuel, so that they pair up.
        if options["to_year"] is not None and "calendar_year" in keys:
            totals = _with_values_of(totals, sides[0], keys["calendar_year"])
        if (
            "fuel" in keys
            and totals[keys["fuel"]].n_unique() == sides[0][keys["fuel"]].n_unique() == 1
        ):
            totals = _with_values_of(totals, sides[0], keys["fuel"])
        sides.append(totals)
    both = pl.concat(
        [side.with_columns(is_base=place == 0) for place, side in enumerate(sides)],
        how="diagonal_relaxed",
    )
    is_asked = "fuel" in listed(",".join(listed(options["by"])).lower())
    if base.kind == "fleet" and both[keys["fuel"]].n_unique() == 1 and not is_asked:
        del keys["fuel"]
    job.engine.borrow("case_total", both.with_row_index("row_id"))
    return {key: headings[heading] for heading, key in keys.items()}
