"""Runs the validation suite that validation/ declares."""
