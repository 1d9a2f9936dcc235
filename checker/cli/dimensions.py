"""The dimension options of `towercheck new`, and their parsing."""

import re
from dataclasses import replace
from itertools import pairwise
from typing import Annotated, Any

import typer

from checker.errors import InputError, Problem
from checker.text import Text
lazy from checker.catalog.data import CatalogError
lazy from checker.inventory.reading.values import parse_value
lazy from checker.tower.fields import FieldSpec

FLAGS = {
    "height_m": "--height", "width_m": "--width", "top_width_m": "--top-width", "section_length_m": "--section-length",
    "legs": "--legs", "guy_levels_m": "--guy-levels", "anchors": "--anchors", "anchor_radius_m": "--anchor-radius",
}  # fmt: skip
_NOT_ASCENDING = Text(
    "các số phải tăng dần. Hãy viết như 9,18,27; nếu có dấu phẩy thập phân thì viết như 8,5/17/25,5.",
    "the numbers must rise. Write them like 9,18,27; with decimal commas, like 8,5/17/25,5.",
)


def _build_option(key: str, metavar: str, help: str) -> Any:
    return typer.Option(FLAGS[key], metavar=metavar, help=help)


Height = Annotated[str | None, _build_option("height_m", "M", "The tower's height.")]
Width = Annotated[str | None, _build_option("width_m", "M", "A face's width, or a pole's diameter, at the foot.")]
TopWidth = Annotated[str | None, _build_option("top_width_m", "M", "The same at the top.")]
SectionLength = Annotated[
    str | None, _build_option("section_length_m", "M", "One section; the top one takes what is left.")
]
Legs = Annotated[str | None, _build_option("legs", "3|4", "The number of legs.")]
GuyLevels = Annotated[str | None, _build_option("guy_levels_m", "M,M,…", "The height of each level of guys.")]
Anchors = Annotated[
    str | None, _build_option("anchors", "N|DEG,DEG,…", "How many anchors there are, or their azimuths.")
]
AnchorRadius = Annotated[str | None, _build_option("anchor_radius_m", "M", "From the mast's axis to an anchor.")]


def parse_dimensions(**options: str | None) -> dict[str, Any]:
    """Parse the `options` that are set as inventory values, so that 0,6 and 600mm are both 0.6 m."""
    dimensions: dict[str, Any] = {}
    for key, text in options.items():
        if text is None:
            continue
        is_list = key == "guy_levels_m" or (key == "anchors" and not text.isdigit())
        field = FieldSpec(key, kinds=("number",) if key.endswith("_m") or is_list else ("integer",))
        parts = re.split("[/;]" if re.search("[/;]", text) else ", ?| ", text.strip()) if is_list else [text]
        try:
            values = [parse_value(part, field) for part in parts]
        except CatalogError as error:
            raise InputError(Problem(error.message, key=FLAGS[key])) from None
        if key == "guy_levels_m" and any(lower >= upper for lower, upper in pairwise(values)):
            raise InputError(Problem(_NOT_ASCENDING, key=FLAGS[key]))
        dimensions[key] = values if is_list else values[0]
    return dimensions


def map_keys_to_flags(error: InputError) -> InputError:
    """Return `error` with each dimension's key replaced by its command-line flag."""
    return InputError(*(replace(problem, key=FLAGS.get(problem.key, problem.key)) for problem in error.problems))
