"""Migrates an owner's pack that was written against a released edition of the design code's pack."""

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.engine.entries import DEFINITIONS, KINDS, SWITCH_OFF, PackEntry
from checker.engine.notation import format_symbol
from checker.engine.pack import Pack
from checker.engine.renaming import Name, find_referenced_names, rename_references

Key = tuple[str, str]  # kind and name

_RENAME_SUFFIX = "_own"


@dataclass(frozen=True)
class Edition:
    """A released version of a code's pack: the digest of each entry, and the fact names defined at that release."""

    digests: Mapping[Key, str]
    facts: frozenset[str]

    @classmethod
    def from_file(cls, path: Path) -> Edition:
        stored = json.loads(path.read_text())
        digests = {(kind, name): digest for kind in KINDS for name, digest in stored.get(kind, {}).items()}
        return cls(digests, frozenset(stored["facts"]))

    def has_name(self, name: Name) -> bool:
        is_table, identifier = name
        if is_table:
            return ("tables", identifier) in self.digests
        return identifier in self.facts or any(
            (kind, identifier) in self.digests for kind in ("parameters", "formulas")
        )


@dataclass(frozen=True)
class PackHistory:
    """A design code's current entries and one released edition."""

    current_entries: Mapping[Key, PackEntry]
    released: Edition
    rule_ids: frozenset[str]  # of the rules and combinations of every edition

    def is_copy(self, entries: Sequence[PackEntry]) -> bool:
        """Return whether `entries` name over half of the released entries, as an edited copy of the code does."""
        return 2 * sum((entry.kind, entry.name) in self.released.digests for entry in entries) > len(
            self.released.digests
        )


def select_history(
    entries: Sequence[PackEntry], current_entries: Mapping[Key, PackEntry], editions: Sequence[Edition], stated: int
) -> tuple[PackHistory, bool]:
    """Return the history from the edition that `entries` were written for, and whether that is the current one.

    It is the `stated` version, counted from 1, or a later one if `entries` copy or switch off something new in it.
    """
    digests = [*(edition.digests for edition in editions), {key: e.digest for key, e in current_entries.items()}]
    later = (n for n in range(len(digests), 1, -1) if _uses_new_entry(entries, digests[n - 2], digests[n - 1]))
    version = max(stated, next(later, 1))
    rule_ids = frozenset(name for each in digests for kind, name in each if kind in ("rules", "combinations"))
    return PackHistory(current_entries, editions[min(version, len(editions)) - 1], rule_ids), version > len(editions)


def _uses_new_entry(entries: Sequence[PackEntry], older: Mapping[Key, str], newer: Mapping[Key, str]) -> bool:
    """Return whether `entries` copy or switch off an entry that is among the `newer` digests but not the `older`."""
    return any(
        ("rules", entry.name) in newer and ("rules", entry.name) not in older
        if entry.kind == SWITCH_OFF
        else older.get((entry.kind, entry.name)) != entry.digest == newer.get((entry.kind, entry.name))
        for entry in entries
    )


def migrate_pack(
    entries: Sequence[PackEntry], base: Pack, history: PackHistory, is_current: bool, renames: dict[Name, str]
) -> list[PackEntry]:
    """Return the changes that an owner's `entries` make to `base`; `is_current` if written for the current edition.

    `renames` holds the definitions renamed in the owner's lower layers, and is updated with this layer's.
    """
    duplicates = {key for key, count in Counter((entry.kind, entry.name) for entry in entries).items() if count > 1}
    if duplicates:  # reported with its location by apply_layer
        return list(entries)
    changes = [entry for entry in (_migrate_entry(entry, base, history, is_current) for entry in entries) if entry]
    if history.is_copy(entries):
        changes += _disable_deleted_combinations(entries, base, history, is_current)
    owner_document_ids = {id(entry.document) for entry in entries}
    if not is_current:
        renames |= _rename_conflicts(
            [entry for entry in changes if id(entry.document) in owner_document_ids], base, history
        )
        changes += _restore_shadowed_rules(changes, base, history)
    return [_apply_renames(entry, renames) if id(entry.document) in owner_document_ids else entry for entry in changes]


