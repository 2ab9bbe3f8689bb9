import json
import math
import tracemalloc

import pytest

from fdita_qt.cli import main
from fdita_qt.formats import save
from fdita_qt.model.laws import Exponential, Weibull
from tests.trees import gate, tree_of

SEVEN = "sample_trees/seven_blocks.fdita"


@pytest.fixture
def answer(capsys):
    def run(*words):
        assert main(["simulate", *map(str, words), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


@pytest.fixture
def saved(tmp_path):
    def write(tree):
        save(tree, tmp_path / "tree.fdita")
        return tmp_path / "tree.fdita"

    return write


def test_the_seven_blocks(answer):
    found = answer(SEVEN, "--at", 0.5, 0.25, "--trials", "2e4", "--bins", 12, "--seed", 4)
    assert (found["trials"], found["times"], found["fit"]) == (20_000, [0.5, 0.25], None)
    for time, low, high in zip(found["times"], found["cdf_low"], found["cdf_high"], strict=True):
        f = 1 - math.exp(-((time / 0.5) ** 2))
        assert low < f**2 + f**3 - f**5 - f**6 + f**7 < high
    assert (len(found["bin_edges"]), len(found["counts"]), sum(found["counts"])) == (13, 12, 20_000)
    assert found["degrees_of_freedom"] == 11
    assert found["p_value"] > 0.001


def test_a_fit_of_one_block(answer):
    fit = answer(SEVEN, "--event", "t1", "--fit", "weibull")["fit"]
    for found in (fit, fit["law"], fit["maximum_likelihood"]):
        assert [found[key] for key in ("shape", "scale", "shift")] == pytest.approx(
            [2, 0.5, 0], abs=0.03
        )
    assert fit["degrees_of_freedom"] == fit["cells"] - 1 - fit["fitted_parameters"]


def test_a_seed_gives_the_same_on_any_number_of_workers(answer):
    words = SEVEN, "--trials", 3_000_000, "--fit", "gamma", "--seed", 7
    assert answer(*words, "--workers", 1) == answer(*words, "--workers", 2)


def test_memory_does_not_grow_with_the_trials(answer):
    def peak(trials):
        tracemalloc.start()
        answer(SEVEN, "--event", "t1", "--trials", trials, "--workers", 1)
        found = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return found

    answer(SEVEN, "--trials", 10)
    assert peak(4_000_000) < peak(100_000) + 1_000_000


def test_trials_with_no_occurrence_are_counted(answer, saved):
    found = answer(saved(tree_of(top=gate("pand", "a b"), a=Exponential(1), b=Exponential(3))))
    assert sum(found["counts"]) + found["not_occurred"] == found["trials"]
    assert found["not_occurred"] == pytest.approx(75_000, rel=0.01)


def test_a_precision_for_a_rare_event(answer, saved):
    tree = tree_of(top=gate("and", "a b"), a=Weibull(1, 1e4), b=Weibull(1, 1e4))
    found = answer(saved(tree), "--precision", "5%")
    assert found["cdf"][0] == pytest.approx(1e-8, rel=0.1)
    assert sum(found["counts"]) == found["histogram_trials"]


def test_the_table_for_a_person(capsys):
    assert main(["simulate", "sample_trees/fire.fdita", "--trials", "1000", "--fit", "best"]) == 0
    text = capsys.readouterr().out
    for words in ("Simulated", "never", "Exact law: not rejected", "triangular"):
        assert words in text


@pytest.mark.parametrize(
    "words",
    ["--bins 0", "--bins 1e9", "--seed -1", "--fit cauchy", "--trials 1.5", "--precision x"],
)
def test_a_bad_option_is_named(capsys, words):
    with pytest.raises(SystemExit, match="2"):
        main(["simulate", SEVEN, *words.split()])
    assert words.split()[0] in capsys.readouterr().err.splitlines()[-1]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--event", "t9"], "no event"),
        (["--precision", "2"], "precision"),
        (["--scheduler", ""], "empty"),
    ],
)
def test_bad_input_gives_one_message(capsys, words, cause):
    assert main(["simulate", SEVEN, *words]) == 2
    assert cause in capsys.readouterr().err
