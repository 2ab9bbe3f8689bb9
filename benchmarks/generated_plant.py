"""A plant's fault tree of any size, for the benchmarks."""

import random

from fdita_qt.model.events import BasicEvent, Event, Gate
from fdita_qt.model.laws import Exponential, Weibull
from fdita_qt.model.tree import Tree


def plant(size: int) -> Tree:
    """Gates of two to six inputs, with labels; some siblings share a support event."""
    chance, inputs = random.Random(size), {0: list[int]()}
    open_gates, count = [0], 1
    while count < size:
        gate = open_gates.pop(chance.randrange(min(len(open_gates), 40)))
        inputs[gate] = list(range(count, min(count + chance.randint(2, 6), size)))
        count += len(inputs[gate])
        open_gates += inputs[gate]
    for children in inputs.values():
        pair = [child for child in children if child in inputs][:2]
        if len(pair) == 2 and inputs[pair[0]][0] not in inputs and chance.random() < 0.3:
            inputs[pair[1]].append(inputs[pair[0]][0])
    events: dict[str, Event] = {}
    for number in range(size):
        label, life = f"Train {number} of the cooling system fails", chance.uniform(1e5, 1e6)
        if number in inputs:
            kind = chance.choice(["or", "or", "and"])
            events[f"N{number}"] = Gate(kind, tuple(f"N{n}" for n in inputs[number]), label=label)
        else:
            law = Weibull(1.5, life) if number % 4 == 0 else Exponential(1 / life)
            events[f"N{number}"] = BasicEvent(law, label=label)
    return Tree(events=events, top="N0")
