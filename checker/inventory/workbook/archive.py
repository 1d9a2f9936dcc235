"""An .xlsx archive opened for editing. A part that no edit changes is copied byte for byte."""

import io
import posixpath
import re
import shutil
import zipfile
from collections.abc import Iterator
from functools import cached_property
from itertools import count

from lxml import etree

from checker.common import limits
from checker.inventory.workbook.formulas import shift_references
from checker.inventory.workbook.worksheet_xml import Element, Worksheet, create_element

_WORKBOOK, _CONTENT_TYPES = "xl/workbook.xml", "[Content_Types].xml"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_WORKSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
_FORMULA_TAGS = ("{*}f", "{*}formula", "{*}formula1", "{*}formula2", "{*}sqref", "{*}calculatedColumnFormula")
_ANCHORED_PARTS = ("comments", "threadedComment", "table", "drawing", "vmlDrawing")

# What a damaged or unusual archive raises while it is parsed or edited.
ARCHIVE_ERRORS = (zipfile.BadZipFile, etree.LxmlError, LookupError, ValueError)


class Archive:
    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        self._names = {name.lower(): name for name in self._zip.namelist()}
        self._roots: dict[str, Element] = {}
        self._baselines: dict[str, bytes] = {}
        self._removed: set[str] = set()
        self._sheets: dict[str, Worksheet] = {}
        self._parsed_bytes = 0
        self.workbook = self.parse_part(_WORKBOOK)
        targets = {relationship.get("Id"): part for relationship, part in self._iter_relationships(_WORKBOOK)}
        self.sheet_parts: dict[str, str] = {
            sheet.get("name"): targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
            for sheet in self.workbook.iterfind("{*}sheets/{*}sheet")
        }

    def parse_part(self, part: str) -> Element:
        if part not in self._roots:
            self._parsed_bytes += self._zip.getinfo(part).file_size
            if self._parsed_bytes > limits.UNPACKED_BYTES:
                raise ValueError(f"{part} takes the parsed size over {limits.UNPACKED_BYTES} bytes")
            # Excel writes unclosed <br> tags in VML.
            parser = etree.XMLParser(resolve_entities=False, recover=part.endswith(".vml"))
            self._roots[part] = etree.fromstring(self._zip.read(part), parser)
            self._baselines[part] = etree.tostring(self._roots[part])
        return self._roots[part]

    def get_sheet(self, name: str) -> Worksheet:
        """Return the sheet `name`, appending it if it is missing."""
        if name not in self._sheets:
            part = self.sheet_parts.get(name) or self._add_sheet_part(name)
            self._sheets[name] = Worksheet(name, part, self.parse_part(part))
            if part in self._baselines:  # normalisation alone is not an edit
                self._baselines[part] = etree.tostring(self._roots[part])
        return self._sheets[name]

    def list_sheets_with_formulas(self) -> list[Worksheet]:
        return [self.get_sheet(name) for name in self._formula_sheet_names]

    def list_related_parts(self, part: str, *kinds: str) -> list[Element]:
        """Return the parsed parts that `part` refers to, by `kinds`: last segments of relationship types."""
        related = self._iter_relationships(part)
        return [self.parse_part(target) for item, target in related if item.get("Type").rpartition("/")[2] in kinds]

    def insert_row(self, sheet: Worksheet, number: int) -> None:
        """Shift the rows of `sheet` from `number` down by one, and update all references to them, as Excel does."""

        def adjust_references(formula: str, host_sheet: str) -> str:
            return shift_references(formula, host_sheet, sheet.name, number)

        anchored = self.list_related_parts(sheet.part, *_ANCHORED_PARTS)
        formulas = [(self.workbook.iter("{*}definedName"), "")]
        formulas += [(root.iter(*_FORMULA_TAGS), sheet.name) for root in anchored]
        formulas += [(item.root.iter(*_FORMULA_TAGS), item.name) for item in {sheet, *self.list_sheets_with_formulas()}]
        for part in self._names.values():
            if part.startswith("xl/charts/chart") and part.endswith(".xml"):
                formulas.append((self.parse_part(part).iter("{*}f"), ""))
            elif part.startswith("xl/pivotCache/pivotCacheDefinition"):
                for source in self.parse_part(part).iterfind(".//{*}worksheetSource[@ref]"):
                    source.set("ref", adjust_references(source.get("ref"), source.get("sheet", "")))
        for elements, host_sheet in formulas:
            for element in elements:
                element.text = element.text and adjust_references(element.text, host_sheet)
        for element in (element for root in (sheet.root, *anchored) for element in root.iter("{*}*")):
            tag = etree.QName(element).localname
            for attribute in {"ref", "sqref", "r" if tag == "c" else "ref"}.intersection(element.attrib):
                element.set(attribute, adjust_references(element.get(attribute), sheet.name))
            if tag == "row" and element.get("r"):
                element.set("r", str(int(element.get("r")) + (int(element.get("r")) >= number)))
            elif tag in ("row", "Row"):  # the 0-based anchor of a drawing or a comment
                element.text = str(int(element.text) + (int(element.text) + 1 >= number))
        sheet.index_rows()

    def request_recalculation(self) -> None:
        """Excel recalculates a workbook whose calcId is older than its own, and rebuilds a missing calcChain."""
        for properties in self.workbook.iterfind("{*}calcPr"):
            properties.set("calcId", "0")
        for relationship, part in list(self._iter_relationships(_WORKBOOK)):
            if relationship.get("Type").endswith("/calcChain"):
                self._removed.add(part)
                for element in (relationship, *self.parse_part(_CONTENT_TYPES).iterfind(f"*[@PartName='/{part}']")):
                    element.getparent().remove(element)

    def serialize(self) -> bytes:
        changed = {part for part, root in self._roots.items() if etree.tostring(root) != self._baselines.get(part)}
        for sheet in self._sheets.values():
            sheet.update_dimension()
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as target:
            for part in (part for part in self._names.values() if part not in self._removed):
                if part in changed:
                    target.writestr(part, etree.tostring(self._roots[part], encoding="UTF-8", standalone=True))
                else:
                    with self._zip.open(part) as source, target.open(part, "w") as destination:
                        shutil.copyfileobj(source, destination)
        return stream.getvalue()

    @cached_property
    def _formula_sheet_names(self) -> list[str]:
        """Found without parsing the sheets of plain values, which may be large."""
        parts = {name: part for name, part in self.sheet_parts.items() if "/worksheets/" in part}
        return [name for name, part in parts.items() if part in self._roots or self._has_formulas(part)]

    def _has_formulas(self, part: str) -> bool:
        with self._zip.open(part) as stream:
            content = stream.read(limits.UNPACKED_BYTES)
            return bool(stream.read(1) or re.search(rb"[<:](?:f|formula\d?)[ >]", content))

    def _iter_relationships(self, part: str) -> Iterator[tuple[Element, str]]:
        directory, name = posixpath.split(part)
        if index := self._names.get(f"{directory}/_rels/{name}.rels".lower()):
            for relationship in self.parse_part(index):
                target = posixpath.normpath(posixpath.join("/", directory, relationship.get("Target"))).lstrip("/")
                yield relationship, self._names.get(target.lower(), target)

    def _add_sheet_part(self, name: str) -> str:
        sheets, relationships = self.workbook.find("{*}sheets"), self.parse_part("xl/_rels/workbook.xml.rels")
        first_id = 1 + max(int(sheet.get("sheetId")) for sheet in sheets)
        used_ids = {relationship.get("Id") for relationship in relationships}
        number = next(n for n in count(first_id) if f"xl/worksheets/sheet{n}.xml" not in self._names)
        identifier = next(f"rId{n}" for n in count(1) if f"rId{n}" not in used_ids)
        part = f"xl/worksheets/sheet{number}.xml"
        create_element(sheets, "sheet", {"name": name, "sheetId": str(number), f"{{{_RELATIONSHIPS}}}id": identifier})
        relationship = {"Id": identifier, "Type": f"{_RELATIONSHIPS}/worksheet", "Target": part.removeprefix("xl/")}
        create_element(relationships, "Relationship", relationship)
        override = {"PartName": f"/{part}", "ContentType": _WORKSHEET_TYPE}
        create_element(self.parse_part(_CONTENT_TYPES), "Override", override)
        namespace = etree.QName(self.workbook).namespace
        self._roots[part] = etree.fromstring(f'<worksheet xmlns="{namespace}"><sheetData/></worksheet>')
        self._names[part] = self.sheet_parts[name] = part
        return part
