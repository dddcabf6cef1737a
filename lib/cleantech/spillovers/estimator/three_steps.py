"""The three steps of the Ackerberg-Caves-Frazer estimator, on a weighted sample.

Last year's productivity is linear in a few variables, so its powers are linear in their
monomials. One pass over the data gives their cross-products, and a trial of the elasticities
then costs the same however large the panel is. A bootstrap draw is a set of whole weights.
"""

import itertools
import math
from typing import NamedTuple

import numpy as np
from scipy import optimize

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError
from cleantech.spillovers.estimator import regression
from cleantech.spillovers.estimator.regression import Groups
from cleantech.spillovers.estimator.specification import Sample, Specification, rd_regressors

BOUNDS = (0.0, 1.2)


class Root(NamedTuple):
    """Elasticities that meet the moment conditions, and how persistent productivity then is."""

    elasticities: Floats
    persistence: float

    @property
    def admissible(self) -> bool:
        """Whether every elasticity is within the bounds."""
        return bool(BOUNDS[0] < self.elasticities.min() and self.elasticities.max() < BOUNDS[1])


class Process(NamedTuple):
    """The regression of step 3. The coefficients are the mean productivity and the R&D terms'."""

    coefficients: Floats
    adjusted_r2: float
    aic: float


class Moments:
    """The moment conditions of step 2, as a function of the elasticities."""

    def __init__(self, products: Floats, loadings: Floats, degree: int, pairs: float) -> None:
        self._exponents, self._counts = regression.expansion(len(loadings), degree)
        self._loadings = loadings
        self._products = products / pairs
        self._lagged = len(self._exponents)
        self._size = len(self._exponents) + len(loadings)
        self._scale = np.sqrt(np.diag(self._products)[self._size :])

    def _mixes(self, elasticities: Floats) -> Floats:
        """Return the weights that give the powers of last year's productivity, and this year's."""
        signed = np.concatenate([[1.0], -elasticities])
        lagged = signed @ self._loadings
        mixes = np.zeros((len(self._counts) + 1, self._size))
        lagged /= math.sqrt(lagged @ lagged)
        mixes[:-1, : self._lagged] = self._counts * (lagged**self._exponents).prod(axis=1)
        mixes[-1, self._lagged :] = signed
        return mixes

    def __call__(self, elasticities: Floats) -> Floats:
        mixes = self._mixes(elasticities)
        with_all = mixes @ self._products[: self._size]
        products = with_all[:, : self._size] @ mixes.T
        cross = with_all[:, self._size :]
        slopes = np.linalg.solve(products[:-1, :-1], products[:-1, -1])
        return (cross[-1] - slopes @ cross[:-1]) / self._scale

    def root(self, start: Floats) -> Root | None:
        """Return the root that a search from `start` finds, if any."""
        try:
            with np.errstate(all="ignore"):
                found = optimize.root(self, start, options={"xtol": 1e-11, "maxfev": 150})
        except np.linalg.LinAlgError:
            return None
        if not np.abs(found.fun).max() < 1e-9:
            return None
        mixes = self._mixes(found.x)[[0, -1]]
        products = mixes @ self._products[: self._size, : self._size] @ mixes.T
        return Root(found.x, float(products[0, 1] / math.sqrt(products[0, 0] * products[1, 1])))

    def roots(self, first: Floats) -> list[Root]:
        """Return the roots found from `first` and from a grid, the most persistent first."""
        found: list[Root] = []
        for start in (first, *map(np.array, itertools.product((0.2, 0.5, 0.8), repeat=len(first)))):
            root = self.root(start)
            if root and all(np.abs(root.elasticities - old[0]).max() > 1e-5 for old in found):
                found.append(root)
        return sorted(found, key=lambda root: -root.persistence)


