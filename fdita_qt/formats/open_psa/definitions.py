"""What a model defines, and which definition a name stands for in which container."""

from collections.abc import Iterable
from dataclasses import dataclass

from fdita_qt.formats.exchange import Notes
from fdita_qt.formats.open_psa.descriptions import Description, description_of, member_description
from fdita_qt.formats.open_psa.markup import Node
from fdita_qt.model.limits import MOST_NESTING, MOST_PATH_CHARACTERS, check_event_count
from fdita_qt.model.text import phrase, tr

EVENT_KINDS = ("gate", "basic-event", "house-event")
_CONTAINERS = ("define-fault-tree", "define-component", "model-data")
# None of these changes the probability of a gate.
_LEFT_OUT = (
    "define-event-tree", "define-initiating-event", "define-initiating-event-group",
    "define-consequence", "define-consequence-group", "define-rule",
    "define-extern-library", "define-extern-function",
)  # fmt: skip
_REFUSED = {
    "define-substitution": phrase("<{tag}> is not supported, and would change the result."),
    "define-alignment": phrase("<{tag}> is not supported, and would change the result."),
    "include": phrase("<{tag}> is not followed. Remove it, and open the files together."),
}


@dataclass(slots=True, eq=False)
class Definition:
    """`name` is the whole path of a private element; `scope` is the path of its container."""

    kind: str
    name: str
    scope: str
    node: Node
    description: Description

    @property
    def id(self) -> str:
        return self.description.own.get("id", self.name)


class Table:
    """Definitions that share a space of names."""

    def __init__(self) -> None:
        self.by_name: dict[str, Definition] = {}
        self._by_path: dict[str, Definition] = {}

    def add(self, kind: str, node: Node, scope: str, is_private: bool) -> Definition:
        name = node.required("name")
        path = f"{scope}.{name}" if scope else name
        definition = Definition(
            kind, path if is_private else name, scope, node, description_of(node)
        )
        if first := self.by_name.get(definition.name) or (scope and self._by_path.get(path)):
            raise node.error(
                tr(
                    "'{name}' is defined twice; the first time in line {line}.",
                    name=definition.name,
                    line=first.node.line,
                )
            )
        self.by_name[definition.name] = self._by_path[path] = definition
        return definition

    def find(self, name: str, scope: str, kind: str | None = None) -> Definition | None:
        """A name is looked for in its own container, then among public names and whole paths."""
        places = (
            self._by_path.get(f"{scope}.{name}"),
            self.by_name.get(name),
            self._by_path.get(name),
        )
        return next((found for found in places if found and kind in (None, found.kind)), None)


class Definitions:
    def __init__(self, roots: Iterable[Node], notes: Notes) -> None:
        self.events, self.parameters, self.groups = Table(), Table(), Table()
        self.members: dict[Definition, list[Definition]] = {}
        self.containers: list[Node] = []
        self._notes = notes
        for root in roots:
            self._collect(root, "", False, 0)
        check_event_count(len(self.events.by_name))

    def _collect(self, container: Node, scope: str, is_private: bool, depth: int) -> None:
        if depth > MOST_NESTING:
            raise container.error(
                tr("Elements are nested more than {most} deep.", most=MOST_NESTING)
            )
        for node in container.content():
            kind, private = node.tag.removeprefix("define-"), _is_private(node, is_private)
            if node.tag in _CONTAINERS:
                self._collect(node, self._inner_scope(node, scope), private, depth + 1)
            elif kind in EVENT_KINDS and kind != node.tag:
                self.events.add(kind, node, scope, private)
            elif node.tag == "define-parameter":
                self.parameters.add(kind, node, scope, private)
            elif node.tag == "define-CCF-group":
                self._add_group(node, scope, private)
            elif node.tag in _LEFT_OUT:
                self._notes.add(
                    phrase("Only fault trees are read. Left out: {names}."),
                    f"{kind} '{node.attributes.get('name', '')}'",
                )
            else:
                message = _REFUSED.get(node.tag, phrase("Unknown element <{tag}>."))
                raise node.error(tr(message, tag=node.tag))

    def _inner_scope(self, node: Node, scope: str) -> str:
        if node.tag == "model-data":
            return scope
        self.containers.append(node)
        path = f"{scope}.{node.required('name')}" if scope else node.required("name")
        if len(path) > MOST_PATH_CHARACTERS:  # every name inside repeats it
            raise node.error(
                tr("Its path is longer than {most} characters.", most=MOST_PATH_CHARACTERS)
            )
        return path

    def _add_group(self, node: Node, scope: str, is_private: bool) -> None:
        group = self.groups.add("CCF-group", node, scope, is_private)
        self.members[group] = [
            self.events.add("basic-event", member, scope, is_private)
            for part in node.children
            if part.tag == "members"
            for member in part.children
        ]
        for member in self.members[group]:
            member.description = member_description(group.description, member.name)


def _is_private(node: Node, inherited: bool) -> bool:
    role = node.attributes.get("role", "").strip()
    if role not in ("", "private", "public"):
        raise node.error(tr("'role' must be 'public' or 'private', not '{role}'.", role=role))
    return role == "private" if role else inherited
