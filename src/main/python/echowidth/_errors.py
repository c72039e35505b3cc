"""What the package raises and warns with."""


class EchowidthError(Exception):
    """The base of the package's errors. Raised itself, it is a fault of the library."""


class ProblemError(EchowidthError, ValueError):
    """The problem or an argument is wrong. The message names the place and the cause."""


class UnsolvableError(EchowidthError):
    """The problem is too large for the memory allowed, or singular."""


class UnavailableError(EchowidthError):
    """The library cannot run in this process: the installation is damaged, or this is the child of a fork."""


class EchowidthWarning(UserWarning):
    """A result was computed, but there is a reason to doubt it."""
