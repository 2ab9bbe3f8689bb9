"""Parameters and expressions. They stay named parameters and formulas."""

import re
from collections.abc import Iterator
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from fdita_qt.formats.exchange import Names, Notes, listed, spellings
from fdita_qt.formats.open_psa.definitions import Definition, Table
from fdita_qt.formats.open_psa.deviates import DEVIATES, mean_and_uncertainty
from fdita_qt.formats.open_psa.markup import Node
from fdita_qt.formats.open_psa.terms import NO_UNIT, ONE, UNITS, Term, Unit, number, operation
from fdita_qt.formats.open_psa.timed import (
    BUILT_INS,
    Clock,
    Failure,
    Laws,
    Quantity,
    not_a_law,
    text_length,
)
from fdita_qt.model.errors import FileError, TreeError
from fdita_qt.model.expressions import CONSTANTS, NAME
from fdita_qt.model.limits import MOST_FILE_BYTES, MOST_NESTING
from fdita_qt.model.parameters import Parameter, Uncertainty, parameter_error
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.units import Dimension

_UNARY = (
    "abs", "acos", "asin", "atan", "cos", "cosh", "exp", "log", "log10", "sin", "sinh", "tan",
    "tanh", "sqrt", "ceil", "floor", "not",
)  # fmt: skip
# Element -> our operation, and its number of arguments or None for any.
OPERATIONS: dict[str, tuple[str, int | None]] = {
    **{name: (name, 1) for name in _UNARY},
    **{name: (name, 2) for name in ("mod", "eq", "lt", "gt")},
    **{name: (name, None) for name in ("min", "max", "mean", "and", "or")},
    "neg": ("negate", 1), "add": ("+", None), "sub": ("-", None), "mul": ("*", None),
    "div": ("/", None), "pow": ("^", 2), "df": ("ne", 2), "leq": ("le", 2), "geq": ("ge", 2),
    "ite": ("if", 3),
}  # fmt: skip
DIMENSIONS = {UNITS["hours"]: Dimension.TIME, UNITS["hours-1"]: Dimension.RATE}
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")


def _spelled(name: str) -> str:
    if NAME.fullmatch(name) and name not in CONSTANTS:
        return name
    name = re.sub(r"\W", "_", name)
    return f"{name}_" if name in CONSTANTS else name if NAME.fullmatch(name) else f"_{name}"


