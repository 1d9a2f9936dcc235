"""Cross-field validation of a tower.

To add validators, put a module in this package and decorate its functions with `@register_validator(Model)`.
"""

import importlib
import pkgutil

from checker.tower.validators.registry import run_validators

__all__ = ["run_validators"]

for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")
