"""Reads a firm's Word template and removes its body, so that a report can be written into it."""

import io
import zipfile
from pathlib import Path

import docx
from docx.document import Document as WordFile
from docx.opc.constants import CONTENT_TYPE
from docx.shared import Mm

from checker.errors import InputError, Problem
from checker.report.render.docx.styles import add_styles
from checker.text import Text

_MAX_MEGABYTES = 50  # unpacked
_MIN_TEXT_AREA_MM = 100
_DOTX = b"application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml"
# Relationships removed with the body, so that an old report's photographs do not leak into a new one.
_BODY_RELATIONSHIPS = frozenset(
    ("image", "hyperlink", "chart", "oleObject", "package", "aFChunk", "people", "thumbnail", "footnotes", "endnotes")
)

_UNREADABLE = Text(
    "không đọc được tệp mẫu ({reason}). Hãy kiểm tra tên tệp.",
    "the template cannot be read ({reason}). Check its name.",
)
_NOT_WORD = Text(
    "tệp mẫu bị hỏng, có mật khẩu, có macro hoặc không phải tệp Word. Hãy mở bằng Word và lưu lại thành .docx.",
    "the template is damaged, has a password or macros, or is not a Word file. Open it in Word and save it as .docx.",
)
_TOO_LARGE = Text(
    "tệp mẫu lớn hơn {most} MB khi giải nén. Hãy xóa phần nội dung, chỉ giữ đầu trang, chân trang và kiểu chữ.",
    "the template is over {most} MB unpacked. Delete its text, and keep only its headers, footers and styles.",
)
_TEXT_AREA_TOO_SMALL = Text(
    "phần bên trong lề của tệp mẫu nhỏ hơn {least} mm. Hãy chọn khổ giấy lớn hơn hoặc lề hẹp hơn.",
    "the template leaves under {least} mm between its margins. Choose larger paper or narrower margins.",
)


def read_template(path: Path) -> bytes:
    """Return the .docx or .dotx at `path` as a .docx with only its styles, last page setup, headers and footers."""

    def make_error(message: Text) -> InputError:
        return InputError(Problem(message, str(path), key="--template"))

    try:
        with zipfile.ZipFile(path) as package:
            if sum(part.file_size for part in package.infolist()) > _MAX_MEGABYTES * 2**20:
                raise make_error(_TOO_LARGE.format(most=_MAX_MEGABYTES))
            parts = {name: package.read(name) for name in package.namelist()}
        types = parts["[Content_Types].xml"]
        parts["[Content_Types].xml"] = types.replace(_DOTX, CONTENT_TYPE.WML_DOCUMENT_MAIN.encode())
        file = docx.Document(io.BytesIO(build_zip(parts)))
        _clear_body(file)
        area = get_text_area(file)
        content = serialize_docx(file)
        add_styles(file, area[0], "vi")  # detects corrupt styles and lists before the audit runs
    except InputError:
        raise
    except OSError as error:
        raise make_error(_UNREADABLE.format(reason=error.strerror)) from error
    except Exception as error:  # zipfile, lxml and python-docx raise a dozen unrelated kinds
        raise make_error(_NOT_WORD) from error
    if min(area) < Mm(_MIN_TEXT_AREA_MM).pt:
        raise make_error(_TEXT_AREA_TOO_SMALL.format(least=_MIN_TEXT_AREA_MM))
    return content


def create_blank() -> WordFile:
    """Return an A4 file with the PDF's margins and no styles."""
    file = docx.Document()
    _clear_body(file)
    for style in file.styles.element.xpath("w:style"):
        style.getparent().remove(style)
    file.part.numbering_part.element.clear()
    for mode in file.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        mode.attrib.update({key: "15" for key in mode.attrib if key.endswith("}val")})  # not "Compatibility Mode"
    for key, link in list(file.part.rels.items()):
        if link.reltype.endswith(("/stylesWithEffects", "/customXml")):
            del file.part.rels[key]
    _set_page(file, keep=False)
    file.sections[0].different_first_page_header_footer = True
    return file


def get_text_area(file: WordFile) -> tuple[float, float]:
    """Return the width and height between the margins of `file`, in points."""
    page = file.sections[-1]

    def sum_points(*names: str) -> float:
        return sum(abs(length.pt) for name in names if (length := getattr(page, name)))

    width = sum_points("page_width") - sum_points("left_margin", "right_margin", "gutter")
    return width, sum_points("page_height") - sum_points("top_margin", "bottom_margin")


def serialize_docx(file: WordFile) -> bytes:
    """Return the bytes of `file` without timestamps, so that the output is reproducible."""
    stream = io.BytesIO()
    file.save(stream)
    with zipfile.ZipFile(stream) as package:
        return build_zip({name: package.read(name) for name in package.namelist()})


def build_zip(parts: dict[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as package:
        for name, content in parts.items():
            package.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def _clear_body(file: WordFile) -> None:
    body = file.element.body
    last = body.get_or_add_sectPr()
    # A section without a header of some type inherits that of the previous section.
    references = {
        (ref.tag, ref.type_): ref
        for ref in body.xpath(".//w:sectPr/*[self::w:headerReference or self::w:footerReference]")
    }
    for reference in references.values():
        last.insert(0, reference)
    for element in [*body.xpath("*[not(self::w:sectPr)]"), *last.xpath("w:cols")]:
        element.getparent().remove(element)
    for element in file.settings.element.xpath("w:footnotePr | w:endnotePr | w:mailMerge"):
        element.getparent().remove(element)
    in_use = set(file.element.xpath("//@r:id"))
    for links in (file.part.rels, file.part.package.rels):
        for key, link in list(links.items()):
            kind = link.reltype.rpartition("/")[2]
            is_dropped = (
                kind in _BODY_RELATIONSHIPS or kind in ("header", "footer") or kind.startswith(("comments", "diagram"))
            )
            if is_dropped and not (links is file.part.rels and key in in_use):
                del links[key]
    _set_page(file, keep=True)


def _set_page(file: WordFile, keep: bool) -> None:
    page = file.sections[-1]
    sizes = {"page_width": 210, "page_height": 297, "header_distance": 11, "footer_distance": 9, "gutter": 0}
    margins = {"left_margin": 22, "right_margin": 15, "top_margin": 21, "bottom_margin": 19}
    for name, millimetres in (sizes | margins).items():
        if not keep or getattr(page, name) is None:
            setattr(page, name, Mm(millimetres))
