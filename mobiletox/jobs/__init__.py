"""One module a command. Each loads its inputs into DuckDB and selects from the views in sql/."""
