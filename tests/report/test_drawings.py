"""The content of the drawings, and their SVG and PNG rendering."""

import io
from functools import cache
from xml.etree import ElementTree

import pytest
from PIL import Image

import checker
from checker.inventory import validated
from checker.report.drawings.elevation import draw_elevation
from checker.report.drawings.shapes import Box, Circle, Drawing, Label, Lines, Part, Polygon, Stroke
from checker.report.render.png import render_png
from checker.report.render.svg import render_svg
from tests.inventory.helpers import GUYED, LATTICE, patch_sample
from tests.report.helpers import audit_sample

BLACK, RED = (0.0, 0.0, 0.0), (1.0, 0.0, 0.0)


def list_labels(drawing):
    return [shape.text for shape in drawing.shapes if isinstance(shape, Label)]


def list_markers(drawing):
    return [shape for shape in drawing.shapes if isinstance(shape, Circle) and shape.part]


@cache
def draw_damaged_mast():
    changes = {
        "survey.defects": [{"section": "S2", "role": "leg", "panel": 1, "cracked": True, "thickness_loss_mm": 1}],
        "survey.guy_defects": [{"guy": "L2", "anchor": "B", "slipping": True}],
    }
    return draw_elevation(checker.audit(validated(patch_sample(GUYED, changes))), "en")


def test_the_elevation_is_red_where_members_fail_and_nowhere_else():
    audit = audit_sample(LATTICE)
    lines = [shape for shape in draw_elevation(audit, "en").shapes if isinstance(shape, Lines) and shape.part]
    red = {line.part for line in lines if line.stroke.colour[0] > 0.6 and max(line.stroke.colour[1:]) < 0.2}
    assert red == {Part(check.section, check.role) for check in audit.with_status("fail")} != set()


def test_a_defect_is_marked_once_for_each_kind_in_its_own_panel():
    drawing, leg = draw_damaged_mast(), Part("S2", "leg")
    lengths = [
        path for shape in drawing.shapes if isinstance(shape, Lines) and shape.part == leg for path in shape.paths
    ]
    lowest_panel = min(sorted(y for _, y in path) for path in lengths)
    heights = [mark.centre[1] for mark in list_markers(drawing) if mark.part == leg]
    assert heights == pytest.approx([sum(lowest_panel) / 2] * 2)


def test_damage_to_a_guy_is_marked_on_its_level_and_names_its_anchor():
    drawing, guy = draw_damaged_mast(), Part("L2", "guy")
    (((x0, y0), (x1, y1)),) = next(s.paths for s in drawing.shapes if isinstance(s, Lines) and s.part == guy)
    ((x, y),) = [mark.centre for mark in list_markers(drawing) if mark.part == guy]
    assert (x - x0) / (x1 - x0) == pytest.approx((y - y0) / (y1 - y0))
    assert "L2-B" in list_labels(drawing)


def test_the_legend_lists_only_the_defect_kinds_present():
    kinds = {"cracked", "loss of section", "bolts missing, or slipping", "bowed", "missing or parted", "other defect"}
    assert kinds & set(list_labels(draw_damaged_mast())) == {"cracked", "loss of section", "bolts missing, or slipping"}
    sound = draw_elevation(audit_sample(LATTICE), "en")
    assert not kinds & set(list_labels(sound)) and not list_markers(sound)


def test_svg_flips_the_y_axis_and_escapes_names():
    name = '"><script>&\x01\uffff'
    shapes = [Circle((10, 5), 2, RED, part=Part(name, "leg")), Label((0, 0), name, 7, BLACK)]
    root = ElementTree.fromstring(render_svg(Drawing(100, 50, shapes, name)))
    circle, label = root
    assert (float(circle.get("cx")), float(circle.get("cy")), circle.get("fill")) == (10, 45, "#FF0000")
    assert circle.get("data-section") == label.text == root.get("aria-label") == '"><script>&\\x01\\uffff'


def test_png_positions_shapes_dashes_and_vertical_text():
    shapes = [
        Polygon(Box(0, 0, 10, 10).corners, RED),
        Lines([[(0, 30), (15, 30), (72, 30)]], Stroke(BLACK, 2, (10, 10))),
        Label((60, 40), "HHHH", 10, BLACK, vertical=True),
    ]
    image = Image.open(io.BytesIO(render_png(Drawing(72, 72, shapes, ""))))
    scale = image.width / 72

    def get_pixel(x, y):
        return image.getpixel((int(x * scale), int((72 - y) * scale)))

    assert (get_pixel(5, 5), get_pixel(5, 67)) == ((255, 0, 0), (255, 255, 255))
    assert [get_pixel(x, 30)[0] for x in (5, 13, 17, 25, 35)] == [0, 255, 255, 0, 255]
    text_box = image.crop((0, 0, image.width, int(36 * scale))).convert("L").point(lambda grey: grey < 128).getbbox()
    assert [edge / scale for edge in text_box] == pytest.approx([53.5, 7, 60, 31], abs=1.5)
