"""The one exception family. Messages are for analysts: the cause, then the remedy."""


class RiskAllocationError(Exception):
    """Base of everything that this package raises on purpose."""


class InputError(RiskAllocationError, ValueError):
    """The data or the request cannot be used as given."""


class Cancelled(RiskAllocationError):  # noqa: N818
    """Raise this from a progress callback to stop the work."""
