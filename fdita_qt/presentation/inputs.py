"""A model's data in words. Each number keeps the digits with which it was typed."""

from collections.abc import Collection, Iterator

from fdita_qt.editing.quantities import entry_text, unit_text
from fdita_qt.model.behaviours import Channel
from fdita_qt.model.common_cause import FACTOR, MODELS, RULES, CommonCause
from fdita_qt.model.event_trees import FREQUENCY, WEIGHT, Entry, EventTree, Path, value_of
from fdita_qt.model.events import (
    BASIC_FIELDS,
    BASIC_FLAGS,
    ROLES,
    BasicEvent,
    Event,
    Gate,
    HouseEvent,
)
from fdita_qt.model.expressions import names_in
from fdita_qt.model.failure_models import is_shared
from fdita_qt.model.fields import Field
from fdita_qt.model.laws import Exponential, Law, constant_rate
from fdita_qt.model.parameters import SPREADS, Parameter
from fdita_qt.model.splitting import in_flights
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import SECONDS_IN, Dimension, convert
from fdita_qt.model.values import numeric_fields, value_at
from fdita_qt.presentation.listing import Listing

# What a field holds when nobody has set it.
_UNSET = {"law.shift": 0, "duration.shift": 0} | {n: getattr(BasicEvent, n) for n in BASIC_FIELDS}
_GREEK = "βγδεζηθικλμ"


def words_of(event: Event) -> Iterator[str]:
    yield from filter(None, (event.label, event.description))
    yield from (f"{key}: {value}" for key, value in event.attributes.items())


def source_of(event: Event, tree: Tree) -> str:
    """Its own, or else its failure model's, or else that of the parameters that give its law."""
    model = tree.failure_models.get(getattr(event, "failure_model", None) or "")
    formulas = (text for path, text in event.formulas.items() if path.startswith("law."))
    names = sorted(
        {name for text in formulas for name in names_in(text) if name in tree.parameters}
    )
    sources = [event.source, model.source if model else ""]
    sources += (tree.parameters[name].source for name in names)
    return next(filter(None, map(str.strip, sources)), "")


def waiting_events(tree: Tree) -> set[str]:
    spares = (gate for gate in tree.dynamic_gates.values() if gate.kind == "spare")
    return set(tree.branch(*(name for gate in spares for name in gate.inputs[1:])))


def model_of(event: Event, tree: Tree, *, waits: bool = False) -> Iterator[str]:
    """A line for each thing that bears on results. `waits` is for an event in a spare."""
    if isinstance(event, HouseEvent):
        yield tr("Always present") if event.present else tr("Never present")
    elif isinstance(event, Gate):
        kind = tr(event.definition.label) + f" {event.k}/{len(event.inputs)}" * bool(event.k)
        strictly = f" ({tr('strict')})" * event.strict
        yield f"{kind}{strictly}: {', '.join(event.inputs) or '—'}"
        yield from _numbers(event, "probability", tree.time_unit)
    else:
        yield from _unit(event, tree)
        if waits and event.dormancy == 1 and "dormancy" not in event.formulas:
            yield f"{tr(BASIC_FIELDS['dormancy'].label)}: 1"  # for a spare, that is no mere default


def _unit(event: BasicEvent, tree: Tree) -> Iterator[str]:
    if event.role != "basic":
        yield tr(ROLES[event.role])
    if event.failure_model is None:
        yield from _failure_model(event, tree)
    else:
        yield tr("Failure model '{name}'", name=event.failure_model)
    for name in BASIC_FIELDS:
        if not is_shared(name):
            yield from _numbers(event, name, tree.time_unit)
    if tree.flight_time is not None and event.test_interval is not None:
        yield tr("Latent between its checks")
    elif in_flights(event, tree.flight_time) is not event:
        yield tr("Active: checked before every flight")


