"""What mobiletox takes from Pandera, which is slow to import."""

from typing import Any

from pandera.config import ValidationDepth, config_context
from pandera.polars import Check, Column, DataFrameSchema

__all__ = ["Check", "Column", "WholeSchema"]


class WholeSchema(DataFrameSchema):
    """Checks every value, whatever Pandera's settings say, and in a lazy frame too."""

    get_backend = DataFrameSchema.get_backend  # Pandera looks it up by the exact class.

    def validate(self, *frame: Any, **options: Any) -> Any:
        depth = ValidationDepth.SCHEMA_AND_DATA
        with config_context(validation_enabled=True, validation_depth=depth):
            return super().validate(*frame, **options)
