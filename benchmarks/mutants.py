"""Generate one-line mutants for `mutation.py`, and apply one in a running process."""

import ast
import copy
import gc
import importlib
import sys
from pathlib import Path
from types import CodeType, FunctionType
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent

OPERATORS = {
    ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.FloorDiv: ast.Mult,
    ast.Mod: ast.Mult, ast.Pow: ast.Mult, ast.And: ast.Or, ast.Or: ast.And,
    ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq,
    ast.Is: ast.IsNot, ast.IsNot: ast.Is, ast.In: ast.NotIn, ast.NotIn: ast.In,
}  # fmt: skip
_PAIRS = (
    ("min", "max"), ("minimum", "maximum"), ("argmin", "argmax"), ("any", "all"), ("sin", "cos"),
    ("tension", "compression"), ("start", "end"), ("low", "high"),
)  # fmt: skip
SWAPPED_NAMES = dict(_PAIRS) | {second: first for first, second in _PAIRS}


class Mutant(NamedTuple):
    file: Path
    node_index: int  # its index in `ast.walk` of the file
    lines: range  # of the statement that holds it; empty for a module's constant
    description: str


def iter_mutants(file):
    """Yield every mutant of the functions and numeric constants in `file`."""
    tree = ast.parse(file.read_text())
    indices = {id(node): index for index, node in enumerate(ast.walk(tree))}
    for node, lines in _iter_mutable_nodes(tree):
        if (mutated := _mutate_node(node)) is not None:
            change = f"{ast.unparse(node)[:70]}  ->  {ast.unparse(mutated)[:70]}"
            yield Mutant(file, indices[id(node)], lines, f"{file.relative_to(ROOT)}:{node.lineno}: {change}")


def _iter_mutable_nodes(tree):
    for statement in tree.body:
        if _is_constant(statement):
            yield from ((node, range(0)) for node in ast.walk(statement.value))
        for function in statement.body if isinstance(statement, ast.ClassDef) else [statement]:
            if isinstance(function, ast.FunctionDef):
                yield from _iter_executed_nodes(function, range(0))


def _is_constant(statement):
    calls = any(isinstance(node, ast.Call) for node in ast.walk(statement))
    return isinstance(statement, ast.Assign) and not calls and ast.unparse(statement.targets[0]).isupper()


def _iter_executed_nodes(node, lines):
    """Yield `node` and its descendants, except annotations, assertions and signatures."""
    if isinstance(node, ast.stmt):
        lines = range(node.lineno, node.end_lineno + 1)
    if isinstance(node, ast.Assert):
        return
    yield node, lines
    children = node.body if isinstance(node, ast.FunctionDef) else ast.iter_child_nodes(node)
    for child in children:
        if child is not getattr(node, "annotation", None):
            yield from _iter_executed_nodes(child, lines)


def _mutate_node(node):
    """Return a mutated copy of `node`, or None if no mutation applies."""
    mutated = copy.copy(node)
    match node:
        case ast.BinOp(op=op) | ast.AugAssign(op=op) | ast.BoolOp(op=op) if type(op) in OPERATORS:
            mutated.op = OPERATORS[type(op)]()
        case ast.Compare(ops=[first, *others]):
            mutated.ops = [OPERATORS[type(first)](), *others]
        case ast.UnaryOp(op=ast.Not() | ast.USub(), operand=operand):
            return operand
        case ast.Call(func=ast.Name(id="abs") | ast.Attribute(attr="abs"), args=[operand]):
            return operand
        case ast.Constant(value=bool(value)):
            mutated.value = not value
        case ast.Constant(value=int(value) | float(value)):
            mutated.value = 2 * value if value >= 10 else value + 1
        case ast.Name(id="min" | "max" | "any" | "all" as name):
            mutated.id = SWAPPED_NAMES[name]
        case ast.Attribute(attr=name, ctx=ast.Load()) if name in SWAPPED_NAMES:
            mutated.attr = SWAPPED_NAMES[name]
        case _:
            return None
    return mutated


def apply_mutant(mutant):
    """Apply `mutant` to the imported module without changing its file."""
    module = importlib.import_module(".".join(mutant.file.relative_to(ROOT).with_suffix("").parts))
    tree = ast.parse(mutant.file.read_text())
    target = list(ast.walk(tree))[mutant.node_index]
    parent = next(statement for statement in tree.body if target in ast.walk(statement))

    class Mutator(ast.NodeTransformer):
        def visit(self, node):
            return _mutate_node(node) if node is target else self.generic_visit(node)

    code = compile(Mutator().visit(tree), module.__file__, "exec")
    if mutant.lines:
        _swap_code(module, code)
    else:
        _swap_constant(module, parent)


def _swap_code(module, code):
    def iter_nested_code(outer):
        for inner in outer.co_consts:
            if isinstance(inner, CodeType):
                yield inner
                yield from iter_nested_code(inner)

    mutated_code = {
        (block.co_qualname, block.co_firstlineno): block
        for block in iter_nested_code(code)
        if "<" not in block.co_qualname
    }
    for function in gc.get_referrers(vars(module)):
        if isinstance(function, FunctionType) and function.__code__.co_filename == module.__file__:
            original = function.__code__
            function.__code__ = mutated_code.get((original.co_qualname, original.co_firstlineno), original)


def _swap_constant(module, assignment):
    mutated = {}
    exec(compile(ast.Module([assignment], []), module.__file__, "exec"), vars(module), mutated)
    for name, value in mutated.items():
        original = getattr(module, name)
        for imported, other in list(sys.modules.items()):
            if imported.startswith("checker.") and vars(other).get(name) is original:
                setattr(other, name, value)
