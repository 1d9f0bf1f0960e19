"""On-road air toxics and gasoline effects. Each command is a function of the same name."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from mobiletox.errors import InputError, MobiletoxNote, MobiletoxWarning, ValidationError
from mobiletox.release import VERSION as __version__

if TYPE_CHECKING:
    from mobiletox.commands.adjust import adjust
    from mobiletox.commands.compare import compare
    from mobiletox.commands.crosscheck import crosscheck
    from mobiletox.commands.explain import explain
    from mobiletox.commands.hydrocarbons import hydrocarbons
    from mobiletox.commands.normalize_refueling import normalize_refueling
    from mobiletox.commands.rates import rates
    from mobiletox.commands.ratios import ratios
    from mobiletox.commands.refueling import refueling
    from mobiletox.commands.schema import schema
    from mobiletox.commands.speciate import speciate
    from mobiletox.commands.template import template
    from mobiletox.commands.toxics import toxics
    from mobiletox.database.building import build
    from mobiletox.database.comparing import diff
    from mobiletox.database.exporting import export
    from mobiletox.database.verifying import verify
    from mobiletox.site.server import serve
    from mobiletox.suite.command import validate

# Imported on first use, so that `mobiletox --help` loads no engine.
_MODULES = {
    "adjust": "commands.adjust",
    "build": "database.building",
    "compare": "commands.compare",
    "crosscheck": "commands.crosscheck",
    "diff": "database.comparing",
    "explain": "commands.explain",
    "export": "database.exporting",
    "hydrocarbons": "commands.hydrocarbons",
    "normalize_refueling": "commands.normalize_refueling",
    "rates": "commands.rates",
    "ratios": "commands.ratios",
    "refueling": "commands.refueling",
    "schema": "commands.schema",
    "serve": "site.server",
    "speciate": "commands.speciate",
    "template": "commands.template",
    "toxics": "commands.toxics",
    "validate": "suite.command",
    "verify": "database.verifying",
}

__all__ = [
    "InputError",
    "MobiletoxNote",
    "MobiletoxWarning",
    "ValidationError",
    "__version__",
    "adjust",
    "build",
    "compare",
    "crosscheck",
    "diff",
    "explain",
    "export",
    "hydrocarbons",
    "normalize_refueling",
    "rates",
    "ratios",
    "refueling",
    "schema",
    "serve",
    "speciate",
    "template",
    "toxics",
    "validate",
    "verify",
]


def __getattr__(name: str) -> Any:
    if name == "spark":
        return import_module("mobiletox.spark")
    if name not in _MODULES:
        raise AttributeError(f"module 'mobiletox' has no attribute {name!r}")
    return getattr(import_module(f"mobiletox.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
