"""An event's numbers, reached by path: `age`, `law.rate`, `duration`, `duration.scale`."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar

from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import (
    BASIC_FIELDS,
    IMPERFECT_TEST_KEYS,
    PDEP_PROBABILITY,
    BasicEvent,
    Event,
    Gate,
)
from fdita_qt.model.expressions import calculate
from fdita_qt.model.fields import Field
from fdita_qt.model.laws import Law

AnyEvent = TypeVar("AnyEvent", bound=Event)


def numeric_fields(event: Event) -> dict[str, Field]:
    """Path -> field, for every number that `event` has now."""
    if isinstance(event, Gate):
        return {} if event.probability is None else {"probability": PDEP_PROBABILITY}
    fields: dict[str, Field] = {}
    if isinstance(event, BasicEvent):
        for name in ("law", *BASIC_FIELDS):
            value = getattr(event, name)
            if isinstance(value, Law):
                fields |= {f"{name}.{field.name}": field for field in value.fields}
            elif value is not None and _applies(event, name):
                fields[name] = BASIC_FIELDS[name]
    return fields


def _applies(event: BasicEvent, name: str) -> bool:
    if name == "test_coverage":
        return event.test_interval is not None
    if name in IMPERFECT_TEST_KEYS:
        return event.test_interval is not None and bool(
            name in event.formulas or event.given([name])
        )
    if name == "diagnostic_coverage":
        return event.can_end or bool(event.diagnostic_coverage) or name in event.formulas
    return True


def value_at(event: Event, path: str) -> Any:  # noqa: ANN401  # a float, or a table's tuple
    value: object = event
    for name in path.split("."):
        value = getattr(value, name)
    return value


def with_values(event: AnyEvent, values: Mapping[str, object]) -> AnyEvent:
    """A copy with these paths set all at once. Formulas are left as they are."""
    own: dict[str, Any] = {}
    of_laws: dict[str, dict[str, Any]] = {}
    for path, value in values.items():
        head, _, name = path.partition(".")
        if name:
            of_laws.setdefault(head, {})[name] = value
        else:
            own[head] = value
    for head, changes in of_laws.items():
        try:
            own[head] = replace(getattr(event, head), **changes)
        except TreeError as error:
            raise TreeError(error.problem.message, field=f"{head}.{error.problem.field}") from None
    return replace(event, **own)


def with_entry(
    event: AnyEvent, path: str, entry: object, parameters: Mapping[str, float]
) -> AnyEvent:
    """Set one path to a value or, where `entry` is text, to a formula on `parameters`."""
    formulas = {key: text for key, text in event.formulas.items() if key != path}
    if isinstance(entry, str):
        formulas[path] = entry
        entry = formula_value(entry, parameters, path)
    return with_values(event, {path: entry, "formulas": formulas})


def formula_value(formula: str, parameters: Mapping[str, float], path: str) -> float:
    try:
        return calculate(formula, parameters)
    except TreeError as error:
        raise TreeError(error.problem.message, field=path) from None


def recalculated(event: AnyEvent, parameters: Mapping[str, float]) -> AnyEvent:
    """`event` with each formula's field up to date, and formulas of vanished fields dropped."""
    if not event.formulas:
        return event
    fields = numeric_fields(event)
    formulas = {path: text for path, text in event.formulas.items() if path in fields}
    values = {path: formula_value(text, parameters, path) for path, text in formulas.items()}
    if formulas == event.formulas and all(value_at(event, p) == v for p, v in values.items()):
        return event
    return with_values(event, {**values, "formulas": formulas})
