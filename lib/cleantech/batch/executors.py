"""Where jobs run: on this machine, or on a Dask cluster."""

import logging
import os
import sys
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path
from queue import SimpleQueue
from typing import Any

import cleantech
from cleantech.basics.errors import CleantechError, InputError, quote
from cleantech.batch import child, job

CONNECT_SECONDS = 10
WORKER_SECONDS = 60
SAME_VERSIONS = "Install the same versions of Python, dask and distributed on every machine."
#: Keeps the working folder off the path of a Python that is started.
_SAFE_PATH = "PYTHONSAFEPATH"


def as_they_end(
    pool: Executor, tasks: Iterable[tuple[int, Callable[[], Any]]], ahead: int, scheduler: Any
) -> Iterator[tuple[int, Any]]:
    """Yield what each task returns, or a failed product, with at most `ahead` under way."""
    keys: dict[Future[Any], int] = {}
    ended: SimpleQueue[Future[Any]] = SimpleQueue()

    def take() -> tuple[int, Any]:
        future = ended.get()
        key = keys.pop(future)
        try:
            return key, future.result()
        except CancelledError:
            return key, job.Product(None, {}, _lost(scheduler))
        except Exception as error:  # a killed process, a full disk
            problem = f"{type(error).__name__}: {error}".partition("\n")[0]
            return key, job.Product(None, {}, f"{problem} Run the same command to resume.")

    for key, task in tasks:
        try:
            future = pool.submit(task)
        except Exception as error:
            future = Future()
            future.set_exception(error if scheduler is None else CancelledError())
        keys[future] = key
        future.add_done_callback(ended.put)
        while len(keys) == ahead or not ended.empty():
            yield take()
    while keys:
        yield take()


@contextmanager
def local(jobs: int) -> Iterator[Executor]:
    """Run this many jobs at once. A notebook's thread only waits for its own process."""
    stop = threading.Event()
    with ThreadPoolExecutor(jobs, initializer=job.STOP.set, initargs=(stop,)) as pool:
        try:
            yield pool
        except BaseException:
            pool.shutdown(wait=False, cancel_futures=True)
            stop.set()
            raise


