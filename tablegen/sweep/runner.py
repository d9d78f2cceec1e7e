"""Runs independent tasks in order, handing them to joblib's workers once that is worth their start-up."""

import os
import time
from collections.abc import Callable, Generator, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any, TypeAlias

from tablegen.sweep.workers import in_workers

Task: TypeAlias = tuple[float, Callable[..., Any], tuple[Any, ...]]
"""Its share of the work, a function, and the function's arguments."""


@dataclass
class Runner:
    """`jobs` of None means every core. Results never depend on it: tasks are the same either way.

    Workers take over a second to start and import, which two of them repay only on twice as much work. So
    work runs in this process unless its pace shows that more than `patience` seconds are left. The pace is
    in CPU time, as a busy machine has no core to spare, and leaves out the first task, which imports.
    """

    jobs: int | None = None
    patience: float = 3.0
    _started: bool = False

    def workers(self) -> int:
        return self.jobs or os.cpu_count() or 1

    def run(self, tasks: Iterable[Task], total: float) -> Generator[Any, None, None]:
        """Each task's result, in order. `total` is the sum of their shares."""
        waiting, done, timed, spent = iter(tasks), 0.0, 0.0, 0.0
        for share, function, arguments in waiting:
            worthwhile = spent >= self.patience / 8 and spent * (total - done) >= self.patience * timed
            if self.jobs != 1 and share < total - done and (self._started or worthwhile):
                yield from self._in_workers(chain([(share, function, arguments)], waiting))
                return
            began = time.process_time()
            result = function(*arguments)
            seconds = time.process_time() - began
            if done or seconds > self.patience:
                timed, spent = timed + share, spent + seconds
            done += share
            yield result

    def _in_workers(self, tasks: Iterable[Task]) -> Iterator[Any]:
        self._started = True
        return in_workers(((function, arguments) for _, function, arguments in tasks), self.jobs)
