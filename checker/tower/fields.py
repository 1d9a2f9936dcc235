"""Field specifications of an inventory file, derived from the models.

Readers, writers, the workbook and the schema all follow them, so a new model field needs only its label.
"""

import datetime
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from types import NoneType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import AfterValidator, BaseModel
from pydantic.fields import FieldInfo

from checker.catalog import bolts, steels
from checker.common import limits
from checker.tower.models.base import SteelStrengths
from checker.tower.models.joints import Joint
from checker.tower.models.tower import Tower
from checker.tower.normalization import fold_text
from checker.tower.units import Unit, get_key_unit
from checker.tower.unknown import list_unknowable_keys

Kind = Literal["choice", "flag", "integer", "number", "date", "text"]
KeyPath = tuple[str | int, ...]

COMMENT_KEY = "#"  # in an output row: text written as a comment, or as a column that is not read back
TYPED_TABLES = ("equipment", "linear", "guys")
_KINDS: dict[Any, Kind] = {bool: "flag", int: "integer", float: "number", datetime.date: "date", str: "text"}
_SUGGESTIONS: dict[Any, Callable[[], list[str]]] = {
    bolts.parse_bolt_size: bolts.list_bolt_sizes,
    bolts.parse_bolt_grade: bolts.list_bolt_grades,
    steels.resolve_steel_name: steels.list_steel_names,
}


@dataclass(frozen=True, eq=False)
class FieldSpec:
    """One inventory key. Its value is a scalar of one of `kinds` or a record of `children`; a list if `is_list`."""

    key: str
    owners: tuple[str, ...] = ()  # model classes to search for its label, nearest first
    attribute: str = ""  # empty for a key that is resolved before the models see it
    kinds: tuple[Kind, ...] = ()
    choices: tuple[Any, ...] = ()
    models: tuple[type[BaseModel], ...] = ()
    children: dict[str, FieldSpec] = field(default_factory=dict)
    is_list: bool = False
    required: bool = False
    default: Any = None
    constraints: tuple[Any, ...] = ()

    @property
    def is_table(self) -> bool:
        return self.is_list and bool(self.children)

    @property
    def is_file(self) -> bool:
        """Whether the value is a file name, relative to the inventory."""
        suffix = self.key.rpartition("_")[2]
        has_file_key = suffix in ("file", "files", "photo", "photos", "logo") or self.key in ("based_on", "catalogs")
        return has_file_key and self.kinds == ("text",)

    @cached_property
    def is_free_text(self) -> bool:
        """Whether any text is a valid value, unlike the name of a shape, a size, a grade or a type."""
        is_parsed = any(isinstance(constraint, AfterValidator) for constraint in self.constraints)
        return self.kinds == ("text",) and not is_parsed and self.key != "type"

    @cached_property
    def accepts_unknown(self) -> bool:
        return SteelStrengths in self.models or self.key in list_unknowable_keys(self.owners)

    @property
    def shorthand(self) -> str | None:
        """The child key that a string value sets, as in `connection: welded`."""
        return "kind" if self.models and issubclass(self.models[0], Joint) else None

    @cached_property
    def unit(self) -> Unit | None:
        return get_key_unit(self.key) if {"number", "integer", "choice"} & set(self.kinds) else None

    @cached_property
    def folded_children(self) -> dict[str, FieldSpec]:
        return {fold_text(key): child for key, child in self.children.items()}

    @property
    def max_rows(self) -> int:
        return int(self.get_bound("max_length") or limits.TABLE_ROWS) if self.children else limits.TABLE_ROWS

    def get_bound(self, name: str) -> float | None:
        """Return the pydantic constraint `name`: gt, ge, lt, le, min_length or max_length."""
        bounds = (getattr(constraint, name, None) for constraint in reversed(self.constraints))
        return next((bound for bound in bounds if bound is not None), None)

    def is_in_range(self, value: float) -> bool:
        low = next((b for b in (self.get_bound("ge"), self.get_bound("gt")) if b is not None), -math.inf)
        high = next((b for b in (self.get_bound("le"), self.get_bound("lt")) if b is not None), math.inf)
        return low <= value <= high

    def list_suggestions(self) -> list[str]:
        """Return the catalogue names for a steel, bolt size or bolt grade field; else an empty list."""
        validators = (getattr(constraint, "func", None) for constraint in self.constraints)
        return next((_SUGGESTIONS[validator]() for validator in validators if validator in _SUGGESTIONS), [])


