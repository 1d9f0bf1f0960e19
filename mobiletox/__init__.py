"""On-road air toxics and gasoline effects. Each command is a function of the same name."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from mobiletox.errors import InputError, MobiletoxWarning, ValidationError
from mobiletox.release import VERSION as __version__

if TYPE_CHECKING:
    from mobiletox.database.building import build
    from mobiletox.database.comparing import diff
    from mobiletox.database.exporting import export
    from mobiletox.jobs.adjust import adjust
    from mobiletox.jobs.explain import explain
    from mobiletox.jobs.rates import rates
    from mobiletox.jobs.ratios import ratios
    from mobiletox.jobs.refueling import normalize_refueling
    from mobiletox.jobs.speciate import speciate
    from mobiletox.jobs.template import template
    from mobiletox.jobs.toxics import toxics
    from mobiletox.jobs.validate import validate
    from mobiletox.site.server import serve

# Imported on first use, so that `mobiletox --help` loads no engine.
_MODULES = {
    "adjust": "jobs.adjust",
    "build": "database.building",
    "diff": "database.comparing",
    "explain": "jobs.explain",
    "export": "database.exporting",
    "normalize_refueling": "jobs.refueling",
    "rates": "jobs.rates",
    "ratios": "jobs.ratios",
    "serve": "site.server",
    "speciate": "jobs.speciate",
    "template": "jobs.template",
    "toxics": "jobs.toxics",
    "validate": "jobs.validate",
}

__all__ = [
    "InputError",
    "MobiletoxWarning",
    "ValidationError",
    "__version__",
    "adjust",
    "build",
    "diff",
    "explain",
    "export",
    "normalize_refueling",
    "rates",
    "ratios",
    "serve",
    "speciate",
    "template",
    "toxics",
    "validate",
]


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'mobiletox' has no attribute {name!r}")
    return getattr(import_module(f"mobiletox.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
