"""Name resolution and type checking of expressions, when a pack is loaded."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass, field

from checker.engine.evaluate import TABLE_FUNCTIONS, Definitions
from checker.engine.operations import CONSTANTS, FUNCTIONS
from checker.engine.syntax import ExpressionError, get_function_name, get_operands
from checker.engine.tables import Fact
from checker.errors import suggest_name
from checker.text import Text

# Operations in one rule once its functions are expanded, and how deep they may nest.
MAX_OPERATIONS = 20_000
MAX_NESTING = 120

_TYPE_MISMATCH = Text(
    "'{part}' trộn chữ với số. Chữ chỉ so sánh được với chữ, bằng ==, != hoặc in.",
    "'{part}' mixes words with numbers. A word can only be compared with a word, by ==, != or in.",
)


@dataclass(frozen=True, slots=True)
class Type:
    """`kind` is number, word or any. A word fact has `choices`; a quoted word has its `literal`."""

    kind: str
    choices: tuple[str, ...] = ()
    literal: str | None = None


NUMBER, ANY = Type("number"), Type("any")


@dataclass
class _Scope:
    lets: Mapping[str, ast.expr]
    types: dict[str, Type]


@dataclass
class TypeChecker:
    """Type-checks expressions against one table's facts, and collects the facts used in `used_facts`."""

    definitions: Definitions
    facts: Mapping[str, Fact]
    used_facts: dict[str, None] = field(default_factory=dict)
    used_parameters: dict[str, None] = field(default_factory=dict)
    _resolution_stack: list[object] = field(default_factory=list)
    _formula_types: dict[str, Type] = field(default_factory=dict)
    _operation_count: int = 0
    _depth: int = 0

    def check_expression(self, node: ast.expr, lets: Mapping[str, ast.expr], args: tuple[str, ...] = ()) -> Type:
        """Return the type of `node`, with `lets` and `args` in scope; raise ExpressionError if it is invalid."""
        return self._infer_type(node, _Scope(lets, dict.fromkeys(args, ANY)))

    def _infer_type(self, node: ast.expr, scope: _Scope) -> Type:
        self._operation_count += 1
        self._depth += 1
        if self._operation_count > MAX_OPERATIONS or self._depth > MAX_NESTING:
            raise _build_error(
                "biểu thức quá lớn sau khi khai triển các công thức. Hãy rút gọn.",
                "the expression is too large once its formulas are expanded. Simplify it.",
            )
        result = self._dispatch_node(node, scope)
        self._depth -= 1
        return result

    def _dispatch_node(self, node: ast.expr, scope: _Scope) -> Type:
        match node:
            case ast.Constant(value=value):
                return Type("word", literal=value) if isinstance(value, str) else NUMBER
            case ast.Name(id=name):
                return self._infer_name_type(name, scope)
            case ast.Call():
                return self._infer_call_type(node, [self._infer_type(argument, scope) for argument in node.args])
            case ast.IfExp(test=test, body=body, orelse=orelse):
                _require_numbers(test, [self._infer_type(test, scope)])
                return _require_same_type(node, [self._infer_type(body, scope), self._infer_type(orelse, scope)])
            case ast.Compare(left=left, ops=[ast.Eq() | ast.NotEq() | ast.In() | ast.NotIn()]):
                right = node.comparators[0]
                sides = [left, *(right.elts if isinstance(right, ast.List | ast.Tuple) else [right])]
                _require_same_type(node, [self._infer_type(side, scope) for side in sides])
                return NUMBER
        return _require_numbers(node, [self._infer_type(operand, scope) for operand in get_operands(node)])

    def _infer_name_type(self, name: str, scope: _Scope) -> Type:
        if name in scope.types:
            return scope.types[name]
        if name in scope.lets:
            scope.types[name] = self._infer_acyclic((id(scope), name), name, scope.lets[name], scope)
            return scope.types[name]
        if name in self.facts:
            self.used_facts[name] = None
            fact = self.facts[name]
            return Type("word", fact.choices) if fact.kind == "word" else NUMBER
        if name in self.definitions.parameters or name in CONSTANTS:
            self.used_parameters[name] = None
            return NUMBER
        if name in self.definitions.formulas:
            if name not in self._formula_types:
                self._formula_types[name] = self._infer_formula_type(name, [])
            return self._formula_types[name]
        candidates = [*scope.types, *scope.lets, *self.facts, *self.definitions.parameters]
        raise _build_name_error(name, [*candidates, *self.definitions.formulas])

    def _infer_acyclic(self, token: object, name: str, node: ast.expr, scope: _Scope) -> Type:
        if token in self._resolution_stack:
            raise _build_error(
                "'{name}' được định nghĩa qua chính nó. Hãy bỏ vòng lặp.",
                "'{name}' is defined by way of itself. Break the circle.",
                name=name,
            )
        self._resolution_stack.append(token)
        result = self._infer_type(node, scope)
        self._resolution_stack.pop()
        return result

    def _infer_formula_type(self, name: str, arguments: list[Type]) -> Type:
        formula = self.definitions.formulas[name]
        _check_argument_count(name, len(arguments), len(formula.args), len(formula.args))
        scope = _Scope(formula.let, dict(zip(formula.args, arguments, strict=True)))
        return self._infer_acyclic(name, name, formula.formula, scope)

    def _infer_call_type(self, node: ast.Call, arguments: list[Type]) -> Type:
        name = get_function_name(node)
        if name in FUNCTIONS:
            _check_argument_count(name, len(arguments), *FUNCTIONS[name][1:])
            if name == "default":
                return _require_same_type(node, arguments)
            return NUMBER if name == "known" else _require_numbers(node, arguments)
        if name in TABLE_FUNCTIONS:
            _check_argument_count(name, len(arguments), 3, 3)
            table_name, key, column = arguments
            table = self.definitions.tables.get(table_name.literal or "")
            if table is None:
                raise _build_name_error(ast.unparse(node.args[0]), list(self.definitions.tables))
            keys = Type("word" if isinstance(table.keys[0], str) else "number")
            _require_same_type(node, [key, keys, *([NUMBER] if name == "interpolate" else [])])
            _require_same_type(node, [Type("word", table.columns), column])
            return NUMBER
        if name in self.definitions.formulas:
            return self._infer_formula_type(name, arguments)
        raise _build_name_error(name, [*FUNCTIONS, *TABLE_FUNCTIONS, *self.definitions.formulas])


