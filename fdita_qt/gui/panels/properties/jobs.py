"""The calculations behind the panel's plot. They run off the window's thread."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.evaluation import evaluate_each
from fdita_qt.analysis.plot_times import trace
from fdita_qt.analysis.result import Result
from fdita_qt.gui.panels.properties.curves import Picture, caption
from fdita_qt.model.conversion import in_time_unit
from fdita_qt.model.errors import AnalysisError
from fdita_qt.model.events import inputs_of
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree

MOST_INPUTS = 6


@dataclass(frozen=True)
class Span:
    """The time axis."""

    horizon: float
    unit: str
    is_log: bool


@dataclass
class Pin:
    """An event as it was. The whole tree is kept, so that its curve can follow the time axis."""

    number: int
    tree: Tree
    event: str
    traced: dict[Span, Result] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return tr("Pin {number}: {event}", number=self.number, event=caption(self.tree, self.event))

    def curve(self, span: Span, control: Control) -> Result | None:
        if span not in self.traced:
            tree = in_time_unit(self.tree, span.unit)
            try:
                result = trace(tree, self.event, span.horizon, is_log=span.is_log, control=control)
            except AnalysisError:
                return None
            self.traced = {span: result}
        return self.traced[span]


def with_companions(picture: Picture, pins: Sequence[Pin], span: Span, control: Control) -> Picture:
    """Add the inputs' curves and the pinned ones."""
    tree, curve = picture.tree, picture.curve
    names = list(dict.fromkeys(inputs_of(tree.events[curve.event])))[:MOST_INPUTS]
    outcomes = evaluate_each(tree, names, curve.times, control=control, simulate=False)
    return replace(
        picture,
        inputs={name: result for name, result in outcomes.items() if isinstance(result, Result)},
        pins=[(pin.name, result) for pin in pins if (result := pin.curve(span, control))],
    )
