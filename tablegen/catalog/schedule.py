"""Puts many sweeps into one run, so that no worker waits for a table to end."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import chain, zip_longest
from typing import Any

from tablegen.catalog.failures import Failure, attempt, failure_of
from tablegen.sweep.between import Between
from tablegen.sweep.points import chunks
from tablegen.sweep.runner import Runner, Task
from tablegen.sweep.tabulate import Sweep

TASKS_PER_WORKER = 4
"""With fewer, workers left idle would cost more than sharing saves."""

Work = Sweep | Between
_OTHER = -1


def _raise(failure: Failure) -> None:
    raise failure


def _in_turn(tasks: Sequence[Task]) -> list[Any]:
    return [function(*arguments) for _, function, arguments in tasks]


def _labelled(position: int, sweep: Work) -> Iterator[Task]:
    """Each gives the sweep's position, then a result or a `Failure`."""
    try:
        for share, function, arguments in sweep.tasks():
            yield share, attempt, (position, function, *arguments)
    except Exception as error:
        yield 0, attempt, (position, _raise, failure_of(error))


def _twins(sweeps: Sequence[Work]) -> list[list[Work]]:
    """A product's tables by their axes. Those for two editions have the same, and so meet the same frames."""
    alike: dict[object, list[Work]] = defaultdict(list)
    for sweep in sweeps:
        alike[tuple((a.variable.name, a.settings) for plan in sweep.plans for a in plan.axes)].append(sweep)
    return list(alike.values())


def _task_count(sweep: Work) -> int:
    return sum(1 for plan in sweep.plans for _ in chunks(sweep.solver.variables, plan))


class Schedule:
    """The `others` follow the sweeps. Twin tables go to a worker together, chunk by chunk, to share the
    solutions that it keeps.
    """

    def __init__(self, by_product: Iterable[Sequence[Work]], others: Sequence[Task], runner: Runner) -> None:
        self.teams = [team for sweeps in by_product for team in _twins(sweeps)]
        self.positions = {sweep: at for at, sweep in enumerate(chain.from_iterable(self.teams))}
        workers = runner.workers()
        if workers > 1 and sum(_task_count(team[0]) for team in self.teams) < TASKS_PER_WORKER * workers:
            self.teams = [[sweep] for sweep in self.positions]
        self.size = sum(sweep.size for sweep in self.positions)
        self.others, self.runner = others, runner
        self._coming: Iterator[tuple[int, Any]] = iter(())
        self._waiting: dict[int, deque[Any]] = defaultdict(deque)

    def _tasks(self) -> Iterator[Task]:
        for team in self.teams:
            for each in zip_longest(*(_labelled(self.positions[sweep], sweep) for sweep in team)):
                together = [task for task in each if task]
                yield sum(share for share, _, _ in together), _in_turn, (together,)
        for share, function, arguments in self.others:
            yield share, _in_turn, ([(share, attempt, (_OTHER, function, *arguments))],)

    @contextmanager
    def running(self) -> Iterator[None]:
        with closing(self.runner.run(self._tasks(), self.size + len(self.others))) as results:
            self._coming = chain.from_iterable(results)
            yield

    def _next(self, position: int) -> Any:
        while not self._waiting[position]:
            owner, result = next(self._coming)
            self._waiting[owner].append(result)
        return self._waiting[position].popleft()

    def results(self, sweep: Work) -> Iterator[Any]:
        """For its `table`, which knows how many to take. Raises the first `Failure`."""
        while not isinstance(result := self._next(self.positions[sweep]), Failure):
            yield result
        raise result

    def other_results(self) -> list[Any]:
        """Each is a result or a `Failure`. This ends the run."""
        rest = (result for owner, result in self._coming if owner == _OTHER)
        return [*self._waiting[_OTHER], *rest]
