"""The pictures that notebooks ask for. Showing a value must never hang or fail, so they may be None."""

from __future__ import annotations

import html

from ._cad import Cad
from ._errors import DomainError
from ._formula import Formula
from ._limits import time_limit

SECONDS_FOR_A_PICTURE = 3


def picture(value: Cad | Formula) -> str | None:
    try:
        with time_limit(SECONDS_FOR_A_PICTURE):
            return value.to_svg()
    except (DomainError, OverflowError, TimeoutError):
        return None


def figure(formula: Formula) -> str | None:
    """Notebooks prefer LaTeX to SVG, and HTML to both."""
    svg = picture(formula)
    return svg and f"<figure>{svg}<figcaption><code>{html.escape(str(formula))}</code></figcaption></figure>"
