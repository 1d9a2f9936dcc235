"""The styles that a report uses. A template's style of the same name is kept as it is."""

from itertools import count

from docx.document import Document as WordFile
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.parts.numbering import NumberingPart

from checker.report.render.docx.xml import make_border, make_right_tab, make_shading, parse_elements, to_twips
from checker.report.render.markup import to_hex
from checker.report.render.pdf.fonts import LIGHT_GREY, NAVY, PALE_GREY, TONES
from checker.text import Language

TEXT_SIZES = {"small": 9.0, "body": 11.0, "large": 12.0}
TABLE_SIZES = {"small": 8.5, "body": 9.5, "large": 9.5}

_FONT = "Times New Roman"  # widely installed, covers Vietnamese, and is usual in official documents
_LOCALES = {"vi": "vi-VN", "en": "en-GB"}
_KEEP = "<w:keepNext/><w:keepLines/>"
_NO_INDENT = '<w:ind w:left="0" w:right="0" w:firstLine="0"/><w:jc w:val="left"/>'


def _make_spacing(before: float, after: float, line: str = 'w:line="240" w:lineRule="auto"') -> str:
    return f'<w:spacing w:before="{to_twips(before)}" w:after="{to_twips(after)}" {line}/>'


def _make_heading(before: float, after: float) -> str:
    return _KEEP + _make_spacing(before, after) + _NO_INDENT


def _make_font(size: float | None = None, tone: str = "", bold: bool = False) -> str:
    colour = f'<w:color w:val="{to_hex(TONES[tone])}"/>' if tone else ""
    return "<w:b/>" * bold + colour + (f'<w:sz w:val="{round(2 * size)}"/>' if size else "")


def _build_paragraph_styles(width: float, bullets: int) -> dict[str, tuple[str, str]]:
    """Return the paragraph and run properties by style name. Built-in styles use Word's names."""
    tab, dotted = make_right_tab(width), make_right_tab(width, "dot")
    bulleted = f'<w:numPr><w:numId w:val="{bullets}"/></w:numPr>{_make_spacing(2, 0)}'
    hanging = '<w:ind w:left="600" w:hanging="400"/><w:jc w:val="left"/>'
    top, bottom = make_border("top", LIGHT_GREY, gap=3), make_border("bottom", LIGHT_GREY, gap=2)
    return {
        "Title": (_make_heading(8, 0), _make_font(19, "accent", True)),
        "Subtitle": (_make_spacing(0, 4) + _NO_INDENT, _make_font(13)),
        "heading 1": (_make_heading(18, 4) + '<w:outlineLvl w:val="0"/>', _make_font(14, "accent", True)),
        "heading 2": (_make_heading(12, 3) + '<w:outlineLvl w:val="1"/>', _make_font(12, "accent", True)),
        "heading 3": (_make_heading(7, 3) + '<w:outlineLvl w:val="2"/>', _make_font(11, bold=True)),
        "TOC Heading": (_make_heading(18, 4), _make_font(14, "accent", True)),
        "toc 1": (dotted + _make_spacing(3, 0) + _NO_INDENT, _make_font(10, bold=True)),
        "toc 2": (f'{dotted}{_make_spacing(0, 0)}<w:ind w:left="280" w:firstLine="0"/>', _make_font(10)),
        "Body Text": (_make_spacing(3, 3), ""),
        "List Bullet": (bulleted, ""),
        "caption": ("<w:keepLines/>" + _make_spacing(3, 8) + _NO_INDENT, _make_font(9, "quiet")),
        "header": (f"<w:pBdr>{bottom}</w:pBdr>{tab}{_make_spacing(0, 0)}", _make_font(8, "quiet")),
        "Report Footer": (f"<w:pBdr>{top}</w:pBdr>{tab}{_make_spacing(2, 0)}{_NO_INDENT}", _make_font(8, "quiet")),
        "Report Small": (_make_spacing(2, 3), _make_font(TEXT_SIZES["small"])),
        "Report Large": (_make_spacing(4, 3), _make_font(TEXT_SIZES["large"])),
        "Report Small Bullet": (bulleted, _make_font(TEXT_SIZES["small"])),
        "Report Verdict": (_make_spacing(5, 5) + _NO_INDENT, _make_font(20, bold=True)),
        "Report Table": (_make_spacing(1, 1) + _NO_INDENT, _make_font(TABLE_SIZES["small"])),
        "Report Table Large": (_make_spacing(1, 1) + _NO_INDENT, _make_font(TABLE_SIZES["body"])),
        "Report Table Heading": (_make_heading(1, 1), _make_font(TABLE_SIZES["small"], "accent", True)),
        "Report Formula": (_make_spacing(0.5, 0.5) + hanging, _make_font(9.5)),
        "Report Picture": (_KEEP + _make_spacing(6, 0) + _NO_INDENT.replace('"left"/>', '"center"/>'), ""),
        "Report Gap": (_make_spacing(0, 0, 'w:line="100" w:lineRule="exact"'), _make_font(2)),
    }


