"""xlwings, imported without its exit hook."""

import atexit
import sys

import xlwings

__all__ = ["xlwings"]

# On Windows, the hook force-kills any Excel process that it takes for a zombie, unsaved work and all.
if windows := sys.modules.get("xlwings._xlwindows"):
    atexit.unregister(windows.cleanup)
