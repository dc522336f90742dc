"""Expected probability for normal and lognormal floods (Beard 1960; Bulletin 17B, Appendix 11)."""

import numpy as np
from scipy import special

from .._domains import FINITE, OPEN_PROBABILITY, POSITIVE, RECORD_LENGTH, RETURN_PERIOD, Floats, choose, require

EXPECTED_METHODS = ("exact", "17b")

# Published coefficients of Bulletin 17B, equations 11-2a to 11-2f: p, a and b in p (1 + a / N^b).
_EQUATIONS_11_2 = np.array(
    [[0.0001, 1600, 1.72], [0.001, 280, 1.55], [0.01, 26, 1.16], [0.05, 6, 1.04], [0.1, 3, 1.04], [0.3, 0.46, 0.925]]
)


def expected_probability(aep: Floats, record_years: Floats, *, method: str = "exact") -> Floats:
    """Mean true exceedance probability of the `aep` flood estimated from a normal sample.

    P_N = Prob[t with N - 1 degrees of freedom > z sqrt(N / (N + 1))].
    """
    aep = OPEN_PROBABILITY.check("aep", aep)
    if choose("method", method, EXPECTED_METHODS) == "17b":
        return _by_equations_11_2(aep, RECORD_LENGTH.check("record_years", record_years))
    return expected_probability_of_factor(-special.ndtri(aep), record_years)


def expected_probability_of_factor(factor: Floats, record_years: Floats) -> Floats:
    """Mean true exceedance probability of the sample mean plus `factor` standard deviations."""
    n = RECORD_LENGTH.check("record_years", record_years)
    return special.stdtr(n - 1, -FINITE.check("factor", factor) * (n / (n + 1)) ** 0.5)


def expected_factor(aep: Floats, record_years: Floats) -> Floats:
    """Standard deviations above the sample mean at which the expected probability is `aep`."""
    n = RECORD_LENGTH.check("record_years", record_years)
    return -special.stdtrit(n - 1, OPEN_PROBABILITY.check("aep", aep)) * ((n + 1) / n) ** 0.5


def nominal_probability(aep: Floats, record_years: Floats) -> Floats:
    """The probability to read off a fitted curve so that the expected probability is `aep`."""
    nominal = special.ndtr(-expected_factor(aep, record_years))
    require(nominal > 0, "a probability of {:g} from {:g} years needs a nominal one below 1e-308", aep, record_years)
    return nominal


def lognormal_adjustment(record_years: Floats, cv: Floats, return_period: Floats) -> Floats:
    """The fraction by which a lognormal T-year estimate must rise to have expected probability 1/T."""
    aep = 1 / RETURN_PERIOD.check("return_period", return_period)
    log_sd = np.sqrt(np.log1p(np.square(POSITIVE.check("cv", cv))))
    return np.expm1((expected_factor(aep, record_years) + special.ndtri(aep)) * log_sd)


def _by_equations_11_2(aep: Floats, n: Floats) -> Floats:
    tail = np.minimum(aep, 1 - aep)
    matches = np.isclose(np.asarray(tail)[..., None], _EQUATIONS_11_2[:, 0], rtol=1e-9, atol=0)
    require(
        matches.any(axis=-1) | (tail == 0.5),
        "method 17b needs p to be 0.0001, 0.001, 0.01, 0.05, 0.1, 0.3, 0.5 or one minus these, not {:g}",
        aep,
    )
    expected = tail * (1 + matches @ _EQUATIONS_11_2[:, 1] / n ** (matches @ _EQUATIONS_11_2[:, 2]))
    return np.where(aep > 0.5, 1 - expected, expected)[()]
