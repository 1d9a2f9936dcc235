import pytest

from checker.fleet import run
from checker.fleet.pool import Pool


class InProcessPool(Pool):
    def start_workers(self, max_count):
        pass

    def call(self, timeout_s, function, *arguments):
        return function(*arguments)


@pytest.fixture
def no_workers(monkeypatch):
    """Run pool calls in-process, since each worker process takes a second to start."""
    monkeypatch.setattr(run, "Pool", InProcessPool)
