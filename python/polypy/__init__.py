"""Exact polynomials and real algebraic numbers, with the interface of libpoly's Python module.

>>> import polypy
>>> polypy.parse("t^2 - 2").roots_isolate()[1]
<1*x**2 + (-2), (5/4, 3/2)>
"""

from . import rcf as rcf
from ._diagnostics import stats_print as stats_print
from ._diagnostics import trace_disable as trace_disable
from ._diagnostics import trace_enable as trace_enable
from ._errors import DomainError as DomainError
from ._errors import ParseError as ParseError
from ._limits import time_limit as time_limit
from ._polypy import *  # noqa: F403
from ._polypy import __version__ as __version__
from ._polypy import _restore as _restore
