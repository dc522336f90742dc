"""The weights of importance sampling."""

import numpy as np

from .._domains import Array


def normalised(logs: Array) -> Array:
    weights = np.exp(logs - logs.max())
    return weights / weights.sum()


def effective_size(weights: Array) -> float:
    return float(1 / (weights @ weights))
