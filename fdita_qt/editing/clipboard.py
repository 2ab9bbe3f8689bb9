"""Copying branches, and pasting them into the same tree or another.

A clip is a small tree, so that it travels as an ordinary file. The branches that were copied are
the events that have a position; whatever else it holds is context, such as the other members of
a common-cause group.
"""

import re
from collections.abc import Container, Iterable, Mapping
from dataclasses import replace

from fdita_qt.editing.building import link
from fdita_qt.editing.edits import (
    free_name,
    gate_named,
    groups_among,
    has_output,
    rebuilt,
    with_renamed_inputs,
    without_inputs,
)
from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.conversion import in_time_unit
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import Event, Gate, inputs_of
from fdita_qt.model.expressions import names_in, renamed
from fdita_qt.model.layout import Layout
from fdita_qt.model.parameters import Parameter, calculation_order
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree


def copy_branches(tree: Tree, names: Iterable[str]) -> Tree:
    """A clip of these events with all beneath them, and with all that their numbers rest on."""
    chosen = list(dict.fromkeys(names))
    inside = set(tree.branch(*chosen))
    nested = {child for name in inside for child in inputs_of(tree.events[name])}
    groups = {n: g for n, g in tree.common_causes.items() if not inside.isdisjoint(g.members)}
    acting = [n for n in tree.constraints if not inside.isdisjoint(inputs_of(tree.events[n]))]
    inside.update(tree.branch(*acting), *(group.members for group in groups.values()))
    events = {name: event for name, event in tree.events.items() if name in inside}
    used = _parameters_used(tree, events.values(), groups.values())
    return Tree(
        events=events,
        time_unit=tree.time_unit,
        mission_time=tree.mission_time,
        parameters={name: p for name, p in tree.parameters.items() if name in used},
        common_causes=groups,
        layout=Layout({name: (0.0, 0.0) for name in chosen if name not in nested}),
    )


def _parameters_used(
    tree: Tree, events: Iterable[Event], groups: Iterable[CommonCause]
) -> set[str]:
    formulas = [text for event in events for text in event.formulas.values()]
    formulas += [factor for group in groups for factor in group.factors if isinstance(factor, str)]
    used: set[str] = set()
    while formulas:
        for name in names_in(formulas.pop()) & tree.parameters.keys() - used:
            used.add(name)
            if isinstance(value := tree.parameters[name].value, str):
                formulas.append(value)
    return used


def clip_tops(clip: Tree) -> list[str]:
    """The branches that a clip offers; for a whole file, all of them."""
    return (
        list(clip.layout.positions) if clip.top is None and clip.layout.positions else clip.roots()
    )


def shares_events(tree: Tree, clip: Tree) -> bool:
    """Whether the two ways of pasting differ."""
    return any(name in tree.events for name in clip.branch(*clip_tops(clip)))


def paste(
    tree: Tree, clip: Tree, gate: str | None, *, as_same: bool, after: str | None = None
) -> tuple[Tree, list[str]]:
    """Paste under `gate`, or loose. Returns the tree and the ids of the pasted branches.

    `as_same` uses the events that the tree already has under these ids; otherwise each is a new
    event that fails independently of its original.
    """
    if gate is not None:
        gate_named(tree, gate)
    if not clip.events:
        raise TreeError(tr("The clipboard holds no events."))
    if clip.time_unit != tree.time_unit and "cycle" in (clip.time_unit, tree.time_unit):
        raise TreeError(tr("Cycles cannot be converted to or from a unit of time."))
    pasting = _Pasting(tree, in_time_unit(clip, tree.time_unit))
    tops = pasting.add_same() if as_same else pasting.add_copies()
    events = pasting.events
    for name in tops:
        if gate is not None and has_output(events[name]):
            link(events, gate, name, after)
            after = name
    top = tree.top
    if top is None and gate is None:
        top = next((n for n in tops if isinstance(events[n], Gate) and has_output(events[n])), None)
    layout = replace(tree.layout, collapsed=tree.layout.collapsed - {gate})
    parameters, groups = pasting.parameters(), pasting.groups
    new = rebuilt(tree, events, top=top, parameters=parameters, common_causes=groups, layout=layout)
    return new, tops


def _variant(name: str, taken: Container[str]) -> str:
    """`pump` gives `pump_2`, and `V1` gives `V2`."""
    if name not in taken:
        return name
    if numbered := re.fullmatch(r"(.*\D)([1-9][0-9]{0,8})", name, re.DOTALL):
        return free_name(taken, numbered[1], int(numbered[2]) + 1)
    return free_name(taken, f"{name}_", 2)


