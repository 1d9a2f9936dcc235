"""Writes the tables of keys in docs/reference/inventory-keys.md: python -m tests.inventory.reference"""

from pathlib import Path

from checker.tower import labels
from checker.tower.fields import get_fields, get_inventory_spec

PAGE = Path(__file__).parents[2] / "docs" / "reference" / "inventory-keys.md"
MARKER = "<!-- Generated from here on by: python -m tests.inventory.reference -->\n"
_KINDS = {"flag": "yes/no", "integer": "whole number", "number": "number", "date": "date", "text": "text"}
_BOUNDS = {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}
_UNBOUNDED = 1e9
_SHARED = ("Brace", "Member", "Joint")  # base classes whose keys are listed once


def render_page():
    return PAGE.read_text().partition(MARKER)[0] + MARKER + "".join(_render_tables())


def _render_tables():
    root = get_inventory_spec()
    records = {}
    _collect_models(root, records)
    for name, (children, parents) in records.items():
        yield f"\n### {name}\n\n"
        shared = next((p for p in parents if p in _SHARED), None)
        if shared:
            yield f"The keys of [{shared}](#{shared.lower()}), and:\n\n"
        yield "| Key | Value | Heading | Meaning |\n|---|---|---|---|\n"
        for spec in children.values():
            if not (shared and spec.key in records[shared][0]):
                yield _render_row(spec)


def _collect_models(spec, records):
    for model in spec.models:
        for kind in (*(p for p in reversed(model.__mro__[1:]) if p.__name__ in _SHARED), model):
            children = spec.children if kind is model and len(spec.models) == 1 else get_fields(kind)
            records.setdefault(kind.__name__, (children, [p.__name__ for p in kind.__mro__[1:]]))
    for child in spec.children.values():
        _collect_models(child, records)


def _render_row(spec):
    forms = [_describe_type(spec, kind) for kind in spec.kinds]
    forms += [f"[{model.__name__}](#{model.__name__.lower()})" for model in spec.models]
    value = ("list of " if spec.is_list else "") + " or ".join(forms)
    if isinstance(spec.default, str | int | float):
        value += f"; default {str(spec.default).removesuffix('.0').replace('True', 'yes').replace('False', 'no')}"
    key = f"**`{spec.key}`**" if spec.required else f"`{spec.key}`"
    meaning = " ".join(f"{labels.get_name(spec).en}. {labels.get_note(spec).en}".split())
    return "| " + " | ".join(c.replace("|", "\\|") for c in (key, value, labels.get_heading(spec).vi, meaning)) + " |\n"


def _describe_type(spec, kind):
    if kind == "choice":
        return ", ".join(f"`{choice}`" for choice in spec.choices)
    bounds = ((sign, spec.get_bound(name)) for name, sign in _BOUNDS.items())
    limits = ", ".join(f"{sign} {bound:g}" for sign, bound in bounds if bound is not None and bound < _UNBOUNDED)
    return "file" if spec.is_file else f"{_KINDS[kind]} {limits}".strip()


if __name__ == "__main__":
    PAGE.write_text(render_page())
