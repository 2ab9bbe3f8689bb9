"""Moving along the tree with the arrow keys."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from fdita_qt.editing.drawing import Form, Node
from fdita_qt.gui.canvas.diagram import Diagram

_Key = Qt.Key


def follow_key(diagram: Diagram, event: QKeyEvent) -> bool:
    """Whether the key was one for moving. With Shift, the selection grows."""
    key, node = event.key(), diagram.current
    if key not in (_Key.Key_Up, _Key.Key_Down, _Key.Key_Left, _Key.Key_Right, _Key.Key_Home):
        return False
    target: Node | None
    if key == _Key.Key_Home and diagram.tree.top in diagram.drawing.home:
        target = diagram.drawing.home[diagram.tree.top]
    elif node is None or key == _Key.Key_Home:
        target = next(iter(diagram.sheet.page.roots), None)
    elif key == _Key.Key_Up:
        target = _above(diagram, node)
    elif key == _Key.Key_Down:
        target = _beneath(diagram, node)
    else:
        target = _beside(diagram, node, 1 if key == _Key.Key_Right else -1)
    if target is not None:
        before = diagram.chosen
        diagram.go_to(target)
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            diagram.choose([*(n for n in before if n.name != target.name), target])
    return True


def siblings_of(diagram: Diagram, node: Node) -> list[Node]:
    drawing = diagram.drawing
    return drawing.pages[node.page].roots if node.gate is None else drawing.home[node.gate].children


def _above(diagram: Diagram, node: Node) -> Node | None:
    """From the head of a page, the way up is its transfer."""
    drawing = diagram.drawing
    if node.gate is not None:
        return drawing.home[node.gate]
    transfers = [drawing.nodes.get((user, node.name)) for user in drawing.users.get(node.name, ())]
    above = drawing.pages[node.page].above
    return min(filter(None, transfers), key=lambda n: n.page != above, default=None)


def _beneath(diagram: Diagram, node: Node) -> Node | None:
    if node.form is Form.TRANSFER:
        return diagram.drawing.home.get(node.name)
    return node.children[0] if node.children else None


def _beside(diagram: Diagram, node: Node, step: int) -> Node | None:
    """The next sibling; past the last one, the nearest node on that side in the same row."""
    siblings = siblings_of(diagram, node)
    if 0 <= (index := siblings.index(node) + step) < len(siblings):
        return siblings[index]
    row = [n for n in diagram.sheet.nodes if abs(n.y - node.y) < 1 and (n.x - node.x) * step > 0]
    return min(row, key=lambda n: abs(n.x - node.x), default=None)
