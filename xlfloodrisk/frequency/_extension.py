"""Extending a short record from a long one nearby (Bulletin 17C, Appendix 8), on the logarithms of the flows."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from .._domains import Array, choose
from .._errors import InputError

EXTENSION_METHODS = ("move3", "move1")
FEWEST_SHARED_YEARS = 10


class Extension(NamedTuple):
    #: The estimated flow of each year that is added.
    flows: dict[float, float]
    #: Of the logarithms, in the shared years.
    correlation: float
    #: Matalas and Jacobs' estimates for the short site's log10 flow, over the long record.
    mean: float
    variance: float
    #: How many gauged years the long record is worth at the short site.
    years_gained: int


def extend_record(short: Mapping[float, float], long: Mapping[float, float], method: str = "move3") -> Extension:
    """Each record maps years to peaks.

    `move3` adds only the years gained, the latest that the short record lacks, so that its length stays a fair measure
    of what is known. `move1` adds every year.
    """
    choose("method", method, EXTENSION_METHODS)
    shared, unshared = sorted(set(short.keys()) & set(long.keys())), sorted(set(long.keys()) - set(short.keys()))
    if len(shared) < FEWEST_SHARED_YEARS:
        raise InputError(f"short and long share {len(shared)} years, and at least {FEWEST_SHARED_YEARS} are needed")
    if not unshared:
        raise InputError("long has no year that short lacks; give the short record first")
    y, x, other_x = _logs("short", short, shared), _logs("long", long, shared), _logs("long", long, unshared)
    if not (np.ptp(x) and np.ptp(y)):
        raise InputError("one record has the same peak in every shared year")
    r = float(np.corrcoef(x, y)[0, 1])
    mean, variance = _matalas_jacobs(y, x, other_x, r)
    gained = min(_years_gained(len(shared), len(unshared), r), len(unshared))
    # Below this correlation, the long record makes even the mean worse.
    if r <= 1 / np.sqrt(len(shared) - 2) or (method == "move3" and gained < 2):
        raise InputError(
            f"the correlation of short and long is {r:.2f} over their {len(shared)} shared years, so that the "
            f"{len(unshared)} other years of long are worth fewer than 2 at the short site"
        )
    if method == "move1":
        years, logs = unshared, y.mean() + y.std() / x.std() * (other_x - x.mean())
    else:
        years, logs = unshared[-gained:], _move3(y, other_x[-gained:], mean, variance)
    return Extension(dict(zip(years, (10**logs).tolist(), strict=True)), r, mean, variance, gained)


def _logs(name: str, record: Mapping[float, float], years: list[float]) -> Array:
    for year in years:
        if not 0 < record[year] < np.inf:
            raise InputError(f"{name} has a peak of {record[year]:g} in {year:g}, which has no logarithm")
    return np.log10([record[year] for year in years])


def _noise(n1: int, n2: int) -> float:
    return n1 * n2 * (n1 - 4) / ((n1 - 3) * (n1 - 2))


def _matalas_jacobs(y: Array, x: Array, other_x: Array, r: float) -> tuple[float, float]:
    n1, n2 = len(x), len(other_x)
    slope, shift = r * y.std() / x.std(), other_x.mean() - x.mean()
    squares = (
        n1 * y.var()
        + n2 * slope**2 * other_x.var()
        + _noise(n1, n2) * (1 - r * r) * y.var()
        + n1 * n2 * (slope * shift) ** 2 / (n1 + n2)
    )
    return float(y.mean() + n2 * slope * shift / (n1 + n2)), float(squares / (n1 + n2 - 1))


def _years_gained(n1: int, n2: int, r: float) -> int:
    """From the relative variance of Matalas and Jacobs' variance."""
    u, w, h = _noise(n1, n2), (n2 + 2) / (n1 - 5), 2 * n2 / (n1 - 3)
    a = w * (n1 - 6) * (n1 - 8) + (n1 - 4) * (u - h * (n1 - 4) - 4)
    b = 6 * w * (n1 - 6) + 2 * (n1 * n1 - n1 - 14) + (n1 - 4) * (h * (n1 - 5) - 2 * (n1 + 3) - 2 * u)
    c = 2 * (n1 + 1) + 3 * w - (n1 + 1) * (2 * n1 + n2 - 2) * (n1 - 3) / (n1 - 1) + (n1 - 4) * (h + 2 * (n1 + 1) + u)
    relative_variance = 2 / (n1 - 1) + n2 * (a * r**4 + b * r * r + c) / ((n1 + n2 - 1) ** 2 * (n1 - 3))
    return round(2 / relative_variance + 1 - n1)


def _move3(y: Array, x: Array, mean: float, variance: float) -> Array:
    """Flows in step with `x` that give the joined record exactly this mean and variance."""
    total = len(y) + len(x)
    centre = (total * mean - y.sum()) / len(x)
    squares = (total - 1) * variance - ((y - mean) ** 2).sum() - len(x) * (centre - mean) ** 2
    if squares < 0 or not np.ptp(x):
        raise InputError(
            f"no {len(x)} added years can give short the mean and variance that long implies, so method move3 fails; "
            "scale the long record's curve to the site with SCALECURVE, or use move1, whose limits are too narrow"
        )
    return centre + np.sqrt(squares / (len(x) * x.var())) * (x - x.mean())
