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
