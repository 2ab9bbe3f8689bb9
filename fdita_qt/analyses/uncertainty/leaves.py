"""The chances of a tree's leaves in many cases."""

from collections.abc import Sequence

import numpy as np

from fdita_qt.analyses.ranking.question import Question
from fdita_qt.analyses.ranking.rewriting import NEVER
from fdita_qt.analyses.ranking.skeleton import Ground, Skeleton
from fdita_qt.analyses.uncertainty.cases import Cases
from fdita_qt.engine.control import Control
from fdita_qt.engine.result import Method
from fdita_qt.engine.route import presence_each
from fdita_qt.engine.solvers.leaves import life_of
from fdita_qt.engine.structure.preparation import PreparedTree
from fdita_qt.model.errors import AnalysisError, FditaError, NoExactMethodError, TreeError
from fdita_qt.model.events import BasicEvent, Event
from fdita_qt.model.expansion import expanded
from fdita_qt.model.laws import Array, Exponential, Probability
from fdita_qt.model.origins import Origin
from fdita_qt.model.text import tr

# In solutions of one leaf: about a fifth of a second, and what a dynamic part counts for.
_WORK_BETWEEN_REPORTS, _PART_WORK = 1000, 40
#: The chances of being present and absent. They broadcast to cases by times.
State = tuple[Array, Array]