def _failure_model(event: BasicEvent, tree: Tree) -> Iterator[str]:
    unit = tree.time_unit
    if event.law is None:
        yield tr("It has no law yet.")
    else:
        numbers = list(_numbers(event, "law", unit))
        yield from (numbers if event.law.kind == "probability" else [tr(event.law.label), *numbers])
    yield from _numbers(event, "diagnostic_coverage", unit)
    channel, rate = event.behaviour, constant_rate(event.law)
    if isinstance(channel, Channel) and channel.diagnosed and rate is not None:
        shares = {"λDD": channel.diagnosed, "λDU": 1 - channel.diagnosed}
        yield "; ".join(
            f"{n} = {_derived(rate * s, Dimension.RATE, unit)}" for n, s in shares.items()
        )
    for name in filter(is_shared, BASIC_FIELDS):
        if name not in ("duration", "diagnostic_coverage"):
            yield from _numbers(event, name, unit)
    if event.unavailable_in_test:
        yield tr(BASIC_FLAGS["unavailable_in_test"])
    if event.test_renews and rate is None:
        yield tr("Every test renews it")
    yield from _duration(event, unit)


def _duration(event: BasicEvent, unit: str) -> Iterator[str]:
    law, follows_test = event.duration, event.test_interval is not None
    is_repair = follows_test or event.recurring
    if isinstance(law, Exponential) and is_repair and law.rate and not law.shift:
        # A repair that was typed as a time has a rate with more digits than anyone typed.
        is_a_time = 1 / float(f"{1 / law.rate:.10g}") == law.rate
        if is_a_time and "duration.shift" not in event.formulas:
            mean, how = _derived(1 / law.rate, Dimension.TIME, unit), tr(law.label).lower()
            if formula := event.formulas.get("duration.rate"):
                how += f", μ = {formula}"
            yield f"{tr('Mean time to repair')}: {mean} ({how})"
            return
    title = tr("Repair time") if follows_test else tr(BASIC_FIELDS["duration"].label)
    if isinstance(law, Law):
        yield f"{title}: {tr(law.label)}"
        yield from (f"– {line}" for line in _numbers(event, "duration", unit))
    elif law is not None:
        yield f"{title}: {_quantity((law,), event.formulas.get('duration'), Dimension.TIME, unit)}"
    if event.recurring:
        yield tr("Recurs, as new each time")


def _numbers(event: Event, head: str, unit: str) -> Iterator[str]:
    for path, field in numeric_fields(event).items():
        value, formula = value_at(event, path), event.formulas.get(path)
        if path.partition(".")[0] == head and (formula or value != _UNSET.get(path)):
            values = value if field.is_list else (value,)
            yield f"{tr(field.label)}: {_quantity(values, formula, field.dimension, unit)}"


def _quantity(values: tuple[float, ...], formula: object, dimension: Dimension, unit: str) -> str:
    if isinstance(formula, str):
        return f"{formula} = {_derived(values[0], dimension, unit)}"
    return f"{'; '.join(map(entry_text, values))} {unit_text(dimension, unit)}".rstrip()


def _derived(value: float, dimension: Dimension, unit: str) -> str:
    """Without the noise of rounding."""
    return _quantity((float(f"{value:.10g}"),), None, dimension, unit)


def _entry(entry: Entry, field: Field, tree: Tree) -> str:
    value = value_of(entry, field, tree.parameter_values)
    return _quantity((value,), entry, field.dimension, tree.time_unit)


def _frequency(entry: Entry, tree: Tree) -> str:
    """Also per year, as it is usually typed."""
    text, unit = _entry(entry, FREQUENCY, tree), tree.time_unit
    if unit == "year" or unit not in SECONDS_IN:
        return text
    value = convert(value_of(entry, FREQUENCY, tree.parameter_values), Dimension.RATE, unit, "year")
    yearly = _derived(value, Dimension.RATE, "year")
    return f"{text} = {yearly}" if isinstance(entry, str) or len(text) <= len(yearly) else yearly


def failure_models_listing(tree: Tree, units: Collection[str]) -> Listing:
    users: dict[str | None, list[str]] = {}
    for name in units:
        users.setdefault(tree.basic_event(name).failure_model, []).append(name)
    rows = [
        [
            name,
            "\n".join(words_of(model)),
            "\n".join(_failure_model(model, tree)),
            ", ".join(users.get(name, "—")),
            model.source,
        ]
        for name, model in tree.failure_models.items()
    ]
    header = [tr("Name"), tr("Label"), tr("Failure model"), tr("Used by"), tr("Source")]
    return Listing(tr("Failure models"), header, rows)


