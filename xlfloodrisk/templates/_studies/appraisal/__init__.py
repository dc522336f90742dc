"""The appraisal template."""

from .template import build

__all__ = ["build"]