class Quantities:
    """`parameters` are those of the tree. One that depends on time is written into its uses."""

    def __init__(self, table: Table, notes: Notes) -> None:
        self.parameters: dict[str, Parameter] = {}
        self.values: dict[str, float] = {}
        self._table, self._notes = table, notes
        self._written_out = 0
        self._known: dict[Definition, Quantity | FileError] = {}
        ids = spellings((entry.id for entry in table.by_name.values()), _spelled)
        names = self._names = Names()
        self._ids = {entry: names.fresh(ids[entry.id]) for entry in table.by_name.values()}
        #: Our name -> the file's.
        self.names_in_file = {name: entry.name for entry, name in self._ids.items()}
        for definition in self._in_order():
            try:
                self._known[definition] = self._define(definition)
            except FileError as error:
                self._known[definition] = error  # it matters only if an event needs it
                notes.add(
                    phrase("Unused parameters that cannot be read were left out: {names}."),
                    definition.name,
                )
        self.parameters = {
            n: self.parameters[n] for n in self._ids.values() if n in self.parameters
        } | self.parameters

    def _in_order(self) -> list[Definition]:
        uses = {entry: list(self._used_by(entry)) for entry in self._ids}
        try:
            return list(TopologicalSorter(uses).static_order())
        except CycleError as error:
            loop = error.args[1]
            message = tr(
                "Parameters are defined by each other: {loop}.", loop=listed(e.name for e in loop)
            )
            raise loop[0].node.error(message) from None

    def _used_by(self, definition: Definition) -> Iterator[Definition]:
        for node in definition.node.descendants():
            if node.tag == "parameter":
                yield self._find(node, definition)

    def _find(self, node: Node, user: Definition) -> Definition:
        name = node.required("name")
        if found := self._table.find(name, user.scope):
            return found
        raise node.error(tr("There is no parameter named '{name}'.", name=name))

    def _define(self, definition: Definition) -> Quantity:
        (node,) = definition.node.arguments(1, 1)
        uncertainty = None
        if node.tag in DEVIATES:
            quantity: Quantity
            quantity, uncertainty = self._deviate(node, definition, 0)
        else:
            quantity = self._quantity(node, definition, 0)
        unit = _unit_of(definition.node)
        if isinstance(quantity, Clock) and unit and unit.power == 1:
            return Clock(replace(quantity.speed, unit=Unit(unit.factor)))
        if not isinstance(quantity, Term):
            return quantity
        term = replace(quantity, unit=unit) if unit else quantity
        uncertainty = uncertainty or _own_uncertainty(definition)
        return self._add(
            self._ids[definition], term, uncertainty, definition.description.label, node
        )

    def _add(
        self, name: str, term: Term, uncertainty: Uncertainty | None, label: str, node: Node
    ) -> Term:
        try:
            Parameter(term.value)  # refuses a value that is not finite
        except TreeError as error:
            raise node.error(parameter_error(name, error)) from None
        dimension = DIMENSIONS.get(term.unit, Dimension.NONE)
        self.parameters[name] = Parameter(term.entry, dimension, label, uncertainty)
        self.values[name] = term.value
        return Term(name, term.value, unit=term.unit, has_names=True)

    def failure(self, node: Node, user: Definition) -> Failure:
        quantity = self._quantity(node, user, 0)
        with node.blamed(_event_name(user)):
            return Laws(user.id, self._notes).failure(quantity, node.tag)

    def constant(self, node: Node, user: Definition) -> Term:
        quantity = self._quantity(node, user, 0)
        if not isinstance(quantity, Term):
            raise node.error(not_a_law(node.tag))
        return quantity

    def _quantity(self, node: Node, user: Definition, depth: int) -> Quantity:
        if node.tag in ("float", "int"):
            return _number(node)
        if depth > MOST_NESTING:
            raise node.error(
                tr("The expression is nested more than {most} deep.", most=MOST_NESTING)
            )
        with node.blamed(_event_name(user)):
            match node.tag:
                case "bool":
                    return number(node.truth())
                case "pi":
                    return Term("pi", CONSTANTS["pi"])
                case "parameter":
                    return self._parameter(node, user)
                case "system-mission-time":
                    return _clock(node)
                case "switch":
                    return self._switch(node, user, depth)
                case tag if tag in OPERATIONS:
                    name, count = OPERATIONS[tag]
                    parts = self._parts(node.arguments(count or 1, count), user, depth)
                    return self._operation(name, tag, parts, user)
                case tag if tag in BUILT_INS:
                    return self._built_in(node, user, depth)
                case tag if tag in DEVIATES:
                    return self._unnamed_deviate(node, user, depth)
            raise TreeError(tr("<{tag}> is not supported in an expression.", tag=node.tag))

    def _parts(self, nodes: list[Node], user: Definition, depth: int) -> list[Quantity]:
        return [self._quantity(node, user, depth + 1) for node in nodes]

    def _operation(self, name: str, tag: str, parts: list[Quantity], user: Definition) -> Quantity:
        terms = [part for part in parts if isinstance(part, Term)]
        if len(terms) < len(parts):
            return Laws(user.id, self._notes).combined(name, tag, parts)
        if name == "mod" and any(term.value % 1 for term in terms):
            self._notes.add(
                phrase("<mod> keeps fractions here, which SCRAM drops: {names}."), user.id
            )
        return operation(name, *terms)

    def _parameter(self, node: Node, user: Definition) -> Quantity:
        definition = self._find(node, user)
        quantity = self._known[definition]
        if isinstance(quantity, FileError):
            raise FileError(str(quantity))
        unit, declared = _unit_of(node), _unit_of(definition.node)
        if unit and declared and unit != declared:
            raise TreeError(
                tr("Parameter '{name}' is defined in another unit.", name=definition.name)
            )
        if isinstance(quantity, Term):
            return replace(quantity, unit=unit) if unit else quantity
        self._written_out += text_length(quantity)
        if self._written_out > MOST_FILE_BYTES:
            raise TreeError(
                tr(
                    "Written out, the formulas are over the limit of {most} MB.",
                    most=MOST_FILE_BYTES // 10**6,
                )
            )
        return quantity

    def _switch(self, node: Node, user: Definition, depth: int) -> Quantity:
        *cases, default = node.arguments(1)
        quantity = self._quantity(default, user, depth + 1)
        for case in reversed(cases):
            if case.tag != "case":
                raise case.error(tr("Unknown element <{tag}>.", tag=case.tag))
            parts = self._parts(case.arguments(2, 2), user, depth)
            quantity = self._operation("if", node.tag, [*parts, quantity], user)
        return quantity

    def _built_in(self, node: Node, user: Definition, depth: int) -> Quantity:
        if node.tag == "periodic-test" and len(node.children) in (5, 11):
            raise TreeError(
                tr(
                    "<periodic-test> with {count} arguments is not supported: here a test and"
                    " its repair take no time, as in the form with 4.",
                    count=len(node.children),
                )
            )
        count = len(BUILT_INS[node.tag]) + 1
        parts = self._parts(node.arguments(count, count), user, depth)
        return Laws(user.id, self._notes).built_in(node.tag, parts)

    def _deviate(self, node: Node, user: Definition, depth: int) -> tuple[Term, Uncertainty | None]:
        nodes = node.arguments(*DEVIATES[node.tag])
        if node.tag == "histogram":
            nodes = [nodes[0], *(part for bin_ in nodes[1:] for part in bin_.arguments(2, 2))]
        terms = [part for part in self._parts(nodes, user, depth) if isinstance(part, Term)]
        with node.blamed(_event_name(user)):
            if len(terms) < len(nodes):
                raise not_a_law(node.tag)
            mean, uncertainty = mean_and_uncertainty(node.tag, terms)
        if uncertainty is None:
            self._notes.add(
                phrase("Only the mean of a deviate or histogram is kept: {names}."), user.id
            )
        return mean, uncertainty

    def _unnamed_deviate(self, node: Node, user: Definition, depth: int) -> Term:
        """Only a parameter can be uncertain, so the deviate becomes one."""
        mean, uncertainty = self._deviate(node, user, depth)
        if uncertainty is None:
            return mean
        name = self._names.fresh(_spelled(f"{user.id[:200]}_value"))
        return self._add(name, mean, uncertainty, "", node)


