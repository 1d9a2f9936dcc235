"""The web page, read back by an HTML parser."""

import base64

import lxml.html

from checker.report import model
from checker.report.render.html import render_fragment, render_html
from tests.report.documents import ESCAPED, HOSTILE, build_full_document, make_photograph


def parse_page(suffix=""):
    document, _ = build_full_document(suffix)
    document.attachments[f"tower{suffix}.yaml"] = b"id: T"
    return lxml.html.fromstring(render_html(document))


def test_the_page_needs_no_other_file_and_runs_nothing():
    root = parse_page()
    assert {link[:1] if link[0] == "#" else link[:5] for *_, link, _ in root.iterlinks()} == {"#", "data:"}
    assert not root.xpath("//script | //link | //iframe | //@*[starts-with(name(), 'on')]")
    assert root.xpath("//meta[@http-equiv='Content-Security-Policy']/@content")[0].startswith("default-src 'none'")


def test_photographs_drawings_and_inputs_are_embedded():
    root = parse_page()
    (picture,), (attached,) = root.xpath("//img[@alt='photograph']/@src"), root.xpath("//a[@download]/@href")
    contents = [base64.b64decode(node.partition(",")[2]) for node in (picture, attached)]
    assert contents == [make_photograph().jpeg, b"id: T"]
    assert root.xpath("//figure//svg/text/text()") == ["Scale 1:100"]


def test_the_contents_lead_to_their_headings():
    root = parse_page()
    targets = [root.get_element_by_id(link.get("href")[1:]) for link in root.xpath("//nav//a")]
    assert [(node.tag, node.text) for node in targets] == [("h2", "1. chapter"), ("h3", "1.1. section")]


def test_user_text_is_escaped_in_every_field():
    root = parse_page(HOSTILE)
    body_text = root.body.text_content()
    assert [text for text in build_full_document(ESCAPED)[1] if text not in body_text] == []
    assert [(node.tag, node.keys()) for node in root.iter()] == [
        (node.tag, node.keys()) for node in parse_page().iter()
    ]


def test_a_fragment_holds_only_the_blocks_asked_for():
    document, _ = build_full_document()
    root = lxml.html.fragment_fromstring(
        render_fragment(document, [b for b in document.blocks if isinstance(b, model.Working)])
    )
    assert (root.get("class"), [node.get("class") for node in root]) == ("report", ["working"])
    assert (root.xpath("//sub/text()"), root.xpath("//sup/text()")) == (["cr"], ["2"])
