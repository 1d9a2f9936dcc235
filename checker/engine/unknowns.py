"""Finds which unknown facts left a rule undecided."""

import ast
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from typing import Any

from checker.engine.evaluate import EvaluationScope
from checker.engine.operations import is_unknown
from checker.engine.pack import Pack
from checker.engine.schema import Rule
from checker.engine.syntax import get_function_name, get_operands

Arguments = Mapping[str, tuple[ast.expr, EvaluationScope, "Arguments"]]


class _MemoizedScope(EvaluationScope):
    """Caches each node's value, since the search evaluates every subexpression after its parent."""

    @cached_property
    def _values(self) -> dict[ast.expr, Any]:
        return {}

    def evaluate(self, node: ast.expr) -> Any:
        values = self._values
        if node not in values:
            values[node] = EvaluationScope.evaluate(self, node)
        return values[node]


def find_unknown_facts(pack: Pack, rule: Rule, facts: Mapping[str, Any]) -> tuple[str, ...]:
    """Return the unknown facts that leave `rule` undecided, except those on branches that `facts` do not take."""
    return _find_unknown_facts(pack, rule.id, tuple((name, v) for name, v in facts.items() if not is_unknown(v)))


@lru_cache(maxsize=2048)
def _find_unknown_facts(pack: Pack, rule_id: str, known: tuple[tuple[str, Any], ...]) -> tuple[str, ...]:
    rule = pack.rules[rule_id]
    scope = _MemoizedScope(pack.definitions, dict(known), rule.let)
    conditions = [node for node in (rule.when, rule.require) if node is not None]
    causes = {name for node in conditions for name in _iter_unknown_causes(node, scope, {}, set())}
    return tuple(name for name in pack.facts_by_rule[rule_id] if name in causes)


def _iter_unknown_causes(
    node: ast.expr, scope: EvaluationScope, arguments: Arguments, visited: set[object]
) -> Iterator[str]:
    if type(node) in (ast.Constant, ast.List, ast.Tuple) or not is_unknown(scope.evaluate(node)):
        return
    formulas = scope.definitions.formulas
    if isinstance(node, ast.Name):
        name = node.id
        token = (scope, name) if name in arguments or name in scope.lets else name
        if token in visited:
            return
        visited.add(token)
        if name in arguments:
            yield from _iter_unknown_causes(*arguments[name], visited)
        elif name in scope.lets:
            yield from _iter_unknown_causes(scope.lets[name], scope, arguments, visited)
        elif name in formulas:
            yield from _iter_unknown_causes(formulas[name].formula, scope.enter_formula(name), {}, visited)
        else:
            yield name
    elif isinstance(node, ast.IfExp):
        test = scope.evaluate(node.test)
        branch = node.test if is_unknown(test) else node.body if test else node.orelse
        yield from _iter_unknown_causes(branch, scope, arguments, visited)
    elif isinstance(node, ast.Call) and get_function_name(node) in formulas:
        formula = formulas[get_function_name(node)]
        inner = scope.enter_formula(get_function_name(node), [scope.evaluate(argument) for argument in node.args])
        bindings = {
            name: (argument_node, scope, arguments) for name, argument_node in zip(formula.args, node.args, strict=True)
        }
        yield from _iter_unknown_causes(formula.formula, inner, bindings, visited)
    else:
        for operand in get_operands(node):
            yield from _iter_unknown_causes(operand, scope, arguments, visited)
