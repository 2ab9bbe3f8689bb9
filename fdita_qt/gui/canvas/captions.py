"""The words and numbers that go with a node.

The presenters load the engine, so they are imported only once there is a result to show.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

from fdita_qt.editing.drawing import Page
from fdita_qt.editing.quantities import unit_text
from fdita_qt.engine.result import METHOD_LABELS, Method
from fdita_qt.model.display import format_number, format_probability
from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.gates import Family
from fdita_qt.model.intervals import format_ends
from fdita_qt.model.laws import Exponential, Law, Probability
from fdita_qt.model.measures import MEASURE_LABELS, Measure
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension

if TYPE_CHECKING:
    from fdita_qt.analyses.measures import Measured
    from fdita_qt.analyses.readings import Reading
    from fdita_qt.analyses.targets import Verdict

Show = Callable[[float, int], str]
_WIDE = 0.1  # of the lower end


def _quantity(value: float, dimension: Dimension, unit: str) -> str:
    return f"{format_number(value, 4)} {unit_text(dimension, unit)}".rstrip()


def page_title(tree: Tree, page: Page) -> str:
    if not page.roots:
        return tr("Notes")
    if len(page.roots) > 1 and page.head is not None:
        return ", ".join(root.name for root in page.roots[:6]) + (", …" if page.roots[6:] else "")
    name = page.roots[0].name
    label = " ".join(tree.events[name].label.split())
    return f"{name} · {label}" if label else name


def _percent(share: float) -> str:
    return f"{format_number(100 * share, 4)} %"


def law_caption(event: BasicEvent, unit: str) -> str:
    law = event.law
    if isinstance(law, Exponential) and not law.shift:
        text = f"λ = {_quantity(law.rate, Dimension.RATE, unit)}"
    elif isinstance(law, Probability):
        text = f"p = {format_probability(law.p)}"
    else:
        text = "" if law is None else tr(law.label)
    if event.diagnostic_coverage:
        return tr("{law}, DC {share}", law=text, share=_percent(event.diagnostic_coverage))
    return text


def behaviour_caption(event: BasicEvent, unit: str) -> str:
    """How the event ends. Empty for one that stays, which is the rule."""
    if event.exposure is not None:
        return tr("exposed for {time}", time=_quantity(event.exposure, Dimension.TIME, unit))
    if event.test_interval is not None:
        time = _quantity(event.test_interval, Dimension.TIME, unit)
        if event.test_coverage < 1:
            return tr("{share} tested every {time}", share=_percent(event.test_coverage), time=time)
        if event.unavailable_in_test and event.test_duration:
            length = _quantity(event.test_duration, Dimension.TIME, unit)
            return tr("out for {length} every {time}", length=length, time=time)
        return tr("tested every {time}", time=time)
    duration = event.duration
    if duration is None:
        return ""
    if event.recurring and isinstance(duration, Exponential) and duration.rate:
        mean = _quantity(duration.shift + 1 / duration.rate, Dimension.TIME, unit)
        return tr("repaired in {time}", time=mean)
    if isinstance(duration, Law):
        return tr("recurs") if event.recurring else tr("lasts a random time")
    time = _quantity(duration, Dimension.TIME, unit)
    return (
        tr("lasts {time}, recurs", time=time) if event.recurring else tr("lasts {time}", time=time)
    )


def standby_caption(event: BasicEvent) -> str:
    if event.dormancy in (0, 1):
        return tr("hot spare") if event.dormancy else tr("cold spare")
    return tr("warm spare: {factor}", factor=format_probability(event.dormancy))


def link_caption(gate: Gate, index: int) -> str:
    """What stands beside the link to an input, where its place in the order matters."""
    if gate.family is Family.DEPENDENCY:
        return tr("fails too") if index else tr("trigger")
    if gate.family is Family.SPARE:
        return tr("spare {number}", number=index) if index else tr("primary")
    return str(index + 1) if gate.definition.is_ordered else ""


def option_caption(gate: Gate) -> str:
    if gate.probability is not None:
        return f"p = {format_probability(gate.probability)}"
    return tr("strict") if gate.strict else ""


def shown_value(reading: Reading | None) -> float | None:
    """The measure's value, or Q of an event that has no F."""
    measured = (reading.measured or reading.present) if reading else None
    return None if measured is None or math.isnan(measured.value) else measured.value


