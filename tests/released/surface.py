"""Every name that users' files and scripts may rely on, under what it belongs to.

At a release: python -m tests.released.surface > tests/released/surface.txt
"""

import inspect
import json
from collections import defaultdict

import typer.main

import checker
from checker.cli.app import app
from checker.pipeline.packs import load_pack
from checker.tower.fields import get_inventory_spec
from tests.towers import ROOT


def iter_flags(command, path):
    yield path, [flag for option in command.params for flag in option.opts if flag.startswith("-")]
    for name, subcommand in getattr(command, "commands", {}).items():
        yield from iter_flags(subcommand, f"{path} {name}")


def iter_python_names():
    yield "checker", checker.__all__
    for name in checker.__all__:
        if inspect.isfunction(value := getattr(checker, name)):
            yield f"checker.{name}()", inspect.signature(value).parameters


def iter_inventory_keys(field):
    yield f"inventory {field.key or 'root'}", field.children
    for child in field.children.values():
        yield from iter_inventory_keys(child)


def iter_result_keys():
    schema = json.loads((ROOT / "schemas/result.schema.json").read_text("utf-8"))
    for record in (schema, *schema["$defs"].values()):
        yield f"result {record.get('title')}", record.get("properties", ())


def iter_pack_names():
    pack = load_pack("qd862")
    yield "pack rules", pack.rules
    yield "pack parameters", pack.definitions.parameters
    yield "pack formulas", pack.definitions.formulas
    for table, facts in pack.facts_by_table.items():
        yield f"facts {table}", facts


def collect_public_names():
    commands, by_owner = iter_flags(typer.main.get_command(app), "towercheck"), defaultdict(set)
    for owner, names in (
        *commands,
        *iter_python_names(),
        *iter_inventory_keys(get_inventory_spec()),
        *iter_result_keys(),
        *iter_pack_names(),
    ):
        by_owner[owner].update(names)
    return by_owner


if __name__ == "__main__":
    for owner, names in sorted(collect_public_names().items()):
        if names:
            print(f"{owner}: {' '.join(sorted(names))}")
