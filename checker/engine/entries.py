"""The named entries of a directory of rule files, each with its source location."""

import hashlib
import json
from collections.abc import Iterable
from typing import Any, NamedTuple

from checker.engine.reading import Document, Location

DEFINITIONS = ("parameters", "tables", "formulas")
KINDS = (*DEFINITIONS, "rules", "combinations", "clauses", "corrections", "consequences")
SWITCH_OFF = "switch_off"

_DIGEST_LENGTH = 10


class PackEntry(NamedTuple):
    """`kind` is one of KINDS, or SWITCH_OFF, which has a name and no entry."""

    kind: str
    name: str
    entry: Any
    document: Document
    location: Location

    @property
    def digest(self) -> str:
        """Hash of the entry's data, independent of comments, layout and key order."""
        kind, key = self.location
        text = json.dumps(self.document.data[kind][key], sort_keys=True)
        return hashlib.sha256(text.encode()).hexdigest()[:_DIGEST_LENGTH]


def list_entries(documents: Iterable[Document]) -> list[PackEntry]:
    """Return the entries of `documents`, including their `switch_off` names."""
    entries = []
    for document in documents:
        for index, name in enumerate(document.content.switch_off):
            entries.append(PackEntry(SWITCH_OFF, name, None, document, (SWITCH_OFF, index)))
        for kind in KINDS:
            collection = getattr(document.content, kind)
            if isinstance(collection, dict):
                entries += [PackEntry(kind, name, entry, document, (kind, name)) for name, entry in collection.items()]
            else:
                for index, entry in enumerate(collection):
                    name = entry.clause if kind == "clauses" else entry.id
                    entries.append(PackEntry(kind, name, entry, document, (kind, index)))
    return entries
