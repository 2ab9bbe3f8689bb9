"""Targets, their verdicts and what they allow, in words."""

import math
from collections.abc import Sequence
from decimal import ROUND_FLOOR, Context, Decimal

from fdita_qt.analyses.allowance import Allowance, Quantity
from fdita_qt.analyses.targets import Holder, Verdict
from fdita_qt.model.display import format_number
from fdita_qt.model.errors import TreeError
from fdita_qt.model.targets import SEVERITIES, Target
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import TIME_UNITS, Dimension
from fdita_qt.model.values import numeric_fields
from fdita_qt.presentation.listing import Listing
from fdita_qt.presentation.measures import (
    BAND_NOTE,
    extension_notes,
    method_text,
    number_text,
    symbol_text,
    value_text,
)


def subject_text(holder: Holder, tree: Tree) -> str:
    event = tree.events.get(holder) if isinstance(holder, str) else None
    return f"{holder}: {event.label}" if event and event.label else str(holder)


def standard_text(target: Target) -> str:
    """`SIL 2` or `Catastrophic`; empty for a limit that was typed."""
    if target.sil is not None:
        return tr("SIL {level}", level=target.sil)
    return "" if target.severity is None else tr(SEVERITIES[target.severity][0])


def target_text(target: Target, tree: Tree, holder: Holder | None = None) -> str:
    """Such as `SIL 2: PFDavg < 0.01`."""
    try:
        limit = number_text(target.limit_in(tree.time_unit), target.measure, tree, 6)
    except TreeError:  # a limit per hour, in a tree that counts cycles
        return standard_text(target)
    text = f"{symbol_text(target.measure, tree, holder)} {'<' if target.sil else '≤'} {limit}"
    return f"{standard}: {text}" if (standard := standard_text(target)) else text


def verdict_text(verdict: Verdict) -> str:
    if verdict.met is None:
        return tr("no result")
    if verdict.met:
        return tr("met")
    assert verdict.measured is not None and verdict.limit is not None
    return tr("not shown to be met") if verdict.measured.low < verdict.limit else tr("missed")


def margin_text(verdict: Verdict) -> str:
    """The limit over the value, as `×3.9`. It is rounded down, so a miss never shows as `×1`."""
    if (margin := verdict.margin) is None:
        return "—"
    if math.isfinite(margin):
        margin = float(Context(3, ROUND_FLOOR).plus(Decimal(repr(margin))))
    return f"×{format_number(margin)}"


def targets_listing(verdicts: Sequence[Verdict], tree: Tree) -> Listing:
    rows: list[list[str]] = []
    notes: list[str] = []
    for each in verdicts:
        measured = each.measured
        rows.append(
            [
                subject_text(each.subject, tree),
                target_text(each.target, tree, each.subject),
                "—" if measured is None else value_text(measured, tree),
                verdict_text(each),
                margin_text(each),
                "—" if measured is None else method_text(measured, tree),
            ]
        )
        own = extension_notes(measured.time, tree.mission_time, tree) if measured else [each.reason]
        notes += (f"{each.subject}: {note}" for note in own)
        notes += measured.warnings if measured else ()
    notes.append(tr("The margin is the limit over the value, or over the top of its interval."))
    if any(each.target.sil for each in verdicts):
        notes.append(tr(BAND_NOTE))
    header = [tr("Subject"), tr("Target"), tr("Value"), tr("Verdict"), tr("Margin"), tr("Method")]
    return Listing(tr("Targets"), header, rows, list(dict.fromkeys(notes)))


def quantity_text(quantity: Quantity, tree: Tree) -> str:
    if quantity.owner == "parameter":
        return tree.parameters[quantity.name].label or quantity.name
    owner = (tree.events if quantity.owner == "event" else tree.failure_models)[quantity.name]
    groups = tree.common_causes.values() if quantity.owner == "event" else ()
    members = next((g.members for g in groups if quantity.name in g.members), (quantity.name,))
    return f"{tr(numeric_fields(owner)[quantity.path].label)} ({', '.join(members)})"


def amount_text(value: float, quantity: Quantity, tree: Tree, digits: int = 6) -> str:
    unit = tr(TIME_UNITS[tree.time_unit])
    suffixes = {Dimension.TIME: f" {unit}", Dimension.RATE: f" /{unit}"}
    return format_number(value, digits) + suffixes.get(quantity.dimension_in(tree), "")


def reach_text(found: Allowance, tree: Tree) -> str:
    """Where the target is met, for a cell: `up to 25400 h`."""
    low, high = (amount_text(end, found.quantity, tree, 3) for end in found.tried)
    if found.value is None and found.verdict.met:
        return tr("all the way from {low} to {high}", low=low, high=high)
    if found.value is None:
        return tr("nowhere from {low} to {high}", low=low, high=high)
    value = amount_text(found.value, found.quantity, tree)
    if found.least is not None:
        least = amount_text(found.least, found.quantity, tree)
        return tr("from {least} to {value}", least=least, value=value)
    return (
        tr("up to {value}", value=value) if found.is_greatest else tr("from {value}", value=value)
    )


def allowance_text(found: Allowance, tree: Tree) -> str:
    words = {
        "name": quantity_text(found.quantity, tree),
        "today": amount_text(found.today, found.quantity, tree),
        "low": amount_text(found.tried[0], found.quantity, tree, 3),
        "high": amount_text(found.tried[1], found.quantity, tree, 3),
    }
    if found.value is None and found.verdict.met:
        return tr("{name}: the target is met all the way from {low} to {high}.", **words)
    if found.value is None:
        return tr("{name}: no value from {low} to {high} meets the target.", **words)
    words["value"] = amount_text(found.value, found.quantity, tree)
    if found.least is not None:
        return tr(
            "{name}: from {least} to {value} meets the target. Below that, the tests themselves"
            " make it miss. It is now {today}.",
            least=amount_text(found.least, found.quantity, tree),
            **words,
        )
    if found.is_greatest:
        return tr("{name}: at most {value} meets the target. It is now {today}.", **words)
    return tr("{name}: at least {value} meets the target. It is now {today}.", **words)
