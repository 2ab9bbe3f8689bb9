"""From a tree to the text of a `.fdita` file. The same tree always gives the same bytes."""

import json

from fdita_qt.formats.exchange import Notes
from fdita_qt.formats.native.entries import FORMAT_NAME, FORMAT_VERSION, Json, plain
from fdita_qt.formats.native.event_trees import event_tree_entries
from fdita_qt.formats.native.layout import layout_entry
from fdita_qt.formats.native.report_details import report_entry
from fdita_qt.formats.native.targets import target_entry
from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.events import BASIC_FIELDS, BASIC_FLAGS, BasicEvent, Event, Gate, HouseEvent
from fdita_qt.model.failure_models import SHARED_FIELDS
from fdita_qt.model.laws import SHIFT, Law
from fdita_qt.model.parameters import SPREADS, Parameter
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension
from fdita_qt.model.values import value_at
from fdita_qt.model.variants import Variant

# Editors and diff tools take these for line ends, and JSON would leave them as they are.
_LINE_ENDS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}
# How many levels of a key are spread over lines, where that is not one.
_LEVELS = {"layout": 2, "variants": 3, "event_trees": 3, "tolerability": 0, "risk_target": 0}


def write(tree: Tree, notes: Notes | None = None) -> bytes:
    """This format holds everything, so `notes` stays empty."""
    document = {
        "format": FORMAT_NAME,
        "version": FORMAT_VERSION,
        "title": tree.title,
        **_filled(description=tree.description),
        "time_unit": tree.time_unit,
        "mission_time": plain(tree.mission_time),
        **_filled(flight_time=tree.flight_time and plain(tree.flight_time), measure=tree.measure),
        "top": tree.top,
        **_filled(parameters={name: _parameter(p) for name, p in tree.parameters.items()}),
        **_filled(failure_models={name: event_entry(m) for name, m in tree.failure_models.items()}),
        "events": {name: event_entry(event) for name, event in tree.events.items()},
        **_filled(common_causes={name: _group(g) for name, g in tree.common_causes.items()}),
        **event_tree_entries(tree.event_trees, tree.consequences, tree.tolerability),
        **_filled(risk_target=target_entry(tree.risk_target)),
        **_filled(variants={name: _variant(variant) for name, variant in tree.variants.items()}),
        **_filled(report=report_entry(tree.report)),
        **_filled(layout=layout_entry(tree.layout)),
    }
    lines = [
        f"  {_line(key)}: {_spread(value, '  ', _LEVELS.get(key, 1))}"
        for key, value in document.items()
    ]
    # backslashreplace writes a lone surrogate as the JSON escape that it came from.
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode("utf-8", "backslashreplace")


def _line(value: Json) -> str:
    text = json.dumps(value, ensure_ascii=False, allow_nan=False)
    return text if text.isascii() else text.translate(_LINE_ENDS)


def _spread(value: Json, indent: str, levels: int) -> str:
    """An object with one member a line, for `levels` levels."""
    if not (levels and value and isinstance(value, dict)):
        return _line(value)
    inner = indent + "  "
    members = (f"{inner}{_line(k)}: {_spread(v, inner, levels - 1)}" for k, v in value.items())
    return "{\n" + ",\n".join(members) + f"\n{indent}}}"


def _filled(**members: Json) -> dict[str, Json]:
    return {key: value for key, value in members.items() if value}


def _number(value: float | str | tuple[float | str, ...]) -> Json:
    if isinstance(value, tuple):
        return [_number(item) for item in value]
    return value if isinstance(value, str) else plain(value)


def _field(event: Event, path: str) -> Json:
    value = value_at(event, path)
    if not isinstance(value, Law):
        return _number(event.formulas.get(path, value))
    entry = {"kind": value.kind}
    for field in value.fields:
        number = _field(event, f"{path}.{field.name}")
        if number or field is not SHIFT:
            entry[field.name] = number
    return entry


def event_entry(event: Event) -> dict[str, Json]:
    entry = _filled(label=event.label)
    if isinstance(event, Gate):
        entry |= {"gate": event.kind, "inputs": event.inputs} | _filled(
            k=event.k, strict=event.strict
        )
        if event.probability is not None:
            entry["probability"] = _field(event, "probability")
    elif isinstance(event, HouseEvent):
        entry["house"] = event.present
    else:
        entry["law"] = None if event.law is None else _field(event, "law")
        for key in BASIC_FIELDS:
            if key in event.formulas or getattr(event, key) != getattr(BasicEvent, key):
                entry[key] = _field(event, key)
        entry |= _filled(
            **{key: getattr(event, key) for key in BASIC_FLAGS},
            role=event.role != BasicEvent.role and event.role,
        )
        if event.failure_model is not None:
            own = {key: value for key, value in entry.items() if key not in SHARED_FIELDS}
            entry = _filled(label=event.label, failure_model=event.failure_model) | own
    return entry | _filled(
        target=target_entry(event.target),
        description=event.description,
        source=event.source,
        attributes=dict(event.attributes),
    )


def _parameter(parameter: Parameter) -> dict[str, Json]:
    dimension = parameter.dimension is not Dimension.NONE and str(parameter.dimension)
    entry = {"value": _number(parameter.value)} | _filled(
        dimension=dimension, label=parameter.label, source=parameter.source
    )
    if uncertainty := parameter.uncertainty:
        key = SPREADS[uncertainty.kind][1].name
        entry["uncertainty"] = {"kind": uncertainty.kind, key: plain(uncertainty.spread)}
    return entry


def _group(group: CommonCause) -> dict[str, Json]:
    return _filled(label=group.label) | {
        "members": group.members,
        "model": group.model,
        "factors": _number(group.factors),
        **_filled(diagnosed_factors=_number(group.diagnosed_factors or ())),
        "rule": group.rule,
    }


def _variant(variant: Variant) -> dict[str, Json]:
    return (
        _filled(label=variant.label, alignment=variant.alignment)
        | ({} if variant.share is None else {"share": plain(variant.share)})
        | _filled(
            parameters={name: _number(value) for name, value in variant.parameters.items()},
            events={name: event_entry(event) for name, event in variant.events.items()},
        )
    )
