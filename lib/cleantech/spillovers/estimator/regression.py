"""Least squares from cross-products. Arrays hold a variable in each row."""

from functools import cache
from itertools import combinations_with_replacement

import numpy as np
from scipy import special

from cleantech.basics.arrays import Floats


class Groups:
    """Runs of equal labels, such as years, whose means are taken out."""

    def __init__(self, labels: np.ndarray) -> None:
        self.edges = np.concatenate([[0], np.flatnonzero(np.diff(labels)) + 1, [len(labels)]])

    def __len__(self) -> int:
        return len(self.edges) - 1

    def demeaned(self, values: Floats, weights: Floats) -> Floats:
        """Return values less their weighted mean in each group."""
        total = np.add.reduceat(weights, self.edges[:-1])
        means = np.add.reduceat(values * weights, self.edges[:-1], axis=-1) / np.maximum(total, 1)
        return values - np.repeat(means, np.diff(self.edges), axis=-1)

    def products(self, blocks: list[Floats], weights: Floats) -> Floats:
        """Return the weighted cross-products of the stacked blocks, net of group means."""
        size = sum(map(len, blocks))
        total = np.zeros((size, size))
        for start, end in zip(self.edges, self.edges[1:], strict=False):
            part = np.vstack([block[:, start:end] for block in blocks])
            w = weights[start:end]
            part -= (part @ w / max(w.sum(), 1))[:, None]
            part *= np.sqrt(w)
            total += part @ part.T
        return total


@cache
def _terms(variables: int, degree: int) -> list[tuple[int, ...]]:
    degrees = range(1, degree + 1)
    return [term for d in degrees for term in combinations_with_replacement(range(variables), d)]


def monomials(values: Floats, degree: int) -> Floats:
    """Return every product of up to `degree` of the variables, the variables themselves first."""
    terms = _terms(len(values), degree)
    out = np.empty((len(terms), values.shape[1]))
    out[: len(values)] = values
    for i, term in list(enumerate(terms))[len(values) :]:
        np.multiply(out[terms.index(term[:-1])], values[term[-1]], out=out[i])
    return out


def expansion(variables: int, degree: int) -> tuple[Floats, Floats]:
    """Return each monomial's exponents, and its multiplicity in each power of a weighted sum."""
    terms = _terms(variables, degree)
    exponents = np.array([np.bincount(term, minlength=variables) for term in terms])
    degrees = exponents.sum(axis=1)
    counts = special.factorial(degrees) / special.factorial(exponents).prod(axis=1)
    return exponents.astype(float), counts * (degrees == np.arange(1, degree + 1)[:, None])


def whitened(values: Floats) -> tuple[Floats, Floats]:
    """Return uncorrelated variables, and the matrix that maps them back to the centred values.

    Polynomials in them span the same space, and are far better conditioned.
    """
    centred = values - values.mean(axis=1, keepdims=True)
    variances, vectors = np.linalg.eigh(centred @ centred.T / centred.shape[1])
    scale = np.sqrt(np.maximum(variances, 1e-12 * variances.max() + 1e-300))
    return (vectors / scale).T @ centred, vectors * scale


def solve(products: Floats, right: Floats) -> Floats:
    """Solve the normal equations, giving a redundant regressor no weight of its own."""
    scale = np.sqrt(np.maximum(np.diag(products), 1e-300))
    inverse = np.linalg.pinv(products / np.outer(scale, scale), 1e-13, hermitian=True)
    return inverse / np.outer(scale, scale) @ right


def partial_out(products: Floats, count: int) -> Floats:
    """Return the cross-products of the other variables, net of the first `count`."""
    cross = products[:count, count:]
    return products[count:, count:] - cross.T @ solve(products[:count, :count], cross)
