"""From a tree to a Galileo file that Storm reads too."""

import json
import math
import re
from collections.abc import Mapping
from typing import assert_never

from fdita_qt.formats.exchange import Notes, number_text, spellings
from fdita_qt.formats.galileo.authors_reading import slowed_with_the_top, waiting_in
from fdita_qt.formats.galileo.causes import in_plain_events
from fdita_qt.formats.galileo.reader import EVENT_TEXTS, TREE_TEXTS
from fdita_qt.formats.galileo.statements import OWN_COMMENT
from fdita_qt.formats.left_out import CHANNELS_SPLIT, note_left_out
from fdita_qt.model.behaviours import (
    Channel,
    Exposed,
    ImperfectlyTested,
    Lasts,
    Repaired,
    Stays,
    Tested,
)
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BasicEvent, Event, Gate, HouseEvent
from fdita_qt.model.laws import Exponential, Gamma, Law, Lognormal, Probability, Rayleigh, Weibull
from fdita_qt.model.splitting import ShareOf
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.validation import find_problems


def write(tree: Tree, notes: Notes) -> bytes:
    _refuse_unfinished(tree)
    if tree.flight_time is not None:
        raise _lacks("flight_time")
    note_left_out(tree, notes, held=(*TREE_TEXTS, "mission_time"))
    for name, event in tree.events.items():
        if isinstance(event, BasicEvent) and event.test_interval is not None:
            raise _lacks("test_interval").at(name)  # by its own id, and not that of a cause
        _note_losses(name, event, notes)
    tree = in_plain_events(tree)
    _refuse_unfinished(tree)
    _refuse_certain_primaries(tree)
    for name in slowed_with_the_top(tree, waiting_in(tree)):
        message = tr(
            "It waits as a spare, but Galileo takes all that is joined to the top as active."
        )
        raise TreeError(message, name)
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
        extras = {key: getattr(event, key) for key in EVENT_TEXTS}
        extras["id"] = "" if names[name] == name else name
        lines.append(f'"{names[name]}" {body};{_comment(extras)}')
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
    if isinstance(event, BasicEvent):
        if isinstance(event.behaviour, Exposed):
            notes.add(phrase("Exposures are written as constant probabilities: {names}."), name)
        if isinstance(event.behaviour, Channel):
            notes.add(CHANNELS_SPLIT, name)
        if event.duration is not None:
            notes.add(phrase("Storm does not read 'repair': {names}."), name)


def _spelled(name: str) -> str:
    """Storm takes no space, bracket or sign in a name, even in quotes."""
    if cause := re.fullmatch(r"\[(.+)\](.*)", name):
        name = f"CCF_{cause[1]}{cause[2]}"
    return re.sub(r"[^\w.\-']", "_", name)


def _comment(extras: Mapping[str, object]) -> str:
    filled = {key: value for key, value in extras.items() if value}
    if not filled:
        return ""
    # In ASCII, as the format names no encoding. Storm looks for block comments even here.
    return f" {OWN_COMMENT}" + json.dumps(filled).replace("*", "\\u002a")


def _gate(tree: Tree, gate: Gate, names: Mapping[str, str]) -> str:
    inputs = list(dict.fromkeys(gate.inputs))
    match gate.kind:
        case "not" | "xor":
            raise TreeError(tr("Galileo has no '{kind}' gate.", kind=gate.kind))
        case "and" | "inhibit":
            keyword = "and"
        case "seq" | "mutex" if len(inputs) == 1:
            raise TreeError(tr("In Galileo, a restriction needs two inputs or more."))
        case "or" | "fdep" | "seq" | "mutex":
            keyword = gate.kind
        case "vote":
            keyword = f"{gate.k}of{len(inputs)}"
        case "pdep":
            keyword = f"pdep={number_text(gate.probability or 0)}"
        case "spare":
            factors = {getattr(tree.events[name], "dormancy", None) for name in inputs[1:]}
            keyword = "csp" if factors == {0} else "hsp" if factors == {1} else "wsp"
        case "pand" | "por":
            keyword = f"{gate.kind}-excl" if gate.strict else gate.kind
        case _:
            assert_never(gate.kind)
    return " ".join([keyword, *(f'"{names[name]}"' for name in inputs)])


def _leaf(event: BasicEvent | HouseEvent) -> str:
    if isinstance(event, HouseEvent):
        return f"prob={event.present:d} dorm=1"
    assert event.law is not None
    numbers = _law(event.law)
    if event.age and not isinstance(event.law, Exponential):
        raise _lacks("age")
    behaviour = event.behaviour
    match behaviour:
        case Stays():
            pass
        case Repaired(Exponential() as repair) if "prob" not in numbers:
            numbers["repair"] = _law(repair)["lambda"]
        case Repaired() | Lasts():
            raise TreeError(tr("The only 'duration' that Galileo has is an exponential repair."))
        case Tested() | ImperfectlyTested():
            raise _lacks("test_interval")
        case Channel() | Exposed():
            raise AssertionError("the tree is expanded")
        case _:
            assert_never(behaviour)
    if event.failed_at_start:
        raise _lacks("failed_at_start")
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
        case ShareOf():
            raise TreeError(
                tr("Galileo has no law for this share of a '{kind}' law.", kind=law.whole.kind)
            )
        case Gamma():
            raise TreeError(tr("Galileo has the 'gamma' law only with a whole shape."))
    raise TreeError(tr("Galileo has no '{kind}' law.", kind=law.kind))


def _lacks(key: str) -> TreeError:
    return TreeError(tr("Galileo cannot hold '{key}'.", key=key))
