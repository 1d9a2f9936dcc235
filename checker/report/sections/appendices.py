"""Appendices: the passing checks, the coverage of the clauses, and the corrections to the printed guide."""

from checker.pipeline.coverage import compute_clause_results
from checker.report import formatting, terms
from checker.report.model import Cell, Column, Document, GroupRow, NoteRow, Row, make_numeric
from checker.report.sections.results import append_remarks, group_by_rule, select_bulk_passes
from checker.results import Audit
from checker.text import Text

_RESULTS = terms.STATUSES | {
    "switched_off": Text("Đã bị tắt", "Switched off"),
    "partly": Text("Đạt phần đã xét", "Passes in part"),
    "out_of_scope": Text("Ngoài phạm vi", "Out of scope"),
    "attested": formatting.to_capitalised(terms.ATTESTED),
    "analysis": Text("Trong phân tích", "In the analysis"),
    "informative": Text("Thông tin", "Informative"),
    "not_covered": Text("Không được xét", "Not covered"),
}
_COVERAGE_KEY = Text(
    "Kết quả của một điều là kết quả xấu nhất của các quy tắc viện dẫn điều đó hoặc các điều con của nó; dấu — nghĩa là"
    " tháp không có đối tượng của điều đó. Trong {count} điều có quy tắc, {attested} điều chỉ dựa vào câu trả lời có"
    " hoặc không của người khảo sát, và {mixed} điều dựa vào cả câu trả lời lẫn tính toán.",
    "A clause's result is the worst of the rules that cite it or its parts; a dash means that the tower lacks its"
    " subject. Of the {count} clauses that have rules, {attested} rest on the inspector's yes or no alone, and {mixed}"
    " on both answers and calculation.",
)


def add_passes(document: Document, audit: Audit) -> None:
    lang = document.lang
    rows: list[Row] = []
    for group in filter(None, map(select_bulk_passes, group_by_rule(audit.checks))):
        first = group[0]
        rows.append(GroupRow(f"{first.clause}  {first.title(lang)}" + (f" ({first.unit})" if first.unit else "")))
        for check in group:
            case = formatting.describe_case(check, lang)
            cells = (*formatting.format_demand_limit(check, lang), formatting.format_ratio(check.ratio, lang))
            rows.append((append_remarks(audit, check, check.subject), case, *cells))
    if rows:
        document.add_appendix(
            Text("Các phép kiểm tra đạt, theo từng đối tượng", "The passing checks, subject by subject")
        )
    numeric_columns = map(make_numeric, (terms.DEMAND, terms.LIMIT, terms.RATIO))
    document.add_table([terms.SUBJECT, terms.LOAD_CASE, *numeric_columns], rows, narrow=True)


def add_coverage(document: Document, audit: Audit) -> None:
    document.add_appendix(Text("Mức độ bao phủ các điều khoản", "Coverage of the clauses"))
    rows: list[Row] = []
    methods = []
    for item in compute_clause_results(audit):
        entry, is_chapter = item.coverage, item.coverage.clause.isalnum()
        bold = item.result in ("fail", "switched_off", "not_covered")
        result = Cell(_RESULTS.get(item.result or "", "—"), bold, terms.TONES.get(item.result or "", "quiet"))
        method = terms.METHODS.get(entry.method, "")
        rows.append((Cell(entry.clause, is_chapter), Cell(entry.title, is_chapter), method, result))
        rows += [NoteRow(entry.note)] if entry.note else []
        methods += [entry.method] * bool(entry.rules)
    attested, mixed = methods.count("attested"), methods.count("mixed")
    document.add_intro(_COVERAGE_KEY.format(count=len(methods), attested=attested, mixed=mixed))
    columns = (Column(terms.CLAUSE, fraction=0.15), Text("Nội dung", "Subject"), Column(terms.METHOD, fraction=0.17))
    document.add_table([*columns, Column(terms.RESULT, fraction=0.24)], rows, narrow=True)


def add_corrections(document: Document, audit: Audit) -> None:
    document.add_appendix(
        Text("Các đính chính đối với hướng dẫn đã dùng", "Corrections to the guide that this audit used")
    )
    applied = audit.corrections
    intro = Text(
        "Văn bản hướng dẫn được theo đúng ở mọi chỗ nó nhất quán. Lần kiểm định này hiểu khác bản in ở {count} chỗ.",
        "The guide is followed wherever its text is coherent. Places where this audit reads it otherwise: {count}.",
    )
    document.add_paragraph(intro.format(count=len(applied)), "quiet", "small")
    headings = (Text("Vị trí", "Place"), Text("Bản in", "As printed"), Text("Đã dùng", "Used"), Text("Lý do", "Why"))
    document.add_table(headings, [(c.place, c.printed, c.used, c.why) for c in applied])
