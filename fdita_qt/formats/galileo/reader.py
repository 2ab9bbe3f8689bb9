"""From a Galileo file to a tree. Events keep the file's order, which settles ties."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from fdita_qt.formats.exchange import Notes
from fdita_qt.formats.files import decode_any, in_line
from fdita_qt.formats.galileo.elements import basic_event_of, gate_of, is_gate, is_gate_keyword
from fdita_qt.formats.galileo.statements import Statement, Word, missing_end, statements_of
from fdita_qt.model.errors import FileError, TreeError
from fdita_qt.model.events import BasicEvent, Event, Gate
from fdita_qt.model.gates import Family
from fdita_qt.model.limits import check_event_count
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree, inputs_first

EVENT_TEXTS = ("label", "description", "source")
TREE_TEXTS = ("title", "description", "time_unit")
_DEFAULT_MISSION_TIME = 1.0


def read(data: bytes) -> Tree:
    reader = _Reader()
    for statement in statements_of(decode_any(data)):
        reader.take(statement)
    return reader.tree()


class _Reader:
    def __init__(self) -> None:
        self._notes = Notes()
        self._events: dict[str, Event] = {}
        self._statements: dict[str, Statement] = {}
        self._top: Statement | None = None

    def take(self, statement: Statement) -> None:
        first, *rest = statement.words
        try:
            if first.value is not None or not rest:
                raise TreeError(tr("Expected a name, then a gate with its inputs or a law."))
            if first.keyword in ("toplevel", "param"):
                self._declare(statement)
            else:
                self._define(first.text, rest, statement)
        except TreeError as error:
            raise _placed(error, statement) from None

    def _declare(self, statement: Statement) -> None:
        keyword, name, *rest = statement.words
        if rest or name.value is not None:
            raise TreeError(tr("'{word}' takes one name.", word=keyword.keyword))
        if keyword.keyword == "param":
            self._notes.add(phrase("Symbols without a value were left out: {names}."), name.text)
        elif self._top:
            raise TreeError(tr("'{key}' is defined twice.", key="toplevel"))
        else:
            self._top = statement

    def _define(self, name: str, words: list[Word], statement: Statement) -> None:
        if first := self._statements.get(name):
            raise TreeError(
                tr(
                    "'{name}' is defined twice; the first time in line {line}.",
                    name=name,
                    line=first.line,
                )
            )
        check_event_count(len(self._events) + 1)
        try:
            event: Event = (
                gate_of(words[0], tuple(map(_input_name, words[1:])))
                if is_gate(words[0])
                else basic_event_of(name, words, self._notes)
            )
        except TreeError as error:
            raise error.at(name) from None
        if statement.extras:
            event = replace(event, **_texts(statement.extras, EVENT_TEXTS))
        self._events[name], self._statements[name] = event, statement

    def tree(self) -> Tree:
        if not self._top:
            raise FileError(
                tr("The file has no 'toplevel' line.") if self._events else tr("The file is empty.")
            )
        try:
            return self._checked_tree(self._top)
        except TreeError as error:
            statement = self._statements.get(error.problem.event or "", self._top)
            raise _placed(error, statement) from None

    def _checked_tree(self, header: Statement) -> Tree:
        top = header.words[1].text
        mission_time: Any = header.extras.get("mission_time", _DEFAULT_MISSION_TIME)
        tree = Tree(
            events={name: self._checked(name, event) for name, event in self._events.items()},
            top=top,
            mission_time=mission_time,
            warnings=self._notes.warnings(),
            **_texts(header.extras, TREE_TEXTS),
        )
        if top in tree.constraints:
            raise TreeError(tr("'{name}' has no output, so it cannot be the top.", name=top))
        check_repairs(tree)
        return self._with_own_ids(tree)

    def _checked(self, name: str, gate: Event) -> Event:
        if not isinstance(gate, Gate):
            return gate
        kept = tuple(child for child in gate.inputs if self._has_output(child))
        if gate.family is Family.DEPENDENCY:
            if not self._has_output(gate.inputs[0]):
                message = tr("Its trigger '{name}' has no output.", name=gate.inputs[0])
                raise TreeError(message, name)
            for child in kept[1:]:
                if isinstance(self._events.get(child), Gate):
                    message = tr("Its dependent '{name}' must be a basic event.", name=child)
                    raise TreeError(message, name)
        if len(kept) < (fewest := max(gate.definition.fewest_inputs, gate.k or 0)):
            message = tr(
                "It needs at least {fewest} inputs and has {count}.", fewest=fewest, count=len(kept)
            )
            raise TreeError(message, name)
        return gate if kept == gate.inputs else replace(gate, inputs=kept)

    def _has_output(self, name: str) -> bool:
        event = self._events.get(name)
        return not isinstance(event, Gate) or event.definition.has_output

    def _with_own_ids(self, tree: Tree) -> Tree:
        """Restore the ids that an export had to spell in another way."""
        ids = {
            name: _texts(statement.extras, ("id",)).get("id", name)
            for name, statement in self._statements.items()
        }
        if all(old == new for old, new in ids.items()) or len(set(ids.values())) < len(ids):
            return tree
        events = {
            ids[name]: replace(event, inputs=tuple(ids[child] for child in event.inputs))
            if isinstance(event, Gate)
            else event
            for name, event in tree.events.items()
        }
        return replace(tree, events=events, top=ids[tree.top or ""])


def check_repairs(tree: Tree) -> None:
    """Galileo's dynamic gates are defined only for failures that are permanent."""
    dynamic = [
        name
        for name, event in tree.events.items()
        if isinstance(event, Gate) and event.family is not Family.MONOTONE
    ]
    for name in inputs_first(tree.events, dynamic):
        event = tree.events[name]
        if isinstance(event, BasicEvent) and event.recurring:
            raise TreeError(tr("In Galileo, 'repair' is defined only under static gates."), name)


def _input_name(word: Word) -> str:
    if word.value is not None:
        raise TreeError(tr("A gate takes no attribute such as '{word}'.", word=word.text[:40]))
    return word.text


def _texts(extras: Mapping[str, object], keys: tuple[str, ...]) -> dict[str, Any]:
    return {key: extras[key] for key in keys if isinstance(extras.get(key), str)}


def _placed(error: TreeError, statement: Statement) -> FileError:
    """A statement that runs on into one that looks whole has most likely lost its semicolon."""
    words = statement.words
    for place in range(1, len(words) - 1):
        if words[place].line > words[place - 1].line and _starts_statement(
            words[place : place + 2]
        ):
            return in_line(words[place - 1].line, missing_end())
    return in_line(statement.line, error)


def _starts_statement(words: list[Word]) -> bool:
    first, second = words
    if first.value is not None:
        return False
    if first.keyword == "toplevel" or second.value is not None:
        return True
    return is_gate_keyword(second.keyword)
