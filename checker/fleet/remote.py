"""The entry points that run on a dask worker.

They are pickled by name, so their names and arguments must stay the same for a version mismatch to be reported.
"""

import pickle

from checker.fleet.pool import Pool, WorkerError
from checker.version import __version__
lazy from checker.fleet.settings import get_loaded_digest
lazy from checker.pipeline.packs import load_pack

_MAX_THREADS = 1024


def identity(code: str) -> str:
    """Return this installation's version, code digest and the digest of the rule pack for `code`."""
    return f"towercheck {__version__} ({get_loaded_digest()[:16]}), {code} {load_pack(code).sha256[:16]}"


def run(code: str, expected: str, timeout_s: float, call: bytes) -> tuple[str, bytes]:
    """Return this worker's identity and, if that equals `expected`, the pickled result of `call`.

    The call runs in a separate process, since a thread that hangs cannot be stopped after `timeout_s`.
    """
    if identity(code) != expected:
        return identity(code), b""
    function, arguments = pickle.loads(call)
    try:
        return expected, pickle.dumps(_POOL.call(timeout_s, function, *arguments))
    except WorkerError as error:
        return expected, pickle.dumps(error)


_POOL = Pool(_MAX_THREADS)
