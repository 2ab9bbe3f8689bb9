"""The static gates in all cases together: each case is a point of one long curve."""

from collections.abc import Callable, Mapping

import numpy as np

from fdita_qt.analyses.ranking.question import Question
from fdita_qt.analyses.ranking.skeleton import Ground, Skeleton
from fdita_qt.analyses.uncertainty.cases import Cases
from fdita_qt.analyses.uncertainty.leaves import Leaves
from fdita_qt.engine.control import Control
from fdita_qt.engine.numerics.curve import Curve, Points, Step
from fdita_qt.engine.solvers.static import static_step
from fdita_qt.model.errors import NoExactMethodError
from fdita_qt.model.events import Gate
from fdita_qt.model.laws import Array
from fdita_qt.model.tree import inputs_first

# Leaves times points in one pass: about 50 MB.
_MOST_VALUES = 1_000_000
# A change of any other number moves the times at which a mean must be taken.
_SMOOTH_PATHS = (
    "law.rate", "law.p", "law.scale", "duration", "duration.rate",
    "diagnostic_coverage", "test_coverage", "dormancy", "failed_at_start", "exposure",
    "rate_in_test", "failed_by_test", "test_detection", "failed_after_repair",
)  # fmt: skip


class Together:
    """Dynamic parts are solved case by case, and count as leaves."""

    def __init__(
        self, cases: Cases, question: Question, steps: Mapping[str, Step], leaves: Leaves
    ) -> None:
        self._cases, self._question, self._steps, self._leaves = cases, question, steps, leaves

    @classmethod
    def of(cls, cases: Cases, question: Question, control: Control) -> "Together | None":
        """None if the cases must be solved one by one."""
        if not _keeps_its_shape(cases, question):
            return None
        ground = Ground(question.tree)
        skeletons = [Skeleton(ground, ground.failure_of(t.gate), control) for t in question.terms]
        steps = {}
        for skeleton in skeletons:
            if skeleton.root in skeleton.parts:
                return None
            events = {**skeleton.tree.events, **{n: skeleton.events[n] for n in skeleton.parts}}
            gates = [n for n in inputs_first(events, [skeleton.root]) if type(events[n]) is Gate]
            try:
                steps[skeleton.root] = static_step(events, gates, [skeleton.root], control)
            except NoExactMethodError:
                return None
        names = list(dict.fromkeys(name for step in steps.values() for name in step.inputs))
        try:
            leaves = Leaves(cases, question, ground, skeletons, names, control)
        except NoExactMethodError:  # a part has only bounds
            return None
        return cls(cases, question, steps, leaves)

    def solve(self, report: Callable[[int], None]) -> Array:
        """By case and result. A case that has none is added to the faults of the cases."""
        cases, leaves, (times, _, weights) = self._cases, self._leaves, self._question.columns
        values = np.zeros((cases.count, len(times) if weights is None else 1))
        widest = max((len(step.inputs) for step in self._steps.values()), default=1)
        size = max(1, min(_MOST_VALUES // (widest * leaves.width), leaves.most_at_once))
        for start in range(0, cases.count, size):
            report(start)
            span = slice(start, min(start + size, cases.count))
            shape = (span.stop - start, leaves.width)
            level, states = np.zeros(shape[0] * shape[1]), leaves.states(span)
            for term, (root, step) in zip(self._question.terms, self._steps.items(), strict=True):
                curves = {}
                for name in step.inputs:
                    sides = (np.broadcast_to(side, shape).ravel() for side in states[name])
                    curves[name] = Curve(next(sides), next(sides), level, level[:0])
                found = np.clip(step.run(Points.at(level), curves)[root].present, 0, 1)
                found = np.broadcast_to(found.reshape(shape), (shape[0], len(times)))
                found = found if weights is None else found @ weights[:, None]
                values[span] += term.weight * cases.frequency_ratio(term.event_tree)[span] * found
        return values


def _keeps_its_shape(cases: Cases, question: Question) -> bool:
    """Whether every case has the question's own times, gates and terms."""
    tree, is_mean = cases.tree, question.columns.weights is not None
    paths = {path for fields in cases.fields.values() for path in fields}
    coverages = [
        getattr(tree.events[name], path)
        for name, fields in cases.fields.items()
        for path in fields.keys() & {"diagnostic_coverage", "test_coverage"}
    ]
    return (
        not any(term.initiator for term in question.terms)
        and not any(isinstance(tree.events[name], Gate) for name in cases.fields)
        and not (is_mean and paths.difference(_SMOOTH_PATHS))
        and all(0 < coverage < 1 for coverage in coverages)
        and not cases.varies_a_factor
    )
