"""Finds every pack parameter and function that the source code references."""

import ast

from tests.towers import ROOT


def find_pack_usage():
    """Return the parameters that are read, and the argument counts with which each function is called."""
    parameters, functions = set(), {}
    for path in sorted((ROOT / "checker").rglob("*.py")):
        text = path.read_text("utf-8")
        if path.parent.name == "engine" or not any(
            marker in text for marker in (".get_parameter", ".call", "formula_working")
        ):
            continue
        tree = ast.parse(text)
        for node in ast.walk(tree):
            if isinstance(node, ast.Call):
                _record_call(node, tree, parameters, functions)
    return parameters, functions


def _record_call(call, tree, parameters, functions):
    name, arguments = getattr(call.func, "attr", getattr(call.func, "id", "")), call.args
    if name == "map" and getattr(arguments[0], "attr", "") == "get_parameter":
        parameters.update(_resolve_strings(arguments[1], tree))
    elif name == "get_parameter" and arguments:
        parameters.update(_resolve_strings(arguments[0], tree))
    elif name in ("call", "build_formula_working") and arguments:
        first, *rest = arguments[name == "build_formula_working" :]
        has_fixed_count = not any(isinstance(item, ast.Starred) for item in rest)
        for function in _resolve_strings(first, tree):
            functions.setdefault(function, set()).update([len(rest)] if has_fixed_count else [])


def _resolve_strings(node, tree):
    """Return the strings that `node` can be: a literal, a loop's values, or an argument of the enclosing function."""
    if isinstance(node, ast.Constant):
        return [node.value] if isinstance(node.value, str) else []
    if isinstance(node, ast.IfExp):
        return _resolve_strings(node.body, tree) + _resolve_strings(node.orelse, tree)
    if isinstance(node, ast.Tuple | ast.List):
        return [name for item in node.elts for name in _resolve_strings(item, tree)]
    if not isinstance(node, ast.Name):
        return []
    strings = []
    for parent in ast.walk(tree):
        loops = getattr(parent, "generators", [parent] if isinstance(parent, ast.For) else [])
        if (loops or isinstance(parent, ast.FunctionDef)) and node in ast.walk(parent):
            strings += [
                n
                for loop in loops
                if getattr(loop.target, "id", "") == node.id
                for n in _resolve_strings(loop.iter, tree)
            ]
            strings += _resolve_argument(parent, node.id, tree) if isinstance(parent, ast.FunctionDef) else []
    return strings


def _resolve_argument(function, argument, tree):
    arguments = [item.arg for item in function.args.args]
    if argument not in arguments:
        return []
    index = arguments.index(argument)
    calls = [n for n in ast.walk(tree) if isinstance(n, ast.Call) and getattr(n.func, "id", "") == function.name]
    return [name for call in calls for value in call.args[index : index + 1] for name in _resolve_strings(value, tree)]
