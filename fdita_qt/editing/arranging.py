"""Changes to how a tree is drawn. Each takes a layout, or a drawing of one, and returns another."""

from collections.abc import Iterable
from dataclasses import replace

from fdita_qt.editing.drawing import Drawing, Node, Page, below
from fdita_qt.editing.outlines import NODE_HEIGHT
from fdita_qt.model.layout import FARTHEST, Layout, Note, Point, Spot


def rounded(x: float, y: float) -> Point:
    """Whole pixels, within what a file may hold."""
    x, y = (float(round(min(max(value, -FARTHEST), FARTHEST))) for value in (x, y))
    return x, y


def _held(nodes: Iterable[Node]) -> dict[Spot, Point | None]:
    return {node.spot: rounded(node.x, node.y) for node in nodes}


def moved(drawing: Drawing, nodes: list[Node], dx: float, dy: float) -> Layout:
    """Shift these branches. Their neighbours are fixed where they are, so that nothing jumps."""
    layout = drawing.layout
    points: dict[Spot, Point | None] = {}
    for gate, head in dict.fromkeys((node.gate, node.page) for node in nodes):
        points |= _held(drawing.pages[head].roots if gate is None else drawing.home[gate].children)
    chosen = set(nodes)
    for node in below(nodes):
        if node in chosen or node.spot in points or layout.position(node.spot):
            points[node.spot] = rounded(node.x + dx, node.y + dy)
    return layout.placed(points)


def standing_at(layout: Layout, page: Page, name: str, point: Point | None) -> Layout:
    """Put a loose event on this page: at `point`, or wherever there is room."""
    on_page = {other: head for other, head in layout.on_page.items() if other != name}
    if page.head is not None:
        on_page[name] = page.head
    if point is not None:
        layout = layout.placed({**_held(page.roots), (None, name): rounded(*point)})
    return replace(layout, on_page=on_page)


def left_in_place(layout: Layout, gate: Node, node: Node) -> Layout:
    """A loose branch that was placed by hand beneath `gate` stays there when it is connected."""
    if node.page != gate.page or node.y < gate.y + NODE_HEIGHT:
        return layout
    if any(sibling.x >= node.x for sibling in gate.children):
        return layout  # it would seem to come before inputs that it follows
    points = _held([*gate.children, *below(node.children)] if node.children else gate.children)
    return layout.placed({**points, (gate.name, node.name): rounded(node.x, node.y)})


def tidied(layout: Layout, nodes: Iterable[Node]) -> Layout:
    """Leave these nodes, and all beneath them, to the automatic layout."""
    return layout.placed({node.spot: None for node in below(nodes)})


def with_collapsed(layout: Layout, names: Iterable[str], collapsed: bool) -> Layout:
    chosen = frozenset(names)
    return replace(
        layout, collapsed=layout.collapsed | chosen if collapsed else layout.collapsed - chosen
    )


def with_own_page(drawing: Drawing, name: str, wanted: bool) -> Layout:
    """Send a gate to a page of its own, or bring it back. Its branch is laid out afresh."""
    home = drawing.home[name]
    layout = tidied(drawing.layout, home.children if home.gate else [home])
    others = tuple(head for head in layout.pages or () if head != name)
    on_page = {other: head for other, head in layout.on_page.items() if other != name}
    return replace(layout, on_page=on_page).with_pages((*others, name) if wanted else others)


def with_note(layout: Layout, index: int, note: Note | None) -> Layout:
    """Replace the note at `index`, add one past the end, or remove it (None)."""
    new = () if note is None else (replace(note, position=rounded(*note.position)),)
    return replace(layout, notes=(*layout.notes[:index], *new, *layout.notes[index + 1 :]))
