"""Match table rows before and after an edit, so that the user's annotations stay with their row."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from checker.tower.fields import FieldSpec

Row = Mapping[Any, Any]

_MIN_SIMILARITY, _MIN_RENAMED_SIMILARITY = 0.5, 0.75


def find_identity_key(table: FieldSpec) -> str | None:
    return next((key for key in ("name", "question") if key in table.children), None)


def match_rows(old: Sequence[Row], new: Sequence[Row], identity: Hashable | None) -> dict[int, int]:
    """Map indices of `new` to indices of `old`, preserving order. `identity` is the key that names a row."""
    count = min(len(old), len(new))
    prefix = next((index for index in range(count) if old[index] != new[index]), count)
    suffix = next((index for index in range(count - prefix) if old[~index] != new[~index]), count - prefix)
    old_range, new_range = range(prefix, len(old) - suffix), range(prefix, len(new) - suffix)
    candidates = sorted(
        (-score, abs(new_index - old_index), new_index, old_index)
        for new_index in new_range
        for old_index in old_range
        if (score := _compute_match_score(old[old_index], new[new_index], identity, len(old_range) == len(new_range)))
    )
    pairs: dict[int, int] = {}
    for *_, new_index, old_index in candidates:
        if all((new_index - other_new) * (old_index - other_old) > 0 for other_new, other_old in pairs.items()):
            pairs[new_index] = old_index
    pairs |= {index: index for index in range(prefix)}
    return pairs | {len(new) - offset: len(old) - offset for offset in range(1, suffix + 1)}


def _compute_match_score(old: Row, new: Row, identity: Hashable | None, is_same_length: bool) -> float:
    """Return a match score for `old` and `new`; 0 if they are different items."""
    keys = (old.keys() | new.keys()) - {identity}
    similarity = sum(old.get(key) == new.get(key) for key in keys) / len(keys) if keys else 0
    if identity in old and identity in new:
        if old[identity] == new[identity]:
            return 2 + similarity
        return similarity if similarity >= _MIN_RENAMED_SIMILARITY else 0
    return 1 + similarity if similarity >= _MIN_SIMILARITY or (is_same_length and similarity) else 0