class Leaves:
    """Nearly all industrial data is constant probabilities and constant rates without repair. Their
    chances follow from those at the means, for all cases at once. The rest go case by case."""

    def __init__(
        self,
        cases: Cases,
        question: Question,
        ground: Ground,
        skeletons: Sequence[Skeleton],
        names: Sequence[str],
        control: Control,
    ) -> None:
        self._cases, self._columns, self._control = cases, question.columns, control
        self._ready = question.tree
        self._parts = {part: each for each in skeletons for part in each.parts}
        plain = [name for name in names if name not in self._parts]
        self._at_the_means = self._solved(ground.tree, plain)
        for part, skeleton in self._parts.items():
            self._at_the_means |= self._solved(skeleton.tree, [part])
        self._ground, self._share_ratios = ground, dict[tuple[str, int, bool], Array]()
        varying = [name for name in names if self._varies(name)]
        self._scaled = dict.fromkeys(name for name in varying if self._is_scaled(name))
        self._slow = [name for name in varying if name not in self._scaled]
        is_level = not self._slow and all(
            (side == side[0]).all() for state in self._at_the_means.values() for side in state
        )
        #: How many times there are; 1 where nothing changes with time.
        self.width = 1 if is_level else len(question.columns.times)
        self._at_the_means = {
            name: (present[: self.width], absent[: self.width])
            for name, (present, absent) in self._at_the_means.items()
        }
        work = sum(_PART_WORK if name in self._parts else 1 for name in self._slow)
        self.most_at_once = _WORK_BETWEEN_REPORTS // work if work else cases.count

    def states(self, span: slice) -> dict[str, State]:
        states = self._at_the_means | {name: self._scale(name, span) for name in self._scaled}
        table = np.full((len(self._slow), 2, span.stop - span.start, self.width), 0.5)
        for row, case in enumerate(range(span.start, span.stop) if self._slow else ()):
            self._control.check()
            try:
                if case not in self._cases.faults:
                    found = self._in_case(case)
                    table[:, :, row] = [found[name] for name in self._slow]
            except (TreeError, AnalysisError) as error:
                self._cases.faults[case] = error
        return states | {n: (own[0], own[1]) for n, own in zip(self._slow, table, strict=True)}

    def _origin(self, name: str) -> Origin:
        return self._ready.origins.get(name) or Origin((name,), None, None)

    def _varies(self, name: str) -> bool:
        units = self._parts[name].members(name) if name in self._parts else [name]
        return any(
            origin.members[0] in self._cases.fields or origin.group in self._cases.factors
            for origin in map(self._origin, units)
        )

    def _is_scaled(self, name: str) -> bool:
        own, source = self._ready.events.get(name), self._origin(name).members[0]
        if name in self._parts or not isinstance(own, BasicEvent) or own.failed_at_start:
            return False
        whole, paths = self._cases.tree.basic_event(source), set(self._cases.fields.get(source, ()))
        if isinstance(whole.law, Probability) and not whole.can_end:
            return paths <= {"law.p"} and whole.law.p > 0
        is_exponential = isinstance(own.law, Exponential) and own.law.rate > 0
        is_mended_at_once = own.duration is None and not own.has_imperfect_tests
        # Past this hazard, 1 - Q has too few digits left to be scaled down.
        has_digits = bool(self._at_the_means[name][1].min() > 1e-200)
        return is_exponential and is_mended_at_once and paths <= {"law.rate"} and has_digits

    def _scale(self, name: str, span: slice) -> State:
        cases, origin, (present, absent) = self._cases, self._origin(name), self._at_the_means[name]
        source = cases.tree.basic_event(origin.members[0])
        ratio = self._share_ratio(origin)[span]
        for path, column in cases.fields.get(origin.members[0], {}).items():
            ratio = ratio * column[span] / getattr(source.law, path.removeprefix("law."))
        if isinstance(source.law, Probability):
            present = np.minimum(ratio[:, None] * present, 1.0)
            return present, 1 - present
        with np.errstate(divide="ignore"):
            hazard = ratio[:, None] * np.where(present < 0.5, -np.log1p(-present), -np.log(absent))
        return -np.expm1(-hazard), np.exp(-hazard)

    def _share_ratio(self, origin: Origin) -> Array:
        """By case: a cause's share of its members' failures, over that in the question's tree."""
        cases, group = self._cases, origin.group
        if group is None or group not in cases.factors:
            return np.broadcast_to(1.0, cases.count)
        key = _, size, diagnosed = group, len(origin.members), origin.mode == "diagnosed"
        if key not in self._share_ratios:
            usual = cases.with_every_cause.common_causes[group].shares({}, diagnosed=diagnosed)
            ratios = self._share_ratios[key] = np.zeros(cases.count)
            for case in range(cases.count):
                try:
                    shares = cases.group_in(case, group).shares({}, diagnosed=diagnosed)
                    ratios[case] = shares.get(size, 0.0) / usual[size]
                except TreeError as error:
                    cases.faults.setdefault(case, error)
        return self._share_ratios[key]

    def _in_case(self, case: int) -> dict[str, State]:
        events = expanded(self._cases.tree_in(case)).events
        changes: dict[str, Event] = {
            name: events.get(name, NEVER)  # a cause with no share is not there
            for name, event in self._ready.events.items()
            if isinstance(event, BasicEvent)
        }
        plain = [name for name in self._slow if name not in self._parts]
        found = self._solved(self._ground.tree.changed(changes), plain)
        for part in self._parts.keys() & set(self._slow):
            found |= self._solved(self._parts[part].tree.changed(changes), [part])
        return found

    def _solved(self, tree: PreparedTree, names: Sequence[str]) -> dict[str, State]:
        times, before, _ = self._columns
        control, found = self._control, dict[str, State]()
        for name in () if tree.dynamic_gates else names:  # an event that stays needs no planning
            event = tree.events[name]
            if type(event) is BasicEvent and not (event.can_end or event.failed_at_start):
                found[name] = life_of(event).at(times, 0.0, before)[:2]
        if not (rest := [name for name in names if name not in found]):
            return found
        outcomes = presence_each(tree, rest, times, control=control, before=before, simulate=False)
        for name, each in outcomes.items():
            if isinstance(each, FditaError):
                raise each
            if each.present is None or each.present_method is not Method.EXACT:
                message = tr("The probability of '{name}' has no exact value to work from.")
                raise NoExactMethodError(message.format(name=name))
            found[name] = each.present, 1 - each.present if each.absent is None else each.absent
        return found