class Solvers(Executor):
    """This process for one job, and otherwise a helper process for each task under way.

    Each helper is a pool of its own, so that one that dies fails no other's task. Unlike those
    of `multiprocessing`, loky's neither run the user's script again nor fork a notebook's threads.
    """

    def __init__(self, jobs: int) -> None:
        self._jobs = jobs
        self._helpers: dict[Any, Future[Any]] = {}  # each with its latest task

    def submit(self, task: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        """Start a task, or with one job do it."""
        if self._jobs == 1:
            future: Future[Any] = Future()
            future.set_result(task(*args, **kwargs))
            return future
        from loky import ProcessPoolExecutor

        idle = [helper for helper, latest in self._helpers.items() if latest.done()]
        for helper in idle:
            try:
                self._helpers[helper] = helper.submit(task, *args, **kwargs)
                return self._helpers[helper]
            except BrokenExecutor:  # it has died, in its last task or since
                del self._helpers[helper]
                helper.shutdown(kill_workers=True)
        with _hiding_the_users_folder():
            # loky may restart the process later, and then gives it `env`.
            helper = ProcessPoolExecutor(
                1, initializer=child.end_with, initargs=[os.getpid()], env={_SAFE_PATH: "1"}
            )
            self._helpers[helper] = helper.submit(task, *args, **kwargs)
        return self._helpers[helper]

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """End the helpers, and whatever they are solving."""
        for helper in self._helpers:
            helper.shutdown(kill_workers=True)


@contextmanager
def _hiding_the_users_folder() -> Iterator[None]:
    """Start processes that cannot take a user's file, such as ``random.py``, for a module.

    loky's processes copy this one's `sys.path`, and its resource trackers the environment.
    """
    library = Path(cleantech.__file__).resolve().parents[1]
    script = Path(sys.argv[0]).resolve()
    hidden = {Path.cwd().resolve(), script.parent} - {library}
    path = sys.path
    was_unset = _SAFE_PATH not in os.environ
    sys.path = [entry for entry in path if Path(entry).resolve() not in hidden]
    os.environ.setdefault(_SAFE_PATH, "1")
    try:
        yield
    finally:
        sys.path = path
        if was_unset:
            del os.environ[_SAFE_PATH]


@contextmanager
def cluster(address: Any) -> Iterator[Executor]:
    """Use a Dask scheduler, which moves a lost worker's jobs to the others.

    It is given by its address, or as a client or a cluster, which is left open.
    """
    try:
        from distributed import Client
    except ImportError:
        raise InputError("scheduler: needs Dask. Install cleantech's dask extra.") from None
    if not isinstance(address, str | Client) and not hasattr(address, "scheduler_address"):
        raise InputError(f"scheduler: must be an address, Client or cluster, not {quote(address)}.")
    with ExitStack() as stack:
        # Hold back Dask's own reports of what the run says plainly.
        for logger in map(logging.getLogger, ("distributed", "distributed.client")):
            stack.callback(logger.setLevel, logger.level)
            logger.setLevel(logging.CRITICAL + 1)
        stack.enter_context(warnings.catch_warnings())
        warnings.filterwarnings("ignore", "Mismatched versions")
        client = address if isinstance(address, Client) else Client.__new__(Client)
        try:
            if client is not address:
                client.__init__(address, timeout=CONNECT_SECONDS, set_as_default=False)
                stack.enter_context(client)
            if not client.nthreads():  # an adaptive cluster starts no worker until it has work
                stack.callback(client.submit(abs, 1, pure=False).release)
        except Exception as error:  # Dask's messages change between releases
            if isinstance(error, OSError | ValueError) or not isinstance(address, str):
                problem = f"no Dask scheduler answers at {address} ({error})"
                raise InputError(f"scheduler: {problem}.") from None
            client.status = "closed"  # or, half made, it hangs and prints a traceback at exit
            raise _misunderstood(address, error) from None
        try:
            client.wait_for_workers(1, timeout=WORKER_SECONDS)
            found = client.get_versions()
        except TimeoutError:
            raise CleantechError(f"The scheduler at {address} has no workers.") from None
        except OSError:
            raise CleantechError(_lost(address)) from None
        except Exception as error:
            raise _misunderstood(address, error) from None
        _compare_versions(client, found)
        yield client.get_executor(pure=False)


def _lost(address: Any) -> str:
    return (
        f"The connection to the Dask scheduler at {address} was lost. "
        "Once it is back, run the same command to resume."
    )


def _misunderstood(address: Any, error: Exception) -> CleantechError:
    return CleantechError(
        f"The scheduler at {address} seems to run another version of Dask "
        f"({type(error).__name__}: {str(error)[:200]}). {SAME_VERSIONS}"
    )


def _compare_versions(client: Any, found: dict[str, Any]) -> None:
    """Warn of other versions. Some pairs hang, so refuse those that cannot do a trivial task."""

    def versions(machine: dict[str, Any]) -> str:
        packages = machine["packages"]
        python = ".".join(packages["python"].split(".")[:2])
        return f"distributed {packages['distributed']} on Python {python}"

    ours = versions(found["client"])
    others = set(map(versions, [found["scheduler"], *found["workers"].values()])) - {ours}
    if not others:
        return
    problem = (
        f"The cluster has another version of Dask or Python ({', '.join(sorted(others))}) "
        f"than this machine ({ours})"
    )
    workers = [name for name, machine in found["workers"].items() if versions(machine) != ours]
    try:
        client.submit(abs, 1, workers=workers or None, pure=False).result(CONNECT_SECONDS)
    except Exception:
        raise CleantechError(f"{problem}, and ran no trial task. {SAME_VERSIONS}") from None
    warnings.warn(f"{problem}, so jobs may fail. {SAME_VERSIONS}", stacklevel=2)
