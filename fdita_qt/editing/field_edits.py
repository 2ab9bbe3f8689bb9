"""Changes to the fields of events, as a form makes them."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from fdita_qt.editing.failure_model_edits import with_models_edited
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import PERFECT_TESTS, UNTESTED, BasicEvent, Event
from fdita_qt.model.failure_models import SHARED_FIELDS
from fdita_qt.model.laws import LAWS, SHIFT, Exponential, Law, Table
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.values import with_entry

BEHAVIOURS = {
    "stays": phrase("stays failed"),
    "lasts": phrase("lasts for…"),
    "repaired": phrase("is repaired in…"),
    "tested": phrase("is found at tests every…"),
    "recurs": phrase("happens again and again"),
    "exposed": phrase("matters only during an exposure of…"),
}
#: In place of a law's kind: a duration that is a plain number.
CONSTANT = "constant"
# What the members of a group have in common. Their first tests may be staggered.
_ALIKE = (*SHARED_FIELDS, "age", "dormancy", "failure_model", "_taken")


def change_events(tree: Tree, names: Iterable[str], change: Callable[[Any], Event]) -> Tree:
    """Apply `change` to each event. The other members of its common-cause group stay like it,
    and so do the other events of its failure model."""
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
                changed[name] = _still_staggered(changed[name], tree.events[name])
    return with_models_edited(tree, changed)


def _still_staggered(new: Event, old: Event) -> Event:
    """A member's first test keeps its place within an interval that changes."""
    if not isinstance(new, BasicEvent) or not isinstance(old, BasicEvent):
        return new
    is_kept = new.first_test == old.first_test and "first_test" not in new.formulas
    if not (is_kept and new.first_test and new.test_interval and old.test_interval):
        return new
    return replace(new, first_test=new.first_test * (new.test_interval / old.test_interval))


def made_like(event: Event, pattern: Event) -> Event:
    """`event` with the law, age, repair and testing of `pattern`. Both are basic events."""
    model = _model(pattern)
    model["formulas"] |= {
        path: text for path, text in event.formulas.items() if path == "first_test"
    }
    if model["test_interval"] is None:
        model["first_test"] = None
    return replace(event, **model)


def with_law(event: BasicEvent, slot: str, kind: str, mission_time: float) -> BasicEvent:
    """Give `slot` (`law` or `duration`) another kind of law, whose numbers are stand-ins."""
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


def stand_ins(old: Event, new: Event) -> list[str]:
    """The paths of the numbers that `with_law` or `with_behaviour` had to make up.

    They only keep the event well formed. The user must type each before `new` enters the tree.
    """
    if not isinstance(old, BasicEvent) or not isinstance(new, BasicEvent):
        return []
    times = ("test_interval", "exposure")
    paths = [key for key in times if getattr(old, key) is None and getattr(new, key)]
    for slot in ("law", "duration"):
        before, after = getattr(old, slot), getattr(new, slot)
        kinds = {law_kind(before), law_kind(after)}
        if after is None or len(kinds) == 1 or kinds == {CONSTANT, Exponential.kind}:
            continue  # the last keeps the mean that was typed
        if isinstance(after, Law):
            fields = after.fields[:1] if isinstance(after, Table) else after.fields
            paths += [f"{slot}.{field.name}" for field in fields if field is not SHIFT]
        else:
            paths.append(slot)
    return paths


def with_test_interval(event: BasicEvent, entry: float | str | None, tree: Tree) -> BasicEvent:
    """Without an entry it is no longer tested. A repair stays, and follows the test."""
    if entry is None:
        if event.test_interval is None:
            return event
        formulas = _formulas_without(event, *UNTESTED)
        return replace(event, **UNTESTED, recurring=event.duration is not None, formulas=formulas)
    if behaviour_of(event) == "lasts":
        raise TreeError(tr("It lasts for a time and ends by itself, so it takes no test."))
    return with_entry(event, "test_interval", entry, tree.parameter_values)


