"""The life of a relay, by one quadrature for each branch that takes over."""

from functools import cached_property

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.dynamic.branch_life import BranchLife
from fdita_qt.analysis.dynamic.lives import ComputedLife, Flags
from fdita_qt.analysis.dynamic.relay import Relay
from fdita_qt.analysis.dynamic.table import Table
from fdita_qt.analysis.dynamic.takeover import Takeover
from fdita_qt.model.laws.lifetime import Array, Values

# For more points than this, a table is the quicker way, and later calls have it for nothing.
_MOST_DIRECT_POINTS = 100


class RelayLife(ComputedLife):
    def __init__(self, relay: Relay, takeover: Takeover, control: Control) -> None:
        self._relay, self._takeover, self._control = relay, takeover, control
        self.kinks, self.jumps, self.singular = takeover.kinks, takeover.jumps, takeover.singular

    @cached_property
    def table(self) -> Table:
        return self._control.cache.get(
            ("relay", self._relay), lambda: Table(self._takeover, self._takeover.scale)
        )

    def _values(self, time: Array, offset: Array, before: Flags) -> Values:
        source = self._takeover if len(time) <= _MOST_DIRECT_POINTS else self.table
        return source.at(time, offset, before)


def life_of_relay(relay: Relay, control: Control) -> ComputedLife:
    life: ComputedLife = BranchLife(relay.branches[0], control)
    for count, branch in enumerate(relay.branches[1:], 2):
        takeover = Takeover(_cheap(life), BranchLife(branch, control), control)
        life = RelayLife(Relay(relay.branches[:count]), takeover, control)
    if relay.watched is None or relay.next_branch is None:
        return life
    chance = 1.0, 0.0
    if relay.watched != relay.next_branch:
        failed, working, _ = BranchLife(relay.next_branch, control).at(0.0)
        chance = float(working), float(failed)
    watched = BranchLife(relay.watched, control)
    takeover = Takeover(_cheap(life), watched, control, alone=True, chance=chance)
    return RelayLife(relay, takeover, control)


def _cheap(life: ComputedLife) -> ComputedLife:
    return life.table if isinstance(life, RelayLife) else life
