"""The programs in which the worksheet functions run."""

from typing import TYPE_CHECKING

from .._lazy import on_first_use

if TYPE_CHECKING:
    from ._area import UNPRINTED, quoted
    from ._installation import Finding

__all__ = ["UNPRINTED", "Finding", "quoted"]
__getattr__ = on_first_use(__name__, _area="UNPRINTED quoted", _installation="Finding")
