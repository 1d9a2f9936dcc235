"""Seeded mutations of inventories: of their values, their text and their workbooks."""

import io
import re
import zipfile

from checker.tower.fields import get_inventory_spec

INVALID_VALUES = [
    None, "", "x", "-", "1,5", "1.200", "=1", "\ud800", "a\0.csv", True, 0, -1, 1e-300, 1e308, float("nan"),
    [], {}, [[]], [1], {"kind": {}}, [{}], "L50x5", "D60x4", "03/11/2026", "S1", "L1", "A",
]  # fmt: skip
_SYNTAX_TOKENS = [*"{}[],:&*!|>'\"#-?\t\n\\%@", "<<: ", "\n- ", "\n---\n", "? ", ",5", "\0", "\ufeff", " &a ", " *a "]
_SHAPES = ["L50x5", "L200x20", "L100x63x6", "2L63x6", "CHS60x3", "CHS219x8", "RB12", "RB6"]


def generate_value(spec, rng, depth=0):
    """Return a random valid value for `spec`, from within its range or at a bound."""
    if spec.is_table:
        return [_generate_record(spec, rng, depth) for _ in range(rng.randint(1, 3))]
    if spec.children and not (spec.kinds and rng.random() < 0.5):
        return _generate_record(spec, rng, depth)
    scalar = _generate_scalar(spec, rng)
    return [scalar] * rng.randint(1, 3) if spec.is_list else scalar


def _generate_record(spec, rng, depth):
    selected = (s for s in spec.children.values() if s.required or (s.attribute and rng.random() < 0.2 / (depth + 1)))
    return {child.key: generate_value(child, rng, depth + 1) for child in selected}


def _generate_scalar(spec, rng):
    kind = rng.choice(spec.kinds)
    if kind in ("number", "integer"):
        bounds = [bound for name in ("ge", "le") if (bound := spec.get_bound(name)) is not None]
        typical = [n for n in (0, 0.001, 0.3, 1, 2, 3, 6, 12, 25, 90, 400) if spec.is_in_range(n)]
        value = rng.choice(bounds + typical)
        return min(round(value), 30) if kind == "integer" else value
    texts = _SHAPES if spec.key in ("shape", "lacing") else spec.list_suggestions() or ["S1", "S2", "L1", "A", "B"]
    return rng.choice({"choice": spec.choices, "flag": (True, False), "date": ["2026-11-03"], "text": texts}[kind])


def _iter_records(data, spec):
    yield data, spec
    for key, value in data.items():
        for inner in value if isinstance(value, list) else [value]:
            if isinstance(inner, dict) and key in spec.children and spec.children[key].children:
                yield from _iter_records(inner, spec.children[key])


def mutate_data(data, rng, invalid_ratio):
    """Change one to three keys in place."""
    for _ in range(rng.randint(1, 3)):
        container, record = rng.choice(list(_iter_records(data, get_inventory_spec())))
        spec = rng.choice(list(record.children.values()))
        current, draw = container.get(spec.key), rng.random()
        if rng.random() < invalid_ratio:
            container[spec.key] = rng.choice(INVALID_VALUES)
        elif isinstance(current, float) and draw < 0.5:
            container[spec.key] = current * rng.choice((0.001, 0.1, 0.5, 2, 10, 1000))
        elif current is not None and draw > 0.8:
            del container[spec.key]
        else:
            container[spec.key] = generate_value(spec, rng)
    return data


def mutate_text(text, rng):
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(text))
        end = start + rng.choice((0, 0, 1, 3, 40))
        text = text[:start] + rng.choice([*_SYNTAX_TOKENS, "", text[start:end] * 2]) + text[end:]
    return text


def mutate_workbook(content, rng):
    """Change the numbers, references or markup inside one part."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(stream, "w") as target:
        parts = [name for name in source.namelist() if re.search(r"sheet[1-5]\.|shared|workbook|styles", name)]
        mutated_part = rng.choice(parts)
        for name in source.namelist():
            target.writestr(
                name, _mutate_xml(source.read(name).decode(), rng) if name == mutated_part else source.read(name)
            )
    return stream.getvalue()


def _mutate_xml(xml, rng):
    for _ in range(rng.randint(1, 4)):
        match = rng.choice(
            list(re.finditer(r'(?<=<v>)[^<]+|(?<=<t>)[^<]+|(?<= [rst]=")\w+|(?<=Id=")\w+|(?<=ount=")\d+|$', xml))
        )
        new = rng.choice(["", "0", "1", "2", "7", "40", "-1", "1e999", "99999999999", "e", "b", "d", "B2", "C40", "<"])
        xml = xml[: match.start()] + new + xml[match.end() :]
    return xml
