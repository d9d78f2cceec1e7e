"""Starts and ends joblib's workers so that, however a run stops, none is left and none prints anything."""

import gc
import os
import signal
import sys
import threading
import time
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from typing import Any

from tablegen.errors import BuildError


def _wait_for_end(parent: int) -> None:
    if sys.platform == "win32":  # where an orphan keeps its parent's id
        import _winapi

        handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, parent)
        _winapi.WaitForSingleObject(handle, _winapi.INFINITE)
    else:
        while os.getppid() == parent:
            time.sleep(0.25)


def _serve(parent: int) -> None:
    """A worker leaves Ctrl-C to its parent, and does not outlive a parent that is killed."""

    def watch() -> None:
        with suppress(OSError):  # it has already ended
            _wait_for_end(parent)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


@lru_cache(maxsize=1)
def _spare_imports(modules: int) -> None:
    """Unless psutil is installed, a worker makes a full collection every second. Nearly all that it goes
    through are modules, which are never garbage, so they are set aside: once for each count of them.
    """
    gc.collect()
    gc.freeze()


def _in_worker(parent: int, function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
    result = function(*arguments)
    if os.getpid() != parent:  # with one core, joblib calls this in the user's own process
        _spare_imports(len(sys.modules))
    return result


def _start_trackers() -> None:
    """These processes free the semaphores of a stopped run. They would also warn that they did, as a leak."""
    from multiprocessing import resource_tracker

    from joblib.externals.loky.backend import resource_tracker as loky_tracker

    sys.warnoptions.append("ignore:resource_tracker:UserWarning")  # passed on to them as -W
    try:
        resource_tracker.ensure_running()
        loky_tracker.ensure_running()
    finally:
        sys.warnoptions.pop()


@contextmanager
def _ctrl_c_held() -> Iterator[None]:
    """Workers inherit the mask, so Ctrl-C cannot make one that is still importing print a traceback."""
    if sys.platform == "win32":
        yield
        return
    _start_trackers()  # first, because each clears the mask as it starts
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


@contextmanager
def _dropped_tasks_ignored() -> Iterator[None]:
    """Having killed the workers, joblib's manager thread may look up a task that it has just dropped."""
    report = threading.excepthook

    def report_others(failure: threading.ExceptHookArgs) -> None:
        flags = getattr(failure.thread, "executor_flags", None)
        if not (failure.exc_type is KeyError and getattr(flags, "kill_workers", False)):
            report(failure)

    threading.excepthook = report_others
    try:
        yield
    finally:
        threading.excepthook = report


def in_workers(
    calls: Iterable[tuple[Callable[..., Any], tuple[Any, ...]]], jobs: int | None
) -> Iterator[Any]:
    """Each function's result for its arguments, in order."""
    from concurrent.futures import BrokenExecutor

    from joblib import Parallel, delayed

    results = None
    # joblib replaces a worker whose memory has grown, between tasks. Nothing is lost.
    warnings.filterwarnings("ignore", "A worker stopped while some jobs", UserWarning)
    parallel = Parallel(
        jobs or -1,
        return_as="generator",
        batch_size=1,  # a quick task is no sign that the next is
        max_nbytes=None,
        initializer=_serve,
        initargs=(os.getpid(),),
    )
    with _dropped_tasks_ignored():
        try:
            with _ctrl_c_held():
                results = parallel(delayed(_in_worker)(os.getpid(), *call) for call in calls)
            # Not `yield from`, which would close the results before their warning is silenced.
            for result in results:  # noqa: UP028
                yield result
        except BrokenExecutor:
            raise BuildError("a worker was killed, perhaps for lack of memory; try fewer --jobs") from None
        finally:
            if results is not None:
                with warnings.catch_warnings(action="ignore"):  # of tasks left undone
                    results.close()  # ends the workers, if any are still busy
