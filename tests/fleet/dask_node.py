"""One process of a test's cluster, on 127.0.0.1 alone: `dask_node.py ADDRESS_FILE [SCHEDULER]`."""

import asyncio
import sys
from pathlib import Path

from distributed import Scheduler, Worker

LOOPBACK = {"host": "127.0.0.1", "port": 0, "dashboard": False, "dashboard_address": "127.0.0.1:0"}


async def run_node(address_file, scheduler=None):
    temp_dir = Path(address_file).with_suffix(".scratch")
    node = Worker(scheduler, nthreads=1, local_directory=temp_dir, **LOOPBACK) if scheduler else Scheduler(**LOOPBACK)
    async with node:
        Path(address_file).write_text(node.address)
        await node.finished()


asyncio.run(run_node(*sys.argv[1:]))
