import math

import numpy as np
import pytest
from scipy.optimize import brentq

from xlfloodrisk import InputError
from xlfloodrisk.frequency._roots import root_between

RISING = [math.sinh, math.atan, math.expm1, np.cbrt, np.sign, lambda x: x**3 + x / 100, lambda x: max(x, -0.01)]


@pytest.mark.parametrize("rising", RISING)
def test_the_root_is_scipys(rising):
    for zero, below, above, sign in np.random.default_rng(3).uniform([-2, 0, 0, -1], [2, 9, 9, 1], (200, 4)):

        def function(x, zero=zero, sign=sign):
            return sign * rising(x - zero)

        for ends in ((zero - below, zero + above), (zero + above, zero - below), (zero, 9), (-9, zero)):
            assert root_between(function, *ends, 1e-9) == pytest.approx(brentq(function, *ends, xtol=1e-9), abs=1e-9)


def test_a_function_without_a_value_is_refused():
    with pytest.raises(InputError, match="no solution"):
        root_between(lambda x: x if abs(x) > 0.5 else math.nan, -1, 1, 1e-9)
