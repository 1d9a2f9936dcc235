"""The JSON Schema of an inventory as users write it, for editors and other programs."""

from typing import Any

from pydantic import BaseModel

from checker.tower import labels
from checker.tower.fields import TYPED_TABLES, FieldSpec, get_catalogue_spec, get_fields, get_inventory_spec
from checker.tower.unknown import UNKNOWN

Schema = dict[str, Any]

_TYPES = {"flag": "boolean", "integer": "integer", "number": "number", "date": "string", "text": "string"}
_NUMBER_BOUNDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum", "lt": "exclusiveMaximum"}
_CSV = {"type": "string", "pattern": r"\.([cC]|[tT])[sS][vV]$", "description": "A CSV file that holds the rows."}


def build_json_schema() -> Schema:
    """Build the schema of normalised files. The reader also accepts units, decimal commas and other spellings."""
    root, definitions = get_inventory_spec(), dict[str, Schema]()
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "towercheck inventory",
        **_build_record(root.children, definitions, extra={"$schema": {"type": "string"}}),
        "if": {"required": ["based_on"]},
        "then": {"required": ["id", "site"]},
        "else": _build_required(root, root.models[0]),
        "$defs": dict(sorted(definitions.items())),
    }


def _build_record(
    children: dict[str, FieldSpec], definitions: dict[str, Schema], extra: Schema | None = None
) -> Schema:
    properties = {key: _describe_field(field) | _build_value(field, definitions) for key, field in children.items()}
    return {"type": "object", "properties": (extra or {}) | properties, "additionalProperties": False}


def _describe_field(field: FieldSpec) -> Schema:
    descriptions = [
        f"{labels.get_heading(field)(lang)}. {labels.get_note(field)(lang)}".strip() for lang in ("en", "vi")
    ]
    schema: Schema = {"title": labels.get_name(field).en, "description": "\n".join(descriptions)}
    return schema | ({"default": field.default} if isinstance(field.default, str | int | float) else {})


def _build_value(field: FieldSpec, definitions: dict[str, Schema]) -> Schema:
    forms = [_build_scalar(field, kind) for kind in field.kinds]
    for model in field.models:
        if model.__name__ not in definitions:
            definitions[model.__name__] = _build_record(_get_children(field, model), definitions)
        forms.append({"$ref": f"#/$defs/{model.__name__}"})
    if field.shorthand:
        forms.append(_build_scalar(field.children[field.shorthand], "choice"))
    if field.accepts_unknown and "text" not in field.kinds:
        forms.append({"const": UNKNOWN})
    item_schema = forms[0] if len(forms) == 1 else {"anyOf": forms}
    if not field.is_list:
        return item_schema
    rows = {"type": "array", "items": item_schema, "maxItems": field.max_rows}
    return {"anyOf": [rows, _CSV]} if field.is_table else rows


def _get_children(field: FieldSpec, model: type[BaseModel]) -> dict[str, FieldSpec]:
    return field.children if len(field.models) == 1 else get_fields(model)


def _build_scalar(field: FieldSpec, kind: str) -> Schema:
    if kind == "choice":
        return {"enum": list(field.choices)}
    schema: Schema = {"type": _TYPES[kind]}
    if kind == "date":
        schema["format"] = "date"
    elif kind == "text":
        schema["type"] = ["string", "number"]  # such as grade: 8.8
        schema |= {"examples": field.list_suggestions()} if field.list_suggestions() else {}
    elif kind != "flag":
        bounds = {keyword: field.get_bound(name) for name, keyword in _NUMBER_BOUNDS.items()}
        schema |= {keyword: bound for keyword, bound in bounds.items() if bound is not None}
    return schema


def _build_required(field: FieldSpec, model: type[BaseModel]) -> Schema:
    """Build the nested `required` constraints. They are separate because a design may supply any key."""
    children = _get_children(field, model)
    required = [key for key, child in children.items() if child.required]
    nested = {key: constraints for key, child in children.items() if (constraints := _build_nested_required(child))}
    schema: Schema = {"properties": nested} if nested else {}
    if field.key in TYPED_TABLES and field is get_inventory_spec().children[field.key]:
        installation_keys = [key for key in required if key not in get_catalogue_spec().children[field.key].children]
        return schema | {"required": installation_keys, "if": {"required": ["type"]}, "else": {"required": required}}
    return schema | ({"required": required} if required else {})


def _build_nested_required(field: FieldSpec) -> Schema:
    variants = [_build_required(field, model) for model in field.models]
    if not variants or not all(variants):
        return {}
    item_schema = variants[0] if len(variants) == 1 else {"anyOf": variants}
    return {"items": item_schema} if field.is_list else item_schema
