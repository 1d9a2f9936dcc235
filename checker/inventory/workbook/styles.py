"""The style properties that affect reading: number format, strikethrough, bold and legacy fonts."""

from typing import NamedTuple

from checker.inventory.workbook.number_formats import BUILT_IN_FORMATS

Attributes = dict[str, str]


class Style(NamedTuple):
    number_format: str = ""  # empty for General and Text
    is_struck: bool = False
    is_bold: bool = False
    font: str = ""


class StyleReader:
    """Collects the cell styles from the start tags of styles.xml."""

    def __init__(self) -> None:
        self.styles: dict[str, Style] = {}
        self._formats = dict(BUILT_IN_FORMATS)
        self._fonts: list[Attributes] = []
        self._section = ""

    def handle_start(self, tag: str, attributes: Attributes) -> None:
        if tag in ("numFmts", "fonts", "fills", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs"):
            self._section = tag
        elif tag == "numFmt" and self._section == "numFmts":
            self._formats[attributes["numFmtId"]] = attributes["formatCode"]
        elif tag == "font" and self._section == "fonts":
            self._fonts.append({})
        elif self._section == "fonts" and self._fonts and attributes.get("val") not in ("0", "false"):
            self._fonts[-1][tag] = attributes.get("val", "")
        elif tag == "xf" and self._section == "cellXfs":
            code, index = self._formats.get(attributes.get("numFmtId", ""), ""), int(attributes.get("fontId", 0))
            font = self._fonts[index] if index < len(self._fonts) else {}
            code = "" if code.lower() in ("general", "@") else code
            style = Style(code, "strike" in font, "b" in font, font.get("name", ""))
            self.styles[str(len(self.styles))] = style
