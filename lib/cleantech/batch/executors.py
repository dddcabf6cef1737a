"""Where jobs run: on this machine, or on a Dask cluster."""

from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager

from cleantech.errors import CleantechError, InputError

CONNECT_SECONDS = 10
WORKER_SECONDS = 60


@contextmanager
def local(jobs: int) -> Iterator[Executor]:
    """Run this many jobs at once. Each thread only waits for its job's own process."""
    pool = ThreadPoolExecutor(jobs)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def cluster(address: str) -> Iterator[Executor]:
    """Connect to a Dask scheduler, which moves a lost worker's jobs to the others."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError("scheduler: needs Dask. Install cleantech's dask extra.") from None
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"scheduler: no Dask scheduler answers at {address} ({error}).") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=WORKER_SECONDS)
        except TimeoutError:
            raise CleantechError(f"The scheduler at {address} has no workers.") from None
        yield client.get_executor(pure=False)
