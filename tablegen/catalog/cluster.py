"""Runs a sweep's tasks on a Dask cluster, through joblib's backend."""

import logging
import pickle
import re
import threading
import time
import warnings
from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from queue import Empty, SimpleQueue
from typing import Any

from tablegen.catalog.manifest import code_digest
from tablegen.errors import BuildError, InputError, quoted
from tablegen.sweep.runner import Runner, Task

WAIT_SECONDS = 10.0
"""For the scheduler to answer, and for a cluster to have a worker."""
TASKS_PER_THREAD = 32
"""Sent at a time: enough to keep workers busy, and a bound on the results that wait in memory."""
_ADDRESS = re.compile(r"(?:(?:tcp|tls)://)?(?:\w[\w.-]*|\[[0-9a-fA-F:.]+\]):(\d{1,5})", re.ASCII)
_ADVICE = "install this tablegen, with the same library versions, on every worker and restart them"
_ONE_AT_A_TIME = threading.Lock()


def _worker_digest() -> bytes:
    return code_digest()


def _on_worker(expected: bytes, packed: bytes) -> Any:
    if code_digest() != expected:  # a worker can join at any time
        raise BuildError(f"--scheduler: a worker runs different code; {_ADVICE}")
    function, arguments = pickle.loads(packed)
    with _ONE_AT_A_TIME:  # calculations are not written for threads
        return function(*arguments)


def _backend(client: Any, threads: int, endings: SimpleQueue[Any]) -> Any:
    from joblib._dask import DaskDistributedBackend

    def notice(future: Any) -> None:
        if error := future.exception():
            endings.put(error)

    class Backend(DaskDistributedBackend):
        def effective_n_jobs(self, n_jobs: int) -> int:
            return max(threads, 2)  # told of one, joblib would run the tasks here

        def submit(self, func: Any, callback: Any = None) -> Any:
            # joblib waits for ever for a task that Dask has given up.
            future = super().submit(func, callback)
            future.add_done_callback(notice)
            return future

    return Backend(client=client)


class Cluster(Runner):
    """Every task goes to the cluster, however small the sweep."""

    def __init__(self, client: Any) -> None:
        super().__init__()
        self.client = client

    def workers(self) -> int:
        """Their threads in all, once there are any."""
        deadline = time.monotonic() + WAIT_SECONDS
        while True:
            try:
                if self.client.status != "running":
                    raise ConnectionError
                if count := sum(self.client.nthreads().values()):
                    return int(count)
            except Exception:
                raise BuildError("--scheduler: the connection to the scheduler was lost") from None
            if time.monotonic() > deadline:
                raise BuildError(f"--scheduler: the cluster has had no worker for {WAIT_SECONDS:g} s")
            time.sleep(0.1)

    def check_code(self) -> None:
        self.workers()
        try:
            digests = self.client.run(_worker_digest)
        except Exception as error:
            raise BuildError(
                f"--scheduler: a worker cannot run tablegen: {quoted(error)}; {_ADVICE}"
            ) from None
        if others := sorted(worker for worker, digest in digests.items() if digest != code_digest()):
            raise BuildError(f"--scheduler: worker {others[0]} runs different code; {_ADVICE}")

    def run(self, tasks: Iterable[Task], total: float) -> Generator[Any, None, None]:
        # As bytes, arguments travel with their task; joblib would scatter them, to be lost with a worker.
        packed = (pickle.dumps((function, arguments)) for _, function, arguments in tasks)
        while window := list(islice(packed, (threads := self.workers()) * TASKS_PER_THREAD)):
            yield from self._results(window, threads)

    def _results(self, window: list[bytes], threads: int) -> list[Any]:
        """In order. joblib waits in a thread, so that this one can notice a cluster that has gone."""
        from joblib import Parallel, delayed

        endings: SimpleQueue[Any] = SimpleQueue()
        backend = _backend(self.client, threads, endings)

        def wait() -> None:
            try:
                parallel = Parallel(-1, backend=backend, batch_size=1, pre_dispatch="all")
                endings.put(parallel(delayed(_on_worker)(code_digest(), task) for task in window))
            except Exception as error:
                endings.put(error)

        threading.Thread(target=wait, daemon=True).start()
        while True:
            try:
                ending = endings.get(timeout=0.5)
            except Empty:
                self.workers()
                continue
            if isinstance(ending, list):
                return ending
            if isinstance(ending, BuildError):
                raise ending
            self.workers()
            raise BuildError(f"--scheduler: the cluster gave up a task: {type(ending).__name__}; see its log")


@contextmanager
def connected(address: str) -> Iterator[Cluster]:
    """Only to a host and port: given anything else, Dask may start a cluster or look for an address."""
    match = _ADDRESS.fullmatch(address)
    if not match or not 0 < int(match[1]) < 65536:
        raise InputError(f"--scheduler: {quoted(address)} is not an address like tcp://127.0.0.1:8786")
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler: needs Dask; in tablegen's folder, run pip install '.[dask]'") from None
    # Dask logs tracebacks, even after it is closed, for what is reported here in a line.
    logging.disable()
    try:
        with warnings.catch_warnings(action="ignore"):  # of versions, which `check_code` judges
            client = Client(address, timeout=WAIT_SECONDS, set_as_default=False)
    except OSError:
        raise BuildError(f"--scheduler: no Dask scheduler answers at {address}") from None
    except Exception as error:
        raise BuildError(f"--scheduler: cannot connect to {address}: {quoted(error)}") from None
    try:
        cluster = Cluster(client)
        cluster.check_code()
        yield cluster
    finally:
        with suppress(Exception):
            client.close(timeout=2)
