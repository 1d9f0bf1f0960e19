"""The SQLite database: building, describing, exporting and comparing it."""
