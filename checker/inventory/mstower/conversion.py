"""Validates the converted data as an inventory, and serialises it with its import notes."""

import copy
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from checker.errors import InputError, Problem
from checker.inventory.loading import validated
from checker.inventory.mstower.files import JobFiles
from checker.inventory.mstower.parts import Data
from checker.inventory.mstower.reader import JobReader
from checker.inventory.writing.serialization import dump_inventory
from checker.text import Language, Text
from checker.tower.models.site import WIND_KEYS

_SITE_PROMPT = Text(
    "Hãy điền địa điểm (hoặc vùng gió) và dạng địa hình:", "Fill in the place (or the wind zone) and the terrain:"
)
_SITE_TEMPLATE = ("site:", "  place: {province: , district: , commune: }", "  terrain:")
# Placeholders that let the rest be validated; they are never written.
_PLACEHOLDER_STRAND, _HILL_KEYS = "EHS 1/2", {2: "crest_height_m", 3: "crest_height_m", 4: "crest_height_m", 5: "kzt"}


@dataclass(frozen=True)
class Conversion:
    """`blanks` are the keys that must be filled in before an audit; `files` are the files that were read."""

    content: bytes
    notes: tuple[Problem, ...]
    blanks: tuple[str, ...]
    files: tuple[str, ...]


def convert_path(path: Path, suffix: str = ".xlsx", lang: Language = "vi") -> Conversion:
    """Convert the .td file `path`, with the same-named .twr and libraries beside it, to the format of `suffix`."""
    return _convert_job(JobFiles.from_path(path), suffix, lang)


def convert_files(files: Mapping[str, bytes], suffix: str = ".xlsx", lang: Language = "vi") -> Conversion:
    """Convert `files` (content by name, exactly one .td) to the format of `suffix`, without disk access."""
    return _convert_job(JobFiles.from_contents(files), suffix, lang)


def _convert_job(job: JobFiles, suffix: str, lang: Language) -> Conversion:
    reader = JobReader(job)
    try:
        data = reader.read()
    except InputError as error:
        reader.log.raise_problems(*error.problems)
        raise
    data["import_notes"] = reader.notes.to_rows(lang)
    completed = copy.deepcopy(data)
    blanks = tuple(_fill_blanks(completed))
    try:
        warnings = validated(completed).source.warnings
    except InputError as error:
        raise InputError(*(_locate_problem(item, reader) for item in error.problems)) from None
    content = dump_inventory(data, suffix, lang)
    if "site" not in data and suffix.lower() in (".yaml", ".yml"):
        content = "".join(f"# {line}\n" for line in (_SITE_PROMPT(lang), *_SITE_TEMPLATE)).encode() + content
    notes = (*reader.notes.to_problems(), *reader.log.warnings, *(_locate_problem(item, reader) for item in warnings))
    return Conversion(content, notes, blanks, tuple(job.used_files))


def _fill_blanks(data: Data) -> Iterator[str]:
    site = data.setdefault("site", {})
    if not site.keys() & set(WIND_KEYS):
        site["wind_zone"] = "I"
        yield "site.place"
    if "exposure" not in site:
        site["terrain"] = "A"
        yield "site.terrain"
    topography = site.get("topography", {})
    if (key := _HILL_KEYS.get(topography.get("category"))) and key not in topography:
        topography[key] = 1.0
        yield f"site.topography.{key}"
    for level in (item for item in data.get("guys", ()) if "type" not in item):
        level["type"] = _PLACEHOLDER_STRAND
        yield f"guys[{level['name']}].type"


def _locate_problem(problem: Problem, reader: JobReader) -> Problem:
    source = next((source for key, source in reader.locations.items() if key in problem.key), reader.file)
    return replace(problem, file=source.file, line=source.line)