def parameters_listing(tree: Tree) -> Listing:
    rows = [_parameter_row(tree, *item) for item in tree.parameters.items()]
    header = [tr("Name"), tr("Label"), tr("Value"), tr("Uncertainty"), tr("Source")]
    return Listing(tr("Parameters"), header, rows)


def _parameter_row(tree: Tree, name: str, parameter: Parameter) -> list[str]:
    spread = ""
    if uncertain := parameter.uncertainty:
        label, field = SPREADS[uncertain.kind]
        spread = f"{tr(label)}. {tr(field.label)}: {entry_text(uncertain.spread)}"
    values = (tree.parameter_values[name],)
    value = _quantity(values, parameter.value, parameter.dimension, tree.time_unit)
    return [name, parameter.label, value, spread, parameter.source]


def groups_listing(tree: Tree, units: Collection[str]) -> Listing:
    listed = set(units)
    rows = [
        [
            name,
            group.label,
            "\n".join([", ".join(group.members), *_staggering(tree, group)]),
            f"{tr(MODELS[group.model])}\n{tr(RULES[group.rule])}",
            "\n".join(_factors(tree, group)),
        ]
        for name, group in tree.common_causes.items()
        if not listed.isdisjoint(group.members)
    ]
    header = [tr("Name"), tr("Label"), tr("Members"), tr("Model"), tr("Factors")]
    return Listing(tr("Common-cause groups"), header, rows)


def _staggering(tree: Tree, group: CommonCause) -> Iterator[str]:
    units = map(tree.basic_event, group.members)
    firsts = [u.test_interval if u.first_test is None else u.first_test for u in units]
    if len(set(firsts)) > 1:
        times = (
            _derived(t, Dimension.TIME, tree.time_unit) if t is not None else "—" for t in firsts
        )
        yield tr("Staggered tests, first at: {times}", times="; ".join(times))
    elif firsts[0] is not None:
        yield tr("Tested together")


def _factors(tree: Tree, group: CommonCause) -> Iterator[str]:
    for suffix, factors in (("", group.factors), ("_D", group.diagnosed_factors or ())):
        for place, factor in enumerate(factors):
            symbol = f"α{place + 1}" if group.model == "alpha" else _GREEK[place]
            yield f"{symbol}{suffix} = {_entry(factor, FACTOR, tree)}"


def event_trees_listing(tree: Tree, names: Collection[str]) -> Listing:
    rows = []
    for name in names:
        each = tree.event_trees[name]
        start = each.initiator or (
            "—" if each.frequency is None else _frequency(each.frequency, tree)
        )
        words = "\n".join(filter(None, (each.label, each.description)))
        rows.append(
            [name, words, start, "\n".join([", ".join(each.columns), *_extras(tree, each)])]
        )
    header = [tr("Name"), tr("Label"), tr("Initiator"), tr("Barriers")]
    return Listing(tr("Event trees"), header, rows)


def _extras(tree: Tree, event_tree: EventTree) -> Iterator[str]:
    """What another tool's paths hold besides their columns, and a drawing does not show."""
    for key, sequence in event_tree.sequences.items():
        for path in sequence.paths:
            if terms := list(_terms(tree, path)):
                yield f"{key}: {'; '.join(terms)}"


def _terms(tree: Tree, path: Path) -> Iterator[str]:
    yield from ("¬" * (not is_present) + name for name, is_present in path.given.items())
    if path.factor is not None:
        yield f"× {_entry(path.factor, WEIGHT, tree)}"


def consequences_listing(tree: Tree) -> Listing:
    rows = [[n, c.label, _entry(c.weight, WEIGHT, tree)] for n, c in tree.consequences.items()]
    notes = []
    if line := tree.tolerability:
        notes.append(
            tr(
                "The tolerability line passes through {frequency} at a weight of {weight}, with "
                "a slope of −{slope}.",
                frequency=_frequency(line.frequency, tree),
                weight=entry_text(line.weight),
                slope=entry_text(line.slope),
            )
        )
    return Listing(tr("Consequences"), [tr("Name"), tr("Label"), tr("Weight")], rows, notes)
