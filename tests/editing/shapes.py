"""Trees for the tests of editing and of the canvas."""

from hypothesis import strategies as st

from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.laws import Exponential
from fdita_qt.model.tree import Tree


def built(**gates):
    """`top="or a b"`: the first gate is the top, and names that are no gate are basic events."""
    events = {}
    for name, text in gates.items():
        kind, *inputs = text.split()
        events[name] = Gate(kind, tuple(inputs), k=2 if kind == "vote" else None)
    for gate in list(events.values()):
        for name in gate.inputs:
            events.setdefault(name, BasicEvent(Exponential(1e-5)))
    return Tree(events=events, top=next(iter(gates)))


def plant():
    return built(top="or a g h", g="pand b c", h="and c d")


def bushy(gates, fan=3):
    return built(**{
        f"n{i}": " ".join(["or", *(f"n{fan * i + j + 1}" for j in range(fan))])
        for i in range(gates)
    })  # fmt: skip


def chain(depth):
    return built(**{f"g{i}": f"or e{i} g{i + 1}" for i in range(depth)})


@st.composite
def tangles(draw):
    """Shared gates and events, wide gates, several tops and dependencies."""
    size, gates = draw(st.integers(1, 25)), {}
    for index in range(size):
        names = [f"g{i}" for i in range(index + 1, size)] + [f"e{i}" for i in range(20)]
        inputs = draw(st.lists(st.sampled_from(names), unique=True, max_size=12))
        gates[f"g{index}"] = " ".join([draw(st.sampled_from(["or", "and", "pand"])), *inputs])
    if draw(st.booleans()):
        gates["dependency"] = f"fdep g{draw(st.integers(0, size - 1))} e0 e1"
    return built(**gates)
