"""An event's curves over time, and the table of their values."""

import numpy as np

from fdita_qt.analyses.flights import FlightFigures
from fdita_qt.analyses.integrity import Integrity
from fdita_qt.analyses.measures import Measured, from_result
from fdita_qt.analyses.plot_times import trace
from fdita_qt.analyses.sawtooth import sawtooth
from fdita_qt.analyses.schedule import is_at_a_test, tests_beneath
from fdita_qt.engine.result import METHOD_LABELS, Method, Result
from fdita_qt.engine.route import evaluate, presence_each
from fdita_qt.gui.report.charts import Band, Chart, place_charts
from fdita_qt.gui.report.study import Study
from fdita_qt.gui.report.tables import table
from fdita_qt.gui.widgets.plot_data import Guide, Series
from fdita_qt.model.display import format_number, format_probability
from fdita_qt.model.errors import FditaError
from fdita_qt.model.measures import Measure
from fdita_qt.model.targets import SIL_LIMITS
from fdita_qt.model.text import phrase, tr
from fdita_qt.presentation.measures import band_text, method_text, value_text

_F, _Q = phrase("F, has happened by t"), phrase("Q, is present at t")
_SHARES_OF_THE_MISSION = np.array([0, 0.1, 0.25, 0.5, 0.75])
_TALL = 250.0


def write_sawtooth(study: Study, found: Integrity) -> None:
    limits = [1.0, *SIL_LIMITS[Measure.MEAN_UNAVAILABILITY].values(), 0.0]
    bands = [Band(limits[sil + 1], limits[sil], band_text(sil)) for sil in range(len(limits) - 1)]
    guides = [Guide(y=found.pfd.value, text=tr("mean"), colour="text")]
    if found.peak is not None:
        guides.append(Guide(y=found.peak, text=tr("peak"), colour=1))
    _write_q(study, found.pfd.event, found.time, guides, bands)


def write_flights(study: Study, found: FlightFigures) -> None:
    guides = [
        Guide(y=found.per_flight, text=tr("average"), colour="text"),
        Guide(y=found.worst_flight, text=tr("worst"), colour=1),
    ]
    _write_q(study, found.event, found.time, guides, [])


def _write_q(study: Study, event: str, end: float, guides: list[Guide], bands: list[Band]) -> None:
    found = sawtooth(study.tree, event, end, study.control)
    band = () if found.method is Method.EXACT else (found.low, found.high)
    series = Series(found.times, found.values, tr(METHOD_LABELS[found.method]), 0, "solid", *band)
    title = tr("Probability at the end of a flight") if found.is_by_flight else tr(_Q)
    ceiling = found.below_spikes or np.inf
    guides = [guide for guide in guides if (guide.y or 0.0) <= ceiling]
    chart = Chart(f"t, {study.unit}", title, [series], guides, bands=bands, ceiling=ceiling)
    place_charts(study.paper, chart, height=_TALL)
    if found.peak > ceiling:
        peak = format_probability(found.peak, 3)
        study.paper.note(tr("For short times Q rises above the chart, up to {peak}.", peak=peak))
    _explain_band(study, found.method)


def _explain_band(study: Study, *methods: Method | None) -> None:
    if set(methods) - {Method.EXACT, None}:
        study.paper.note(tr("The shading around a curve shows its bounds or its 95 % interval."))


def write_curves(study: Study, result: Result) -> None:
    tree, paper, across = study.tree, study.paper, f"t, {study.unit}"
    curve = trace(tree, result.event, tree.mission_time, control=study.control)
    drawn = {_F: _series(curve, present=False)}
    if _has_q(curve):
        drawn[_Q] = _series(curve, present=True)
    charts = [Chart(across, tr(title), [one]) for title, one in drawn.items() if one]
    is_level = all(np.ptp(chart.series[0].y) == 0 for chart in charts)
    if is_level and Method.SIMULATED not in (curve.method, curve.present_method):
        paper.text(tr("The probability is the same throughout the mission, so no curve is drawn."))
        return
    charts = [chart for chart in charts if chart.y_label == tr(_F) or not study.is_safety_function]
    rates = {tr("Density of F"): curve.density, tr("Hazard"): curve.hazard}
    method = tr(METHOD_LABELS[curve.method]) if curve.method else ""
    of_rates = [
        Chart(across, f"{title}, 1/{study.unit}", [Series(curve.times, values, method, 2)])
        for title, values in rates.items()
        if values is not None and (values[np.isfinite(values)] > 0).any()
    ]
    paper.heading(tr("Curves"))
    for row in ([*charts, *of_rates[1:]],) if study.is_safety_function else (charts, of_rates):
        if row:
            place_charts(paper, *row)
    if of_rates and curve.jumps:
        paper.note(tr("A jump of F, such as a probability at time 0, is no part of the density."))
    _explain_band(study, curve.method, curve.present_method)
    _write_values(study, result)
    study.warn(curve.warnings if not study.is_safety_function else ())


def _has_q(result: Result) -> bool:
    """Q is worth showing only where it is not just F."""
    return result.can_end or result.cdf is None


def _series(curve: Result, *, present: bool) -> Series | None:
    values, low, high, method = (
        (curve.present, curve.present_low, curve.present_high, curve.present_method)
        if present
        else (curve.cdf, curve.cdf_low, curve.cdf_high, curve.method)
    )
    if values is None or method is None:
        return None
    band = () if method is Method.EXACT else (low, high)
    return Series(curve.times, values, tr(METHOD_LABELS[method]), int(present), "solid", *band)


def _write_values(study: Study, last: Result) -> None:
    tree, event, control = study.tree, last.event, study.control
    times = tree.mission_time * _SHARES_OF_THE_MISSION
    earlier = evaluate(tree, event, times, control=control, lifetime=False)
    places = [*((earlier, place) for place in range(len(times))), (last, 0)]
    tests = tests_beneath(tree, [event])[event]
    tested = [t for t in (*times, tree.mission_time) if is_at_a_test(tests, t)]
    before = tested and presence_each(tree, [event], tested, control=control, before=True)[event]
    header = [f"t, {study.unit}", tr(_F), tr("Method"), *[tr(_Q), tr("Method")] * _has_q(last)]
    rows = []
    for result, place in places:
        time = result.times[place]
        cells = _cells(study, from_result(result, Measure.PROBABILITY, place))
        if result.method is Method.EXACT and result.cdf is not None and result.survival is not None:
            cells[0] = format_probability(result.cdf[place], 9, result.survival[place])
        source, index = (
            (before, tested.index(time)) if before and time in tested else (result, place)
        )
        present = _cells(study, from_result(source, Measure.UNAVAILABILITY, index))
        rows.append([format_number(time, 10), *cells, *present * _has_q(last)])
    study.paper.need(160)
    table(study.paper, header, rows)
    if tested:
        study.paper.note(tr("Where t falls on a test, Q is taken just before it."))


def _cells(study: Study, found: Measured | FditaError) -> list[str]:
    if isinstance(found, FditaError):
        return ["—", tr("not computed")]
    return [value_text(found, study.tree, 9), method_text(found, study.tree)]
