"""mobiletox.schema"""

import pandera.polars as pa

from mobiletox.formats.format import KINDS
from mobiletox.model.checking import pandera_schema
from mobiletox.model.contracts import tables, tables_of
from mobiletox.pipeline.options import check_choice


def schema(name: str) -> pa.DataFrameSchema:
    """The Pandera schema of an input ("fuels") or of a command's result ("ratios").

    It checks a Polars frame's types, ranges, codes and row rules, under mobiletox's own headings.
    """
    results = {table.name.removesuffix("_result"): table for table in tables_of("result")}
    results |= dict.fromkeys(("validate", "build"), tables()["validation_result"])
    inputs = {key.replace("-", "_"): kind.table for key, kind in KINDS.items()}
    name = check_choice("schema", str(name).replace("-", "_"), sorted({*inputs, *results}))
    if name in inputs:
        return pandera_schema(inputs[name], lenient=True)
    return pandera_schema(results[name])