def number_lines(reading: Reading | None, tree: Tree) -> list[str]:
    """A node's value first, then whatever a reader must know about it."""
    if reading is None:
        return []
    measured, present = reading.measured, reading.present
    if measured is None:
        return [f"Q {_value(present, tree)}", *method_words(reading)] if present else ["—"]
    lines = [_value(measured, tree)]
    if measured.method is Method.EXACT and reading.result and reading.result.survival is not None:
        lines = [format_probability(measured.value, 4, float(reading.result.survival[0]))]
    if measured.method is Method.BOUNDED and (reading.is_interim or lines[0].startswith("≤")):
        low, high = format_ends(measured.low, measured.high, _shown(measured, tree))
        lines = [f"≤ {high}", f"≥ {low}"][: 1 + bool(measured.low)]
    lines += method_words(reading)
    return [*lines, f"Q {_value(present, tree)}"] if present else lines


def method_words(reading: Reading) -> list[str]:
    """Empty where the value is exact."""
    measured = reading.measured or reading.present
    if measured is None or measured.method is Method.EXACT:
        return []
    return [tr("bounds so far") if reading.is_interim else tr(METHOD_LABELS[measured.method])]


def measure_symbol(reading: Reading | None, tree: Tree) -> str:
    if reading is None or reading.measured is None:
        return ""
    from fdita_qt.presentation.measures import symbol_text

    return symbol_text(reading.measured.measure, tree)


def _shown(measured: Measured, tree: Tree) -> Show:
    from fdita_qt.presentation.measures import number_text

    return lambda value, digits: number_text(value, measured.measure, tree, digits)


def _value(measured: Measured, tree: Tree) -> str:
    show = _shown(measured, tree)
    if measured.method is Method.EXACT:
        return show(measured.value, 4)
    return estimate(measured.value, measured.low, measured.high, show)


def estimate(value: float, low: float, high: float, show: Show) -> str:
    """With no more digits than the interval supports; a wide one shows its safe end."""
    if not math.isfinite(high - low):
        return f"≈ {show(value, 2)}"
    if high - low > _WIDE * low:
        return f"≤ {format_ends(low, high, show)[1]}"
    return f"≈ {show(value, 2 if high - low > _WIDE / 10 * low else 3)}"


def verdict_captions(verdict: Verdict | None) -> list[str]:
    """Such as `✓ SIL 2 met ×3.9`, and then ever shorter ways to say so."""
    if verdict is None:
        return [tr("target"), "…"]
    from fdita_qt.presentation.targets import margin_text, standard_text, verdict_text

    words, standard = verdict_text(verdict), standard_text(verdict.target)
    if verdict.met is None:
        return [f"? {words}", "?"]
    sign, margin = "✓" if verdict.met else "✗", margin_text(verdict)
    named = [(standard, words, margin), (standard, margin)] if standard else []
    options = [*named, (words, margin)]
    return [" ".join(filter(None, (sign, *each))) for each in (*options, (margin,), ())]


def verdict_sentence(verdict: Verdict, tree: Tree) -> str:
    from fdita_qt.presentation.measures import headline
    from fdita_qt.presentation.targets import margin_text, target_text, verdict_text

    target = target_text(verdict.target, tree)
    if verdict.measured is None:
        return f"{target}: {verdict.reason}"
    return tr(
        "{target}: {verdict}, with {value} and a margin of {margin}",
        target=target,
        verdict=verdict_text(verdict),
        value=headline(verdict.measured, tree),
        margin=margin_text(verdict),
    )


def result_sentences(reading: Reading | None, tree: Tree) -> list[str]:
    """A node's numbers at length, for a tooltip."""
    if reading is None:
        return []
    from fdita_qt.presentation.measures import headline, method_text, period_text

    lines = [
        f"{headline(each, tree, 9)} ({period_text(each, tree)}; {method_text(each, tree)})"
        for each in (reading.measured, reading.present)
        if each
    ]
    warnings = reading.measured.warnings if reading.measured else ()
    return [*lines, str(reading.error or ""), *warnings]


def numbers_legend(readings: Mapping[str, Reading], tree: Tree) -> str:
    """What the numbers on the nodes are, for paper."""
    found = [each.measured for each in readings.values() if each.measured]
    if not found:
        return ""
    from fdita_qt.presentation.measures import period_text

    text = tr(
        "Numbers on events: {measure} ({period}), exact unless marked.",
        measure=tr(MEASURE_LABELS[found[0].measure]),
        period=period_text(next((each for each in found if each.before_test), found[0]), tree),
    )
    if any(each.present for each in readings.values()):
        return f"{text} {tr(MEASURE_LABELS[Measure.UNAVAILABILITY])}."
    return text
