"""The rows of a basic event's law."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from statistics import NormalDist
from typing import Any

from fdita_qt.editing import field_edits
from fdita_qt.editing.field_edits import CONSTANT, change_events
from fdita_qt.gui.panels.properties.rows import Row
from fdita_qt.model.events import BASIC_FIELDS, BasicEvent, Event
from fdita_qt.model.fields import Field
from fdita_qt.model.laws import LAWS, SHIFT, Exponential, Law, Lognormal, Table
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension
from fdita_qt.model.values import value_at, with_entry, with_values

Change = Callable[[Tree, Sequence[str], Any], Tree]
_Z95 = NormalDist().inv_cdf(0.95)
_MEAN = Field("mean_time", phrase("Mean time"), Dimension.TIME, above_low=True)
_MEDIAN = Field("median", phrase("Median"), Dimension.TIME, above_low=True)
_ERROR_FACTOR = Field("error_factor", phrase("Error factor (95 %)"), low=1.0, above_low=True)
# Other ways to give a law's parameter: (field, the parameter, its formula on the entry, and back).
_ALTERNATIVES: dict[type[Law], list[tuple[Field, str, str, Callable[[float], float]]]] = {
    Exponential: [(_MEAN, "rate", "1 / ({})", lambda rate: 1 / rate)],
    Lognormal: [
        (_MEDIAN, "mu", "ln({})", math.exp),
        (_ERROR_FACTOR, "sigma", f"ln({{}}) / {_Z95!r}", lambda sigma: math.exp(_Z95 * sigma)),
    ],
}
_TIPS = {
    "rate": phrase("For example 1e-5, 0.3 per year, 50 FIT, or a mean time such as 20 years."),
    "shift": phrase("Added to the time: nothing happens before it."),
    "age": phrase("It has already run this long without failing."),
    "duration": phrase("In any unit, for example 10 µs, 30 min or 2 days."),
    "dormancy": phrase("How fast it ages while it waits as a spare: 0 is cold, 1 is hot."),
    "diagnostic_coverage": phrase("The share of dangerous failures that diagnostics find at once."),
    "test_coverage": phrase("The share of the undetected failures that a test finds."),
    "full_test_interval": phrase("How often an overhaul finds what the tests miss."),
    "test_duration": phrase("How long each test takes. It finds a failure at its end."),
    "rate_in_test": phrase("The failure rate while it is being tested."),
    "failed_by_test": phrase("The chance that the start of a test fails a working unit."),
    "test_detection": phrase(
        "The chance that one test notices a failure. Unlike with a test coverage, a later test"
        " may still find it."
    ),
    "failed_after_repair": phrase("The chance that a repair leaves it with a hidden failure."),
    "exposure": phrase("Its probability is that of failing within this time, such as a landing."),
    "error_factor": phrase("The 95th percentile over the median."),
}


def on_events(change: Callable[[Any, Any, Tree], Event]) -> Change:
    """A row's edit, from `change(event, entry, tree)`."""
    return lambda tree, names, entry: change_events(
        tree, names, lambda event: change(event, entry, tree)
    )


def number_row(event: Event, path: str, field: Field, **options: Any) -> Row:  # noqa: ANN401
    value, formula = value_at(event, path), event.formulas.get(path)
    return Row(
        path,
        tr(field.label),
        "number",
        formula or value,
        on_events(lambda old, entry, tree: with_entry(old, path, entry, tree.parameter_values)),
        number=field,
        worked_out=value if formula else None,
        tip=tr(_TIPS[field.name]) if field.name in _TIPS else "",
        takes_formulas=True,
        **options,
    )


def law_rows(event: BasicEvent) -> Iterator[Row]:
    yield kind_row(event, "law", "law", tr("Law"))
    if event.law is None:
        yield _first_rate_row()
    else:
        yield from parameter_rows(event, "law", event.law)


def clock_rows(event: BasicEvent, *, may_be_spare: bool) -> Iterator[Row]:
    if hasattr(event.law, "shift"):
        yield number_row(event, "law.shift", SHIFT)
    yield number_row(event, "age", BASIC_FIELDS["age"])
    if may_be_spare or event.dormancy != 1:
        yield number_row(event, "dormancy", BASIC_FIELDS["dormancy"])


def kind_row(event: BasicEvent, slot: str, key: str, label: str) -> Row:
    choices = {kind: tr(law.label) for kind, law in LAWS.items()}
    current = field_edits.law_kind(getattr(event, slot))
    if slot == "duration":
        unfit = {"fixed", "probability"} - {current}
        choices = {CONSTANT: tr("Always the same")} | {
            kind: text for kind, text in choices.items() if kind not in unfit
        }
    return Row(
        key,
        label,
        "choice",
        current,
        on_events(lambda old, kind, tree: field_edits.with_law(old, slot, kind, tree.mission_time)),
        choices=choices,
        placeholder=tr("Choose a law, or type a rate"),
        stand_ins=field_edits.stand_ins,
    )


def _first_rate_row() -> Row:
    """An event with no law becomes exponential as soon as a rate is typed."""
    row = number_row(BasicEvent(Exponential(0.0)), "law.rate", Exponential.fields[0])

    def change(old: BasicEvent, entry: float | str, tree: Tree) -> Event:
        start = old if old.law else replace(old, law=Exponential(0.0))
        return with_entry(start, "law.rate", entry, tree.parameter_values)

    return replace(row, value=None, change=on_events(change))


def parameter_rows(event: BasicEvent, slot: str, law: Law) -> Iterator[Row]:
    if isinstance(law, Table):
        paths = [f"{slot}.{field.name}" for field in law.fields]
        yield Row(
            paths[0],
            tr("Points"),
            "points",
            (law.times, law.probabilities),
            on_events(lambda old, new, _: with_values(old, dict(zip(paths, new, strict=True)))),
            tip=tr("One point a line: a time, then F. Two columns can be pasted from a table."),
        )
        return
    for field in law.fields:
        if field is not SHIFT:
            yield number_row(event, f"{slot}.{field.name}", field)
    for field, name, formula, shown in _ALTERNATIVES.get(type(law), ()):
        try:
            value = shown(getattr(law, name))
        except ArithmeticError:
            value = math.inf
        yield Row(
            f"{slot}.{field.name}",
            tr(field.label),
            "number",
            value,
            _by_formula(f"{slot}.{name}", formula),
            number=field,
            tip=tr(_TIPS[field.name]) if field.name in _TIPS else "",
            takes_formulas=True,
            sets=f"{slot}.{name}",
        )


def _by_formula(path: str, formula: str) -> Change:
    def change(old: BasicEvent, entry: float | str, tree: Tree) -> Event:
        new = with_entry(old, path, formula.format(entry), tree.parameter_values)
        return new if isinstance(entry, str) else with_entry(new, path, value_at(new, path), {})

    return on_events(change)