def with_imperfect_tests(event: BasicEvent, *, is_on: bool) -> BasicEvent:
    """Switching them on changes no result: the tests get a duration of 0."""
    if is_on:
        return replace(event, test_duration=event.test_duration or 0.0)
    return replace(event, **PERFECT_TESTS, formulas=_formulas_without(event, *PERFECT_TESTS))


def repair_time(event: Event) -> float | None:
    """The mean time of its repair, where that is fixed or exponential."""
    if not isinstance(event, BasicEvent) or behaviour_of(event) == "lasts":
        return None
    duration = event.duration
    if isinstance(duration, Exponential):
        return duration.shift + 1 / duration.rate if duration.rate else math.inf
    return None if isinstance(duration, Law) else duration


def with_repair_time(event: BasicEvent, entry: float | str | None, tree: Tree) -> BasicEvent:
    """A new repair is exponential, and one of fixed length stays so. Without an entry it goes."""
    formulas = _formulas_without(event, "duration")
    if behaviour_of(event) == "lasts":
        raise TreeError(tr("It lasts for a time and ends by itself, so it takes no repair."))
    if entry is None:
        return replace(event, duration=None, recurring=False, formulas=formulas)
    is_fixed = isinstance(event.duration, float)
    start = replace(
        event, duration=1.0 if is_fixed else Exponential(1.0), recurring=True, formulas=formulas
    )
    if is_fixed:
        return with_entry(start, "duration", entry, tree.parameter_values)
    rate = f"1 / ({entry})" if isinstance(entry, str) else 1 / entry
    return with_entry(start, "duration.rate", rate, tree.parameter_values)


def law_kind(value: Law | float | None) -> str:
    return "" if value is None else value.kind if isinstance(value, Law) else CONSTANT


def behaviour_of(event: BasicEvent) -> str:
    """A key of BEHAVIOURS. Repair is an exponential duration that recurs."""
    if event.exposure is not None:
        return "exposed"
    if event.test_interval is not None:
        return "tested"
    if event.duration is None:
        return "stays"
    if not event.recurring:
        return "lasts"
    return "repaired" if isinstance(event.duration, Exponential) else "recurs"


def with_behaviour(event: BasicEvent, behaviour: str, mission_time: float) -> BasicEvent:
    """A duration that it has is kept; a new one is a stand-in (see `stand_ins`)."""
    if behaviour == behaviour_of(event):
        return event
    duration = event.duration or float(f"{mission_time / 1000:.0e}")
    if behaviour == "tested":
        interval = float(f"{mission_time / 12:.3g}")
        repair = event.duration if event.diagnostic_coverage else None  # of what is diagnosed
        formulas = _formulas_without(event, "" if repair else "duration")
        return replace(
            event,
            duration=repair,
            recurring=False,
            test_interval=interval,
            exposure=None,
            formulas=formulas,
        )
    if behaviour in ("stays", "exposed"):
        return replace(
            event,
            **UNTESTED,
            exposure=mission_time if behaviour == "exposed" else None,
            duration=None,
            recurring=False,
            failed_at_start=0.0,
            diagnostic_coverage=0.0,
            formulas=_formulas_without(
                event, *UNTESTED, "duration", "failed_at_start", "diagnostic_coverage"
            ),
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
        exposure=None,
        formulas=_formulas_without(event, *UNTESTED),
        **UNTESTED,
    )


def _model(event: Event) -> dict[str, Any]:
    formulas = _formulas_without(event, "first_test")
    return {key: getattr(event, key) for key in _ALIKE} | {"formulas": formulas}


def _formulas_without(event: Event, *slots: str) -> dict[str, str]:
    return {path: text for path, text in event.formulas.items() if path.split(".")[0] not in slots}


def _typical_life(value: Law | float | None) -> float | None:
    """The time by which 63 % have occurred: an exponential's mean, and a Weibull's scale."""
    if not isinstance(value, Law):
        return value
    life = float(value.lifetime().time_at_hazard(1.0)) - getattr(value, "shift", 0.0)
    return float(f"{life:.3g}") if 0 < life < math.inf else None