class _Pasting:
    def __init__(self, tree: Tree, clip: Tree) -> None:
        self._tree = tree
        self._tops = clip_tops(clip)
        self._clip = _with_own_parameters(clip, tree.parameters)
        self._branch = set(clip.branch(*self._tops))
        self.events = dict(tree.events)
        self.groups = dict(tree.common_causes)

    def parameters(self) -> dict[str, Parameter]:
        """The tree's parameters, and those of the clip that what was added needs."""
        own, clip = self._tree.parameters, self._clip
        used = _parameters_used(clip, self.events.values(), self.groups.values())
        return {**own, **{n: p for n, p in clip.parameters.items() if n in used and n not in own}}

    def add_copies(self) -> list[str]:
        """Groups and dependencies come along as far as they lie wholly among the copies."""
        clip = self._clip
        acting = (n for n in clip.constraints if self._branch.issuperset(inputs_of(clip.events[n])))
        copied = self._branch.union(acting)
        taken = {*self.events, *copied}
        names = {}
        for name in filter(copied.__contains__, clip.events):
            names[name] = _variant(name, taken) if name in self.events else name
            taken.add(names[name])
        for name, new in names.items():
            self.events[new] = with_renamed_inputs(clip.events[name], names)
        for name, group in groups_among(clip.common_causes, copied).items():
            members = tuple(names[member] for member in group.members)
            self.groups[_variant(name, self.groups)] = replace(group, members=members)
        return [names[name] for name in self._tops]

    def add_same(self) -> list[str]:
        """Events that were cut return to their groups and dependencies."""
        clip, added = self._clip, set()
        for name in filter(self._branch.__contains__, clip.events):
            if name not in self.events:
                self.events[name] = clip.events[name]
                added.add(name)
            elif self.events[name] != clip.events[name]:
                message = tr(
                    "The copied '{name}' differs from the event of that name here. "
                    "Copy it again, or paste an independent copy.",
                    name=name,
                )
                raise TreeError(message)
        for name in clip.constraints:
            self._restore_constraint(name, added)
        for name, group in clip.common_causes.items():
            if not added.isdisjoint(group.members):
                self._restore_group(name, group, added)
        return self._tops

    def _is_here(self, name: str) -> bool:
        return self.events.get(name) == self._clip.events[name]

    def _restore_constraint(self, name: str, added: set[str]) -> None:
        constraint = self._clip.events[name]
        inputs = inputs_of(constraint)
        if added.isdisjoint(inputs) or not all(map(self._is_here, inputs)):
            return
        if self.events.get(name) in (constraint, without_inputs(constraint, added)):
            self.events[name] = constraint
        else:
            self.events[_variant(name, self.events)] = constraint

    def _restore_group(self, name: str, group: CommonCause, added: set[str]) -> None:
        here = set(filter(self._is_here, group.members))
        if self.groups.get(name) == groups_among({name: group}, here - added).get(name):
            slot = name  # what a cut left of it
        else:
            slot = _variant(name, self.groups)
        others = {m for key, other in self.groups.items() if key != slot for m in other.members}
        self.groups |= groups_among({slot: group}, here - others)


def _with_own_parameters(clip: Tree, present: Mapping[str, Parameter]) -> Tree:
    """Rename each parameter of the clip that means something else in the tree."""
    names: dict[str, str] = {}

    def restated(entry: float | str) -> float | str:
        return formula(entry) if isinstance(entry, str) else entry

    def formula(text: str) -> str:
        for old in names_in(text) & names.keys():
            text = renamed(text, old, names[old])
        return text

    parameters = {}
    for name in calculation_order(clip.parameters):
        parameter = replace(clip.parameters[name], value=restated(clip.parameters[name].value))
        if present.get(name, parameter) != parameter:
            differing = {other for other, known in present.items() if known != parameter}
            names[name] = _variant(name, {*differing, *clip.parameters, *names.values()})
        parameters[names.get(name, name)] = parameter
    if not names:
        return clip
    events = {
        name: replace(event, formulas={path: formula(t) for path, t in event.formulas.items()})
        for name, event in clip.events.items()
    }
    groups = {
        name: replace(group, factors=tuple(map(restated, group.factors)))
        for name, group in clip.common_causes.items()
    }
    return replace(clip, events=events, parameters=parameters, common_causes=groups)
