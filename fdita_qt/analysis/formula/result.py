"""What `formula` returns."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Equation:
    """`left = right`, as LaTeX and as plain text."""

    latex: str
    text: str


@dataclass(frozen=True)
class Formula:
    """An event's F(t) and density f(t) as mathematics. Times are in the tree's unit."""

    event: str
    #: F and f in terms of the inputs, and of the basic events where that is short.
    outline: tuple[Equation, ...] = ()
    #: F and f in terms of t.
    solution: tuple[Equation, ...] = ()
    #: F in `t`, as SymPy reads it and as LaTeX; None where only the outline could be given.
    expression: str | None = None
    latex: str | None = None
    #: True for a closed form that agrees with the engine; otherwise integrals remain in it.
    is_closed: bool = False
    #: (a symbol, the ids of the events that it belongs to) for the outline's functions, and
    #: (a symbol with its value, the ids) for the parameters.
    legend: tuple[tuple[Equation, tuple[str, ...]], ...] = ()
    warnings: tuple[str, ...] = ()
