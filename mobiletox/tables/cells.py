"""Turns a column of cells into codes, names or numbers."""

import polars as pl

from mobiletox.model.contracts import Column
from mobiletox.model.sources import allowed_values, source
from mobiletox.tables.units import squeeze

MISSING = ["", "na", "n/a", "null", "\\n"]
_FLAGS = {"yes": "1", "true": "1", "y": "1", "no": "0", "false": "0", "n": "0"}
_PERCENT_UNITS = ("vol%", "%", "wt%", "wt% oxygen")
ERRORS = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!"]
_NOT_DETECTED = r"(?i)^\s*(n\.?d\.?|n/d|bdl|not detected|non-?detect|<\s*(dl|mdl|lod|loq|rl))\s*$"
TOTAL = r"(?i)^\s*((grand |sub-?)?totals?\b.*|.* total|sum|average)\s*:?\s*$"

# 1,234 and 1.234 mean different numbers in different countries; the other forms do not.
_EITHER_COMMA = r"^[-+]?[1-9]\d{0,2},\d{3}$"
_EITHER_POINT = r"^[-+]?[1-9]\d{0,2}\.\d{3}$"
_DECIMAL_COMMA = r"^[-+]?(\d*|[1-9]\d{0,2}(\.\d{3})+),\d+(e[-+]?\d+)?$"
_DECIMAL_POINT = r"^[-+]?(\d*|[1-9]\d{0,2}(,\d{3})+)\.\d+(e[-+]?\d+)?$"
_COMMA_GROUPS = r"^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$"
_SPACED_GROUPS = r"^[-+]?[1-9]\d{0,2}(\s\d{3})+([.,]\d+)?$"
_OPEN_ENDED = (
    r"(?i)^\s*(?:(\d+)\s*(?:\+|(?:and|or|&) (?:older|over|more|up))|(?:>=|\u2265)\s*(\d+))\s*$"
)
# These mostly show the decimal mark, so that the rest need no search.
_FIRST_CELLS = 100

AMBIGUOUS = "a number with a clear decimal mark; this one could also be a thousands separator"


def as_names(cells: pl.Series) -> pl.Series:
    """Text without surrounding space. A code saved as 1001.0 is 1001."""
    text = cells.cast(pl.String)
    if cells.dtype.is_float():
        text = cells.fill_nan(None).cast(pl.String).str.strip_suffix(".0")
    # Names mostly lie in long runs, so one cell a run tells whether any needs mending.
    sample = text.filter(text.ne_missing(text.shift()))
    if (sample.str.strip_chars() == sample).all() and (sample != "").all():
        return text
    return text.str.strip_chars().replace("", None)


def kept(cells: pl.Series) -> pl.Series:
    """A column that passes through. DuckDB cannot take one that has no type, or Python's."""
    if cells.dtype == pl.Object:
        return pl.Series([None if cell is None else str(cell) for cell in cells], dtype=pl.String)
    return cells.cast(pl.String) if cells.dtype in (pl.Null, pl.Categorical, pl.Enum) else cells


def error_cells(cells: pl.Series) -> pl.Series | None:
    """Which cells hold a spreadsheet's error value, if any does."""
    if cells.dtype == pl.String and cells.str.starts_with("#").any():
        return cells.is_in(ERRORS)
    return None


def non_detects(cells: pl.Series, highest_limit: float) -> pl.Series:
    text = cells.cast(pl.String)
    limit = text.str.extract(r"^\s*[<\u2264]=?\s*([\d.,]+)\s*%?\s*$").str.replace(",", ".")
    under = limit.cast(pl.Float64, strict=False) <= highest_limit
    return text.str.contains(_NOT_DETECTED).fill_null(False) | under.fill_null(False)


def as_codes(cells: pl.Series, column: Column, numbered: dict[str, str] | None = None) -> pl.Series:
    """Each cell as the code that it spells. An unknown one stays, for the checks to name.

    `numbered` learns of each number that stood for a code.
    """
    codes = allowed_values(column) or []
    if cells.dtype == pl.String and cells.is_in(codes).all():
        return cells
    text = as_names(cells)
    known = {squeeze(code): code for code in codes} | column.synonyms
    distinct = text.drop_nulls().unique()
    if column.numbered_by and column.references and column.numbered_by in source(column.references):
        numbers = dict(
            zip(map(str, source(column.references)[column.numbered_by]), codes, strict=True)
        )
        known |= numbers
        if numbered is not None:
            numbered |= {cell: numbers.get(cell, cell) for cell in distinct if cell.isdigit()}

    def spelled(cell: str) -> str | None:
        if cell.lower() in MISSING:
            return None
        return known.get(squeeze(cell) if cell[0].isalpha() else cell, cell)

    return text.replace({cell: spelled(cell) for cell in distinct})


