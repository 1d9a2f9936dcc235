"""The declaration of a fact table. Each module of this package lists its own in `TABLES`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from checker.engine.schema import Rule
from checker.engine.tables import Fact, Table
lazy from checker.facts.registry import FactTables


@dataclass(frozen=True)
class TableSpec:
    """A table that rules can name in `for_each`, with its facts and its builder."""

    name: str
    description: str
    facts: Mapping[str, Fact]
    build: Callable[[FactTables, Rule], Table]
    per_rule: bool = False  # built for each rule, instead of once per analysis
    by_case: bool = False  # it has load cases, and is searched for the worst wind direction
