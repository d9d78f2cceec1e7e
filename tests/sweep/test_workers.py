import gc
import sys
import threading

from tablegen.sweep.workers import in_workers


def test_a_run_hides_no_other_threads_error_and_restores_what_it_set(monkeypatch):
    reported, options = [], list(sys.warnoptions)
    monkeypatch.setattr(threading, "excepthook", reported.append)
    results = in_workers([(abs, (-1,)), (abs, (-2,))], jobs=2)
    assert next(results) == 1
    (thread := threading.Thread(target={}.pop, args=["absent"])).start()
    thread.join()
    assert list(results) == [2]
    assert [failure.exc_type for failure in reported] == [KeyError]
    assert (threading.excepthook, sys.warnoptions) == (reported.append, options)


def test_only_workers_set_their_imports_aside_from_garbage_collection():
    before, calls = gc.get_freeze_count(), [(gc.get_freeze_count, ())] * 3
    assert max(in_workers(calls, 1)) <= before
    # Of three tasks, one is some worker's second.
    assert max(in_workers(calls, 2)) > 10_000
