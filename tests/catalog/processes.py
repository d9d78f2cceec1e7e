"""Runs the real command in a process group of its own, with a fault planted first."""

import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil

START = "import os, signal, sys, errno\n{}\nfrom tablegen.cli import main\nmain()"


def start(*arguments, before="", **options):
    return subprocess.Popen(
        [sys.executable, "-c", START.format(before), *map(str, arguments)],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **options,
    )


def finish(process):
    """Its exit status and the lines of its standard error."""
    try:
        errors = process.communicate(timeout=60)[1]
    finally:
        process.kill()
    return process.returncode, errors.splitlines()


def eventually(condition):
    deadline = time.monotonic() + 40
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def ended(process):
    with suppress(psutil.NoSuchProcess):
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    return True


def workers_of(process):
    workers = []
    for child in psutil.Process(process.pid).children():
        with suppress(psutil.NoSuchProcess):
            if "LokyProcess" in str(child.cmdline()):
                workers.append(child)
    return workers


def semaphores():
    """Only Linux lists them."""
    return {path.name for path in Path("/dev/shm").glob("sem.loky-*")}
