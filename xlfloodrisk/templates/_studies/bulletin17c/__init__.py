"""The bulletin17c template."""

from .template import build

__all__ = ["build"]
