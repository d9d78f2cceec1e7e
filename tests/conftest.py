import gc
import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

# As the command does, before numpy is imported: BLAS threads only slow these small matrices down.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

# Outlines are analysed once for the whole run, and never in the user's own cache.
os.environ.setdefault("TABLEGEN_CACHE", str(Path(__file__).parent.parent / ".pytest_cache" / "sections"))

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_collection_finish():
    """The collector would search every module and test again and again, and none is ever garbage."""
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture
def run():
    """Runs the real command in a process of its own."""

    def run(*arguments, **options):
        command = [sys.executable, "-m", "tablegen", *map(str, arguments)]
        return subprocess.run(command, capture_output=True, text=True, timeout=300, check=False, **options)

    return run
