"""The form for the selected events."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any

from fdita_qt.analyses.measures import measure_for
from fdita_qt.editing import edits, redundancy
from fdita_qt.editing.field_edits import behaviour_of
from fdita_qt.gui.panels.properties import sharing_rows
from fdita_qt.gui.panels.properties.ending_rows import ending_rows
from fdita_qt.gui.panels.properties.law_rows import (
    Change,
    clock_rows,
    law_rows,
    number_row,
    on_events,
)
from fdita_qt.gui.panels.properties.rows import MIXED, Row
from fdita_qt.gui.panels.properties.target_rows import target_rows
from fdita_qt.gui.panels.wording import one_line
from fdita_qt.model.events import PDEP_PROBABILITY, ROLES, BasicEvent, Event, Gate, inputs_of
from fdita_qt.model.fields import Field
from fdita_qt.model.gates import GATES, Family
from fdita_qt.model.laws import Law
from fdita_qt.model.measures import Measure
from fdita_qt.model.targets import Target
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree

_K = Field("k", phrase("At least (k)"), low=1.0)
# More like events than this are a list of parts, and hardly one common-cause group.
_MOST_UNITS = 24


def edited_events(tree: Tree, selection: Sequence[str]) -> tuple[str, ...]:
    """A rubber band catches gates too; the form is then about the basic events in it."""
    basic = tuple(name for name in selection if isinstance(tree.events[name], BasicEvent))
    return basic or tuple(selection)


def event_rows(tree: Tree, names: Sequence[str]) -> list[Row]:
    """One event's rows, or those that several events have in common."""
    if len(names) == 1:
        return list(_single_rows(tree, names[0]))
    events = list(_telling_events(tree.events[name] for name in names))
    forms = (_model_rows(event, tree) for event in events)
    texts = (_text_rows(event) for event in events)
    return [
        *reduce(_in_common, forms, next(forms)),
        *(sharing_rows.cause_rows(tree, names) if len(names) <= _MOST_UNITS else ()),
        *reduce(_in_common, texts, next(texts)),
    ]


def _telling_events(events: Iterable[Event]) -> Iterator[Event]:
    """Of thousands, the few that show a new kind of form or a new field in which they differ."""
    patterns: dict[object, dict[object, object]] = {}
    varying: dict[object, set[object]] = {}
    for event in events:
        facts: dict[Any, object] = {
            **vars(event),
            **{(p,): f for p, f in event.formulas.items()},
        }
        shape: object = edits.kind_of(event)
        if isinstance(event, BasicEvent):
            shape = (shape, type(event.law), type(event.duration), behaviour_of(event))
            for slot in ("law", "duration"):
                if isinstance(law := facts[slot], Law):
                    facts |= {(slot, f.name): getattr(law, f.name) for f in law.fields}
        pattern = patterns.setdefault(shape, facts)
        differing = {key for key in facts | pattern if facts.get(key) != pattern.get(key)}
        if shape not in varying or not differing <= varying[shape]:
            varying[shape] = varying.get(shape, set()) | differing
            yield event


def _in_common(these: Iterator[Row], those: Iterator[Row]) -> Iterator[Row]:
    others, rows = {row.key: row for row in those}, []
    for row in these:
        other = others.get(row.key)
        if other and other.number == row.number:
            if row.editor == "fact" and row.value != other.value:
                continue
            if other.value is None or (row.value is not MIXED and row.value != other.value):
                # An event with no law yet has the row whose edit suits both.
                pattern = other if other.value is None else row
                value = None if row.value is other.value is None else MIXED
                row = replace(pattern, value=value, worked_out=None)
            rows.append(row)
    return iter(rows)


def _single_rows(tree: Tree, name: str) -> Iterator[Row]:
    event = tree.events[name]
    yield Row("label", tr("Label"), "line", event.label, _setting("label"))
    yield Row(
        "id",
        tr("Id"),
        "line",
        name,
        lambda old, names, new: edits.rename_event(old, names[0], new),
        selects=lambda new: [new.strip()],
    )
    yield from _model_rows(event, tree, name)
    if (
        isinstance(event, Gate)
        and event.family is Family.MONOTONE
        and not event.inputs[_MOST_UNITS:]
    ):
        yield from sharing_rows.cause_rows(tree, [name])
    if edits.has_output(event) and (isinstance(event, Gate) or event.target or name == tree.top):
        yield from _target_rows(tree, name)
    if inputs := inputs_of(event):
        captions = {child: tree.events[child].label or child for child in inputs}
        yield Row("inputs", tr("Inputs"), "inputs", inputs, _change_inputs, choices=captions)
    if users := [
        n for n, other in tree.events.items() if type(other) is Gate and name in other.inputs
    ]:
        yield Row(
            "used_by",
            tr("Used by"),
            "links",
            None,
            choices={
                g: one_line(" — ".join(filter(None, (g, tree.events[g].label)))) for g in users
            },
            tip=tr("A click goes there. F3 steps through all its places."),
            go_to=lambda workspace, gate: workspace.use_requested.emit(gate, name),
        )
    yield from _text_rows(event)
    if event.attributes:
        lines = "\n".join(f"{key}: {value}" for key, value in event.attributes.items())
        yield Row("attributes", tr("Attributes"), "fact", lines)
    if edits.has_output(event) and name != tree.top:
        yield Row("top", tr("Make it the top event"), "button", None, _make_top)


