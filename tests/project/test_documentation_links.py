"""Checks the relative links and anchors in README.md and docs/."""

import re
from pathlib import Path
from urllib.parse import unquote, urlsplit

ROOT = Path(__file__).parents[2]
FENCED_CODE = re.compile(r"^```.*?^```", re.MULTILINE | re.DOTALL)
INLINE_CODE = re.compile(r"`[^`\n]*`")
LINK_TARGET = re.compile(r'(?:\]\(|\b(?:src|href)=")([^)"\s]+)')
HEADING = re.compile(r"^#+ (.+)$", re.MULTILINE)


def read_without_code_blocks(page: Path) -> str:
    return FENCED_CODE.sub("", page.read_text(encoding="utf-8"))


def list_anchors(page: Path) -> set[str]:
    """Return the anchors that GitHub generates for the headings of `page`."""
    headings = HEADING.findall(read_without_code_blocks(page))
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def list_relative_links(page: Path) -> list[str]:
    links = LINK_TARGET.findall(INLINE_CODE.sub("", read_without_code_blocks(page)))
    return [link for link in links if not urlsplit(link).scheme]


def is_resolvable(page: Path, link: str) -> bool:
    path, _, anchor = unquote(link).partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in list_anchors(target))


def test_every_relative_link_and_anchor_resolves():
    pages = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
    links = [(page, link) for page in pages for link in list_relative_links(page)]
    assert links
    broken_links = [f"{page.relative_to(ROOT)}: {link}" for page, link in links if not is_resolvable(page, link)]
    assert broken_links == []
