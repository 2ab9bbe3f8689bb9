"""Whether simulated intervals cover, where a hard way to fail hides beside an easy, rarer one.

Each tree is drawn from its seed, solved exactly, and then given to the simulator alone.
"""

import argparse
import math
import sys
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import count, islice
from random import Random
from typing import NamedTuple

import numpy as np

from fdita_qt.engine.budget import Budget
from fdita_qt.engine.control import Control
from fdita_qt.engine.result import Result
from fdita_qt.engine.route import evaluate_each
from fdita_qt.engine.simulation import Simulated, estimate
from fdita_qt.engine.structure.preparation import prepare
from fdita_qt.model.errors import FditaError
from fdita_qt.model.events import BasicEvent, Event, Gate
from fdita_qt.model.gates import Kind
from fdita_qt.model.laws import Exponential, Probability, Weibull
from fdita_qt.model.tree import Tree

MISSION = 8760.0
LEAST_COVERED, WORST_MISS = 0.93, 2.0
RAREST, COMMONEST = 1e-40, 1e-5


class Builder:
    """Adds events under new ids, and returns each id."""

    def __init__(self, seed: int) -> None:
        self.random = Random(seed)
        self.events: dict[str, Event] = {}

    def add(self, event: Event) -> str:
        self.events[name := f"e{len(self.events)}"] = event
        return name

    def gate(self, kind: Kind, inputs: list[str], k: int | None = None) -> str:
        return self.add(Gate(kind, tuple(inputs), k))

    def between(self, low: float, high: float) -> float:
        return math.exp(self.random.uniform(math.log(low), math.log(high)))

    def several(self, low: int, high: int, make: Callable[[], str]) -> list[str]:
        return [make() for _ in range(self.random.randint(low, high))]

    def constant(self, low: float, high: float) -> str:
        return self.add(BasicEvent(Probability(self.between(low, high))))

    def staying(self, low: float = 1e-7, high: float = 1e-4, **options: object) -> str:
        return self.add(BasicEvent(Exponential(self.between(low, high)), **options))

    def worn(self) -> str:
        return self.add(BasicEvent(Weibull(self.between(0.7, 3), MISSION * self.between(1, 30))))

    def spare(self) -> str:
        return self.staying(dormancy=self.random.choice([0, 0, 0.1, 1]))

    def repaired(self, **options: object) -> str:
        repair = Exponential(1 / self.between(0.01, 100))
        return self.staying(duration=repair, recurring=True, **options)

    def tested(self) -> str:
        return self.staying(1e-8, 1e-5, test_interval=self.random.choice([168, 730, 4380]))

    def imperfectly_tested(self) -> str:
        choose, interval = self.random.choice, self.random.choice([168, 730, 4380])
        return self.staying(
            1e-9,
            1e-5,
            duration=choose([None, Exponential(1 / self.between(0.1, 100))]),
            test_interval=interval,
            first_test=choose([None, interval / 2, self.between(1, interval)]),
            test_duration=choose([0, self.between(0.01, 8)]),
            unavailable_in_test=self.random.random() < 0.3,
            rate_in_test=choose([None, self.between(1e-7, 1e-3)]),
            failed_by_test=choose([0, self.between(1e-7, 1e-3)]),
            test_detection=choose([1, 0.9, 0.3]),
            failed_after_repair=choose([0, 0.01, 0.4]),
        )

    def tangle(self, leaves: list[str], kinds: list[Kind], gates: int) -> str:
        """Random gates that share their inputs."""
        made, unused = list(leaves), list(leaves)
        for _ in range(gates):
            kind = self.random.choice(kinds)
            self.random.shuffle(unused)
            inputs = [unused.pop() for _ in range(min(len(unused), 2))]
            inputs = list(dict.fromkeys([*inputs, *self.random.sample(made, 3 - len(inputs))]))
            if kind == "not":
                inputs = [*inputs[1:], self.gate("not", inputs[:1])]
                kind = "and"
            made.append(self.gate(kind, inputs, k=2 if kind == "vote" else None))
            unused.append(made[-1])
        return self.gate("and", unused)


def trains(make: Builder) -> str:
    def train() -> str:
        return make.gate("or", make.several(5, 30, lambda: make.constant(1e-6, 1e-4)))

    return make.gate("and", make.several(3, 7, train))


