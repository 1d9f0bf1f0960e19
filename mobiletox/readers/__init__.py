"""One reading layer for every input: a file becomes a grid, and a grid a checked table."""
