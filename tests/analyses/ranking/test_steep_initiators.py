"""Initiators whose hazard or chance spans hundreds of orders of magnitude within the mission."""

import json
import math

import pytest

from fdita_qt.analyses.cut_sets.analysis import cut_sets
from fdita_qt.analyses.importance.analysis import importance
from fdita_qt.analyses.sequences.subjects import Subject
from fdita_qt.formats import native
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Probability, Weibull
from tests.trees import gate, tree_of


@pytest.mark.parametrize(
    ("law", "by_the_end"),
    [
        ({"kind": "weibull", "scale": 100, "shape": 0.9}, 1 - math.exp(-1)),
        ({"kind": "weibull", "scale": 100, "shape": 0.3}, 1 - math.exp(-1)),
        ({"kind": "weibull", "scale": 100, "shape": 80}, 1 - math.exp(-1)),
        ({"kind": "lognormal", "mu": math.log(100), "sigma": 0.1}, 0.5),
    ],
)
def test_a_sequence_is_ranked_whatever_the_law_of_its_initiator(law, by_the_end):
    sequences = {"s": {"path": {"bund": True}}}
    content = {
        "format": "fdita-tree",
        "version": 2,
        "mission_time": 100,
        "events": {"leak": {"law": law}, "bund": {"law": {"kind": "probability", "p": 0.1}}},
        "event_trees": {"t": {"initiator": "leak", "columns": ["bund"], "sequences": sequences}},
    }
    tree, frequency = native.read(json.dumps(content).encode()), 0.1 * by_the_end / 100
    assert cut_sets(tree, Subject()).probability == pytest.approx(frequency, rel=1e-8)
    rows = importance(tree, Subject()).events
    assert rows["bund"].birnbaum == pytest.approx(frequency / 0.1, rel=1e-8)
    # A leak that is always present begins once, at time 0.
    assert rows["leak"].birnbaum == pytest.approx(0.1 / 100, rel=1e-8)


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("shape", [0.3, 0.6])
def test_a_hazard_that_is_infinite_after_every_test(shape):
    young = BasicEvent(Weibull(shape, 500), test_interval=20, test_renews=True)
    tree = tree_of(
        90,
        top=gate("or", "both other"),
        both=gate("and", "young open"),
        young=young,
        open=Probability(0.5),
        other=Probability(0.01),
    )
    failures = sum(-math.expm1(-((span / 500) ** shape)) for span in (20, 20, 20, 20, 10))
    first, second = cut_sets(tree, measure="mean_frequency").cut_sets
    assert (set(first.events), second.events) == ({"young", "open"}, ("other",))
    assert first.probability == pytest.approx(0.99 * 0.5 * failures / 90, rel=1e-8)
