"""The current date, used to compute a survey's age and to date a report."""

import datetime
import os

from checker.errors import InputError, Problem
from checker.text import Text

_INVALID_TIMESTAMP = Text(
    "biến môi trường này phải là số giây kể từ năm 1970. Hãy sửa hoặc bỏ nó.",
    "this environment variable must be a number of seconds since 1970. Mend or unset it.",
)


def get_report_date(date: datetime.date | None = None) -> datetime.date:
    """Return `date` if set, else the date of SOURCE_DATE_EPOCH (the reproducible-builds convention), else today."""
    if date is not None:
        return datetime.date(date.year, date.month, date.day)
    if seconds := os.environ.get("SOURCE_DATE_EPOCH"):
        try:
            return datetime.datetime.fromtimestamp(int(seconds), datetime.UTC).date()
        except (ValueError, OverflowError, OSError) as error:
            raise InputError(Problem(_INVALID_TIMESTAMP, key="SOURCE_DATE_EPOCH")) from error
    return datetime.date.today()