class Steps:
    """What every draw of one specification shares."""

    def __init__(self, sample: Sample, spec: Specification) -> None:
        self.sample = sample
        self.spec = spec
        now = sample.now
        before = sample.before
        labels = sample.year * spec.year_effects
        self.years = Groups(labels)
        self.pair_years = Groups(labels[now])
        self.output = sample["output"]
        self.inputs = sample[list(spec.inputs)]
        first = regression.whitened(np.vstack([self.inputs, sample["proxy"]]))[0]
        self.polynomial = regression.monomials(first, spec.degree)
        capital = ("investment", before) if "capital" in spec.instrumented else ("capital", now)
        dated = [*((name, before) for name in spec.free_inputs), capital]
        self.instruments = np.array([sample[name][rows] for name, rows in dated])
        rd = {"rd_stock": rd_regressors(sample, spec.rd_terms)[:, now]}
        if "rd" in spec.instrumented:
            rd["rd_spending"] = rd_regressors(sample, spec.rd_terms, "rd_spending")[:, before]
        self.rd = rd["rd_stock"]
        self.rd_instruments = rd.get("rd_spending", rd["rd_stock"])
        self.controls = self.rd[: len(self.rd) - ("level" in spec.rd_terms)]

        inputs = [(name, sample[name][now]) for name in spec.inputs]
        for name in sample.rows.columns.intersection(["output", "proxy", "proxy_share"]):
            self._need_variation([*inputs, (name, sample[name][now])])
        self._need_variation([(name, sample[name][rows]) for name, rows in dated])
        for column, values in rd.items():
            terms = [
                (f"{column}: the R&D term {term}", row)
                for term, row in zip(spec.rd_terms, values, strict=True)
            ]
            self._need_variation(inputs + terms[: len(self.controls)])
            if "level" in spec.rd_terms:  # year effects would absorb it
                self._need_variation(terms, Groups(0 * now))

    def _need_variation(self, terms: list[tuple[str, Floats]], years: Groups | None = None) -> None:
        values = np.array([row for _, row in terms])
        products = (years or self.pair_years).products([values], np.ones(values.shape[1]))
        for i, (name, row) in enumerate(terms):
            left = regression.partial_out(products[: i + 1, : i + 1], i)[0, 0]
            if not left > 1e-10 * row @ row:
                others = [other.split(": ")[-1] for other, _ in terms[:i]]
                if not products[i, i] > 1e-10 * row @ row:
                    varies = np.ptp(row) > 1e-5 * np.abs(row).max()
                    others = ["the year"] if varies else []
                apart = f" apart from {', '.join(others)}" if others else ""
                raise InputError(f"the panel: column {name} does not vary{apart}.")

    def cautions(self) -> list[str]:
        """Return the cautions on the panel."""
        values = np.vstack([self.inputs, self.sample["proxy"], self.output])
        products = self.years.products([values], np.ones(len(self.output)))
        (proxy, both), (_, output) = regression.partial_out(products, len(self.inputs))
        notes = list(self.sample.cautions)
        explained = both**2 / (proxy * output)
        if explained * len(self.output) < 9:  # within three standard errors of nothing
            notes.append("The column proxy says next to nothing of output, given the inputs.")
        if explained > 1 - 1e-9:
            notes.append("The column proxy repeats output, so step 1 takes out no noise.")
        return notes

    def least_squares(self, weights: Floats, regressors: Floats | None = None) -> Floats:
        """Return the coefficients of output on the inputs, or other regressors, given the year."""
        regressors = self.inputs if regressors is None else regressors
        products = self.years.products([regressors, self.output[None]], weights)
        return regression.solve(products[:-1, :-1], products[:-1, -1])

    def fitted(self, weights: Floats) -> Floats:
        """Step 1: return output without its noise."""
        explained = self.least_squares(weights, self.polynomial) @ self.polynomial
        return self.output - self.years.demeaned(self.output - explained, weights)

    def moments(self, fitted: Floats, weights: Floats) -> Moments:
        """Step 2: return the conditions that the elasticities must meet."""
        now = self.sample.now
        degree = self.spec.persistence_degree
        both = np.vstack([fitted, self.inputs])
        lagged, loadings = regression.whitened(both.take(self.sample.before, axis=1))
        blocks = [self.controls, regression.monomials(lagged, degree), both.take(now, axis=1)]
        products = self.pair_years.products([*blocks, self.instruments], weights[now])
        products = regression.partial_out(products, len(self.controls))
        return Moments(products, loadings, degree, weights[now].sum())

    def process(self, output: Floats, elasticities: Floats, weights: Floats) -> Process:
        """Step 3: regress the productivity in `output` on its past and on R&D."""
        now = self.sample.now
        spec = self.spec
        groups = self.pair_years
        productivity = output - elasticities @ self.inputs
        mean = np.average(productivity, weights=weights)
        pairs = weights[now].sum()
        if "level" in spec.rd_terms:
            productivity = self.years.demeaned(productivity, weights)
            groups = Groups(0 * now)
        lagged = productivity[None, self.sample.before]
        past = regression.monomials(lagged - lagged.mean(), spec.persistence_degree)
        blocks = [past, self.rd_instruments, self.rd, productivity[None, now]]
        products = regression.partial_out(groups.products(blocks, weights[now]), len(past))
        count = len(self.rd)
        effects = np.linalg.solve(products[:count, count:-1], products[:count, -1])
        signed = np.append(-effects, 1)
        squares = signed @ products[count:, count:] @ signed
        used = count + len(past) + len(groups)
        spread = np.cov(productivity[now], aweights=weights[now])
        aic = pairs * (math.log(2 * math.pi * max(squares, 1e-300) / pairs) + 1) + 2 * used
        return Process(np.append(mean, effects), float(1 - squares / (pairs - used) / spread), aic)
