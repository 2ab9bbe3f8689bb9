"""The rows of a basic event for what happens once it has failed: repair, tests, diagnostics."""

import re
from collections.abc import Iterator
from dataclasses import replace

from fdita_qt.editing import field_edits
from fdita_qt.editing.behaviour_rates import split_rates, with_split_rate
from fdita_qt.editing.field_edits import BEHAVIOURS, behaviour_of, repair_time, with_repair_time
from fdita_qt.gui.panels.properties.law_rows import kind_row, number_row, on_events, parameter_rows
from fdita_qt.gui.panels.properties.rows import Row
from fdita_qt.model.behaviours import Channel
from fdita_qt.model.events import BASIC_FIELDS, BASIC_FLAGS, IMPERFECT_TEST_KEYS, BasicEvent
from fdita_qt.model.expressions import calculate
from fdita_qt.model.fields import Field
from fdita_qt.model.laws import SHIFT, Exponential, Law, Probability, constant_rate
from fdita_qt.model.splitting import UNSHARED_TEST_KEYS
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension
from fdita_qt.model.values import with_entry

_IN_FLIGHTS = {
    "stays": phrase("is active: seen before the next flight"),
    "tested": phrase("is latent: found at checks every…"),
}
_REPAIR = Field("repair", phrase("Repair time"), Dimension.TIME, above_low=True)
# A short label for each, and what it means to leave it empty.
_MISHAPS = {
    "rate_in_test": (phrase("Rate during a test"), phrase("As at other times")),
    "failed_by_test": (phrase("Failed by a test"), phrase("Never")),
    "test_detection": (phrase("Noticed by a test"), phrase("Always")),
    "failed_after_repair": (phrase("Failed after repair"), phrase("Never")),
}
_SPLIT_RATES = {
    False: Field("undetected", phrase("λDU, undetected"), Dimension.RATE),
    True: Field("detected", phrase("λDD, detected"), Dimension.RATE),
}


def ending_rows(event: BasicEvent, tree: Tree, *, is_in_a_group: bool) -> Iterator[Row]:
    yield _behaviour_row(event, tree)
    if event.exposure is not None:
        yield number_row(event, "exposure", BASIC_FIELDS["exposure"])
    elif event.test_interval is not None:
        yield from _test_rows(event, tree)
        yield from _imperfect_test_rows(event, tree, is_in_a_group=is_in_a_group)
    else:
        yield from _duration_rows(event, tr("Law of the duration"))
        if event.diagnostic_coverage:
            yield _share_row(event, "diagnostic_coverage", tr("None"))
    if event.can_end:
        row = number_row(event, "failed_at_start", BASIC_FIELDS["failed_at_start"])
        yield replace(row, label=tr("Failed at the start"), tip=row.label)


def _behaviour_row(event: BasicEvent, tree: Tree) -> Row:
    labels, is_constant = dict(BEHAVIOURS), isinstance(event.law, Probability)
    if tree.flight_time is not None:
        labels |= {"tested": _IN_FLIGHTS["tested"]} if is_constant else _IN_FLIGHTS
    if is_constant and event.exposure is None:
        del labels["exposed"]
    return Row(
        "recurring",
        tr("Once failed, it"),
        "choice",
        behaviour_of(event),
        on_events(lambda old, new, tree: field_edits.with_behaviour(old, new, tree.mission_time)),
        choices={key: tr(label) for key, label in labels.items()},
        stand_ins=field_edits.stand_ins,
    )


def _test_rows(event: BasicEvent, tree: Tree) -> Iterator[Row]:
    """A channel of IEC 61508. A latent failure in flights shows no more than it uses."""
    is_channel = tree.flight_time is None
    has_diagnostics = is_channel or bool(event.diagnostic_coverage)
    interval = number_row(event, "test_interval", BASIC_FIELDS["test_interval"])
    yield interval if is_channel else replace(interval, label=tr("Check interval"))
    is_plain = repair_time(event) is not None or event.duration is None
    if is_plain and (is_channel or event.duration is not None):
        yield _repair_row(event)
    if has_diagnostics:
        yield _share_row(event, "diagnostic_coverage", tr("None"))
    yield _share_row(event, "test_coverage", tr("Finds every failure"))
    if event.test_coverage < 1 or event.full_test_interval is not None:
        yield _optional_row(event, "full_test_interval", tr("Never"))
    if has_diagnostics and (event.law is None or isinstance(event.law, Exponential)):
        yield from (_split_rate_row(event, tree, detected) for detected in _SPLIT_RATES)
    yield _optional_row(event, "first_test", tr("After one interval"))
    if event.test_renews or (event.law and constant_rate(event.law) is None):
        yield Row(
            "test_renews",
            tr("Replaced by a new unit at every test"),
            "switch",
            event.test_renews,
            on_events(lambda old, renews, _: replace(old, test_renews=renews)),
            tip=tr("Otherwise a unit that passes its test keeps its age."),
        )
    rows = list(_duration_rows(event, tr("Law of the repair")))
    yield from rows[:1] if is_plain else rows


