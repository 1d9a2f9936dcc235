"""Parses an expression in a small subset of Python's grammar."""

import ast
import math
import warnings

from checker.engine.operations import ARITHMETIC, COMPARISONS
from checker.text import Text

MAX_CHARACTERS = 2000
MAX_DEPTH = 40


class ExpressionError(ValueError):
    def __init__(self, message: Text) -> None:
        super().__init__(message.en)
        self.message = message


def parse_expression(source: str) -> ast.expr:
    """Return the AST of `source`; raise ExpressionError if it is invalid, too large or outside the subset."""
    if len(source) > MAX_CHARACTERS:
        raise _build_size_error()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(" ".join(source.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        message = Text(
            "không đọc được biểu thức '{source}'. Hãy kiểm tra dấu ngoặc và toán tử.",
            "the expression '{source}' cannot be read. Check its brackets and operators.",
        )
        raise ExpressionError(message.format(source=source[:80])) from error
    _validate_node(tree, 0)
    return tree


def get_operands(node: ast.expr) -> list[ast.expr]:
    """Return the direct subexpressions of `node`, without a call's function name."""
    if isinstance(node, ast.Call):
        return node.args
    if isinstance(node, ast.BinOp):
        return [node.left, node.right]
    return [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]


def get_function_name(node: ast.Call) -> str:
    return node.func.id if isinstance(node.func, ast.Name) else ""


def _validate_node(node: ast.expr, depth: int) -> None:
    if depth > MAX_DEPTH:
        raise _build_size_error()
    if not _is_allowed(node):
        message = Text(
            "không được dùng '{part}'. Chỉ dùng số, tên, + - * / **, so sánh, and, or, not, if-else và hàm.",
            "'{part}' is not allowed. Use numbers, names, + - * / **, comparisons, and, or, not, if-else"
            " and functions.",
        )
        raise ExpressionError(message.format(part=type(node).__name__ if depth > 20 else _format_node(node)))
    children = get_operands(node)
    if isinstance(node, ast.Compare) and isinstance(node.comparators[0], ast.List | ast.Tuple):
        children = [node.left, *node.comparators[0].elts]
    for child in children:
        _validate_node(child, depth + 1)


def _format_node(node: ast.expr) -> str:
    try:
        return ast.unparse(node)[:80]
    except RecursionError, ValueError:
        return type(node).__name__


def _is_allowed(node: ast.expr) -> bool:
    match node:
        case ast.Constant(value=value):
            is_number = isinstance(value, int | float) and abs(value) < 1e100 and math.isfinite(value)
            return is_number or isinstance(value, str)
        case ast.BinOp(op=op):
            return type(op) in ARITHMETIC
        case ast.UnaryOp(op=op):
            return isinstance(op, ast.USub | ast.Not)
        case ast.Compare(ops=[ast.In() | ast.NotIn()], comparators=[ast.List(elts) | ast.Tuple(elts)]):
            return bool(elts)
        case ast.Compare(ops=ops, comparators=[first, *_]):
            return all(type(op) in COMPARISONS for op in ops) and not isinstance(first, ast.List | ast.Tuple)
        case ast.Call(func=ast.Name(), keywords=[]):
            return True
    return isinstance(node, ast.Name | ast.BoolOp | ast.IfExp)


def _build_size_error() -> ExpressionError:
    message = Text(
        "biểu thức dài quá {length} ký tự hoặc lồng quá {depth} lớp. Hãy tách bằng 'let'.",
        "the expression is over {length} characters or {depth} levels deep. Split it with 'let'.",
    )
    return ExpressionError(message.format(length=MAX_CHARACTERS, depth=MAX_DEPTH))
