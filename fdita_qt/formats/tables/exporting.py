"""A tree as rows, and what an import changes, in the same terms."""

from collections.abc import Iterator
from dataclasses import dataclass

from fdita_qt.formats.exchange import Notes, number_text
from fdita_qt.formats.tables.cells import Rows, Value
from fdita_qt.formats.tables.row_events import TEXT_KEYS
from fdita_qt.formats.tables.vocabulary import (
    ATTRIBUTE,
    BLANKS,
    DURATION_PREFIX,
    MEANINGS,
    meaning_label,
)
from fdita_qt.model.display import format_number
from fdita_qt.model.events import BASIC_FIELDS, ROLES, BasicEvent, Event, Gate, HouseEvent
from fdita_qt.model.gates import GATES
from fdita_qt.model.laws import LAWS, SHIFT, Exponential, Law
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import TIME_UNITS, Dimension

_ALWAYS = ("id", "label", "type", "inputs", "law", "rate", "mission_time")
_WORD_LABELS = {
    **{("law", kind): law.label for kind, law in LAWS.items()},
    **{("type", name): kind.label for name, kind in GATES.items()},
    **{("type", role): label for role, label in ROLES.items()},
    ("type", "house"): phrase("House event"),
    **{(key, "yes"): phrase("yes") for key in ("strict", "state", "recurring")},
    ("state", "no"): phrase("no"),
}
_UNIT_TEXTS = {Dimension.TIME: "{}", Dimension.RATE: "1/{}", Dimension.LOG_TIME: "ln {}"}


def event_rows(tree: Tree, notes: Notes) -> Rows:
    """A header, then a row for each event, in the columns that some event needs."""
    for name in tree.parameters:
        notes.add(phrase("Parameters are written as their values: {names}."), name)
    for name in tree.common_causes:
        notes.add(
            phrase(
                "A table holds no common-cause groups, so a tree built from it will lack"
                " them: {names}."
            ),
            name,
        )
    rows = {name: {"id": name, **_cells(event)} for name, event in tree.events.items()}
    if tree.top is not None:
        rows[tree.top]["top"] = "yes"
    if rows:
        rows[tree.top or next(iter(rows))]["mission_time"] = tree.mission_time
    used = dict.fromkeys(key for row in rows.values() for key in row)
    keys = [key for key in MEANINGS if key in used or key in _ALWAYS]
    keys += [key for key in used if key not in MEANINGS]
    header = [_header(key, tree.time_unit) for key in keys]
    return [header, *([row.get(key) for key in keys] for row in rows.values())]


def _header(key: str, time_unit: str) -> str:
    if key not in MEANINGS:
        return key
    name = "probability" if key == "p" else key.replace("_", " ")
    unit = _UNIT_TEXTS.get(MEANINGS[key].dimension or Dimension.NONE)
    return f"{name}, {unit.format(time_unit)}" if unit else name


def _cells(event: Event) -> dict[str, Value]:
    cells: dict[str, Value] = {key: getattr(event, key) or None for key in TEXT_KEYS}
    if isinstance(event, Gate):
        cells |= {
            "type": event.kind,
            "inputs": "; ".join(map(_listed, event.inputs)) or None,
            "k": event.k,
            "strict": "yes" if event.strict else None,
            "p": event.probability,
        }
    elif isinstance(event, HouseEvent):
        cells |= {"type": "house", "state": "yes" if event.present else "no"}
    else:
        cells |= _basic_cells(event)
    cells |= {f"{ATTRIBUTE}: {key}": value for key, value in event.attributes.items()}
    return {key: value for key, value in cells.items() if value is not None}


def _listed(name: str) -> str:
    is_plain = not any(sign in name for sign in ';,"\n\r') and name not in BLANKS
    return name if is_plain else '"' + name.replace('"', '""') + '"'


def _basic_cells(event: BasicEvent) -> dict[str, Value]:
    cells: dict[str, Value] = {"type": event.role, **_law_cells(event.law, "")}
    for name in BASIC_FIELDS:
        if (value := getattr(event, name)) != getattr(BasicEvent, name):
            cells[name] = None if isinstance(value, Law) else value
    duration = event.duration
    if event.recurring and isinstance(duration, Exponential) and not duration.shift:
        return cells | {"repair_rate": duration.rate}
    if isinstance(duration, Law):
        cells |= _law_cells(duration, DURATION_PREFIX)
    return cells | {"recurring": "yes" if event.recurring else None}


def _law_cells(law: Law | None, prefix: str) -> dict[str, Value]:
    if law is None:
        return {}
    cells: dict[str, Value] = {f"{prefix}law": law.kind}
    for field in law.fields:
        value = getattr(law, field.name)
        if value or field is not SHIFT:
            cells[prefix + field.name] = (
                "; ".join(map(number_text, value)) if field.is_list else value
            )
    return cells


@dataclass(frozen=True)
class Change:
    """One line of a preview, in the user's words. `event` is empty for the tree's own settings."""

    event: str
    what: str
    old: str
    new: str


def changes(old: Tree, new: Tree) -> Iterator[Change]:
    if old.top != new.top:
        yield Change("", tr("Top event"), old.top or "", new.top or "")
    if (old.mission_time, old.time_unit) != (new.mission_time, new.time_unit):
        before, after = (_worded("mission_time", t.mission_time, t, {}) for t in (old, new))
        yield Change("", tr("Mission time"), before, after)
    for name, event in new.events.items():
        former = old.events.get(name)
        if former is None:
            yield Change(name, tr("New event"), "", _summary(event, new))
        elif former is not event:
            yield from _event_changes(name, former, event, new)


def _event_changes(name: str, old: Event, new: Event, tree: Tree) -> Iterator[Change]:
    before, after = _cells(old), _cells(new)
    for key in before | after:
        was, now = (
            _worded(key, c.get(key), tree, _cells_with_formulas(e))
            for c, e in ((before, old), (after, new))
        )
        if before.get(key) != after.get(key) or was != now:
            yield Change(name, meaning_label(key), was, now)


def _cells_with_formulas(event: Event) -> dict[str, str]:
    keys = {"probability": "p"} | (
        {"duration.rate": "repair_rate"} if "repair_rate" in _cells(event) else {}
    )
    return {
        keys.get(path, path.removeprefix("law.").replace(".", "_")): formula
        for path, formula in event.formulas.items()
    }


def _worded(key: str, value: Value, tree: Tree, formulas: dict[str, str]) -> str:
    if label := _WORD_LABELS.get((key.removeprefix(DURATION_PREFIX), str(value))):
        return tr(label)
    if value is None or isinstance(value, str):
        return " ".join((value or "").split())
    text, dimension = format_number(value, 12), MEANINGS[key].dimension
    if dimension in (Dimension.TIME, Dimension.RATE) and not key.endswith("sigma"):
        text += " " + _UNIT_TEXTS[dimension].format(tr(TIME_UNITS[tree.time_unit])).removeprefix(
            "1"
        )
    return f"{formulas[key]} = {text}" if key in formulas else text


def _summary(event: Event, tree: Tree) -> str:
    cells, formulas = _cells(event), _cells_with_formulas(event)
    kind = "law" if "law" in cells else "type"
    head = _worded(kind, cells[kind], tree, {})
    parts = [
        (f"{meaning_label(key)} " if key != "inputs" else "") + _worded(key, value, tree, formulas)
        for key, value in cells.items()
        if key not in ("type", "law", *TEXT_KEYS) and key in MEANINGS
    ]
    return f"{head}: {', '.join(parts)}" if parts else head
