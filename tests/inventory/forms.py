"""Generated short-form workbooks for tests to edit as a user would."""

import io
from functools import cache

import openpyxl

from checker.inventory import load
from checker.inventory.placeholders import MARKER
from checker.inventory.writing.serialization import dump_template
from checker.inventory.writing.templates import TemplateSizes
from checker.pipeline.packs import load_pack

KINDS = ["guyed", "self_supporting", "monopole"]


@cache
def build_form_bytes(kind="guyed", suffix=".xlsx", lang="vi", full=False, **figures):
    questions = {rule.id: rule.title for rule in load_pack().rules.values() if rule.for_each == "answer"}
    return dump_template(kind, suffix, lang, questions, TemplateSizes(**figures), full)


def open_form(kind="guyed", **figures):
    return openpyxl.load_workbook(io.BytesIO(build_form_bytes(kind, **figures)))


@cache
def _build_confirmed_bytes(kind):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for sheet in open_form(kind):
        worksheet = book.create_sheet(sheet.title)
        for row in sheet.iter_rows(values_only=True):
            worksheet.append([_strip_mark(value) for value in row])
    book.save(stream)
    return stream.getvalue()


def _strip_mark(value):
    if not isinstance(value, str) or not value.endswith(MARKER.vi):
        return value
    text = value.removesuffix(MARKER.vi).strip()
    return float(text.replace(",", ".")) if text.replace(",", "").isdigit() else text


def open_confirmed(kind="guyed"):
    """Return the form of `kind` without example marks, and without styles so that it opens and saves faster."""
    return openpyxl.load_workbook(io.BytesIO(_build_confirmed_bytes(kind)))


def find_cell(sheet, heading, row):
    return sheet.cell(row, next(c.column for c in sheet[1] if c.value == heading))


def find_entry(book, item):
    return next(row[2] for row in book["Thông tin chung"] if row[1].value == item)


def save_book(book, directory, name="tower.xlsx"):
    book.save(directory / name)
    return directory / name


def reload_book(book, directory):
    return load(save_book(book, directory))
