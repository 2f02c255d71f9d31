"""Forks beside computing threads, and the limit on memory."""

import os
import signal
import threading

import pytest

import polypy


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_child_inherits_no_held_lock():
    x, y = polypy.Variable("x"), polypy.Variable("y")
    p, same, q = (x + y + 1) ** 12 + 1, (x + y + 1) ** 12 + 1, x * y + 2
    expected, done = p.resultant(q), threading.Event()

    def compute():
        while not done.is_set():
            same.resultant(q)
            str(same)

    thread = threading.Thread(target=compute)
    thread.start()
    try:
        for _ in range(100):
            child = os.fork()
            if not child:
                signal.alarm(60)
                os._exit(p.resultant(q) != expected or str(p) != str(same))
            assert os.waitpid(child, 0)[1] == 0
    finally:
        done.set()
        thread.join()


def test_the_memory_limit_stops_a_call_and_ends_with_its_block():
    p = polypy.parse("x + y + z + 1")
    with polypy.memory_limit(10**5), polypy.time_limit(600), polypy.memory_limit(float("inf")):
        with pytest.raises(MemoryError):
            p**300
        assert p**2 == p * p
    assert p**30 == p**15 * p**15


def test_the_memory_limit_is_not_negative():
    with pytest.raises(ValueError, match="non-negative"), polypy.memory_limit(-1):
        pass