def supported_trains(make: Builder) -> str:
    """Each train also needs some of the same few supplies."""
    supplies = make.several(6, 14, lambda: make.constant(1e-5, 1e-3))

    def train() -> str:
        own = make.several(3, 12, lambda: make.constant(1e-4, 1e-2))
        pairs = make.several(1, 4, lambda: make.gate("and", make.random.sample(supplies, 2)))
        return make.gate("or", own + pairs)

    return make.gate("and", make.several(4, 8, train))


def large_vote(make: Builder) -> str:
    units = make.several(12, 40, lambda: make.constant(1e-3, 0.1))
    return make.gate("vote", units, k=make.random.randint(6, len(units) // 2 + 3))


def static_tangle(make: Builder) -> str:
    leaves = make.several(30, 90, lambda: make.constant(1e-4, 0.03))
    return make.tangle(leaves, ["and", "or", "or", "or", "vote"], len(leaves))


def negated_tangle(make: Builder) -> str:
    leaves = make.several(15, 40, lambda: make.constant(1e-4, 0.03))
    leaves += make.several(1, 4, lambda: make.constant(0.9, 0.99999))
    return make.tangle(leaves, ["and", "or", "or", "vote", "not", "xor"], len(leaves))


def during_a_repair(make: Builder) -> str:
    return make.gate("pand", [make.repaired(), *make.several(1, 3, make.staying)])


def overlap(make: Builder) -> str:
    def train() -> str:
        return make.gate("or", make.several(1, 3, make.random.choice([make.repaired, make.tested])))

    return make.gate("and", make.several(2, 4, train))


def overlap_in_tests(make: Builder) -> str:
    others = [make.imperfectly_tested, make.imperfectly_tested, make.repaired, make.tested]
    units = [make.imperfectly_tested(), *make.several(1, 3, lambda: make.random.choice(others)())]
    return make.gate("vote", units, k=make.random.randint(2, len(units)))


def lasting_tangle(make: Builder) -> str:
    leaves = make.several(2, 4, make.repaired) + make.several(1, 3, make.staying)
    return make.tangle(leaves, ["and", "or", "pand", "por", "not"], len(leaves) - 2)


def repaired_standby(make: Builder) -> str:
    def spare() -> str:
        return make.repaired(dormancy=make.random.choice([0, 0.1, 1]))

    shared = make.several(1, 2, spare)
    gates = make.several(1, 2, lambda: make.gate("spare", [make.repaired(), *shared]))
    return make.gate(make.random.choice(["and", "or"]), gates)


def long_order(make: Builder) -> str:
    return make.gate("pand", make.several(3, 9, make.random.choice([make.staying, make.worn])))


def slow_before_fast(make: Builder) -> str:
    inputs = make.several(1, 2, make.staying) + make.several(1, 2, lambda: make.staying(0.01, 10))
    return make.gate("pand", inputs)


def spares(make: Builder) -> str:
    shared = make.several(1, 5, make.spare)

    def gate() -> str:
        return make.gate("spare", [make.staying(), *make.several(0, 1, make.spare), *shared])

    return make.gate(make.random.choice(["and", "or", "pand"]), make.several(1, 3, gate))


def dynamic_tangle(make: Builder) -> str:
    leaves = make.several(4, 6, make.staying)
    make.gate("fdep", [make.staying(1e-9, 1e-6), *make.random.sample(leaves, 1)])
    make.gate(make.random.choice(["seq", "mutex"]), make.random.sample(leaves, 2))
    leaves.append(make.gate("spare", [make.staying(), make.spare()]))
    return make.tangle(leaves, ["and", "or", "or", "pand", "por", "vote"], len(leaves) - 2)


FAMILIES: dict[str, list[Callable[[Builder], str]]] = {
    "static": [trains, supported_trains, large_vote, static_tangle, negated_tangle],
    "lasting": [during_a_repair, overlap, lasting_tangle, repaired_standby],
    "tests": [overlap_in_tests],
    "dynamic": [long_order, slow_before_fast, spares, dynamic_tangle],
}


class Case(NamedTuple):
    seed: int
    family: str
    shape: str
    tree: Tree
    truth: float


def exact_value(events: dict[str, Event], top: str) -> float | None:
    tree = Tree(events=events, top=top, mission_time=MISSION)
    try:
        result = evaluate_each(tree, [top], [MISSION], simulate=False)[top]
    except FditaError:
        return None
    return result.cdf[0] if isinstance(result, Result) and result.method == "exact" else None


def family_of(seed: int) -> str:
    return list(FAMILIES)[seed % len(FAMILIES)]


def case_of(seed: int) -> Case | None:
    """None where the hard way is impossible or common, or has no exact value."""
    make, family = Builder(seed), family_of(seed)
    shape = make.random.choice(FAMILIES[family])
    hard = shape(make)
    value = exact_value(make.events, hard)
    if value is None or not RAREST < value < COMMONEST:
        return None
    # The easy way is one or two independent events, so the truth follows in closed form.
    easy, parts = value / make.between(2, 300), make.random.randint(1, 2)
    events = [make.add(BasicEvent(Probability(easy ** (1 / parts)))) for _ in range(parts)]
    top = make.gate("or", make.random.sample([hard, make.gate("and", events)], 2))
    tree = Tree(events=make.events, top=top, mission_time=MISSION)
    return Case(seed, family, shape.__name__, tree, value + easy - value * easy)


def cases(first: int, family: str | None = None) -> Iterator[Case]:
    seeds = (seed for seed in count(first) if family in (None, family_of(seed)))
    return filter(None, map(case_of, seeds))


def simulated(tree: Tree, budget: Budget) -> tuple[float, float, float]:
    analysed, top = prepare(tree, None)
    found = estimate(analysed, {top: (True, False)}, np.full(1, MISSION), Control(budget=budget))[
        top
    ]
    assert isinstance(found, Simulated) and found.cdf is not None
    return found.cdf.value[0], found.cdf.low[0], found.cdf.high[0]


class Outcome(NamedTuple):
    covers: bool
    #: The factor by which the truth lies outside the interval; 1 inside it.
    miss: float
    is_narrow: bool
    seconds: float


def outcome_of(case: Case, budget: Budget, *, is_verbose: bool) -> Outcome:
    started = time.process_time()
    value, low, high = (end / case.truth for end in simulated(case.tree, budget))
    miss = max(low, 1 / high if high else math.inf, 1)
    outcome = Outcome(miss == 1, miss, high - low < 0.25, time.process_time() - started)
    if is_verbose or not (outcome.covers and outcome.is_narrow):
        print(
            f"seed {case.seed:5} {case.shape:18}{case.truth:10.2e}  simulated over true: "
            f"{value:.3f} [{low:.3f}, {high:.3f}]  {outcome.seconds:.1f} s",
            flush=True,
        )
    return outcome


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trees", type=int, default=400, help="default: 400; 60 take a minute")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--family", choices=FAMILIES, help="default: each in turn")
    parser.add_argument("--verbose", action="store_true", help="also list the trees that pass")
    parser.add_argument("--effort", type=float, default=1, help="a share of the usual work")
    options = parser.parse_args()
    budget = Budget(simulation_work=int(options.effort * Budget().simulation_work))
    outcomes: dict[str, list[Outcome]] = defaultdict(list)
    for case in islice(cases(options.first, options.family), options.trees):
        outcomes[case.family].append(outcome_of(case, budget, is_verbose=options.verbose))
    outcomes["all"] = [outcome for some in outcomes.values() for outcome in some]
    print(f"\n{'':10}{'trees':>6}{'cover':>9}{'worst miss':>12}{'narrow':>9}{'s a tree':>10}")
    for family, some in outcomes.items():
        covers, misses, narrow, seconds = np.transpose(some)
        print(
            f"{family:10}{len(some):6}{covers.mean():9.1%}{misses.max():12.3f}"
            f"{narrow.mean():9.1%}{seconds.mean():10.2f}"
        )
    is_missed = covers.mean() < LEAST_COVERED or misses.max() >= WORST_MISS
    print(
        f"target: {LEAST_COVERED:.0%} cover, and none misses by a factor of {WORST_MISS:g}"
        f"{'  MISSED' * int(is_missed)}\nnarrow: the interval is under a quarter of the value"
    )
    sys.exit(int(is_missed))


if __name__ == "__main__":
    main()
