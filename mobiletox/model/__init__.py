"""Loads sources/, sql/ and validation/, and runs them on SQLite or DuckDB."""
