"""Sharing one slow fit between the calls that need it."""

import functools
import hashlib
import pickle
import threading
from collections.abc import Callable
from typing import ParamSpec, TypeVar

MOST_FITS = 16

Given = ParamSpec("Given")
Fit = TypeVar("Fit")

_lock = threading.Lock()


def shared(fit: Callable[Given, Fit]) -> Callable[Given, Fit]:
    """Remember the latest fits, since a table, its summary and its warnings all ask about the same one."""
    fits: dict[bytes, Fit] = {}

    @functools.wraps(fit)
    def sharing(*arguments: Given.args, **options: Given.kwargs) -> Fit:
        key = hashlib.blake2b(pickle.dumps((arguments, options))).digest()
        with _lock:
            known = fits.pop(key, None)
        result = fit(*arguments, **options) if known is None else known
        with _lock:
            fits[key] = result
            if len(fits) > MOST_FITS:
                del fits[next(iter(fits))]
        return result

    return sharing
