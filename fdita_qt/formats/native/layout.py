"""The `layout` key of a `.fdita` file."""

from collections.abc import Container

from fdita_qt.formats.native.entries import (
    Json,
    expect,
    optional,
    plain,
    refuse_unknown,
    required,
    texts,
)
from fdita_qt.model.errors import TreeError
from fdita_qt.model.layout import FARTHEST, Layout, Note, Point
from fdita_qt.model.text import tr

_KEYS = ("positions", "input_positions", "collapsed", "pages", "on_page", "notes")


def read_layout(entry: dict[str, Json], events: Container[str]) -> Layout:
    try:
        return _layout(entry, events)
    except TreeError as error:
        raise TreeError(tr("In 'layout': {message}", message=error), field="layout") from None


def _layout(entry: dict[str, Json], events: Container[str]) -> Layout:
    refuse_unknown(entry, _KEYS)

    def event(name: str) -> str:
        if name not in events:
            raise TreeError(tr("The event '{name}' is not defined.", name=name))
        return name

    def members(key: str) -> list[tuple[str, Json]]:
        return [(event(name), value) for name, value in optional(entry, key, dict, {}).items()]

    pages = dict.fromkeys(map(event, texts(entry, "pages")))
    return Layout(
        {name: _point(point, name) for name, point in members("positions")},
        {
            (gate, event(name)): _point(point, name)
            for gate, points in members("input_positions")
            for name, point in expect(points, dict, gate).items()
        },
        frozenset(map(event, texts(entry, "collapsed"))),
        None if entry.get("pages") is None else tuple(pages),
        {name: _page(head, pages) for name, head in members("on_page")},
        tuple(_note(note, pages) for note in optional(entry, "notes", list, [])),
    )


def _point(value: Json, name: str) -> Point:
    if (
        type(value) is not list
        or len(value) != 2
        or not all(type(v) in (int, float) and abs(v) <= FARTHEST for v in value)
    ):
        raise TreeError(
            tr(
                "The position of '{name}' must be [x, y], each a number within ±{most}.",
                name=name,
                most=f"{FARTHEST:.0f}",
            )
        )
    return value[0] + 0.0, value[1] + 0.0


def _page(head: Json, pages: Container[str]) -> str:
    if expect(head, str, "page") not in pages:
        raise TreeError(tr("'{name}' is not listed in 'pages'.", name=head))
    return head


def _note(entry: Json, pages: Container[str]) -> Note:
    if type(entry) is not dict:
        raise TreeError(tr("Each note must be an object in braces."))
    refuse_unknown(entry, ("text", "position", "page"))
    text = expect(required(entry, "text"), str, "text")
    page = None if entry.get("page") is None else _page(entry["page"], pages)
    return Note(text, _point(required(entry, "position"), text[:40]), page)


def layout_entry(layout: Layout) -> dict[str, Json]:
    """Only the keys that say something. An empty `pages` does: it asks for no splitting."""
    under: dict[str, dict[str, Json]] = {}
    for (gate, name), point in layout.input_positions.items():
        under.setdefault(gate, {})[name] = _pair(point)
    entry: dict[str, Json] = {
        "positions": {name: _pair(point) for name, point in layout.positions.items()},
        "input_positions": under,
        "collapsed": sorted(layout.collapsed),
        "pages": layout.pages,
        "on_page": dict(layout.on_page),
        "notes": [
            {"text": note.text, "position": _pair(note.position)}
            | ({} if note.page is None else {"page": note.page})
            for note in layout.notes
        ],
    }
    return {key: value for key, value in entry.items() if value or value == ()}


def _pair(point: Point) -> list[float]:
    return [plain(point[0]), plain(point[1])]
