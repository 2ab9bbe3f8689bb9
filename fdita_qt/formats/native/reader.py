"""From the text of a `.fdita` file to a tree. Nothing is dropped in silence."""

import re
from collections.abc import Mapping
from dataclasses import replace

from fdita_qt.formats.files import decode
from fdita_qt.formats.native.entries import (
    FORMAT_NAME,
    FORMAT_VERSION,
    Json,
    expect,
    optional,
    parse_json,
    refuse_unknown,
    required,
    texts,
)
from fdita_qt.formats.native.event_trees import EVENT_TREE_KEYS, read_event_trees
from fdita_qt.formats.native.layout import read_layout
from fdita_qt.formats.native.migration import from_version_1
from fdita_qt.formats.native.report_details import read_report
from fdita_qt.formats.native.targets import read_target
from fdita_qt.model.common_cause import CommonCause, group_error
from fdita_qt.model.errors import FileError, TreeError
from fdita_qt.model.events import BASIC_FIELDS, BASIC_FLAGS, BasicEvent, Event, Gate, HouseEvent
from fdita_qt.model.failure_models import failure_model_error
from fdita_qt.model.gates import kind_named
from fdita_qt.model.laws import LAWS, SHIFT, Law
from fdita_qt.model.limits import check_event_count
from fdita_qt.model.measures import Measure, measure_named
from fdita_qt.model.parameters import (
    SPREADS,
    Parameter,
    Uncertainty,
    parameter_error,
    parameter_values,
)
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension
from fdita_qt.model.values import formula_value
from fdita_qt.model.variants import Variant, variant_error

_TREE_KEYS = (
    "format", "version", "title", "description", "time_unit", "mission_time", "top",
    "parameters", "events", "common_causes", "layout", "flight_time", "measure", "failure_models",
    "variants", "risk_target", "report", *EVENT_TREE_KEYS,
)  # fmt: skip
_TEXT_KEYS = ("label", "description", "source")
_COMMON_KEYS = (*_TEXT_KEYS, "attributes", "target")
_GATE_KEYS = (*_COMMON_KEYS, "gate", "inputs", "k", "strict", "probability")
_BASIC_KEYS = (
    *_COMMON_KEYS,
    "law",
    *BASIC_FIELDS,
    *BASIC_FLAGS,
    "failure_model",
    "role",
)
_VARIANT_KEYS = ("label", "alignment", "share", "parameters", "events")
_GROUP_KEYS = ("label", "members", "model", "factors", "diagnosed_factors", "rule")


def read(data: bytes) -> Tree:
    document = parse_json(decode(data))
    _check_header(document)
    refuse_unknown(document, _TREE_KEYS)
    parameters = {
        name: _parameter(name, entry)
        for name, entry in optional(document, "parameters", dict, {}).items()
    }
    values = parameter_values(parameters)
    events = _events(document, values)
    if document["version"] < 2:
        events = {name: from_version_1(event) for name, event in events.items()}
    models = optional(document, "failure_models", dict, {})
    variants = optional(document, "variants", dict, {})
    measure = optional(document, "measure", str, "")
    groups = optional(document, "common_causes", dict, {})
    return Tree(
        events=events,
        top=None if document.get("top") is None else expect(document["top"], str, "top"),
        title=optional(document, "title", str, ""),
        description=optional(document, "description", str, ""),
        time_unit=optional(document, "time_unit", str, Tree.time_unit),
        mission_time=document.get("mission_time", Tree.mission_time),
        parameters=parameters,
        common_causes={name: _group(name, entry) for name, entry in groups.items()},
        flight_time=document.get("flight_time"),
        measure=measure_named(measure) if measure else None,
        failure_models={name: _failure_model(name, each, values) for name, each in models.items()},
        variants={name: _variant(name, entry, parameters) for name, entry in variants.items()},
        **read_event_trees(document),
        risk_target=read_target(document.get("risk_target"), Measure.MEAN_FREQUENCY),
        report=read_report(optional(document, "report", dict, {})),
        layout=read_layout(optional(document, "layout", dict, {}), events),
    )


def _events(owner: dict[str, Json], values: Mapping[str, float]) -> dict[str, Event]:
    entries = optional(owner, "events", dict, {})
    check_event_count(len(entries))
    events = {}
    for name, entry in entries.items():
        try:
            events[name] = read_event(expect(entry, dict, name), values)
        except TreeError as error:
            raise error.at(name) from None
    return events


def _failure_model(name: str, entry: Json, values: Mapping[str, float]) -> BasicEvent:
    try:
        refuse_unknown(expect(entry, dict, name), _BASIC_KEYS)
        model = read_event(entry, values)
    except TreeError as error:
        raise failure_model_error(name, error) from None
    assert isinstance(model, BasicEvent)
    return model


def _variant(name: str, entry: Json, base: Mapping[str, Parameter]) -> Variant:
    try:
        refuse_unknown(expect(entry, dict, name), _VARIANT_KEYS)
        variant = Variant(
            optional(entry, "parameters", dict, {}),
            share=entry.get("share"),
            alignment=optional(entry, "alignment", str, ""),
            label=optional(entry, "label", str, ""),
        )
        values = parameter_values(variant.parameters_over(base))
        return replace(variant, events=_events(entry, values))
    except TreeError as error:
        raise variant_error(name, error) from None


