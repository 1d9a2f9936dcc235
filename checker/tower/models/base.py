"""The base of every inventory model, and the value types they share."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, PrivateAttr, model_validator

from checker.catalog.bolts import parse_bolt_grade, parse_bolt_size
from checker.catalog.shape_names import MAX_BARE_LEG_MM, parse_shape
from checker.catalog.steels import resolve_steel_name
from checker.tower.unknown import UNKNOWN, list_unknowable_keys


@dataclass(frozen=True)
class _UnknownKeys:
    """Excluded from comparison, so that a record with an unknown key equals one that omits it."""

    keys: frozenset[str] = field(default=frozenset(), compare=False)


class Record(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, populate_by_name=True, defer_build=True)

    _unknown: _UnknownKeys = PrivateAttr(default=_UnknownKeys())

    @model_validator(mode="wrap")
    @classmethod
    def _omit_unknown_keys(cls, raw: Any, validate: Callable[[Any], Self]) -> Self:
        if not isinstance(raw, dict) or UNKNOWN not in raw.values():
            return validate(raw)
        unknowable = list_unknowable_keys(tuple(model.__name__ for model in cls.__mro__))
        keys = frozenset(key for key in unknowable if raw.get(key) == UNKNOWN)
        record = validate({key: value for key, value in raw.items() if key not in keys})
        record._unknown = _UnknownKeys(keys)
        return record

    @property
    def unknown_keys(self) -> frozenset[str]:
        """The keys that were given as `unknown` and have not been set since. They have their defaults."""
        return self._unknown.keys - self.model_fields_set

    def dump_stated(self) -> dict[str, Any]:
        """Return the explicitly given keys as plain data, including those given as `unknown`."""
        data = self.model_dump(mode="json", by_alias=True, exclude_unset=True, exclude_none=True)
        _restore_unknown_keys(self, data)
        return data


def _restore_unknown_keys(source: object, data: Any) -> None:
    """Add the unknown keys of the records in `source` to `data`, which is its dump."""
    if isinstance(source, tuple):
        for row, row_data in zip(source, data, strict=True):
            _restore_unknown_keys(row, row_data)
    elif isinstance(source, Record):
        for key, value in data.items():
            if isinstance(value, dict | list):
                _restore_unknown_keys(getattr(source, key), value)
        data.update(dict.fromkeys(sorted(source.unknown_keys), UNKNOWN))


def _as_text(value: object) -> object:
    return f"{value:g}" if isinstance(value, int | float) and not isinstance(value, bool) else value


Name = Annotated[str, BeforeValidator(_as_text), Field(min_length=1, max_length=1000)]
Note = Annotated[str, Field(max_length=10_000)]
Positive = Annotated[float, Field(gt=0, le=1e9)]
NonNegative = Annotated[float, Field(ge=0, le=1e9)]
Count = Annotated[int, Field(ge=1, le=1000)]
Height = Annotated[float, Field(ge=0, le=700)]
Azimuth = Annotated[float, AfterValidator(lambda degrees: round(degrees % 360, 9) % 360)]
ShapeText = Annotated[str, AfterValidator(lambda typed: str(parse_shape(typed)))]
LegShapeText = Annotated[str, AfterValidator(lambda typed: str(parse_shape(typed, MAX_BARE_LEG_MM)))]
BoltSize = Annotated[str, BeforeValidator(_as_text), AfterValidator(parse_bolt_size)]
BoltGrade = Annotated[str, BeforeValidator(_as_text), AfterValidator(parse_bolt_grade)]


class SteelStrengths(Record):
    fy_mpa: float = Field(ge=100, le=1200)
    fu_mpa: float = Field(ge=150, le=1500)


SteelName = Annotated[str, AfterValidator(resolve_steel_name)]
Steel = SteelName | SteelStrengths
