"""Taking once the columns that repeat, as they do when tests and flights settle into a cycle."""

from collections.abc import Sequence

import numpy as np

from fdita_qt.engine.numerics.convolution import Indices
from fdita_qt.model.laws import Array

# Rounding a late time moves a chance by about a tenth of this share.
_ALIKE = 2e-11


def merged(states: Sequence[Array], weights: Array) -> tuple[Indices, Array]:
    """The columns that differ in some leaf's state, in their order, each with the weight of all
    that are like it."""
    shares = np.linspace(1, 2, len(states)) / (1.5 * len(states))
    marks = sum(
        (share * np.log(state[0] + 1e-300) for share, state in zip(shares, states, strict=True)),
        np.zeros(len(weights)),
    )
    order = np.argsort(marks, kind="stable")
    is_first = ~(np.diff(marks[order], prepend=-np.inf) <= _ALIKE)
    model = np.empty(len(order), dtype=np.intp)
    model[order] = np.maximum.reduceat(order, np.flatnonzero(is_first))[np.cumsum(is_first) - 1]
    # The marks only suggest which columns are alike.
    is_alike = np.ones(len(order), dtype=bool)
    for state in states if not is_first.all() else ():
        is_alike &= (np.abs(state.take(model, axis=1) - state) <= _ALIKE * state).all(axis=0)
    kept, places = np.unique(np.where(is_alike, model, np.arange(len(order))), return_inverse=True)
    return kept, np.bincount(places, weights).astype(float)