def _target_rows(tree: Tree, name: str) -> Iterator[Row]:
    def aim(old: Tree, target: Target | None) -> Tree:
        return old.with_events({name: replace(edits.event_named(old, name), target=target)})

    has_flights = tree.flight_time is not None
    others = [each for each in Measure if has_flights or each is not Measure.PER_FLIGHT_HOUR]
    return target_rows(tree.events[name].target, tree, [measure_for(tree), *others], aim)


def _basic_rows(event: BasicEvent, tree: Tree, name: str | None) -> Iterator[Row]:
    """With a `name`, it is the only event selected."""
    model_choice = sharing_rows.model_choice_row(event, tree)
    if tree.failure_models:
        yield model_choice
    if event.failure_model is not None:
        yield sharing_rows.model_notice_row(event.failure_model, tree)
    yield from law_rows(event)
    is_in_a_group = name is not None and redundancy.group_among(tree, [name]) is not None
    yield from ending_rows(event, tree, is_in_a_group=is_in_a_group)
    if name and is_in_a_group:
        yield from sharing_rows.cause_rows(tree, [name])
    elif name and event.law:
        yield sharing_rows.voting_row(name)
    has_spares = any(gate.family is Family.SPARE for gate in tree.dynamic_gates.values())
    yield from clock_rows(event, may_be_spare=has_spares)
    if event.law and not tree.failure_models:
        yield model_choice
    if name and event.failure_model is not None:
        yield from sharing_rows.model_keeping_rows(event.failure_model)


def _model_rows(event: Event, tree: Tree, name: str | None = None) -> Iterator[Row]:
    yield _kind_row(event)
    if isinstance(event, BasicEvent):
        yield from _basic_rows(event, tree, name)
    elif not isinstance(event, Gate):
        yield Row("house", tr("Present at all times"), "switch", event.present, _setting("present"))
    elif event.definition.option == "k":
        yield Row("k", tr(_K.label), "count", event.k, _setting("k"), number=_K)
    elif event.definition.option == "strict":
        tip = tr("Inputs that begin at the same instant do not count as being in order.")
        yield Row("strict", tr("Strict order"), "switch", event.strict, _setting("strict"), tip=tip)
    elif event.definition.option == "probability":
        yield number_row(event, "probability", PDEP_PROBABILITY)


def _text_rows(event: Event) -> Iterator[Row]:
    yield Row("description", tr("Description"), "text", event.description, _setting("description"))
    yield Row("source", tr("Data source"), "text", event.source, _setting("source"))


def _kind_row(event: Event) -> Row:
    gates = {name: tr(kind.label) for name, kind in GATES.items()}
    leaves = {role: tr(label) for role, label in ROLES.items()} | {edits.HOUSE: tr("House event")}
    is_gate = isinstance(event, Gate)
    return Row(
        "gate",
        tr("Kind"),
        "choice",
        edits.kind_of(event),
        _change_kind,
        choices=gates | leaves if is_gate else leaves | gates,
        tip=tr(event.definition.meaning) if isinstance(event, Gate) else "",
    )


def _setting(key: str) -> Change:
    return on_events(lambda event, value, _: replace(event, **{key: value}))


def _make_top(tree: Tree, names: Sequence[str], _: object) -> Tree:
    return replace(tree, top=names[0])


def _change_kind(tree: Tree, names: Sequence[str], kind: str) -> Tree:
    if kind in ROLES and all(isinstance(tree.events[name], BasicEvent) for name in names):
        return _setting("role")(tree, names, kind)
    return reduce(lambda old, name: edits.change_kind(old, name, kind), names, tree)


def _change_inputs(tree: Tree, names: Sequence[str], move: tuple[int, int | None]) -> Tree:
    """`move` is an input's place and its new one, or None to take it out."""
    old, new = move
    if new is None:
        return edits.disconnect(tree, names[0], inputs_of(tree.events[names[0]])[old])
    return edits.move_input(tree, names[0], old, new)
