"""Sends calls to the workers of a dask.distributed scheduler. The client listens on no port."""

import logging
import pickle
import re
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from typing import Any

from checker.errors import InputError, Problem
from checker.fleet import remote
from checker.fleet.pool import WORKER_DIED, WorkerError
from checker.text import Text

_ADDRESS = re.compile(r"(?:(?:tcp|tls)://)?(?:[\w.-]+|\[[0-9a-fA-F:]+\]):\d{1,5}")
_CONNECT_TIMEOUT_S = 10
_WORKER_TIMEOUT_S = 60
_POLL_INTERVAL_S = 1.0
_MAX_CONCURRENCY = 128

_DASK_MISSING = Text(
    "cần dask.distributed. Hãy cài bằng: pip install 'towercheck[cluster]'",
    "dask.distributed is needed. Install it with: pip install 'towercheck[cluster]'",
)
_BAD_ADDRESS = Text(
    "đây không phải địa chỉ của bộ điều phối. Hãy viết dạng tcp://máy:8786.",
    "this is not a scheduler's address. Write it like tcp://host:8786.",
)
_UNREACHABLE = Text(
    "bộ điều phối không trả lời. Hãy kiểm tra địa chỉ và cụm máy rồi chạy lại; các tháp đã xong được giữ nguyên.",
    "the scheduler does not answer. Check the address and the cluster, then run again; finished towers are kept.",
)
_NO_WORKERS = Text(
    "bộ điều phối không có máy tính toán nào. Hãy khởi động chúng rồi chạy lại; các tháp đã xong được giữ nguyên.",
    "the scheduler has no workers. Start some, then run again; finished towers are kept.",
)
_VERSION_MISMATCH = Text(
    "một máy tính toán có {theirs}, còn máy này có {ours}. Hãy cài cùng một phiên bản trên mọi máy.",
    "a worker has {theirs}, but this machine has {ours}. Install the same version everywhere.",
)
_CLUSTER_ERROR = Text(
    "cụm máy không chạy được towercheck ({error}). Hãy cài cùng một phiên bản trên bộ điều phối và mọi máy.",
    "the cluster cannot run towercheck ({error}). Install the same version on the scheduler and every worker.",
)


class Cluster:
    """A dask client. `concurrency` calls saturate its workers. A cluster-wide failure raises `InputError`."""

    def __init__(self, address: str, code: str, timeout_s: float) -> None:
        self._address, self._code, self._identity = address, code, remote.identity(code)
        self._worker_timeout_s = min(timeout_s, _WORKER_TIMEOUT_S)
        self._closed = threading.Event()
        if not _ADDRESS.fullmatch(address):
            raise self._build_error(_BAD_ADDRESS)
        try:
            import distributed
        except ImportError:
            raise self._build_error(_DASK_MISSING) from None
        for name in ("distributed", "distributed.client"):  # they log tracebacks for errors reported here
            logging.getLogger(name).setLevel(logging.CRITICAL)
        self._killed_error = distributed.KilledWorker
        with self._translate_errors():
            self._client: Any = distributed.Client(
                address, timeout=min(timeout_s, _CONNECT_TIMEOUT_S), set_as_default=False, direct_to_workers=False
            )
        try:
            with self._translate_errors():
                self.concurrency = min(2 * self._wait_for_threads(), _MAX_CONCURRENCY)
                for worker_identity in self._client.run(remote.identity, code, on_error="return").values():
                    if not isinstance(worker_identity, OSError):  # a worker that has just died
                        self._verify_identity(worker_identity)
        except BaseException:
            self.close()
            raise

    def call[Result](self, timeout_s: float, function: Callable[..., Result], *arguments: object) -> Result:
        """Run `function(*arguments)` on a worker. Thread-safe; the scheduler reassigns a dead worker's calls."""
        payload = pickle.dumps((function, arguments))
        with self._translate_errors():
            future = self._client.submit(remote.run, self._code, self._identity, timeout_s, payload, pure=False)
            try:
                worker_identity, reply = self._wait_for_result(future)
            except self._killed_error:
                raise WorkerError(WORKER_DIED) from None
            finally:
                future.release()
        self._verify_identity(worker_identity)
        result: Result = pickle.loads(reply)
        if isinstance(result, WorkerError):
            raise result
        return result

    def close(self) -> None:
        self._closed.set()
        with suppress(Exception):
            self._client.close(timeout=2)

    def _wait_for_result(self, future: Any) -> Any:
        while True:
            with suppress(TimeoutError):
                return future.result(timeout=_POLL_INTERVAL_S)
            self._wait_for_threads()

    def _wait_for_threads(self) -> int:
        """Return the cluster's thread count, waiting up to `_worker_timeout_s` while it has no worker."""
        deadline = time.monotonic() + self._worker_timeout_s
        while not self._closed.is_set():
            if self._client.status != "running":
                raise self._build_error(_UNREACHABLE)
            thread_counts = self._client.sync(self._client.scheduler.ncores, callback_timeout=_WORKER_TIMEOUT_S)
            if threads := sum(thread_counts.values()):
                return int(threads)
            if time.monotonic() > deadline:
                raise self._build_error(_NO_WORKERS)
            self._closed.wait(0.2)
        raise WorkerError(WORKER_DIED)

    def _verify_identity(self, worker_identity: object) -> None:
        if isinstance(worker_identity, Exception):
            raise worker_identity
        if worker_identity != self._identity:
            raise self._build_error(_VERSION_MISMATCH.format(theirs=worker_identity, ours=self._identity))

    @contextmanager
    def _translate_errors(self) -> Iterator[None]:
        try:
            yield
        except InputError, WorkerError:
            raise
        except (OSError, CancelledError) as error:
            raise self._build_error(_UNREACHABLE) from error
        except Exception as error:
            is_down = hasattr(self, "_client") and self._client.status != "running"
            message = _UNREACHABLE if is_down else _CLUSTER_ERROR.format(error=repr(error)[:300])
            raise self._build_error(message) from error

    def _build_error(self, message: Text) -> InputError:
        return InputError(Problem(message, self._address, key="--scheduler"))
