"""Time limits, Ctrl-C and threads."""

import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from polypy import parse, time_limit


def endless():
    """A resultant with far more terms than can be computed."""
    return parse("(a + b + c + d + e + 1)^7 + e^40").resultant(parse("(a - 2b + 3c - d + 5e + 2)^7 + e^39"))


def test_a_time_limit_stops_a_call_and_then_ends():
    with pytest.raises(TimeoutError), time_limit(0.05):
        endless()
    assert parse("a + 1") ** 2 == parse("a^2 + 2a + 1")


def test_the_earliest_limit_counts():
    with time_limit(float("inf")):
        with pytest.raises(TimeoutError), time_limit(0), time_limit(3600):
            parse("a")
        assert parse("a - a") == 0


def test_a_limit_belongs_to_its_thread():
    with ThreadPoolExecutor(1) as pool:
        pool.submit(int).result()
        with time_limit(0):
            result = pool.submit(parse, "2 + 2").result()
    assert result == 4


@pytest.mark.parametrize("seconds", [-1, float("nan")])
def test_a_bad_limit_is_refused(seconds):
    with pytest.raises(ValueError), time_limit(seconds):
        pass


def test_ctrl_c_stops_a_call_while_other_threads_run():
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt) as caught, time_limit(60):
            threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
            endless()
        assert caught.value.__context__ is None
    finally:
        signal.signal(signal.SIGINT, previous)
