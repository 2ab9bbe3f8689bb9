"""Events as the lists name and find them."""

from collections.abc import Iterator

from fdita_qt.editing.edits import HOUSE, kind_of
from fdita_qt.model.events import ROLES, Event, Gate
from fdita_qt.model.gates import GATES
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree

KINDS = {**ROLES, HOUSE: phrase("House event"), **{name: g.label for name, g in GATES.items()}}


def kind_text(event: Event) -> str:
    if isinstance(event, Gate) and event.k:
        return f"{event.k}/{len(event.inputs)}"
    return tr(KINDS[kind_of(event)])


def one_line(text: str) -> str:
    return " ".join(text[:300].split())


def matching(tree: Tree, query: str) -> Iterator[str]:
    """The events whose id and label, between them, hold every word of `query`."""
    words = _folded(query).split()
    for name, event in tree.events.items():
        text = _folded(f"{name} {event.label}")
        if all(word in text for word in words):
            yield name


def _folded(text: str) -> str:
    return text.casefold().replace("ё", "е")  # Russian writers use either
