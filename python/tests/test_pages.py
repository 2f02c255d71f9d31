"""The examples of the README and of the tutorial."""

import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md"])
def test_the_page_runs(page):
    # In a new process, as a reader has it: names mean variables that no other test has made.
    run = subprocess.run(
        [sys.executable, "-m", "doctest", "--verbose", ROOT / page], capture_output=True, encoding="utf-8"
    )
    assert run.returncode == 0 and "Trying:" in run.stdout, run.stdout