def _imperfect_test_rows(event: BasicEvent, tree: Tree, *, is_in_a_group: bool) -> Iterator[Row]:
    """Few models need these, so they lie behind a switch."""
    given = {*event.given(IMPERFECT_TEST_KEYS), *event.formulas.keys() & IMPERFECT_TEST_KEYS}
    if given or (tree.flight_time is None and constant_rate(event.law) is not None):
        yield Row(
            "imperfect_tests",
            tr("Tests take time or can go wrong"),
            "switch",
            bool(given),
            on_events(lambda old, is_on, _: field_edits.with_imperfect_tests(old, is_on=is_on)),
        )
    if not given:
        return
    yield _share_row(event, "test_duration", tr("None"), default=0.0)
    if event.test_duration or event.unavailable_in_test:
        yield Row(
            "unavailable_in_test",
            tr(BASIC_FLAGS["unavailable_in_test"]),
            "switch",
            event.unavailable_in_test,
            on_events(lambda old, is_out, _: replace(old, unavailable_in_test=is_out)),
            tip=tr("It then counts as failed for as long as each test lasts."),
        )
    is_split = is_in_a_group or isinstance(event.behaviour, Channel)
    hidden = (
        {*UNSHARED_TEST_KEYS} if is_split else set() if event.test_duration else {"rate_in_test"}
    )
    for path, (label, meaning) in _MISHAPS.items():
        if path in given or path not in hidden:
            yield replace(_share_row(event, path, tr(meaning)), label=tr(label))


def _optional_row(event: BasicEvent, path: str, meaning: str) -> Row:
    return number_row(event, path, BASIC_FIELDS[path], is_optional=True, placeholder=meaning)


def _share_row(event: BasicEvent, path: str, meaning: str, default: float | None = None) -> Row:
    """Empty while it has its default, which is no datum."""
    row = _optional_row(event, path, meaning)
    default = getattr(BasicEvent, path) if default is None else default

    def change(old: BasicEvent, entry: float | str | None, tree: Tree) -> BasicEvent:
        return with_entry(old, path, default if entry is None else entry, tree.parameter_values)

    return replace(row, value=None if row.value == default else row.value, change=on_events(change))


def _repair_row(event: BasicEvent) -> Row:
    time, rate = repair_time(event), event.formulas.get("duration.rate", "")
    formula = event.formulas.get("duration") or (rate and f"1 / ({rate})")
    if inverse := re.fullmatch(r"1 */ *(?:\(([^()]*)\)|([\w.]+))", rate):
        formula = inverse[1] or inverse[2]
    if formula.replace(".", "").isdigit():
        formula = ""
    return Row(
        "duration.time",
        tr(_REPAIR.label),
        "number",
        formula or time,
        on_events(with_repair_time),
        number=_REPAIR,
        worked_out=time if formula else None,
        placeholder=tr("None: mended at the test"),
        tip=tr("The mean time to restore it, after a test or the diagnostics have found it."),
        takes_formulas=True,
        is_optional=True,
    )


def _split_rate_row(event: BasicEvent, tree: Tree, detected: bool) -> Row:
    field, entry = _SPLIT_RATES[detected], split_rates(event)[not detected] if event.law else None
    return Row(
        f"law.{field.name}",
        tr(field.label),
        "number",
        (entry or None) if detected else entry,
        on_events(lambda old, new, tree: with_split_rate(old, new or 0.0, tree, detected=detected)),
        number=field,
        worked_out=calculate(entry, tree.parameter_values) if isinstance(entry, str) else None,
        placeholder=tr("None") * detected,
        tip=tr("Another way to give the rate and the diagnostic coverage: λ = λDD + λDU."),
        takes_formulas=True,
        is_optional=detected,
        sets="" if detected else "law.rate",
    )


def _duration_rows(event: BasicEvent, title: str) -> Iterator[Row]:
    if event.duration is None:
        return
    yield kind_row(event, "duration", "duration.kind", title)
    if not isinstance(event.duration, Law):
        yield number_row(event, "duration", BASIC_FIELDS["duration"])
        return
    rows = [*parameter_rows(event, "duration", event.duration)]
    if hasattr(event.duration, "shift"):
        rows.append(number_row(event, "duration.shift", SHIFT))
    for row in sorted(rows, key=lambda row: row.key != "duration.mean_time"):
        label = tr("Duration: {field}", field=row.label[:1].lower() + row.label[1:])
        yield replace(row, label=tr("Mean duration") if row.key == "duration.mean_time" else label)
