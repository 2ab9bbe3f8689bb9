"""The section of input data: every number of the tree, unrounded, with its source."""

from collections.abc import Iterator

from fdita_qt.editing.quantities import entry_text, unit_text
from fdita_qt.gui.panels.wording import kind_text
from fdita_qt.gui.report.study import Study, brief_result
from fdita_qt.gui.report.tables import table
from fdita_qt.model.common_cause import MODELS, RULES, CommonCause
from fdita_qt.model.events import BASIC_FIELDS, ROLES, BasicEvent, Event, Gate, HouseEvent
from fdita_qt.model.laws import Exponential, Law
from fdita_qt.model.parameters import SPREADS, Parameter
from fdita_qt.model.text import tr
from fdita_qt.model.units import Dimension
from fdita_qt.model.values import numeric_fields, value_at

# What a field holds when nobody has set it.
_UNSET = {"age": 0, "failed_at_start": 0, "dormancy": 1, "law.shift": 0, "duration.shift": 0}


def write_inputs(study: Study) -> None:
    tree, paper = study.tree, study.paper
    paper.section(tr("Input data"))
    paper.note(
        tr(
            "The last column is the probability of having happened by {time} (F) and, for what can "
            "end, of being present then (Q), to 4 digits. It is exact unless marked. A dash is a "
            "value that was not computed.",
            time=study.mission,
        )
    )
    _write_events(study, tr("Basic events"), BasicEvent, tr("Failure model"))
    _write_events(study, tr("House events"), HouseEvent, tr("State"))
    _write_events(study, tr("Gates"), Gate, tr("Gate and inputs"))
    if tree.parameters:
        paper.heading(tr("Parameters"))
        rows = (_parameter_row(study, *item) for item in tree.parameters.items())
        table(paper, [tr("Name"), tr("Label"), tr("Value"), tr("Uncertainty")], rows)
    if tree.common_causes:
        paper.heading(tr("Common-cause groups"))
        rows = (_group_row(study, *item) for item in tree.common_causes.items())
        table(paper, [tr("Name"), tr("Label"), tr("Members"), tr("Model"), tr("Factors")], rows)


def _write_events(study: Study, title: str, kind: type[Event], model_title: str) -> None:
    events = {name: event for name, event in study.tree.events.items() if isinstance(event, kind)}
    if not events:
        return
    study.paper.heading(title)
    spares = (e for e in study.tree.events.values() if isinstance(e, Gate) and e.kind == "spare")
    waiting = set(study.tree.branch(*(name for gate in spares for name in gate.inputs[1:])))
    rows = (
        [
            name,
            "\n".join(_words(event)),
            "\n".join(_model(event, study.tree.time_unit, waits=name in waiting)),
            event.source,
            brief_result(study.numbers[name]),
        ]
        for name, event in events.items()
    )
    header = [tr("Id"), tr("Label"), model_title, tr("Source"), tr("Probability")]
    table(study.paper, header, rows, [4])
    if kind is BasicEvent and (count := sum(not e.source.strip() for e in events.values())):
        text = tr("Basic events with no source for their data: {count} of {total}.")
        study.warn([text.format(count=count, total=len(events))])


def _words(event: Event) -> Iterator[str]:
    yield from filter(None, (event.label, event.description))
    yield from (f"{key}: {value}" for key, value in event.attributes.items())


def _model(event: Event, unit: str, *, waits: bool) -> Iterator[str]:
    if isinstance(event, HouseEvent):
        yield tr("Always present") if event.present else tr("Never present")
    elif isinstance(event, Gate):
        kind = f"{tr(event.definition.label)} {kind_text(event)}" if event.k else kind_text(event)
        strictly = f" ({tr('strict')})" * event.strict
        yield f"{kind}{strictly}: {', '.join(event.inputs) or '—'}"
        yield from _numbers(event, "probability", unit)
    else:
        yield from _failure_model(event, unit)
        if waits and event.dormancy == 1 and "dormancy" not in event.formulas:
            yield f"{tr(BASIC_FIELDS['dormancy'].label)}: 1"  # for a spare, that is no mere default


def _failure_model(event: BasicEvent, unit: str) -> Iterator[str]:
    if event.role != "basic":
        yield tr(ROLES[event.role])
    if event.law is None:
        yield tr("It has no law yet.")
    else:
        numbers = list(_numbers(event, "law", unit))
        yield from (numbers if event.law.kind == "probability" else [tr(event.law.label), *numbers])
    for name in BASIC_FIELDS:
        if name == "duration" and (mean := _mean_repair_time(event)):
            yield f"{tr('Mean time to repair')}: {_quantity((mean,), None, Dimension.TIME, unit)}"
        elif isinstance(law := getattr(event, name), Law):
            yield f"{tr(BASIC_FIELDS[name].label)}: {tr(law.label)}"
            yield from (f"– {line}" for line in _numbers(event, name, unit))
        else:
            yield from _numbers(event, name, unit)
    if event.recurring:
        yield tr("Recurs: as new after each spell")


def _mean_repair_time(event: BasicEvent) -> float | None:
    """If the repair was given as a time: its rate then has more digits than anyone typed."""
    repair = event.duration
    if not (event.recurring and isinstance(repair, Exponential) and repair.rate):
        return None
    is_plain = not repair.shift and not any(path.startswith("duration") for path in event.formulas)
    mean = float(f"{1 / repair.rate:.12g}")
    return mean if is_plain and mean and 1 / mean == repair.rate else None


def _numbers(event: Event, head: str, unit: str) -> Iterator[str]:
    for path, field in numeric_fields(event).items():
        value, formula = value_at(event, path), event.formulas.get(path)
        if path.partition(".")[0] == head and (formula or value != _UNSET.get(path)):
            values = value if field.is_list else (value,)
            yield f"{tr(field.label)}: {_quantity(values, formula, field.dimension, unit)}"


def _quantity(values: tuple[float, ...], formula: object, dimension: Dimension, unit: str) -> str:
    """Typed numbers keep every digit. What a formula gives is shown without its rounding noise."""
    is_formula = isinstance(formula, str)
    numbers = "; ".join(entry_text(float(f"{v:.10g}") if is_formula else v) for v in values)
    text = f"{numbers} {unit_text(dimension, unit)}".rstrip()
    return f"{formula} = {text}" if is_formula else text


def _parameter_row(study: Study, name: str, parameter: Parameter) -> list[str]:
    tree, spread = study.tree, ""
    if uncertain := parameter.uncertainty:
        label, field = SPREADS[uncertain.kind]
        spread = f"{tr(label)}. {tr(field.label)}: {entry_text(uncertain.spread)}"
    values = (tree.parameter_values[name],)
    value = _quantity(values, parameter.value, parameter.dimension, tree.time_unit)
    return [name, parameter.label, value, spread]


def _group_row(study: Study, name: str, group: CommonCause) -> list[str]:
    model = f"{tr(MODELS[group.model])}\n{tr(RULES[group.rule])}"
    factors = "; ".join(map(entry_text, group.factors))
    return [name, group.label, ", ".join(group.members), model, factors]