def _check_header(document: Json) -> None:
    if type(document) is not dict or document.get("format") != FORMAT_NAME:
        raise FileError(
            tr("This is not a fault tree: its 'format' must be '{name}'.", name=FORMAT_NAME)
        )
    version = required(document, "version")
    if type(version) not in (int, float) or not version >= 1:
        raise FileError(tr("'version' must be a whole number, 1 or more."))
    if version > FORMAT_VERSION:
        raise FileError(
            tr(
                "The file has format version {version}; this FDiTA reads up to {known}. Update it.",
                version=version,
                known=FORMAT_VERSION,
            )
        )


def read_event(entry: dict[str, Json], parameters: Mapping[str, float]) -> Event:
    return _EventReader(entry, parameters).event()


class _EventReader:
    def __init__(self, entry: dict[str, Json], parameters: Mapping[str, float]) -> None:
        self._entry, self._parameters = entry, parameters
        self._formulas: dict[str, str] = {}

    def event(self) -> Event:
        entry = self._entry
        common: dict[str, Json] = {key: optional(entry, key, str, "") for key in _TEXT_KEYS}
        attributes = optional(entry, "attributes", dict, {})
        common["attributes"] = {key: expect(value, str, key) for key, value in attributes.items()}
        common["target"] = read_target(entry.get("target"))
        common["formulas"] = self._formulas
        if "gate" in entry or "inputs" in entry:
            refuse_unknown(entry, _GATE_KEYS)
            k = entry.get("k")
            return Gate(
                kind_named(expect(required(entry, "gate"), str, "gate")),
                texts(entry, "inputs"),
                k=int(k) if type(k) is float and k.is_integer() else k,
                strict=optional(entry, "strict", bool, False),
                probability=self._number(entry.get("probability"), "probability"),
                **common,
            )
        if "house" in entry:
            refuse_unknown(entry, (*_COMMON_KEYS, "house"))
            return HouseEvent(expect(entry["house"], bool, "house"), **common)
        refuse_unknown(entry, _BASIC_KEYS)
        settings: dict[str, Json] = {
            key: self._law(key)
            if key == "duration" and type(value) is dict
            else self._number(value, key)
            for key, value in entry.items()
            if key in BASIC_FIELDS and value is not None
        }
        settings |= {key: optional(entry, key, bool, False) for key in BASIC_FLAGS if key in entry}
        return BasicEvent(
            None if entry.get("law") is None else self._law("law"),
            failure_model=optional(entry, "failure_model", str, "") or None,
            role=optional(entry, "role", str, BasicEvent.role),
            **settings,
            **common,
        )

    def _number(self, value: Json, path: str) -> Json:
        if type(value) is not str:
            return value
        if re.fullmatch(r"\s*[0-9]+,[0-9]+(?:[eE][-+]?[0-9]+)?\s*", value):
            raise TreeError(
                tr("Write '{text}' with a decimal point and no comma.", text=value), field=path
            )
        self._formulas[path] = value
        return formula_value(value, self._parameters, path)

    def _law(self, key: str) -> Law:
        entry = expect(self._entry[key], dict, key)
        kind = expect(required(entry, "kind"), str, "kind")
        if kind not in LAWS:
            message = tr(
                "Unknown law '{kind}'. The laws are: {known}.", kind=kind, known=", ".join(LAWS)
            )
            raise TreeError(message, field=key)
        fields = LAWS[kind].fields
        refuse_unknown(entry, ["kind", *(field.name for field in fields)])
        values = {}
        for field in fields:
            if field is not SHIFT or entry.get(field.name) is not None:
                value = required(entry, field.name)
                values[field.name] = (
                    value if field.is_list else self._number(value, f"{key}.{field.name}")
                )
        return LAWS[kind](**values)


def _parameter(name: str, entry: Json) -> Parameter:
    try:
        if type(entry) is not dict:
            return Parameter(entry)
        refuse_unknown(entry, ("value", "dimension", "label", "uncertainty", "source"))
        dimension = optional(entry, "dimension", str, "none")
        if dimension not in list(Dimension):
            raise TreeError(tr("'dimension' must be one of {known}.", known=", ".join(Dimension)))
        uncertainty = optional(entry, "uncertainty", dict, {})
        return Parameter(
            required(entry, "value"),
            Dimension(dimension),
            optional(entry, "label", str, ""),
            _uncertainty(uncertainty) if uncertainty else None,
            optional(entry, "source", str, ""),
        )
    except TreeError as error:
        raise parameter_error(name, error) from None


def _uncertainty(entry: dict[str, Json]) -> Uncertainty:
    kind = expect(required(entry, "kind"), str, "kind")
    if kind not in SPREADS:
        return Uncertainty(kind, 0.0)  # raises, naming the kinds
    key = SPREADS[kind][1].name
    refuse_unknown(entry, ("kind", key))
    return Uncertainty(kind, required(entry, key))


def _group(name: str, entry: Json) -> CommonCause:
    try:
        refuse_unknown(expect(entry, dict, name), _GROUP_KEYS)
        diagnosed = entry.get("diagnosed_factors")
        return CommonCause(
            texts(entry, "members"),
            expect(required(entry, "model"), str, "model"),
            tuple(expect(required(entry, "factors"), list, "factors")),
            optional(entry, "rule", str, CommonCause.rule),
            optional(entry, "label", str, ""),
            None if diagnosed is None else tuple(expect(diagnosed, list, "diagnosed_factors")),
        )
    except TreeError as error:
        raise group_error(name, error) from None
