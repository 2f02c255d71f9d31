"""libpoly's debugging calls. They have no effect, as in a release build of libpoly."""


def trace_enable(tag: str) -> None:
    """Does nothing; scripts written for libpoly may call it."""


def trace_disable(tag: str) -> None:
    """Does nothing; scripts written for libpoly may call it."""


def stats_print() -> None:
    """Does nothing; scripts written for libpoly may call it."""
