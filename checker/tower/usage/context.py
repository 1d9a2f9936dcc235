"""An inventory record together with its tower, parent and key path."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from checker.catalog.shape_names import ShapeName, parse_shape
from checker.tower.fields import get_fields
from checker.tower.models.joints import Plate
from checker.tower.models.options import GroundSample
from checker.tower.models.structure import LatticeSection, PoleSection
from checker.tower.models.tower import Tower


@dataclass(frozen=True, slots=True)
class RecordContext:
    """A record and its ancestors. `path` names rows as checks do: `structure.sections[S1].leg`."""

    tower: Tower
    record: Any
    path: str = ""
    parent: RecordContext | None = None

    @property
    def model(self) -> type[BaseModel]:
        record: BaseModel = self.record
        return type(record)

    @property
    def parent_record(self) -> Any:
        """The record that contains this one."""
        return self.parent.record if self.parent else None

    @property
    def section(self) -> Any:
        is_section = isinstance(self.record, LatticeSection | PoleSection)
        return self.record if is_section else self.parent and self.parent.section

    @property
    def shape_name(self) -> ShapeName | None:
        """The shape of the member that is or contains this record; None for a pole."""
        if hasattr(self.record, "shape") and not isinstance(self.record, Plate):
            return parse_shape(self.record.shape)
        return self.parent.shape_name if self.parent else None

    @property
    def shape_kind(self) -> str:
        return self.shape_name.kind if self.shape_name else ""

    @property
    def is_unequal_angle(self) -> bool:
        name = self.shape_name
        return name is not None and name.kind in ("angle", "double_angle") and name.sizes[0] != name.sizes[1]

    @property
    def is_guyed(self) -> bool:
        return self.tower.structure.type == "guyed"

    def get_path(self, key: str) -> str:
        return f"{self.path}.{key}" if self.path else key

    def iter_children(self, key: str) -> Iterator[RecordContext]:
        """Yield the context of the record under `key`, or of each row of its table."""
        value = getattr(self.record, get_fields(self.model)[key].attribute)
        if isinstance(value, BaseModel):
            yield RecordContext(self.tower, value, self.get_path(key), self)
        elif isinstance(value, tuple):
            for number, row in enumerate(value, 1):
                if isinstance(row, BaseModel) and not isinstance(row, GroundSample):  # thousands, all used
                    yield RecordContext(
                        self.tower, row, f"{self.get_path(key)}[{getattr(row, 'name', None) or number}]", self
                    )


Condition = Callable[[RecordContext], object]
# Keyed by model name, then by space-separated keys. Subclasses inherit a model's conditions.
Conditions = Mapping[str, Mapping[str, Condition]]


def collect_conditions(table: Conditions, model: type[BaseModel]) -> dict[str, Condition]:
    """Return the conditions in `table` for `model`, by key. A subclass overrides its bases."""
    entries = (entry for parent in reversed(model.__mro__) for entry in table.get(parent.__name__, {}).items())
    return {key: condition for keys, condition in entries for key in keys.split()}
