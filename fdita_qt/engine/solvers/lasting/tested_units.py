"""The exact description of a tested unit: the cheapest that fits its tests and its repair."""

from dataclasses import replace

from fdita_qt.engine.control import Control
from fdita_qt.engine.solvers.lasting import tested
from fdita_qt.engine.solvers.lasting.spells import MaybeAtOnce, Spells
from fdita_qt.engine.solvers.lasting.tested_imperfectly import ImperfectTests, first_appearance
from fdita_qt.engine.solvers.lasting.tested_memoryless import TestedWithoutMemory
from fdita_qt.engine.solvers.lasting.tested_renewed import RenewedByTests
from fdita_qt.engine.solvers.lasting.tested_repair import repair_law
from fdita_qt.engine.solvers.lasting.tested_worn import WornBetweenTests
from fdita_qt.model.behaviours import ImperfectlyTested, Tested
from fdita_qt.model.errors import NoExactMethodError
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Lifetime, constant_rate
from fdita_qt.model.text import tr


def tested_spells(event: BasicEvent, horizon: float, control: Control) -> Spells:
    """Its state up to `horizon`. Raises NoExactMethodError if that cannot have 9 digits."""
    if isinstance(how := event.behaviour, ImperfectlyTested):
        return ImperfectTests(event, how, horizon, control)
    tests = _tests_of(event)
    if tests.is_periodic:
        return tested.Tested(event, horizon)
    if None not in (constant_rate(event.law), constant_rate(tests.repair)):
        return TestedWithoutMemory.kept(event, tests, horizon, control)
    return (RenewedByTests if tests.renews else WornBetweenTests)(event, tests, horizon, control)


def tested_first_life(event: BasicEvent, horizon: float) -> Lifetime:
    """The time to its first occurrence. `horizon` may be infinite."""
    if isinstance(how := event.behaviour, ImperfectlyTested):
        return first_appearance(event, how, horizon)
    tests, sound = _tests_of(event), replace(event, failed_at_start=0.0, duration=None)
    is_untouched = not tests.renews or constant_rate(event.law) is not None
    life = sound.first_life() if is_untouched else tested.FirstTestedFailure(sound, horizon)
    shows = event.failed_at_start
    if not shows or min(tests.first_tests):
        return MaybeAtOnce(life, shows) if shows else life
    # A test at time 0 finds it at once. It shows only if its repair takes time.
    shows *= float(repair_law(tests.repair).lifetime().at(0.0).survival)
    if shows < event.failed_at_start and event.age and not tests.renews:
        raise NoExactMethodError(tr("An aged unit may be replaced at time 0."))
    return MaybeAtOnce(life, shows) if shows else life


def _tests_of(event: BasicEvent) -> Tested:
    tests = event.behaviour
    assert isinstance(tests, Tested)
    assert len(tests.first_tests) == 1 or constant_rate(event.law) is not None
    return tests
