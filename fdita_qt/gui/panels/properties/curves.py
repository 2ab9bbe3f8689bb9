"""What the panel's plot shows of an event: which curves, which guides, and over what range."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum

import numpy as np

from fdita_qt.analyses.sawtooth import Sawtooth
from fdita_qt.engine.result import Method, Result
from fdita_qt.gui.widgets.plot_data import Guide, Series, Stripe
from fdita_qt.model.display import format_number, format_probability
from fdita_qt.model.laws import Array
from fdita_qt.model.measures import Measure
from fdita_qt.model.targets import SIL_LIMITS
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree
from fdita_qt.presentation.measures import band_text

_MOST_LABELLED_JUMPS = 3
_MOST_JUMPS = 30
# Companions widen the plot only while the event's own curve keeps this share of its height.
_LEAST_SHARE = 0.15
_MOST_DECADES = 20
_SAWTOOTH_DECADES = 3
_BAND_COLOURS = {1: 3, 2: 4, 3: 2, 4: 5}
_HEADROOM = 1.15  # for the words above a level line


class View(Enum):
    """The value is the name of the Result's array."""

    CDF = "cdf"
    PRESENT = "present"
    DENSITY = "density"
    HAZARD = "hazard"

    def of(self, result: Result) -> Array | None:
        return getattr(result, self.value)


@dataclass(frozen=True)
class Picture:
    """An event's curve, and its companions as they arrive."""

    tree: Tree
    curve: Result
    inputs: Mapping[str, Result] = field(default_factory=dict)
    pins: Sequence[tuple[str, Result]] = ()
    #: The product of the inputs' F, which codes of practice use for an AND of lasting events.
    product: Array | None = None
    #: Whether the inputs, pins and product have been looked for.
    is_complete: bool = False
    lifetime: Result | None = None

    @property
    def caption(self) -> str:
        return caption(self.tree, self.curve.event)


def caption(tree: Tree, event: str) -> str:
    return " ".join(tree.events[event].label.split()) or event


def series_of(picture: Picture, view: View) -> list[Series]:
    """The event's own curves come first."""
    curve, series = picture.curve, own_series(picture, view)
    if not series:
        return []
    if view is View.CDF and picture.product is not None:
        series.append(
            Series(curve.times, picture.product, tr("product of the inputs"), "muted", "dashed")
        )
    for place, (name, pin) in enumerate(picture.pins):
        if (values := view.of(pin)) is not None:
            series.append(
                Series(pin.times, _finite(values), name, 2 + place, "dotted", *_band(pin, view))
            )
    for place, (name, result) in enumerate(picture.inputs.items()):
        if (values := view.of(result)) is not None:
            label = caption(picture.tree, name)
            series.append(Series(result.times, _finite(values), label, 1 + place % 6, "faint"))
    return series


def own_series(picture: Picture, view: View) -> list[Series]:
    curve, series = picture.curve, []
    shows_both = view is View.CDF and curve.can_end
    if (values := view.of(curve)) is not None:
        name = tr("has happened by t") if shows_both else picture.caption
        series.append(Series(curve.times, _finite(values), name, 0, "solid", *_band(curve, view)))
    # Q falls after every flight, far more often than the curve has points.
    has_q = curve.present is not None and (picture.tree.flight_time is None or not series)
    if view is View.CDF and has_q and curve.present is not None and (shows_both or not series):
        limits = curve.present_low, curve.present_high
        series.append(
            Series(curve.times, curve.present, tr("is present at t"), 1, "solid", *limits)
        )
    return series


def guides_of(picture: Picture, view: View) -> Iterator[Guide]:
    whole = picture.lifetime
    if view is View.CDF:
        if whole and whole.ever and (whole.ever < 1 or whole.never):
            ever = format_probability(whole.ever, 4, whole.never)
            yield Guide(y=whole.ever, text=tr("ever: {value}", value=ever), colour=0)
        return
    jumps = [jump for jump in picture.curve.jumps if jump[0] <= picture.curve.times[-1]]
    for place, (time, size) in enumerate(sorted(jumps, key=lambda j: -j[1])[:_MOST_JUMPS]):
        text = tr("F jumps by {size}", size=format_number(size, 3))
        yield Guide(x=time, text=text if place < _MOST_LABELLED_JUMPS else "", colour=0)


