"""Two workers against one. Each run is a new process, so it pays for starting its workers."""

from functools import partial

from benchmarks.grids import SPECS
from benchmarks.timing import build_seconds, clock_seconds, in_turns

LARGE_CELLS = 1_000_000
LARGE_ROUNDS, SMALL_ROUNDS = 3, 7
_SWEEP = """
from benchmarks.grids import large
from tablegen.sweep.runner import Runner
large("ground_mount_post", {}).tabulate("bench", Runner({}))
"""


def _show(name: str, one: float, two: float, wanted: float) -> None:
    print(f"  {name:34}{one:8.2f} s{two:8.2f} s{one / two:7.2f}× (wanted: at least {wanted}×)", flush=True)


def run() -> None:
    print("One worker, two workers and the gain, by the clock")
    sweeps = (partial(clock_seconds, "-c", _SWEEP.format(LARGE_CELLS, jobs)) for jobs in (1, 2))
    _show(f"post rack, {LARGE_CELLS:,} cells", *in_turns(LARGE_ROUNDS, *sweeps), 1.6)
    for name, options in (("box truss, CSV", ("--formats", "csv")), ("box truss, every format", ())):
        builds = (
            partial(build_seconds, SPECS / "box_truss.toml", *options, "--jobs", jobs) for jobs in (1, 2)
        )
        _show(name, *in_turns(SMALL_ROUNDS, *builds), 1.0)
