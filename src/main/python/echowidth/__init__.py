"""Electromagnetic scattering by infinite cylinders.

A problem is the path of a problem file, or a dict with the same keys. `solve` gives its tables as NumPy arrays, and a
`Scatterer` keeps its factors for further sources.
"""
from ._errors import EchowidthError, EchowidthWarning, ProblemError, UnavailableError, UnsolvableError
from ._incidence import Incidence
from ._result import Result
from ._solving import Scatterer, solve

__all__ = [
    "EchowidthError", "EchowidthWarning", "Incidence", "ProblemError", "Result", "Scatterer", "UnavailableError",
    "UnsolvableError", "solve",
]
__version__ = "@VERSION@"

# Tracebacks and pickles then use the public names, which will not move.
for _name in __all__:
    globals()[_name].__module__ = __name__
