"""Changes to the fields of events, as a form makes them."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BASIC_FIELDS, BasicEvent, Event
from fdita_qt.model.laws import LAWS, Exponential, Law
from fdita_qt.model.text import phrase
from fdita_qt.model.tree import Tree

BEHAVIOURS = {
    "stays": phrase("stays failed"),
    "lasts": phrase("lasts for…"),
    "repaired": phrase("is repaired in…"),
    "tested": phrase("is found at tests every…"),
    "recurs": phrase("happens again and again"),
}
#: In place of a law's kind: a duration that is a plain number.
CONSTANT = "constant"
_FAILURE_MODEL = ("law", "recurring", "formulas", *BASIC_FIELDS)


def change_events(tree: Tree, names: Iterable[str], change: Callable[[Any], Event]) -> Tree:
    """Apply `change` to each event. The other members of its common-cause group stay like it."""
    changed: dict[str, Event] = {}
    for name in names:
        try:
            changed[name] = change(tree.events[name])
        except TreeError as error:
            raise error.at(name) from None
    for group in tree.common_causes.values():
        edited = [name for name in group.members if name in changed]
        if edited and _model(changed[edited[0]]) != _model(tree.events[edited[0]]):
            for name in group.members:
                changed[name] = made_like(changed.get(name, tree.events[name]), changed[edited[0]])
    return tree.with_events(changed)


def made_like(event: Event, pattern: Event) -> Event:
    """`event` with the law, age, repair and testing of `pattern`. Both are basic events."""
    return replace(event, **_model(pattern))


def with_law(event: BasicEvent, slot: str, kind: str, mission_time: float) -> BasicEvent:
    """Give `slot` (`law` or `duration`) another kind of law, with lives about as long as before."""
    old = getattr(event, slot)
    if kind == law_kind(old):
        return event
    life = _typical_life(old) or mission_time
    new = life if kind == CONSTANT else LAWS[kind].typical(life)
    kept = {}
    if hasattr(old, "shift") and hasattr(new, "shift"):
        new = replace(new, shift=old.shift)  # type: ignore[type-var]
        kept = {path: text for path, text in event.formulas.items() if path == f"{slot}.shift"}
    changes: dict[str, Any] = {slot: new, "formulas": _formulas_without(event, slot) | kept}
    return replace(event, **changes)


def law_kind(value: Law | float | None) -> str:
    return "" if value is None else value.kind if isinstance(value, Law) else CONSTANT


def behaviour_of(event: BasicEvent) -> str:
    """A key of BEHAVIOURS. Repair is an exponential duration that recurs."""
    if event.test_interval is not None:
        return "tested"
    if event.duration is None:
        return "stays"
    if not event.recurring:
        return "lasts"
    return "repaired" if isinstance(event.duration, Exponential) else "recurs"


def with_behaviour(event: BasicEvent, behaviour: str, mission_time: float) -> BasicEvent:
    """A duration that it has is kept; a new one starts as a small share of the mission."""
    if behaviour == behaviour_of(event):
        return event
    duration = event.duration or float(f"{mission_time / 1000:.0e}")
    if behaviour in ("stays", "tested"):
        is_tested = behaviour == "tested"
        return replace(
            event,
            duration=None,
            recurring=False,
            test_interval=float(f"{mission_time / 12:.3g}") if is_tested else None,
            first_test=None,
            failed_at_start=event.failed_at_start if is_tested else 0.0,
            formulas=_formulas_without(event, "duration", "" if is_tested else "failed_at_start"),
        )
    is_exponential = isinstance(duration, Exponential)
    length = _typical_life(duration) or mission_time
    if behaviour == "repaired" and not is_exponential:
        duration = Exponential(1 / length)
    elif behaviour == "recurs" and is_exponential:
        duration = length
    return replace(
        event,
        duration=duration,
        recurring=behaviour != "lasts",
        test_interval=None,
        first_test=None,
    )


def _model(event: Event) -> dict[str, Any]:
    return {key: getattr(event, key) for key in _FAILURE_MODEL}


def _formulas_without(event: Event, *slots: str) -> dict[str, str]:
    return {path: text for path, text in event.formulas.items() if path.split(".")[0] not in slots}


def _typical_life(value: Law | float | None) -> float | None:
    """The time by which 63 % have occurred: an exponential's mean, and a Weibull's scale."""
    if not isinstance(value, Law):
        return value
    life = float(value.lifetime().time_at_hazard(1.0)) - getattr(value, "shift", 0.0)
    return float(f"{life:.3g}") if 0 < life < math.inf else None
