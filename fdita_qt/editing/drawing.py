"""What the diagram shows: which events are drawn, how often, and on which page."""

import math
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property

from fdita_qt.editing.edits import has_output
from fdita_qt.model.events import Gate
from fdita_qt.model.layout import Layout, Spot
from fdita_qt.model.tree import Tree


class Form(Enum):
    FULL = auto()
    TRANSFER = auto()  # the gate is drawn in full elsewhere
    COLLAPSED = auto()


class Node:
    """One drawing of an event. `x`, `y` and `trunk` hold once its page has been arranged."""

    __slots__ = ("children", "form", "gate", "name", "page", "trunk", "x", "y")

    def __init__(self, name: str, gate: str | None, page: str | None) -> None:
        self.name, self.gate, self.page = name, gate, page
        self.form = Form.FULL
        self.children: list[Node] = []
        self.x = self.y = 0.0
        #: Where the inputs fill several rows, the offset of the line that runs down to them.
        self.trunk: float | None = None

    @property
    def spot(self) -> Spot:
        return self.gate, self.name


@dataclass(eq=False)
class Page:
    """`head` is None for the first page. `nodes` lists each gate before its inputs."""

    head: str | None
    number: int = 0
    roots: list[Node] = field(default_factory=list)
    nodes: list[Node] = field(default_factory=list)
    #: The head of the page that leads to this one.
    above: str | None = None


def below(nodes: Iterable[Node]) -> Iterator[Node]:
    """`nodes` and all that hangs from them, each gate before its inputs, left to right."""
    pending = list(nodes)[::-1]
    while pending:
        node = pending.pop()
        yield node
        pending += node.children[::-1]


class Drawing:
    """A basic event is drawn under each gate that uses it. A gate is drawn in full once, at its
    highest use, and elsewhere as a transfer: so the drawing grows only with the tree's links."""

    def __init__(self, tree: Tree, layout: Layout) -> None:
        self.layout = layout
        self._events = tree.events
        self._constraints = set(tree.constraints)
        #: Event -> the gates that list it.
        self.users: dict[str, list[str]] = {}
        for name, event in tree.events.items():
            if isinstance(event, Gate):
                for child in dict.fromkeys(event.inputs):
                    self.users.setdefault(child, []).append(name)
        #: Event -> the node that shows it in full, or the first such. Hidden events have none.
        self.home: dict[str, Node] = {}
        #: The gates that stand apart, behind a transfer, each with its rank among them.
        self.apart = {name: rank for rank, name in enumerate(layout.pages or ())}
        hosts = set(layout.on_page.values())
        heads = [name for name in self.apart if name in hosts or name not in layout.on_page]
        self.pages = {head: Page(head) for head in (None, *heads)}
        roots = [name for name in tree.events if name not in self.users]
        roots.sort(key=lambda name: (name != tree.top, name in self._constraints))
        for name in (*roots, *self.apart):
            if name not in self.home:
                self._unfold(name)
        for page in self.pages.values():
            page.roots.sort(key=lambda n: (n.name != n.page, self.apart.get(n.name, math.inf)))
        self._number_pages()

    @cached_property
    def nodes(self) -> dict[Spot, Node]:
        return {(n.gate, n.name): n for page in self.pages.values() for n in page.nodes}

    @cached_property
    def transferred(self) -> dict[str, list[int]]:
        """Gate -> the page number of each transfer that stands for it."""
        numbers: dict[str, list[int]] = {}
        for page in self.pages.values():
            for node in page.nodes:
                if node.form is Form.TRANSFER:
                    numbers.setdefault(node.name, []).append(page.number)
        return numbers

    def uses(self, name: str) -> int:
        """How many gates take this event as a true input."""
        return sum(gate not in self._constraints for gate in self.users.get(name, ()))

    def gates_above(self, names: Iterable[str]) -> frozenset[str]:
        found, pending = set[str](), list(names)
        while pending:
            new = [gate for gate in self.users.get(pending.pop(), ()) if gate not in found]
            found.update(new)
            pending += new
        return frozenset(found)

    def _start(self, name: str) -> Node:
        head = name if name in self.pages else self.layout.on_page.get(name)
        node = self.home[name] = Node(name, None, head)
        page = self.pages[head]
        page.roots.append(node)
        page.nodes.append(node)
        return node

    def _unfold(self, root: str) -> None:
        events, home, pages = self._events, self.home, self.pages
        queue = deque([self._start(root)])
        while queue:
            node = queue.popleft()
            gate = events[node.name]
            if not isinstance(gate, Gate):
                continue
            if node.name in self.layout.collapsed and gate.inputs:
                node.form = Form.COLLAPSED
                continue
            children = [Node(name, node.name, node.page) for name in dict.fromkeys(gate.inputs)]
            node.children = children
            pages[node.page].nodes += children
            only_refers = not has_output(gate)
            for child in children:
                name = child.name
                if not isinstance(events[name], Gate):
                    home.setdefault(name, child)
                elif name in home or (only_refers and self.uses(name)):
                    child.form = Form.TRANSFER
                elif name in self.apart:
                    child.form = Form.TRANSFER
                    if name in pages:
                        pages[name].above = node.page
                    queue.append(self._start(name))
                else:
                    home[name] = child
                    queue.append(child)

    def _number_pages(self) -> None:
        """In reading order: a page comes after the one that first refers to it."""
        pages = self.pages
        if len(pages) > 1 and not pages[None].nodes and all(n.page for n in self.layout.notes):
            del pages[None]
        ordered: dict[str | None, Page] = {}
        pending = list(pages)[::-1] if len(pages) > 1 else []
        while pending:
            if (head := pending.pop()) not in ordered:
                ordered[head] = pages[head]
                pending += [
                    node.name
                    for node in below(pages[head].roots)
                    if node.name in pages and pages[node.name].above == head
                ][::-1]
        self.pages = ordered or pages
        for number, page in enumerate(self.pages.values(), 1):
            page.number = number
