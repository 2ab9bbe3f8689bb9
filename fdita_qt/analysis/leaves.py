"""The lifetimes of a plan's basic and house events."""

from fdita_qt.model.events import BasicEvent, Event, HouseEvent
from fdita_qt.model.laws import Lifetime
from fdita_qt.model.laws.piecewise import constant

_HOUSE_LIVES = {False: constant(0.0), True: constant(1.0)}


def life_of(event: Event) -> Lifetime:
    if isinstance(event, HouseEvent):
        return _HOUSE_LIVES[event.present]
    assert isinstance(event, BasicEvent)
    return event.first_life()