def _build_table_styles() -> dict[str, str]:
    margins = '<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>'
    rules = f"<w:tblBorders>{make_border('bottom', LIGHT_GREY)}{make_border('insideH', LIGHT_GREY)}</w:tblBorders>"
    head = f"<w:tcPr><w:tcBorders>{make_border('bottom', NAVY, 0.75)}</w:tcBorders>{make_shading(PALE_GREY)}</w:tcPr>"
    return {
        "Report Layout": f"<w:tblPr>{margins}</w:tblPr>",
        "Report Grid": f'<w:tblPr>{rules}{margins}</w:tblPr><w:tblStylePr w:type="firstRow">{head}</w:tblStylePr>',
    }


def get_tone_style(tone: str) -> str:
    return f"Report {tone.title()}"


def add_styles(file: WordFile, width: float, lang: Language) -> dict[str, str]:
    """Add the styles that `file` lacks, and return the ids by name; a localised Word uses different ids."""
    styles = file.styles.element
    existing = {(style.name_val or "").casefold(): style.styleId for style in styles.xpath("w:style[@w:styleId]")}
    ids: dict[str, str] = {}

    def add_style(name: str, kind: str, properties: str) -> None:
        if name.casefold() not in existing:
            stem = name.title().replace(" ", "")
            style_id = next(key for n in count() if (key := stem + "X" * n) not in existing.values())
            attributes = ' w:default="1"' if name == "Normal" else ' w:customStyle="1"' * name.startswith("Report")
            opening = f'<w:style w:type="{kind}"{attributes} w:styleId="{style_id}"><w:name w:val="{name}"/>'
            styles.extend(parse_elements(f"{opening}{properties}</w:style>"))
            existing[name.casefold()] = style_id
        ids[name] = existing[name.casefold()]

    font = f'<w:rFonts w:ascii="{_FONT}" w:hAnsi="{_FONT}" w:eastAsia="{_FONT}" w:cs="{_FONT}"/>'
    run_props = f'{font}{_make_font(TEXT_SIZES["body"])}<w:lang w:val="{_LOCALES[lang]}"/>'
    normal = f"<w:qFormat/><w:pPr><w:widowControl/>{_make_spacing(0, 0)}</w:pPr><w:rPr>{run_props}</w:rPr>"
    add_style("Normal", "paragraph", normal)
    base_props = f'<w:basedOn w:val="{ids["Normal"]}"/><w:qFormat/>'
    for name, (layout, run_props) in _build_paragraph_styles(width, _add_bullets(file)).items():
        add_style(name, "paragraph", f"{base_props}<w:pPr>{layout}</w:pPr><w:rPr>{run_props}</w:rPr>")
    for tone in (key for key in TONES if key != "plain"):
        add_style(get_tone_style(tone), "character", f"<w:rPr>{_make_font(tone=tone)}</w:rPr>")
    for name, properties in _build_table_styles().items():
        add_style(name, "table", properties)
    return ids


def _add_bullets(file: WordFile) -> int:
    """Add a bulleted list definition to `file`, and return its numbering id."""
    if not any(link.reltype == RELATIONSHIP_TYPE.NUMBERING for link in file.part.rels.values()):
        (root,) = parse_elements("<w:numbering/>")
        part = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, root, file.part.package)
        file.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
    lists = file.part.numbering_part.element
    abstract_id = 1 + max(map(int, lists.xpath("w:abstractNum/@w:abstractNumId")), default=0)
    (definition,) = parse_elements(
        f'<w:abstractNum w:abstractNumId="{abstract_id}"><w:lvl w:ilvl="0"><w:start w:val="1"/>'
        '<w:numFmt w:val="bullet"/><w:lvlText w:val="•"/><w:pPr><w:ind w:left="240" w:hanging="240"/></w:pPr>'
        "</w:lvl></w:abstractNum>"
    )
    lists.insert(len(lists.xpath("w:numPicBullet | w:abstractNum")), definition)
    return int(lists.add_num(abstract_id).numId)
