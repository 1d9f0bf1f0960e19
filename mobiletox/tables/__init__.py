"""Reads any table: a file becomes a grid, and a grid the checked rows of a contract."""
