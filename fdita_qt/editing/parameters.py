"""Changes to the named parameters. Each returns a new tree, or raises a TreeError."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from fdita_qt.editing.edits import free_name
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import Event
from fdita_qt.model.expressions import names_in, renamed
from fdita_qt.model.parameters import Parameter, Uncertainty, calculation_order, parameter_error
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension

# Where each distribution's spread starts: modest, and valid for any value.
_FIRST_SPREADS = {"lognormal": 3.0, "uniform": 0.5, "normal": 0.1, "gamma": 2.0, "beta": 2.0}


@dataclass(frozen=True)
class Use:
    """A formula that names a parameter. `field` is the path in an event, such as `law.rate`."""

    owner: Literal["event", "parameter", "group"]
    name: str
    formula: str
    field: str = ""


def find_uses(tree: Tree) -> dict[str, list[Use]]:
    """Each parameter's direct uses."""
    formulas = [
        Use("event", name, formula, path)
        for name, event in tree.events.items()
        for path, formula in event.formulas.items()
    ]
    formulas += [
        Use("parameter", name, parameter.value)
        for name, parameter in tree.parameters.items()
        if isinstance(parameter.value, str)
    ]
    formulas += [
        Use("group", name, factor)
        for name, group in tree.common_causes.items()
        for factor in group.factors
        if isinstance(factor, str)
    ]
    uses: dict[str, list[Use]] = {name: [] for name in tree.parameters}
    for use in formulas:
        for name in names_in(use.formula):
            uses[name].append(use)
    return uses


def add_parameter(tree: Tree) -> Tree:
    """Append a failure rate, the commonest kind, under a free name."""
    parameter = Parameter(float(f"{0.1 / tree.mission_time:.0e}"), Dimension.RATE)
    name = free_name(tree.parameters, "rate")
    return replace(tree, parameters={**tree.parameters, name: parameter})


def change_parameter(tree: Tree, name: str, **changes: Any) -> Tree:  # noqa: ANN401
    """Set fields of a Parameter. Every formula that uses it is worked out again."""
    return replace(
        tree, parameters={**tree.parameters, name: replace(_named(tree, name), **changes)}
    )


def set_distribution(tree: Tree, name: str, kind: str | None) -> Tree:
    """Choose a key of SPREADS, or None for a value that is known exactly."""
    old = _named(tree, name).uncertainty
    if old and old.kind == kind:
        return tree
    uncertainty = Uncertainty(kind, _FIRST_SPREADS.get(kind, 1.0)) if kind else None
    return change_parameter(tree, name, uncertainty=uncertainty)


def rename_parameter(tree: Tree, old: str, new: str) -> Tree:
    """Change a name in every formula too, so that no number changes."""
    _named(tree, old)
    if (new := new.strip()) == old:
        return tree
    if new in tree.parameters:
        raise TreeError(tr("Another parameter is already called '{name}'.", name=new))
    calculation_order({new: Parameter(0.0)})  # refuses a bad name before it gets into formulas

    def entry(value: float | str) -> float | str:
        return renamed(value, old, new) if isinstance(value, str) else value

    def event(event: Event) -> Event:
        formulas = {path: renamed(text, old, new) for path, text in event.formulas.items()}
        return event if formulas == event.formulas else replace(event, formulas=formulas)

    return replace(
        tree,
        parameters={
            new if name == old else name: replace(parameter, value=entry(parameter.value))
            for name, parameter in tree.parameters.items()
        },
        events={name: event(each) for name, each in tree.events.items()},
        common_causes={
            name: replace(group, factors=tuple(map(entry, group.factors)))
            for name, group in tree.common_causes.items()
        },
    )


def delete_parameters(tree: Tree, names: list[str]) -> Tree:
    """Refuses while anything that stays uses one of them."""
    uses, gone = find_uses(tree), set(names)
    for name in names:
        _named(tree, name)
        users = [u.name for u in uses[name] if u.owner != "parameter" or u.name not in gone]
        if users:
            listed = ", ".join(users[:5]) + (", …" if len(users) > 5 else "")
            raise parameter_error(name, tr("It is still used by: {users}.", users=listed))
    return replace(tree, parameters={n: p for n, p in tree.parameters.items() if n not in gone})


def _named(tree: Tree, name: str) -> Parameter:
    if name not in tree.parameters:
        raise TreeError(tr("There is no parameter named '{name}'.", name=name))
    return tree.parameters[name]
