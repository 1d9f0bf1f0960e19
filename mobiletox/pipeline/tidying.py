"""Brings the rows of an inventory file into the spelling of inventory_record, or refuses them."""

from collections.abc import Callable

import polars as pl

from mobiletox.errors import Message
from mobiletox.formats.records import MONTHS, pollutant_codes
from mobiletox.model.sources import source
from mobiletox.tables.cells import MISSING
from mobiletox.tables.reading import Reading

_SHAPES = {
    "county_code": (
        r"^(0[1-9]|[1-9]\d)\d{3}$",
        "a county's code of five digits, of which the first two are its state's",
    ),
    "scc": (
        r"^\d{7}[0-9A-Z]{3}$|^\d{8}$",
        "an SCC of ten characters; a spreadsheet may have rounded it",
    ),
}
_ANNUAL = ["A", "ANNUAL", "Y", "YEAR"]
_EXAMPLES = 20


def five_digits(codes: pl.Expr) -> pl.Expr:
    """Spreadsheets drop leading zeros, and SMOKE may put the country's 0 in front."""
    return codes.str.replace(r"^0+(\d{5})$", "${1}").str.zfill(5)


def _respelled(cells: pl.Series, spell: Callable[[pl.Expr], pl.Expr]) -> pl.Series:
    """A column has few distinct codes, and mostly none of them changes."""
    given = cells.unique()
    spelled = pl.select(spell(pl.lit(given))).to_series()
    return cells if spelled.equals(given) else cells.replace_strict(given, spelled)


def _with_place_and_month(rows: pl.DataFrame, is_rate: bool) -> pl.DataFrame:
    """A county may stand apart from its state. A rate table packs it into its IDs:

    zone = county * 10;  link = (zone * 10 + road) * 100 + speed bin;
    temperature profile = zone * 10,000 + month * 100
    """
    county = pl.col("county_code")
    state = pl.coalesce("state_code", pl.col("state_id").cast(pl.String)).str.zfill(2)
    joined = pl.when(county.str.len_chars() <= 3).then(state + county.str.zfill(3))
    places = [joined, county, pl.col("zone_id").str.extract(r"^(\d{4,5})0$")]
    month = pl.col("month")
    if is_rate:
        packed = r"^(\d{4,5})0(0[1-9]|1[0-2])00$"
        places += [pl.col("link_id").str.extract(r"^(\d{4,5})0[1-9][01]\d$")]
        places += [pl.col("temperature_profile").str.extract(packed, 1)]
        month = month.fill_null(pl.col("temperature_profile").str.extract(packed, 2).cast(pl.Int64))
    rows = rows.with_columns(month, county_code=pl.coalesce(places))
    return rows.with_columns(_respelled(rows["county_code"], five_digits))


def tidied(rows: pl.DataFrame, reading: Reading, year: int | None, is_rate: bool) -> pl.DataFrame:
    texts = [name for name in reading.positions if rows[name].dtype == pl.String]
    missing = [*MISSING, *map(str.upper, MISSING)]
    rows = rows.with_columns(
        pl.when(~pl.col(name).is_in(missing)).then(name)
        for name in texts
        if name != "pollutant_code"
    )
    numeric = ("scc", "county_code", "state_code", "zone_id", "link_id", "temperature_profile")
    rows = rows.with_columns(pl.col(numeric).str.replace(r"\.0*$", ""))
    codes = rows["pollutant_code"].unique()
    prefixes = codes.str.to_uppercase().str.extract(r"^([A-Z]+)__")
    return _with_place_and_month(rows, is_rate).with_columns(
        pl.col("scc").str.to_uppercase(),
        pl.col("calendar_year").fill_null(pl.lit(year, pl.Int64)),
        period=pl.when(~pl.col("period").str.to_uppercase().is_in(_ANNUAL)).then("period"),
        mode=pl.col("pollutant_code")
        .replace_strict(codes, prefixes)
        .fill_null(pl.col("mode").str.to_uppercase()),
        pollutant_code=pl.col("pollutant_code").replace_strict(codes, pollutant_codes(codes)),
        months_amount=pl.sum_horizontal(MONTHS),
    )


def refuse_faults(rows: pl.DataFrame, reading: Reading) -> None:
    modes = source("smoke_mode").filter(pl.col("found_in") != "scc_last_character")["code"]
    shapes = _SHAPES | {"mode": (f"^({'|'.join(modes)})$", f"one of {', '.join(modes)}")}
    for name, (pattern, allowed) in shapes.items():
        distinct = rows[name].unique()
        for value in distinct.filter(~distinct.str.contains(pattern)).sort()[:_EXAMPLES]:
            reading.refuse(rows.filter(pl.col(name) == value)["row_id"][0], name, value, allowed)
    if reading.has("mass_unit"):
        unitless = rows.filter(pl.col("mass_unit").is_null() & pl.col("amount").is_not_null())
        for row_id in unitless["row_id"][:_EXAMPLES]:
            reading.refuse(row_id, "mass_unit", "", Message("mass_unit_missing"))
