"""The worksheet functions: cells in, cells out. Every host goes through `call`."""

from . import _risk, _expected, _frequency, _limits, _studies, _bulletin17, _economics, _appraisal, _help  # isort: skip  # noqa: F401  (in the manual's order)
from ._declaration import call

__all__ = ["call"]
