"""Cooperative cancellation of a search between two of its audits."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_CANCEL_EVENT: ContextVar[threading.Event | None] = ContextVar("signal", default=None)


class SearchCancelledError(Exception):
    pass


@contextmanager
def cancel_on_event(event: threading.Event) -> Iterator[None]:
    """Make searches in this context raise `SearchCancelledError` once `event` is set."""
    token = _CANCEL_EVENT.set(event)
    try:
        yield
    finally:
        _CANCEL_EVENT.reset(token)


def raise_if_cancelled() -> None:
    if (event := _CANCEL_EVENT.get()) and event.is_set():
        raise SearchCancelledError
