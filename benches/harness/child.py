"""Times one call in a process of its own, which can be cut off and keeps nothing for the next."""

import math
import os
import pickle
import signal
import sys
import time
from collections.abc import Callable
from typing import Any

# The seconds of a call and the outline of its result, or with None infinity if it was cut off and NaN if it failed.
Outcome = tuple[float, Any]


def in_child(
    prepare: Callable[[], Callable[[], Any]], outline: Callable[[Any], Any], limit: float
) -> Outcome:
    reader, writer = os.pipe()
    if (child := os.fork()) == 0:
        status = 1
        try:
            call = prepare()
            signal.setitimer(signal.ITIMER_PROF, limit)
            start = time.thread_time()
            result = call()
            seconds = time.thread_time() - start
            signal.setitimer(signal.ITIMER_PROF, 0)
            with os.fdopen(writer, "wb") as pipe:
                pickle.dump((seconds, outline(result)), pipe)
            status = 0
        except Exception as error:
            print(f"{type(error).__name__}: {error}", file=sys.stderr)
        finally:
            os._exit(status)
    os.close(writer)
    with os.fdopen(reader, "rb") as pipe:
        answer = pipe.read()
    was_cut_off = os.WIFSIGNALED(os.waitpid(child, 0)[1])
    return pickle.loads(answer) if answer else (math.inf if was_cut_off else math.nan, None)
