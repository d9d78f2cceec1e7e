import pytest

import tablegen
from tablegen.catalog.failures import Failure
from tablegen.catalog.schedule import Schedule
from tablegen.errors import InputError
from tablegen.publish.csv_table import csv_bytes
from tablegen.sweep.runner import Runner
from tablegen.sweep.tabulate import Sweep
from tests.shipped import SPECS

TWINS = ("allowable_load", "allowable_load_unbraced")


class Counting(Runner):
    """Runs every task here, whatever its `jobs`, and notes each one's share."""

    def run(self, tasks, total):
        self.shares = []
        for share, function, arguments in tasks:
            self.shares.append(share)
            yield function(*arguments)


def refuse():
    raise InputError("no such value")


@pytest.fixture(scope="module")
def beam():
    return tablegen.load(SPECS["steel_beam"])


def sweeps(product, *ids):
    return [Sweep(product.solver, product.plans[id], charts=False) for id in ids]


@pytest.mark.parametrize(("jobs", "shares"), [(2, [14] * 10), (16, [7] * 20)])
def test_twin_tables_share_their_tasks_unless_workers_would_be_idle(beam, jobs, shares):
    """Each has 7 spans for each of 5 patterns and 2 sections."""
    twins, runner = sweeps(beam, *TWINS), Counting(jobs)
    with (schedule := Schedule([twins], (), runner)).running():
        tables = [sweep.table(schedule.results(sweep)) for sweep in twins]
        assert schedule.other_results() == []
    assert runner.shares == shares
    assert [*map(csv_bytes, tables)] == [
        csv_bytes(beam.tabulate(id, Runner(1), charts=False)) for id in TWINS
    ]


def test_a_table_that_fails_leaves_its_twin_and_the_other_tasks_whole(beam):
    broken, sound = sweeps(beam, *TWINS)
    broken.tasks = lambda: iter([(1, refuse, ())] * 3)
    schedule = Schedule([[broken, sound]], [(1, abs, (-2,)), (1, refuse, ())], Runner(1))
    with schedule.running():
        with pytest.raises(Failure, match="no such value"):
            broken.table(schedule.results(broken))
        table = sound.table(schedule.results(sound))
        found, failure = schedule.other_results()
    assert (found, str(failure)) == (2, "no such value")
    assert csv_bytes(table) == csv_bytes(beam.tabulate(TWINS[1], Runner(1), charts=False))
