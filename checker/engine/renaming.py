"""Finds and renames the definitions that an entry references."""

import ast
import copy
from collections.abc import Iterator, Mapping
from typing import Any

from checker.engine.evaluate import TABLE_FUNCTIONS
from checker.engine.syntax import get_function_name

# Tables have their own namespace; parameters and formulas share one with the facts.
Name = tuple[bool, str]  # (is_table, name)

_EXPRESSION_FIELDS = ("when", "applies", "require", "formula")


def find_referenced_names(entry: Any) -> set[Name]:
    return {name for name, _ in _iter_references(entry)}


def rename_references(entry: Any, names: Mapping[Name, str]) -> Any:
    """Return `entry`, or a copy of it with its references renamed by `names`."""
    if not find_referenced_names(entry) & names.keys():
        return entry
    renamed = copy.deepcopy(entry)
    for name, node in list(_iter_references(renamed)):
        if name in names:
            setattr(node, "id" if isinstance(node, ast.Name) else "value", names[name])
    return renamed


def _iter_references(entry: Any) -> Iterator[tuple[Name, ast.expr]]:
    lets = getattr(entry, "let", {})
    local = {*lets, *getattr(entry, "args", ())}
    for expression in filter(None, (*lets.values(), *(getattr(entry, key, None) for key in _EXPRESSION_FIELDS))):
        functions = set()
        for node in ast.walk(expression):  # a call precedes its children
            if isinstance(node, ast.Call):
                functions.add(node.func)
                table = node.args[0] if node.args and get_function_name(node) in TABLE_FUNCTIONS else None
                if isinstance(table, ast.Constant):
                    yield (True, str(table.value)), table
            elif isinstance(node, ast.Name) and (node in functions or node.id not in local):
                yield (False, node.id), node
