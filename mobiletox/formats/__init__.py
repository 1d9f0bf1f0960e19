"""The field's files, one module each. `registry` lists them."""
