"""The study template: from a gauge's record to the choice of a scheme."""

from .inputs import PROPERTY_HEADINGS
from .template import build

__all__ = ["PROPERTY_HEADINGS", "build"]
