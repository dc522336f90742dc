"""The frequency template."""

from .template import build

__all__ = ["build"]
