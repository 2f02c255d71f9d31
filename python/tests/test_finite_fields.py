import doctest
from pathlib import Path


def test_the_manual() -> None:
    path = Path(__file__).parents[2] / "docs/finite-fields.md"
    failed, tried = doctest.testfile(str(path), module_relative=False, encoding="utf-8")
    assert tried and not failed
