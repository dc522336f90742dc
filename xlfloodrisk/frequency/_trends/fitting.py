"""Fitting a trend by maximum likelihood, and the floods that it implies."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ..._domains import FINITE, OPEN_PROBABILITY, Array, choose
from ..._errors import InputError
from .._curves.from_draws import curve_of_draws
from .._curves.table import FloodCurve
from .._distributions import Curve
from .._fitting import from_lmoments
from .._likelihood import climb, hessian
from .._moments import ordered_lmoments
from .model import SCALE_LINKS, TREND_MODELS, Model, Sample
from .posterior import plausible_points


@dataclass(frozen=True, eq=False)
class TrendFit:
    """One model at its maximum likelihood. The parameters of `lp3` describe log10 flow."""

    _model: Model
    _point: Array
    #: Of the flows themselves, whatever the distribution.
    loglik: float

    @property
    def aic(self) -> float:
        return 2 * self._model.size - 2 * self.loglik

    @property
    def bic(self) -> float:
        return float(self._model.size * np.log(len(self._model.sample.y)) - 2 * self.loglik)

    def p_against(self, simpler: "TrendFit") -> float:
        """The likelihood-ratio test of this model against one that it contains."""
        return float(special.chdtrc(self._model.size - simpler._model.size, max(2 * (self.loglik - simpler.loglik), 0)))

    def parameters(self, origin: ArrayLike = 0.0) -> Array:
        """The location where the covariates are `origin`, its slopes, the scale there, its slopes, and the shape.

        With the `log` link, the scale's slopes are those of its natural logarithm.
        """
        return self._reported(self._point[:, None], origin)[:, 0]

    def standard_errors(self, origin: ArrayLike = 0.0) -> Array:
        """Of `parameters`, from the curvature of the likelihood."""
        steps = 1e-6 * np.eye(len(self._point))
        ahead, behind = (self._reported(self._point[:, None] + sign * steps, origin) for sign in (1, -1))
        gradients = (ahead - behind) / 2e-6
        with np.errstate(all="ignore"):
            curvature = hessian(lambda moves: self._model.log_likelihood((self._point + moves).T), len(self._point))
        return np.sqrt(np.diag(gradients @ np.linalg.inv(-curvature) @ gradients.T))

    def _reported(self, points: Array, origin: ArrayLike) -> Array:
        sample = self._model.sample
        there = self._model.curves(points, np.broadcast_to(origin, (1, sample.x.shape[1])).astype(float))
        of_location, of_scale = self._model.slopes(points) / sample.covariates.std(axis=0)[:, None]
        of_scale = of_scale * (1 if self._model.link == "log" else sample.sd)
        return np.vstack([there.location, sample.sd * of_location, there.scale, of_scale, there.shape])

    def curves(self, covariates: ArrayLike) -> Curve:
        """The fitted distribution for each year, or each row of covariates."""
        curves = self._model.curves(self._point[:, None], self._rows(covariates))
        if not (np.min(curves.scale) > 0 and np.min(curves.flood(2)) > 0):
            raise InputError("so far from the record, the trend takes the 2-year flood or its spread below zero")
        return curves

    def curve_at(self, at: ArrayLike) -> FloodCurve:
        """The curve for one year, or one row of covariates. Its percentiles come from a flat prior."""
        best = self.curves(at)
        return curve_of_draws(*self.plausible_curves(at), best)

    def plausible_curves(self, at: ArrayLike, count: int = 16_384) -> tuple[Curve, Array]:
        """The distributions for that year which the record leaves plausible, and their weights."""
        if len(self._rows(at)) != 1:
            raise InputError("at must be one year, or one value of each covariate")
        if self._model.link != "log":
            raise InputError("limits need the log link, which keeps the scale above zero")
        points, weights = plausible_points(self._model, self._point, count)
        return self._model.curves(points, self._rows(at)), weights

    def life_flood(self, future: ArrayLike, risk: float) -> float:
        """The flow with that chance of being exceeded in the `future` years, or rows of covariates."""
        return life_flood(self.curves(future), risk)

    def _rows(self, covariates: ArrayLike) -> Array:
        values, count = np.asarray(FINITE.check("the covariates", covariates)), self._model.sample.x.shape[1]
        if count > 1 and values.shape[-1:] != (count,):
            raise InputError(f"the trend has {count} covariates, so each year needs {count} values")
        return values.reshape(-1, count)


def life_risk(curves: Curve, flow: float) -> float:
    """The chance that `flow` is exceeded at least once, where each of `curves` is a year."""
    with np.errstate(divide="ignore"):
        return float(-np.expm1(np.log1p(-np.asarray(curves.exceedance(flow))).sum()))


def life_flood(curves: Curve, risk: float) -> float:
    """The flow with that chance of being exceeded at least once, where each of `curves` is a year."""
    years = np.broadcast(curves.location, curves.scale, curves.shape).size
    # The answer lies among the flows to which each year gives an equal share of the risk.
    floods = curves.quantile(-np.expm1(np.log1p(-OPEN_PROBABILITY.check("risk", risk)) / years))
    low, high = float(np.min(floods)), float(np.max(floods))
    while high - low > 1e-13 * max(abs(high), abs(low)):
        middle = (low + high) / 2
        low, high = (middle, high) if life_risk(curves, middle) > risk else (low, middle)
    return high


def fit_trend(
    peaks: ArrayLike, covariates: ArrayLike, dist: str = "gev", model: str = "location", link: str = "log"
) -> TrendFit:
    """`covariates` are the peaks' years, or a row of other values for each peak.

    The location is linear in them, and under `location and scale` so is the scale's logarithm, or with the `identity`
    link the scale. A fit at the likelihood's edge is refused.
    """
    last = TREND_MODELS.index(choose("model", model, TREND_MODELS))
    fitted = fit_trends(peaks, covariates, dist, link, last + 1)[model]
    if isinstance(fitted, InputError):
        raise fitted
    return fitted


def fit_trends(
    peaks: ArrayLike, covariates: ArrayLike, dist: str, link: str, count: int = len(TREND_MODELS)
) -> dict[str, TrendFit | InputError]:
    """The first `count` models, each with its fit or the reason that it has none."""
    sample, simpler = Sample.of(peaks, covariates, dist), None
    fits: dict[str, TrendFit | InputError] = {}
    for name in TREND_MODELS[:count]:
        fitted = _fit(Model(sample, name, choose("link", link, SCALE_LINKS)), simpler)
        fits[name], simpler = fitted or _at_the_edge(dist, name), fitted or simpler
    return fits


def _at_the_edge(dist: str, model: str) -> InputError:
    return InputError(
        f"the {dist} likelihood of model {model} has no proper maximum: it grows without limit as a bound of the curve "
        "nears a peak; try another dist, or a simpler model"
    )


def _fit(model: Model, simpler: TrendFit | None) -> TrendFit | None:
    count = len(model.sample.y)
    with np.errstate(all="ignore"):
        for start in _starts(model, simpler):
            move = climb(lambda moves, start=start: model.log_likelihood((start + moves).T) / count, model.size)  # type: ignore[misc]
            if move is None:
                continue
            loglik = float(model.log_likelihood((start + move)[:, None])[0]) + model.sample.log_jacobian
            if loglik > (simpler.loglik - 1e-6 if simpler else -np.inf):
                return TrendFit(model, start + move, loglik)
    return None


def _starts(model: Model, simpler: TrendFit | None) -> Iterator[Array]:
    """The simpler model's fit, and then fits by L-moments to what a straight line leaves."""
    if simpler:
        yield np.pad(simpler._point, (0, model.size - len(simpler._point)))
    sample = model.sample
    slopes = np.linalg.lstsq(sample.x, sample.y, rcond=None)[0] * (model.name != "constant")
    l1, l2, t3, _ = ordered_lmoments(np.sort(sample.y - sample.x @ slopes))
    for lskew in (t3, sample.distribution.family.lskew(0.0), 0.35):
        location, scale, shape = from_lmoments(sample.distribution, l1, l2, lskew)
        start = [shape, location, np.log(scale) if model.link == "log" else scale, *slopes, *0 * slopes]
        yield np.array(start[: model.size], dtype=float)
