"""Penalised least squares whose penalties are learnt: a linear model with random effects."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from ..progress import Progress, steps

_ROUNDS = 6
_PROBES = 24
_PRIOR_EFFECTS = 1.0
"""The first guess at a group's spread counts as much as so many well-measured effects."""
_FARTHEST = 4
"""No record counts as lying more standard deviations from the fit than this."""


@dataclass(frozen=True)
class Ridge:
    """Minimises Σ weight · (target − design · effects)² / `noise` + Σ effect² / its variance."""

    gram: sparse.csc_matrix
    moments: np.ndarray
    noise: float
    variances: np.ndarray
    """Each effect's, before the records are seen."""
    order: np.ndarray
    """Of the effects, in which the factors stay sparse. Finding it takes most of a solve's time."""

    @classmethod
    def learn(
        cls,
        design: sparse.csr_matrix,
        target: np.ndarray,
        *,
        start: np.ndarray,
        deviation: np.ndarray,
        weights: np.ndarray,
        group: np.ndarray,
        spreads: np.ndarray,
        progress: Progress,
    ) -> Ridge:
        """Learn the noise, and the variance of each `group` of effects, from first `spreads`.

        `start` is a rough fit, and `deviation` each record's standard deviation around it. The
        variances follow MacKay's fixed point for the evidence ("Bayesian Interpolation", 1992).
        Far records are pulled in as Huber's pseudo-observations ("Robust Statistics", 1981),
        which leaves the normal matrix the same in every round.
        """
        # Scaled so that unequal weights do not pass for more records.
        weights = weights * weights.sum() / (weights @ weights)
        precision, reach = weights / deviation**2, _FARTHEST * deviation
        weighted = design.T.multiply(precision).tocsr()
        gram = (weighted @ design).tocsc()
        order = _decompose(
            gram + sparse.diags(gram.diagonal() + 1), "MMD_AT_PLUS_A"
        ).perm_c.argsort()
        ridge = cls(gram, np.empty(0), 1.0, spreads[group] ** 2, order)
        fitted, probes = start, _probes(len(group))
        for _ in steps(range(_ROUNDS), progress):
            pulled = np.clip(target, fitted - reach, fitted + reach)
            ridge = replace(ridge, moments=weighted @ pulled)
            effects = ridge.effects()
            fitted = design @ effects
            # Hutchinson's estimate of how far the records, and not the prior, set each effect.
            scaled = probes * np.sqrt(ridge.noise / ridge.variances)[:, None]
            from_prior = np.einsum("ep,ep->e", scaled, ridge._solve(scaled))
            measured = np.maximum(np.bincount(group, 1 - from_prior, len(spreads)), 0)
            squares = np.bincount(group, effects**2, len(spreads)) + _PRIOR_EFFECTS * spreads**2
            misses = precision @ np.minimum((target - fitted) ** 2, reach**2)
            ridge = replace(
                ridge,
                noise=max(misses / max(weights.sum() - measured.sum(), 1), 1e-4),
                variances=(squares / (measured + _PRIOR_EFFECTS))[group],
            )
        return ridge

    def effects(self) -> np.ndarray:
        return self._solve(self.moments)

    def draws(self, count: int, random: np.random.Generator) -> np.ndarray:
        """Return effects as [effect, draw], as likely as the records and the priors make them."""
        factors = self._factors
        # Without pivoting, LU is L·D·Lᵀ: noise through L·√D has the matrix as its covariance.
        root = np.sqrt(self.noise * np.abs(factors.U.diagonal()))
        noise = factors.L @ (root[:, None] * random.standard_normal((len(root), count)))
        return self._solve(self.moments[:, None] + noise[factors.perm_r][self.order.argsort()])

    def _solve(self, right: np.ndarray) -> np.ndarray:
        return self._factors.solve(right[self.order])[self.order.argsort()]

    @cached_property
    def _factors(self) -> SuperLU:
        matrix = self.gram + sparse.diags(self.noise / self.variances, format="csc")
        return _decompose(matrix[self.order][:, self.order], "NATURAL")


def _decompose(matrix: sparse.spmatrix, ordering: str) -> SuperLU:
    return splu(matrix.tocsc(), ordering, 0, options={"SymmetricMode": True})


def _probes(count: int) -> np.ndarray:
    """Give each effect a sign in one of a few columns, and its neighbours in the others."""
    probes, rows = np.zeros((count, _PROBES)), np.arange(count)
    probes[rows, rows % _PROBES] = np.random.default_rng(0).choice([-1, 1], count)
    return probes