def _migrate_entry(entry: PackEntry, base: Pack, history: PackHistory, is_current: bool) -> PackEntry | None:
    """Replace an unedited copy of an entry by the current one, so that corrections apply; None drops the entry."""
    if entry.kind == SWITCH_OFF:
        is_withdrawn = not any((kind, entry.name) in history.current_entries for kind in ("rules", "combinations"))
        return (
            None
            if entry.name in history.rule_ids and is_withdrawn and entry.name not in (*base.rules, *base.combinations)
            else entry
        )
    key = entry.kind, entry.name
    current_entry = history.current_entries.get(key)
    if entry.digest not in (
        current_entry and current_entry.digest,
        None if is_current else history.released.digests.get(key),
    ):
        return entry
    if current_entry is None:  # the owner's own rules may still use a definition that the code has withdrawn
        return entry if entry.kind in DEFINITIONS else None
    return None if base.get_entries(entry.kind).get(entry.name) is current_entry.entry else current_entry


def _disable_deleted_combinations(
    entries: Sequence[PackEntry], base: Pack, history: PackHistory, is_current: bool
) -> list[PackEntry]:
    """Switch off the combinations deleted from a copy of the code. Any other absent entry is inherited."""
    combinations = [entry for entry in entries if entry.kind == "combinations"]
    listed_names = {entry.name for entry in entries if entry.kind in ("combinations", SWITCH_OFF)}
    code_keys = history.current_entries if is_current else history.released.digests
    deleted_names = [
        name for name in base.combinations if ("combinations", name) in code_keys and name not in listed_names
    ]
    return (
        [combinations[0]._replace(kind=SWITCH_OFF, name=name, entry=None) for name in deleted_names]
        if combinations
        else []
    )


def _rename_conflicts(changes: Sequence[PackEntry], base: Pack, history: PackHistory) -> dict[Name, str]:
    """Map each owner's definition whose name the code added later to a new name, unless it can only be an override."""
    used_names = {name for entry in changes for name in find_referenced_names(entry.entry)}
    facts = {name for table in base.facts_by_table.values() for name in table}
    reserved_names = {*facts, *(entry.name for entry in changes), *(name for _, name in history.current_entries)}
    renames = {}
    for entry in changes:
        name = (entry.kind == "tables", entry.name)
        if entry.kind not in DEFINITIONS or history.released.has_name(name):
            continue
        if code_entry := history.current_entries.get((entry.kind, entry.name)):
            has_conflict = name in used_names or len(getattr(code_entry.entry, "args", ())) != len(
                getattr(entry.entry, "args", ())
            )
        else:
            is_other_kind = any((kind, entry.name) in history.current_entries for kind in ("parameters", "formulas"))
            has_conflict = entry.kind != "tables" and (is_other_kind or entry.name in facts)
        if has_conflict:
            renames[name] = entry.name + _RENAME_SUFFIX
            while renames[name] in reserved_names:
                renames[name] += _RENAME_SUFFIX
    return renames


def _restore_shadowed_rules(changes: Sequence[PackEntry], base: Pack, history: PackHistory) -> list[PackEntry]:
    """Return, under a suffixed id, each new code rule whose id an owner's rule uses for another clause; both run."""
    restored = []
    for entry in changes:
        key = entry.kind, entry.name
        code_rule = (
            history.current_entries.get(key) if entry.kind == "rules" and key not in history.released.digests else None
        )
        if code_rule and code_rule.entry.clause != entry.entry.clause and base.rules.get(entry.name) is code_rule.entry:
            name = f"{entry.name}.{base.layers[0].id}"
            restored.append(code_rule._replace(name=name, entry=base.rules[entry.name].model_copy(update={"id": name})))
    return restored


def _apply_renames(pack_entry: PackEntry, renames: Mapping[Name, str]) -> PackEntry:
    if pack_entry.entry is None or not renames:
        return pack_entry
    entry = rename_references(pack_entry.entry, renames)
    name = (
        renames.get((pack_entry.kind == "tables", pack_entry.name), pack_entry.name)
        if pack_entry.kind in DEFINITIONS
        else pack_entry.name
    )
    if name != pack_entry.name and pack_entry.kind == "formulas" and not entry.symbol:
        entry = entry.model_copy(update={"symbol": format_symbol(pack_entry.name)})
    return pack_entry._replace(name=name, entry=entry)