def height_of(picture: Picture, view: View, *, log_x: bool, log_y: bool) -> tuple[float, float]:
    """A range that keeps the event's own curve readable; NaN leaves an end to the plot."""
    own = np.concatenate([_shown(one, log_x) for one in own_series(picture, view)])
    top = float(own.max(initial=0.0))
    others = [float(_shown(one, log_x).max(initial=0.0)) for one in series_of(picture, view)]
    others += [min(_HEADROOM * g.y, 1.0) for g in guides_of(picture, view) if g.y is not None]
    if log_y:
        low = max(float(own[own > 0].min(initial=top)), top * 10.0**-_MOST_DECADES)
        return (low if top else np.nan), max(others) or np.nan
    fitting = [height for height in others if not top or height * _LEAST_SHARE <= top]
    return 0.0, max(fitting, default=top)


def sawtooth_series(tooth: Sawtooth, picture: Picture | None) -> list[Series]:
    name = tr("each flight") if tooth.is_by_flight else "Q"
    series = [
        Series(tooth.times, tooth.values, name, 1, "solid", tooth.low, tooth.high),
        *_levels(tooth),
    ]
    pins = picture.pins if picture and not tooth.is_by_flight else ()
    for place, (label, pin) in enumerate(pins):
        if pin.present is not None:
            series.append(Series(pin.times, pin.present, label, 2 + place, "dotted"))
    return series


def _levels(tooth: Sawtooth) -> Iterator[Series]:
    """Their values are in the legend, since words on the plot would hide the teeth."""
    sign, span = "" if tooth.method is Method.EXACT else "≈ ", tooth.times[[0, -1]]
    mean, peak = (sign + format_probability(each, 3) for each in (tooth.mean, tooth.peak))
    yield Series(span, [tooth.mean] * 2, tr("mean {value}", value=mean), 0, "dashed")
    name = tr("worst {value}", value=peak) if tooth.is_by_flight else tr("peak {value}", value=peak)
    yield Series(span, [tooth.peak] * 2, name, "muted", "dashed")


def sil_stripes() -> list[Stripe]:
    limits = SIL_LIMITS[Measure.MEAN_UNAVAILABILITY]
    return [
        Stripe(limits.get(sil + 1, 0.0), limit, band_text(sil), _BAND_COLOURS[sil])
        for sil, limit in limits.items()
    ]


def sawtooth_height(
    tooth: Sawtooth, series: Sequence[Series], *, log_y: bool
) -> tuple[float, float]:
    top = max(float(_shown(one, True).max(initial=0.0)) for one in series)
    teeth = tooth.below_spikes or top
    if log_y:
        return (teeth / 10**_SAWTOOTH_DECADES, 2 * top) if top else (np.nan, np.nan)
    return 0.0, min(_HEADROOM * teeth, 1.0)


def _shown(one: Series, log_x: bool) -> Array:
    times, values = np.asarray(one.x), np.asarray(one.y if one.high is None else one.high)
    keep = np.isfinite(values)
    if not log_x:
        # Beside a pole of the density the values are as large as one likes.
        for pole in times[1:-1][~keep[1:-1] & keep[2:]].tolist() + [0.0] * (not keep[0]):
            keep &= (times < pole) | (times > pole + times[-1] / 500)
    return values[keep]


def _finite(values: Array) -> Array:
    return np.where(np.isfinite(values), values, np.nan)


def _band(result: Result, view: View) -> tuple[Array | None, Array | None]:
    has_band = view is View.CDF and result.method is not Method.EXACT
    return (result.cdf_low, result.cdf_high) if has_band else (None, None)
