"""The whole shipped catalog in every format, and a rebuild with nothing changed."""

import tempfile

from benchmarks.grids import SPECS
from benchmarks.timing import clock_seconds

BUILDS = 3


def run() -> None:
    print("The shipped catalog with two workers, by the clock", flush=True)
    whole, again = [], []
    for _ in range(BUILDS):
        with tempfile.TemporaryDirectory() as out:
            command = ("-m", "tablegen", "build", SPECS, "--out", out, "--jobs", 2)
            whole.append(clock_seconds(*command))
            again.append(clock_seconds(*command))
    print(f"  {'from nothing':24}{min(whole):8.1f} to {max(whole):.1f} s  (wanted: under 60 s)")
    print(f"  {'nothing changed':24}{min(again):8.1f} s{min(again) / min(whole):8.3f}× (wanted: under 0.1×)")
