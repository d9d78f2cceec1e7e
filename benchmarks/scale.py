"""Time and peak memory of a million cells against a hundred thousand, each in a new process."""

import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np

from benchmarks.grids import large
from tablegen.publish.csv_table import csv_bytes
from tablegen.sweep.runner import Runner

SMALL, LARGE = 100_000, 1_000_000
RUNS = (*[SMALL] * 5, LARGE, *[SMALL] * 5)
"""As much work at each size, around one moment, so that a drift in the machine's speed affects both."""


def _peak_megabytes() -> float:
    if sys.platform == "linux":  # where ru_maxrss starts at the parent's
        return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) * 1024 / 1e6
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


def _measure(spec: str, cells: int) -> tuple[float, float, float]:
    product = large(spec, cells)
    product.check()  # first-call costs would flatter the ratio
    began = time.process_time()
    table = product.tabulate("bench", Runner(1))
    seconds, peak = time.process_time() - began, _peak_megabytes()
    assert table.size == cells
    csv_bytes(table)
    return seconds, peak, _peak_megabytes()


def run() -> None:
    print("A sweep on one core (wanted: ten times the cells in at most 12× the time, and under 1,000 MB)")
    print(f"  {'':20}{'cells':>10}{'CPU s':>9}{'':8}{'peak MB':>9}{'':8}{'with its CSV':>14}")
    for spec in ("box_truss", "ground_mount_post"):
        runs: dict[int, list[tuple[float, float, float]]] = {SMALL: [], LARGE: []}
        for cells in RUNS:
            with ProcessPoolExecutor(1, get_context("spawn")) as process:
                runs[cells].append(process.submit(_measure, spec, cells).result())
        means = {cells: np.mean(found, axis=0) for cells, found in runs.items()}
        for cells, (seconds, peak, with_csv) in means.items():
            slower, larger, _ = means[cells] / means[SMALL]
            figures = f"{seconds:9.2f}{slower:7.1f}×{peak:9,.0f}{larger:7.1f}×"
            print(f"  {spec:20}{cells:10,}{figures}{with_csv:14,.0f}", flush=True)
