"""Where in time bent trials look for spells that overlap."""

from collections.abc import Iterator
from itertools import chain

import numpy as np

from fdita_qt.engine.control import Control
from fdita_qt.engine.simulation.draws import hazard_by
from fdita_qt.engine.simulation.model import Model
from fdita_qt.engine.simulation.schedules import count_of_tests, time_of_test
from fdita_qt.engine.simulation.units import spells_from_tests, typical_durations
from fdita_qt.model.behaviours import ImperfectlyTested
from fdita_qt.model.laws import Array, Lifetime
from fdita_qt.model.laws.piecewise import Piecewise

_LEVELS = np.array([0.001, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 0.999])
_EVEN_SHARE = 0.7
# A window shorter than this share of the horizon is lost in rounding, and would never be struck.
_FINEST = 1e-14
_LAST_INSTANT = 0.02  # as a share of the horizon, at most
_MOST_TESTS = 20_000


def shortest_spell(model: Model) -> float:
    """The least of the median durations."""
    medians = (float(np.median(typical_durations(unit))) for unit in model.units.values())
    lengths = chain(medians, *map(spells_from_tests, model.units.values()))
    return min((length for length in lengths if length > 0), default=np.inf)


def can_focus(model: Model, shortest: float) -> bool:
    """Whether every spell has a length. One between two steps of an instant has none."""
    is_momentary = model.has_momentary_spells
    return not is_momentary and shortest > _FINEST * model.horizon


def focus_for(model: Model, shortest: float, control: Control) -> Lifetime:
    """Mostly even, and denser where a law is steep and just after a time that has a weight.

    Its last piece lies past the horizon and stands for that instant, at which a spell may begin.
    """
    horizon = model.horizon
    edges, set_times = [np.array([0.0, horizon])], set()
    for life in {unit.first_life() for unit in model.units.values()}:
        control.check()
        reach = -np.expm1(-hazard_by(life, horizon))
        edges.append(life.quantile(reach * _LEVELS))
        set_times |= {time for time, _ in life.jumps}
    if model.has_negation or any(unit.failed_at_start for unit in model.units.values()):
        set_times.add(0.0)
    # A unit that is sure to fail early may still matter far out in its tail.
    first = min((times[-1] for times in edges[1:] if 0 < times[-1] < horizon), default=horizon)
    edges.append(np.geomspace(first, horizon, int(np.log2(horizon / first)) + 1))
    halvings = np.log2(horizon / min(shortest, horizon))
    offsets = np.append(0.0, horizon / 4.0 ** np.arange(1, halvings / 2 + 3))
    edges += [time + offsets for time in set_times]
    edges += _around_tests(model)
    kept = np.unique(np.clip(np.concatenate(edges), 0, horizon))
    kept = kept[np.append(np.diff(kept) > _FINEST * kept[1:] / 10, True)]
    kept = np.append(kept, horizon + min(shortest, _LAST_INSTANT * horizon))
    shares = _EVEN_SHARE * np.diff(kept) / kept[-1] + (1 - _EVEN_SHARE) / (len(kept) - 1)
    slopes = [(density, density) for density in shares / np.diff(kept)]
    return Piecewise(kept.tolist(), [0.0] * len(kept), slopes)


def _around_tests(model: Model) -> Iterator[Array]:
    """The short spells that tests bring about come at set times, which an even focus would miss."""
    rows = {
        (how.tests.first_tests[0], how.tests.interval, length)
        for unit in model.units.values()
        if isinstance(how := unit.behaviour, ImperfectlyTested)
        for length in spells_from_tests(unit)
    }
    for first, interval, length in rows:
        count = min(count_of_tests(first, interval, np.full(1, model.horizon))[0], _MOST_TESTS)
        starts = time_of_test(first, interval, np.arange(1, count + 1))
        yield from (starts, starts + length)
