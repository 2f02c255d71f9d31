"""Exact polynomials and real algebraic numbers, with the interface of libpoly's Python module.

>>> import polypy
>>> polypy.parse("t^2 - 2").roots_isolate()[1]
<1*x**2 + (-2), (5/4, 3/2)>
"""

# Loading the extension is what makes the modules of the topics.
from . import _polypy as _polypy
from . import rcf as rcf
from ._cad import *  # noqa: F403
from ._diagnostics import stats_print as stats_print
from ._diagnostics import trace_disable as trace_disable
from ._diagnostics import trace_enable as trace_enable
from ._errors import DomainError as DomainError
from ._errors import ParseError as ParseError
from ._flint import from_flint as from_flint
from ._formula import *  # noqa: F403
from ._ideal import *  # noqa: F403
from ._lazard import *  # noqa: F403
from ._limits import memory_limit as memory_limit
from ._limits import time_limit as time_limit
from ._linear import *  # noqa: F403
from ._polypy import *  # noqa: F403
from ._polypy import __version__ as __version__
from ._polypy import _restore as _restore
from ._progress import ProgressBar as ProgressBar
from ._single_cell import *  # noqa: F403
from ._smtlib import *  # noqa: F403
from ._solver import *  # noqa: F403
from ._sympy import from_sympy as from_sympy
from ._tower import *  # noqa: F403
from ._z3 import from_z3 as from_z3