@cache
def get_fields(model: type[BaseModel]) -> dict[str, FieldSpec]:
    owners = tuple(parent.__name__ for parent in model.__mro__)
    specs = (_build_field(name, info, owners) for name, info in model.model_fields.items())
    return {spec.key: spec for spec in specs}


@cache
def get_inventory_spec() -> FieldSpec:
    """Return the root field of an inventory file: the models' fields plus `based_on`, `catalogs` and `type`."""
    children = dict(get_fields(Tower))
    for key in TYPED_TABLES:
        children[key] = _with_text_keys(children[key], "name", "type")
    root = _with_text_keys(FieldSpec("", models=(Tower,), children=children), "note", "based_on", "catalogs")
    root.children["catalogs"] = replace(root.children["catalogs"], is_list=True)
    return root


@cache
def get_catalogue_spec() -> FieldSpec:
    """Return the root field of a catalogue file: tables keyed by `type`, without installation-specific keys."""
    installation_keys = {"name", "status", "height_m", "azimuth_deg", "facing_deg", "offset_m", "count", "from_m"}
    installation_keys |= {"mounted_on", "inside", "shielding", "anchor_radius_m", "anchor_height_m", "anchors"}
    installation_keys |= {"to_m", "torque_arm", "initial_tension_kn", "vibration_study"}
    children = {"format": get_fields(Tower)["format"]}
    for key in TYPED_TABLES:
        table = _with_text_keys(get_inventory_spec().children[key], "type", "source")
        columns = {name: spec for name, spec in table.children.items() if name not in installation_keys}
        children[key] = replace(table, children=columns)
    return FieldSpec("", children=children)


def resolve_fields(root: FieldSpec, path: Iterable[str | int]) -> list[FieldSpec]:
    """Return the field of each key in `path` under `root`, up to the first unknown key. Row indices are skipped."""
    specs = [root]
    for key in path:
        if isinstance(key, str):
            if key not in specs[-1].children:
                break
            specs.append(specs[-1].children[key])
    return specs[1:]


def _with_text_keys(spec: FieldSpec, after: str, *keys: str) -> FieldSpec:
    children = list(spec.children.items())
    index = list(spec.children).index(after) + 1
    children[index:index] = [(key, FieldSpec(key, (spec.models[0].__name__,), kinds=("text",))) for key in keys]
    return replace(spec, children=dict(children))


def _build_field(name: str, info: FieldInfo, owners: tuple[str, ...]) -> FieldSpec:
    constraints = list(info.metadata)
    parts = list(_flatten_annotation(info.annotation, constraints))
    choices = tuple(value for part in parts if get_origin(part) is Literal for value in get_args(part))
    kinds = tuple(kind for python_type, kind in _KINDS.items() if python_type in parts)
    models = tuple(part for part in parts if isinstance(part, type) and issubclass(part, BaseModel))
    children: dict[str, FieldSpec] = {}
    for model in models:
        children |= {key: spec for key, spec in get_fields(model).items() if key not in children}
    if "kind" in children and issubclass(models[0], Joint):  # declared last, but shown first
        children = {"kind": children["kind"]} | children
    return FieldSpec(
        info.alias or name, owners, name, ("choice", *kinds) if choices else kinds, choices, models, children,
        is_list=tuple in parts, required=info.is_required(),
        default=None if info.is_required() or info.default_factory else info.default,
        constraints=tuple(constraints),
    )  # fmt: skip


def _flatten_annotation(annotation: Any, constraints: list[Any]) -> Iterator[Any]:
    """Yield the plain types in `annotation` (`tuple` marks a list), appending its constraints to `constraints`."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        for extra in arguments[1:]:
            constraints += extra.metadata if isinstance(extra, FieldInfo) else [extra]
        yield from _flatten_annotation(arguments[0], constraints)
    elif origin is Union:
        for argument in arguments:
            yield from _flatten_annotation(argument, constraints)
    elif origin is tuple:
        yield tuple
        yield from _flatten_annotation(arguments[0], constraints)
    elif annotation is not NoneType:
        yield annotation
