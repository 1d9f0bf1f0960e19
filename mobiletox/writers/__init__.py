"""Writes a result to a file, a pipe or a terminal."""