class NumberReader:
    """Reads the numbers of one file, and learns its decimal mark from the cells that are clear."""

    def __init__(self, separator: str | None) -> None:
        self._separator = separator
        self.saw_comma = False
        self._saw_point = False
        # The batch's columns of text that hold nothing but plain numbers, as numbers.
        self._plain: dict[str, pl.Series] = {}

    def learn(self, columns: dict[str, pl.Series]) -> None:
        """Call it with each batch's columns of numbers, before any of them is read."""
        texts = {name: cells for name, cells in columns.items() if cells.dtype == pl.String}
        parsed = pl.DataFrame(texts).cast(pl.Float64, strict=False)
        self._plain = {
            each.name: each for each in parsed if each.null_count() == texts[each.name].null_count()
        }
        for name, cells in texts.items():
            if not self.saw_comma and name not in self._plain:
                self.saw_comma = self._shows(cells, ",", _DECIMAL_COMMA, _EITHER_COMMA)
            if not self._saw_point:
                self._saw_point = self._shows(cells, ".", _DECIMAL_POINT, _EITHER_POINT)

    @property
    def doubts_points(self) -> bool:
        """Semicolons are the separator of countries where 1.000 is a thousand."""
        return self._separator == ";" and not self._saw_point

    def is_plain(self, name: str | None) -> bool:
        """Whether this batch's column is text that holds nothing but numbers."""
        return name in self._plain

    def read(self, cells: pl.Series, column: Column) -> tuple[pl.Series, pl.Series | None]:
        """The numbers, and for each cell that is none, what is allowed (or "" for the usual)."""
        if cells.dtype.is_integer():
            return cells, None
        if cells.dtype.is_numeric() or cells.dtype in (pl.Boolean, pl.Null):
            return cells.cast(pl.Float64).fill_nan(None), None
        if column.name in self._plain and not self.saw_comma and not self.doubts_points:
            return self._plain[column.name], None
        cells = cells.cast(pl.String)
        if column.open_ended:
            cells = cells.str.replace(_OPEN_ENDED, "${1}${2}")
        text = pl.col("text")
        either_comma = text.str.contains(_EITHER_COMMA)
        comma_groups = self._saw_point and not self.saw_comma and self._separator != ";"
        comma_decimal = self.saw_comma and not self._saw_point
        unclear = (either_comma & (not comma_groups and not comma_decimal)) | (
            text.str.contains(_EITHER_POINT) & (comma_decimal or self.doubts_points)
        )
        number = (
            pl.when(text.str.contains(_DECIMAL_COMMA) & ~(either_comma & comma_groups))
            .then(text.str.replace_all(".", "", literal=True).str.replace(",", "."))
            .when(text.str.contains(_COMMA_GROUPS))
            .then(text.str.replace_all(",", ""))
            .otherwise(text.replace(_FLAGS) if column.unit == "0 or 1" else text)
            .cast(pl.Float64, strict=False)
        )
        scale = 1 if column.unit in _PERCENT_UNITS else 100 if column.unit == "fraction" else None
        number = pl.when("percent").then(number / pl.lit(scale, pl.Float64)).otherwise(number)
        unreadable = number.is_null() & ~(text.is_in(MISSING) & ~pl.col("percent"))
        read = pl.DataFrame(
            {"text": self._bare(cells), "percent": cells.str.contains(r"%\s*$")}
        ).select(
            number=pl.when(~unclear).then(number),
            fault=pl.when(unclear).then(pl.lit(AMBIGUOUS)).when(unreadable).then(pl.lit("")),
        )
        return read["number"], read["fault"]

    @staticmethod
    def _bare(cells: pl.Series) -> pl.Series:
        lowered = cells.str.strip_chars().str.to_lowercase().str.replace("\N{MINUS SIGN}", "-")
        bare = lowered.str.strip_suffix("%").str.strip_chars()
        spaced = bare.str.contains(_SPACED_GROUPS)
        return bare.zip_with(~spaced.fill_null(False), bare.str.replace_all(r"\s", ""))

    def _shows(self, cells: pl.Series, mark: str, pattern: str, unclear: str) -> bool:
        marked = cells.filter(cells.str.contains(mark, literal=True))
        if marked.is_empty():
            return False
        for sample in (marked.head(_FIRST_CELLS), marked):
            bare = self._bare(sample)
            if (bare.str.contains(pattern) & ~bare.str.contains(unclear)).any():
                return True
        return False
