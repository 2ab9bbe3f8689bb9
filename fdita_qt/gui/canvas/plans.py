"""What each gesture and key does to the tree, as an `Edit` that can be tried before it is made."""

from dataclasses import replace

from fdita_qt.editing import arranging, building, edits
from fdita_qt.editing.drawing import Form, Node, below
from fdita_qt.gui.canvas.diagram import Diagram, Edit, rearrangement
from fdita_qt.gui.canvas.symbols import label_of
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import Gate, inputs_of
from fdita_qt.model.layout import Point
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree


def is_gate(diagram: Diagram, node: Node) -> bool:
    return isinstance(diagram.tree.events[node.name], Gate)


def _add_name(kind: str) -> str:
    return tr("Add: {kind}", kind=label_of(kind))


def add_loose(diagram: Diagram, kind: str, point: Point | None) -> Edit:
    name, page = building.name_for(diagram.tree, kind), diagram.sheet.page

    def change(tree: Tree) -> Tree:
        tree = building.add_event(tree, name, edits.new_event(kind))
        return replace(tree, layout=arranging.standing_at(tree.layout, page, name, point))

    return Edit(_add_name(kind), change, [(None, name)])


def add_input(diagram: Diagram, kind: str, gate: str, after: str | None = None) -> Edit:
    name, event = building.name_for(diagram.tree, kind), edits.new_event(kind)
    return Edit(
        _add_name(kind),
        lambda tree: building.add_event(tree, name, event, gate, after),
        [(gate, name)],
    )


def insert_above(diagram: Diagram, kind: str, node: Node) -> Edit:
    name, gate, page = building.name_for(diagram.tree, kind), edits.new_event(kind), node.page
    assert isinstance(gate, Gate)

    def change(tree: Tree) -> Tree:
        tree = building.insert_above(tree, node.spot, name, gate)
        if edits.has_output(gate):
            return tree
        layout = arranging.standing_at(tree.layout, diagram.drawing.pages[page], name, None)
        return replace(tree, layout=layout)

    return Edit(_add_name(kind), change, [(node.gate if edits.has_output(gate) else None, name)])


def add_near(diagram: Diagram, kind: str, node: Node | None) -> Edit:
    """For keys and clicks: under the gate, or next to the event, that is selected."""
    event = edits.new_event(kind)
    if node is None:
        return add_loose(diagram, kind, None)
    if not edits.has_output(event):
        return insert_above(diagram, kind, node)
    if is_gate(diagram, node):
        return add_input(diagram, kind, node.name)
    if node.gate is not None:
        return add_input(diagram, kind, node.gate, node.name)
    if isinstance(event, Gate):
        return insert_above(diagram, kind, node)
    return add_loose(diagram, kind, None)


def drop_kind(diagram: Diagram, kind: str, target: Node | None, point: Point) -> tuple[Edit, str]:
    """For a symbol dragged from the palette. The text says what letting go will do."""
    event = edits.new_event(kind)
    if target is None:
        return add_loose(diagram, kind, point), ""
    if not edits.has_output(event):
        return insert_above(diagram, kind, target), tr("Acts on '{name}'", name=target.name)
    if is_gate(diagram, target):
        return add_input(diagram, kind, target.name), input_caption(target.name)
    if isinstance(event, Gate):
        return insert_above(diagram, kind, target), tr("Above '{name}'", name=target.name)
    return add_near(diagram, kind, target), tr("Next to '{name}'", name=target.name)


def input_caption(gate: str) -> str:
    return tr("Input of '{name}'", name=gate)


def connect(diagram: Diagram, gate: Node, nodes: list[Node], *, move: bool) -> Edit:
    spots, layout = [node.spot for node in nodes], diagram.layout
    first = nodes[0]
    stays = (
        not move and first.gate is None and gate.form is Form.FULL and layout.position(first.spot)
    )

    def change(tree: Tree) -> Tree:
        tree = building.connect(tree, gate.name, spots, move=move)
        if stays and len(nodes) == 1:
            return replace(tree, layout=arranging.left_in_place(tree.layout, gate, first))
        return tree

    name = tr("Move to another gate") if move and first.gate else tr("Connect")
    return Edit(name, change, [(gate.name, node.name) for node in nodes])


def link(diagram: Diagram, start: Node, end: Node) -> tuple[Edit, str]:
    """For a line drawn between two nodes: from a gate to its new input, or from an event up."""
    gate, child = (start, end) if is_gate(diagram, start) else (end, start)
    caption = tr("'{name}' becomes an input of '{gate}'", name=child.name, gate=gate.name)
    return connect(diagram, gate, [child], move=False), caption


def reorder(node: Node, neighbour: Node) -> Edit:
    """Put `node` where its sibling is."""

    def change(tree: Tree) -> Tree:
        assert node.gate is not None
        inputs = inputs_of(tree.events[node.gate])
        old, new = inputs.index(node.name), inputs.index(neighbour.name)
        return edits.move_input(tree, node.gate, old, new)

    return Edit(tr("Reorder inputs"), change, [node.spot])


def move(diagram: Diagram, nodes: list[Node], dx: float, dy: float) -> Edit:
    return rearrangement(tr("Move"), arranging.moved(diagram.drawing, nodes, dx, dy))


def outermost(nodes: list[Node]) -> list[Node]:
    """Without those that hang beneath another of them."""
    wanted, covered = set(nodes), set[Node]()
    for node in nodes:
        pending = list(node.children)
        while pending:
            if (child := pending.pop()) not in covered:
                covered.add(child)
                pending += () if child in wanted else child.children
    return [node for node in nodes if node not in covered]


def delete(diagram: Diagram, nodes: list[Node], name: str) -> Edit:
    spots = [node.spot for node in nodes]
    gone = {node.name for node in below(nodes)}
    parents = [diagram.drawing.home[n.gate] for n in nodes if n.gate and n.gate not in gone]
    choose = [parent.spot for parent in parents[:1]]
    return Edit(name, lambda tree: building.delete_branches(tree, spots), choose)


def disconnect(diagram: Diagram, node: Node) -> Edit:
    page = diagram.drawing.pages[node.page]

    def change(tree: Tree) -> Tree:
        if node.gate is None:
            raise TreeError(tr("It is not an input of any gate here."), node.name)
        tree = edits.disconnect(tree, node.gate, node.name)
        if len(diagram.drawing.users[node.name]) > 1 or node.name in diagram.drawing.apart:
            return tree
        layout = arranging.tidied(tree.layout, [node])
        return replace(tree, layout=arranging.standing_at(layout, page, node.name, None))

    return Edit(tr("Disconnect"), change, [(None, node.name)])


def change_kind(names: tuple[str, ...], kind: str) -> Edit:
    def change(tree: Tree) -> Tree:
        for name in names:
            tree = edits.change_kind(tree, name, kind)
        return tree

    return Edit(tr("Change type"), change)
