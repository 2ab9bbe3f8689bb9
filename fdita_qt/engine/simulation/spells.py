"""Gates over events that come and go, where a history is a list of spells."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import assert_never

import numpy as np
from numpy.typing import NDArray

from fdita_qt.engine.simulation.draws import Flags, Indices
from fdita_qt.model.events import Gate
from fdita_qt.model.laws import Array

# numpy orders complex numbers by real and then imaginary part, so trial + i·time sorts and
# searches all the trials at once, with every digit of the time kept.
Moments = NDArray[np.complex128]
#: The trials, starts and ends of some spells, in any order.
Found = tuple[Indices, Array, Array]


@dataclass(frozen=True)
class Spells:
    """The spells [start, end) of one event in many trials. No two of them touch."""

    #: Starts and ends by turns, in order of trial and time.
    changes: Moments

    @classmethod
    def of(cls, trials: Indices, starts: Array, ends: Array | float) -> "Spells":
        """From spells that are in order and apart."""
        changes = np.empty(2 * len(trials), dtype=complex)
        changes.real[::2] = changes.real[1::2] = trials
        changes.imag[::2], changes.imag[1::2] = starts, ends
        return cls(changes)

    @classmethod
    def joined(cls, trials: Indices, starts: Array, ends: Array) -> "Spells":
        """From spells in any order, which may touch or be empty."""
        return _counted([cls.of(trials, starts, ends)], lambda count: count > 0)

    @classmethod
    def from_onsets(cls, onsets: Array, horizon: float) -> "Spells":
        trials = np.flatnonzero((onsets <= horizon) & (onsets < np.inf))
        return cls.of(trials, onsets[trials], np.inf)

    @property
    def trials(self) -> Indices:
        return self.changes.real[::2].astype(np.intp)

    @property
    def starts(self) -> Array:
        return self.changes.imag[::2]

    @property
    def ends(self) -> Array:
        return self.changes.imag[1::2]

    def onsets(self, size: int) -> Array:
        """The first start in each of `size` trials; infinite where there is none."""
        trials = self.trials
        is_first = np.diff(trials, prepend=-1) != 0
        onsets = np.full(size, np.inf)
        onsets[trials[is_first]] = self.starts[is_first]
        return onsets

    def only(self, kept: Flags) -> "Spells":
        return Spells(self.changes[np.repeat(kept, 2)])


def gate_spells(gate: Gate, inputs: Sequence[Spells], size: int) -> Spells:
    match gate.kind:
        case "or":
            return _counted(inputs, lambda count: count > 0)
        case "and" | "inhibit":
            return _counted(inputs, lambda count: count == len(inputs))
        case "vote":
            return _counted(inputs, lambda count: count >= (gate.k or 1))
        case "xor":
            return _counted(inputs, lambda count: count % 2 == 1)
        case "not":
            always = Spells.from_onsets(np.zeros(size), 0.0)
            return _counted([*inputs, always], lambda count: count == 1)
        case "pand":
            together = _counted(inputs, lambda count: count == len(inputs))
            return _in_order(together, inputs, gate.strict)
        case "por":
            return _first_of_all(inputs[0], inputs[1:], gate.strict)
        case "spare" | "fdep" | "pdep" | "seq" | "mutex":
            raise AssertionError(f"a {gate.kind} gate is played step by step")
        case _:
            assert_never(gate.kind)


def _counted(inputs: Sequence[Spells], holds: Callable[[Indices], Flags]) -> Spells:
    """The spells in which the number of inputs that are present `holds`; none must not."""
    changes = np.concatenate([spells.changes for spells in inputs])
    order = np.argsort(changes, kind="stable")
    changes, present = changes[order], np.cumsum(1 - 2 * (order & 1))
    # Everything that changes at one instant does so before the gate looks.
    is_settled = np.ones(len(changes), dtype=bool)
    is_settled[:-1] = changes[1:] != changes[:-1]
    return Spells(changes[is_settled][np.diff(holds(present[is_settled]), prepend=False)])


def _in_order(together: Spells, inputs: Sequence[Spells], strict: bool) -> Spells:
    moments = together.changes[::2]
    began = (
        spells.changes.imag[np.searchsorted(spells.changes, moments, side="right") - 1]
        for spells in inputs
    )
    kept = np.ones(len(moments), dtype=bool)
    for left, right in pairwise(began):
        kept &= left < right if strict else left <= right
    return together.only(kept)


def _first_of_all(first: Spells, others: Sequence[Spells], strict: bool) -> Spells:
    """Each spell of `first`, from the time when the spells that began before it are over."""
    starts = first.starts.copy()
    for other in others:
        place = np.searchsorted(other.changes, first.changes[::2], "right" if strict else "left")
        covered = place % 2 == 1
        starts[covered] = np.maximum(starts[covered], other.changes.imag[place[covered]])
    return Spells.of(first.trials, starts, first.ends).only(starts < first.ends)
