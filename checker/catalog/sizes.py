"""Stock sizes of members, plates and bolts."""

from functools import cache

from checker.catalog.data import load_catalog
from checker.catalog.shape_names import NamedKind, ShapeName
from checker.catalog.shapes import build_shape


@cache
def list_stock_shapes(kind: NamedKind) -> tuple[str, ...]:
    """Return the stock shape names of `kind`, the lightest first."""
    catalog = load_catalog("sizes")
    sizes: list[tuple[float, ...]]
    if kind == "rod":
        sizes = [(diameter,) for diameter in catalog["rods"]]
    elif kind == "channel":
        sizes = [tuple(entry) for entry in catalog["channels"]]
    elif kind in ("pipe", "flat"):
        sizes = [(width, thickness) for width, entry in catalog[f"{kind}s"].items() for thickness in entry]
    else:
        series = catalog["hollows" if kind == "hollow" else "angles"]
        sizes = [(side, side, thickness) for side, entry in series.items() for thickness in entry]
    return tuple(sorted((str(ShapeName(kind, size)) for size in sizes), key=lambda name: build_shape(name).area))


def list_stock_plates_mm() -> list[float]:
    return list(map(float, load_catalog("sizes")["plates"]))


def list_stock_bolts() -> list[str]:
    return list(load_catalog("sizes")["bolts"])