def _event_name(user: Definition) -> str | None:
    return user.id if user.kind == "basic-event" else None


def _number(node: Node) -> Term:
    text = node.required("value")
    if node.children or not _NUMBER.fullmatch(text) or abs(float(text)) > 1e308:
        raise node.error(tr("'{text}' is not a number such as 0.5 or 1e-5.", text=text[:40]))
    return number(float(text))


def _unit_of(node: Node) -> Unit | None:
    name = node.attributes.get("unit", "").strip()
    if name and name not in UNITS:
        raise node.error(
            tr("Unknown unit '{unit}'. The units are: {known}.", unit=name, known=", ".join(UNITS))
        )
    return UNITS.get(name)


def _clock(node: Node) -> Clock:
    unit = _unit_of(node) or NO_UNIT
    if unit.power < 0:
        raise TreeError(tr("The mission time must be in hours or years."))
    if unit.factor == 1:
        return Clock()
    return Clock(replace(operation("/", ONE, number(unit.factor)), unit=Unit(unit.factor)))


def _own_uncertainty(definition: Definition) -> Uncertainty | None:
    kind, _, spread = definition.description.own.get("uncertainty", "").partition(" ")
    with definition.node.blamed():
        return Uncertainty(kind, float(spread)) if _NUMBER.fullmatch(spread) else None
