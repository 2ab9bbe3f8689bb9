"""Giving each dynamic module its law, by the method that fits it."""

from collections.abc import Hashable

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.dynamic.lives import Solved
from fdita_qt.analysis.dynamic.machine import Machine, machine_of
from fdita_qt.analysis.dynamic.network import Network
from fdita_qt.analysis.dynamic.relay import relay_of
from fdita_qt.model.errors import NoExactMethodError
from fdita_qt.model.laws import Lifetime
from fdita_qt.model.text import tr

#: For one module, in nodes and links looked at: a few seconds.
MOST_WORK = 1_000_000_000
# Once one calculation has spent this much in all, further modules get only a small budget.
_MOST_WORK_IN_ALL, _SMALL_SHARE = 2, 500


class ModuleSolver:
    """Serves one calculation. Like modules get the same law."""

    def __init__(self, network: Network, control: Control) -> None:
        self._network, self._control = network, control
        self._laws: dict[Hashable, Solved] = {}
        self._spent = 0

    def law_of(self, name: str) -> Solved:
        """Raises NoExactMethodError if only simulation can solve the module."""
        self._control.check()
        try:
            machine = machine_of(self._network, name)
            if machine not in self._laws:
                self._laws[machine] = Solved(self._chain_life(name, machine))
            return self._laws[machine]
        except NoExactMethodError:
            if (relay := relay_of(self._network, name)) is None:
                raise
        if relay not in self._laws:
            from fdita_qt.analysis.dynamic.relay_life import life_of_relay

            self._laws[relay] = Solved(life_of_relay(relay, self._control))
        return self._laws[relay]

    def _chain_life(self, name: str, machine: Machine) -> Lifetime:
        from fdita_qt.analysis.dynamic.chain_life import ChainLife, Explored

        is_spent = self._spent > _MOST_WORK_IN_ALL * MOST_WORK
        budget = MOST_WORK // _SMALL_SHARE if is_spent else MOST_WORK
        explored = self._control.cache.get(
            ("chain", machine, budget), lambda: Explored(machine, budget, self._control)
        )
        self._spent += explored.work
        if explored.absorption is None:
            raise NoExactMethodError(
                tr("The Markov chain of '{name}' has too many states.", name=name)
            )
        return ChainLife(explored, explored.absorption, self._control)
