"""Shortening the wait before and after a command. These settings last for the process, so only commands make them."""

import atexit
import gc
import importlib.util
import sys

_OBJECTS_BETWEEN_COLLECTIONS = 500_000


def collect_seldom() -> None:
    """Modules and sheets last as long as the command, so searching them for garbage, then or at exit, is wasted."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)


def defer_numpy_tools() -> None:
    """scipy imports every name of numpy, and so loads parts of it that we never call. They can wait for a use."""
    import numpy as np

    for tool in ("f2py", "testing", "ma", "polynomial", "fft", "ctypeslib"):
        spec = None if f"numpy.{tool}" in sys.modules else importlib.util.find_spec(f"numpy.{tool}")
        if spec and spec.loader:
            spec.loader = importlib.util.LazyLoader(spec.loader)
            module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
            spec.loader.exec_module(module)
            setattr(np, tool, module)