def _require_numbers(node: ast.expr, types: list[Type]) -> Type:
    return _require_same_type(node, [NUMBER, *types])


def _require_same_type(node: ast.expr, types: list[Type]) -> Type:
    kinds = {operand_type.kind for operand_type in types} - {"any"}
    if len(kinds) > 1:
        raise ExpressionError(_TYPE_MISMATCH.format(part=ast.unparse(node)[:80]))
    choices = next((operand_type.choices for operand_type in types if operand_type.choices), ())
    for operand_type in types:
        if choices and operand_type.literal is not None and operand_type.literal not in choices:
            raise _build_name_error(operand_type.literal, list(choices))
    return Type(kinds.pop() if kinds else "any")


def _check_argument_count(name: str, count: int, min_count: int, max_count: int) -> None:
    if not min_count <= count <= max_count:
        raise _build_error(
            "'{name}' cần {fewest} đối số, không phải {given}.",
            "'{name}' takes {fewest} arguments, not {given}.",
            name=name, fewest=min_count, given=count,
        )  # fmt: skip


def _build_name_error(name: str, candidates: list[str]) -> ExpressionError:
    return _build_error(
        "không có '{name}'. {hint}", "'{name}' is not known. {hint}", name=name, hint=suggest_name(name, candidates)
    )


def _build_error(vi: str, en: str, **values: object) -> ExpressionError:
    return ExpressionError(Text(vi, en).format(**values))
