"""From a tree to a Galileo file that Storm reads too."""

import json
import math
import re
from collections.abc import Mapping

from fdita_qt.formats.exchange import Notes, number_text, spellings
from fdita_qt.formats.galileo.reader import EVENT_TEXTS, TREE_TEXTS, check_repairs
from fdita_qt.formats.galileo.statements import OWN_COMMENT
from fdita_qt.model.cause_events import with_causes_as_events
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BasicEvent, Event, Gate, HouseEvent
from fdita_qt.model.laws import Exponential, Gamma, Law, Lognormal, Probability, Rayleigh, Weibull
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.validation import find_problems


def write(tree: Tree, notes: Notes) -> bytes:
    _refuse_unfinished(tree)
    for name in tree.parameters:
        notes.add(phrase("Parameters are written as their values: {names}."), name)
    for name in tree.common_causes:
        notes.add(phrase("Common-cause groups are written as ordinary events: {names}."), name)
    if tree.common_causes:
        tree = with_causes_as_events(tree)
        _refuse_unfinished(tree)
    _refuse_certain_primaries(tree)
    if tree.top is None:
        raise TreeError(tr("No top event is chosen yet."))
    names = spellings(tree.events, _spelled)
    header = {key: getattr(tree, key) for key in (*TREE_TEXTS, "mission_time")}
    lines = [f'toplevel "{names[tree.top]}";{_comment(header)}']
    for name, event in tree.events.items():
        try:
            body = _gate(tree, event, names) if isinstance(event, Gate) else _leaf(event)
        except TreeError as error:
            raise error.at(name) from None
        _note_losses(name, event, notes)
        extras = {key: getattr(event, key) for key in EVENT_TEXTS}
        extras["id"] = "" if names[name] == name else name
        lines.append(f'"{names[name]}" {body};{_comment(extras)}')
    check_repairs(tree)
    return "\n".join([*lines, ""]).encode("utf-8", "backslashreplace")


def _refuse_unfinished(tree: Tree) -> None:
    for problem in find_problems(tree):
        raise TreeError(problem.message, problem.event)


def _refuse_certain_primaries(tree: Tree) -> None:
    primaries = [gate.inputs[0] for gate in tree.dynamic_gates.values() if gate.kind == "spare"]
    for name in tree.branch(*primaries):
        if isinstance(event := tree.events[name], HouseEvent) and event.present:
            raise TreeError(tr("Galileo cannot hold a present house event in a primary."), name)


def _note_losses(name: str, event: Event, notes: Notes) -> None:
    if event.attributes:
        notes.add(phrase("Attributes are left out: {names}."), name)
    if isinstance(event, Gate) and event.strict:
        notes.add(phrase("Storm lets ties pass even in strict gates: {names}."), name)


def _spelled(name: str) -> str:
    return re.sub(r"[^\w.\-\[\]()']", "_", name)


def _comment(extras: Mapping[str, object]) -> str:
    filled = {key: value for key, value in extras.items() if value}
    if not filled:
        return ""
    text = json.dumps(filled, ensure_ascii=False)
    # Other readers look for the marks of block comments and of line ends even here.
    text = re.sub("[*\x85\u2028\u2029]", lambda sign: f"\\u{ord(sign[0]):04x}", text)
    return f" {OWN_COMMENT}{text}"


def _gate(tree: Tree, gate: Gate, names: Mapping[str, str]) -> str:
    inputs = list(dict.fromkeys(gate.inputs))
    match gate.kind:
        case "not" | "xor":
            raise TreeError(tr("Galileo has no '{kind}' gate.", kind=gate.kind))
        case "inhibit":
            keyword = "and"
        case "vote":
            keyword = f"{gate.k}of{len(inputs)}"
        case "pdep":
            keyword = f"pdep={number_text(gate.probability or 0)}"
        case "spare":
            factors = {getattr(tree.events[name], "dormancy", None) for name in inputs[1:]}
            keyword = "csp" if factors == {0} else "hsp" if factors == {1} else "wsp"
        case _:
            keyword = f"{gate.kind}-excl" if gate.strict else gate.kind
    return " ".join([keyword, *(f'"{names[name]}"' for name in inputs)])


def _leaf(event: BasicEvent | HouseEvent) -> str:
    if isinstance(event, HouseEvent):
        return f"prob={event.present:d} dorm=1"
    assert event.law is not None
    numbers = _law(event.law)
    if event.age and not isinstance(event.law, Exponential):
        raise _lacks("age")
    for key in ("test_interval", "failed_at_start"):
        if getattr(event, key):
            raise _lacks(key)
    if event.duration is not None:
        repair = event.duration
        if not (event.recurring and isinstance(repair, Exponential)) or "prob" in numbers:
            raise TreeError(tr("The only 'duration' that Galileo has is an exponential repair."))
        numbers["repair"] = _law(repair)["lambda"]
    numbers["dorm"] = event.dormancy
    return " ".join(f"{key}={number_text(value)}" for key, value in numbers.items())


def _law(law: Law) -> dict[str, float]:
    if getattr(law, "shift", 0):
        raise _lacks("shift")
    match law:
        case Exponential():
            return {"lambda": law.rate}
        case Probability():
            return {"prob": law.p}
        case Weibull():
            return {"shape": law.shape, "rate": law.scale}
        case Rayleigh():
            return {"shape": 2, "rate": law.sigma * math.sqrt(2)}
        case Lognormal():
            return {"mean": law.mu, "stddev": law.sigma}
        case Gamma() if law.shape.is_integer():
            short = float(f"{1 / law.scale:.15g}")  # the rate as it was typed, if it was
            return {
                "lambda": short if 1 / short == law.scale else 1 / law.scale,
                "phases": law.shape,
            }
        case Gamma():
            raise TreeError(tr("Galileo has the 'gamma' law only with a whole shape."))
    raise TreeError(tr("Galileo has no '{kind}' law.", kind=law.kind))


def _lacks(key: str) -> TreeError:
    return TreeError(tr("Galileo cannot hold '{key}'.", key=key))
