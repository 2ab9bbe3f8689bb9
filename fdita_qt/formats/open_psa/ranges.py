"""Which uncertain parameters cannot be written as deviates.

SCRAM refuses a model if the range of a deviate can take any expression out of its limits.
"""

import math
from collections.abc import Iterator

from fdita_qt.formats.open_psa.deviates import sample_range
from fdita_qt.model.common_cause import FACTOR
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.expressions import CONSTANTS, Operation, applied, names_in, parse
from fdita_qt.model.fields import Field
from fdita_qt.model.parameters import Parameter, calculation_order
from fdita_qt.model.tree import Tree
from fdita_qt.model.values import numeric_fields

Range = tuple[float, float]
_UNKNOWN = (math.nan, math.nan)
# Their extremes are at the ends of their arguments' ranges.
_MONOTONE = ("+", "-", "*", "/", "negate", "exp", "expm1", "sqrt", "min", "max", "mean")


def too_wide_for_deviates(tree: Tree) -> set[str]:
    if not any(parameter.uncertainty for parameter in tree.parameters.values()):
        return set()
    order = calculation_order(tree.parameters)
    ranges: dict[str, Range] = {}
    for name in order:
        ranges[name] = _parameter_range(tree.parameters[name], tree.parameter_values[name], ranges)
    blamed = {name for name, (low, _) in ranges.items() if math.isnan(low)}
    for formula, field in _uses(tree):
        low, high = _formula_range(formula, ranges)
        if not field.low <= low <= high <= field.high or (field.above_low and low == field.low):
            blamed |= names_in(formula)
    for name in reversed(order):
        if name in blamed and isinstance(entry := tree.parameters[name].value, str):
            blamed |= names_in(entry)
    return blamed


def _uses(tree: Tree) -> Iterator[tuple[str, Field]]:
    for event in tree.events.values():
        for path, formula in event.formulas.items():
            field = numeric_fields(event)[path]
            can_end = isinstance(event, BasicEvent) and event.can_end
            is_positive = can_end and path in ("law.rate", "test_duration")
            yield formula, Field(path, "", above_low=True) if is_positive else field
    factors = (path.factor for each in tree.event_trees.values() for path in each.paths())
    yield from ((factor, FACTOR) for factor in factors if isinstance(factor, str))
    for group in tree.common_causes.values():
        yield from ((factor, FACTOR) for factor in group.factors if isinstance(factor, str))


def _parameter_range(parameter: Parameter, value: float, ranges: dict[str, Range]) -> Range:
    own = _formula_range(str(parameter.value), ranges)
    if parameter.uncertainty is None:
        return own
    low, high = sample_range(value, parameter.uncertainty)
    return (low, high) if own[0] == own[1] and low < value < high else _UNKNOWN


def _formula_range(formula: str, ranges: dict[str, Range]) -> Range:
    stack: list[Range] = []
    for step in parse(formula):
        if isinstance(step, Operation):
            stack[-step.count :] = [_operation_range(step.name, stack[-step.count :])]
        elif isinstance(step, str):
            stack.append((CONSTANTS[step],) * 2 if step in CONSTANTS else ranges[step])
        else:
            stack.append((step, step))
    return stack[0]


def _operation_range(name: str, parts: list[Range]) -> Range:
    is_fixed = all(low == high for low, high in parts)
    if not is_fixed and (
        name not in _MONOTONE or (name == "/" and parts[1][0] <= 0 <= parts[1][1])
    ):
        return _UNKNOWN
    corners = [[low for low, _ in parts], [high for _, high in parts]]
    if len(parts) == 2:
        corners += [[parts[0][0], parts[1][1]], [parts[0][1], parts[1][0]]]
    values = [applied(name, corner) for corner in corners]
    return (min(values), max(values)) if all(map(math.isfinite, values)) else _UNKNOWN
