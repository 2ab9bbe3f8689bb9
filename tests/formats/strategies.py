"""Random trees for the round trips."""

from dataclasses import replace
from itertools import accumulate

from hypothesis import strategies as st

from fdita_qt.model import laws
from fdita_qt.model.common_cause import RULES, CommonCause
from fdita_qt.model.events import ROLES, BasicEvent, Gate, HouseEvent
from fdita_qt.model.gates import GATES
from fdita_qt.model.layout import Layout, Note
from fdita_qt.model.parameters import SPREADS, Parameter, Uncertainty
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import TIME_UNITS, Dimension

texts = st.text('aZ1я中😀"\\/*\n\r\t<>&;,=+-@.\0\x85\u2028\ud800\uffff ', max_size=6)
ids = texts.filter(str.strip)
positive = st.floats(1e-9, 1e9)
chances = st.just(0.0) | st.floats(1e-300, 1)
_shifts = st.just(0.0) | positive
_shapes = st.floats(0.01, 100)
_rising = st.lists(st.floats(1e-3, 1e8), min_size=3, max_size=3).map(lambda v: list(accumulate(v)))
any_law = st.one_of(
    st.builds(laws.Exponential, positive, _shifts),
    st.builds(laws.Weibull, _shapes, positive, _shifts),
    st.builds(laws.Rayleigh, positive, _shifts),
    st.builds(lambda v, shift: laws.Uniform(*v[:2], shift), _rising, _shifts),
    st.builds(lambda v, shift: laws.Triangular(*v, shift), _rising, _shifts),
    st.builds(laws.Normal, st.floats(-1, 0) | positive, st.floats(1, 1e9), _shifts),
    st.builds(laws.Lognormal, st.floats(-50, 50), _shapes, _shifts),
    st.builds(laws.Gamma, _shapes, positive, _shifts),
    st.builds(laws.Fixed, positive, _shifts),
    st.builds(laws.Probability, chances),
    st.builds(laws.Table, _rising, st.lists(chances, min_size=3, max_size=3).map(sorted)),
)
_described = {
    "label": texts, "description": texts, "source": texts,
    "attributes": st.dictionaries(texts, texts, max_size=2),
}  # fmt: skip
_basic = {**_described, "dormancy": chances, "role": st.sampled_from(list(ROLES))}
_formulas = st.dictionaries(
    st.sampled_from(["law.rate", "age", "dormancy", "duration", "probability"]),
    st.sampled_from(["k", "k / 2", "0.5"]),
)
leaves = st.one_of(
    st.builds(HouseEvent, st.booleans(), **_described),
    st.builds(BasicEvent, st.none() | any_law, **_basic),
    st.builds(
        BasicEvent,
        st.builds(laws.Exponential, positive),
        age=positive,
        formulas=_formulas,
        **_basic,
    ),
    st.builds(
        BasicEvent,
        any_law,
        duration=positive | any_law,
        recurring=st.booleans(),
        failed_at_start=chances,
        **_basic,
    ),
    st.builds(
        BasicEvent, any_law, test_interval=positive, first_test=st.none() | _shifts, **_basic
    ),
    st.builds(
        BasicEvent,
        any_law,
        duration=st.none() | positive | any_law,
        test_interval=positive,
        test_renews=st.booleans(),
        diagnostic_coverage=chances,
        test_coverage=chances,
        full_test_interval=st.none() | positive,
        **_basic,
    ),
    st.builds(
        BasicEvent,
        any_law,
        test_interval=st.floats(10, 1e6),
        test_duration=st.floats(0, 9),
        unavailable_in_test=st.booleans(),
        rate_in_test=st.none() | positive,
        failed_by_test=chances,
        test_detection=chances,
        failed_after_repair=chances,
        **_basic,
    ),
    st.builds(BasicEvent, any_law, exposure=positive, **_basic),
)
_options = {
    "k": st.none() | st.integers(1, 9),
    "strict": st.booleans(),
    "probability": st.none() | chances,
}
_gates = st.one_of(
    st.builds(
        Gate,
        st.just(name),
        st.just(()),
        **({kind.option: _options[kind.option]} if kind.option else {}),
        formulas=_formulas,
        **_described,
    )
    for name, kind in GATES.items()
)


@st.composite
def _layouts(draw, names):
    name, point = st.sampled_from(names), st.tuples(st.floats(-1e6, 1e6), st.floats(-1e6, 1e6))
    pages = draw(st.none() | st.lists(name, unique=True, max_size=2).map(tuple))
    page = st.sampled_from(pages) if pages else st.nothing()
    return Layout(
        draw(st.dictionaries(name, point, max_size=2)),
        draw(st.dictionaries(st.tuples(name, name), point, max_size=2)),
        draw(st.frozensets(name, max_size=2)),
        pages,
        draw(st.dictionaries(name, page, max_size=2)) if pages else {},
        tuple(draw(st.lists(st.builds(Note, texts, point, st.none() | page), max_size=2))),
    )


@st.composite
def any_trees(draw):
    """Any key of the file may be set, and the tree may be unfinished."""
    names = draw(st.lists(ids, min_size=1, max_size=7, unique=True))
    events = {}
    for name in names:
        if events and draw(st.booleans()):
            inputs = draw(st.lists(st.sampled_from(list(events)), unique=True, max_size=3))
            events[name] = replace(draw(_gates), inputs=tuple(inputs))
        else:
            events[name] = draw(leaves)
    basic = [name for name, event in events.items() if isinstance(event, BasicEvent)]
    groups = {}
    if len(basic) > 1 and draw(st.booleans()):
        model, rule = (
            draw(st.sampled_from(["beta", "mgl", "alpha"])),
            draw(st.sampled_from(list(RULES))),
        )
        groups[draw(texts)] = CommonCause(
            tuple(basic), model, (draw(st.sampled_from([0.1, "k"])),), rule, draw(texts)
        )
    uncertainty = st.none() | st.builds(
        Uncertainty, st.sampled_from(list(SPREADS)), st.floats(1, 9)
    )
    parameter = st.builds(
        Parameter, positive | st.just("2 * k"), st.sampled_from(Dimension), texts, uncertainty
    )
    return Tree(
        events={name: events[name] for name in draw(st.permutations(names))},
        top=draw(st.none() | st.sampled_from(names)),
        title=draw(texts),
        description=draw(texts),
        time_unit=draw(st.sampled_from(list(TIME_UNITS))),
        mission_time=draw(positive),
        parameters={"k": Parameter(0.25), "λ": draw(parameter)},
        common_causes=groups,
        flight_time=draw(st.none() | positive),
        layout=draw(_layouts(names)),
    )


@st.composite
def static_trees(draw):
    names = draw(st.lists(ids, min_size=5, max_size=9, unique=True))
    law = st.builds(laws.Probability, st.floats(0.01, 0.99)) | st.builds(
        laws.Exponential, st.floats(0.01, 3)
    )
    events = {name: draw(st.builds(BasicEvent, law, **_described)) for name in names[:4]}
    for name in names[4:]:
        kind = draw(st.sampled_from(["and", "or", "vote", "xor", "not"]))
        inputs = draw(
            st.lists(
                st.sampled_from(list(events)),
                min_size=1,
                max_size=1 if kind == "not" else 4,
                unique=True,
            )
        )
        k = draw(st.integers(1, len(inputs))) if kind == "vote" else None
        events[name] = Gate(kind, tuple(inputs), k=k, label=draw(texts))
    return Tree(events=events, top=names[-1], title=draw(texts))
