import json
import math
import subprocess
import sys

import pytest

import fdita_qt
from fdita_qt.cli import main
from fdita_qt.shipped import SAMPLES
from tests.trees import nine_digits, tree_of

FIRE = str(SAMPLES / "fire.fdita")


def test_json_agrees_with_the_python_api(capsys):
    assert main(["eval", FIRE, "--json", "--at", "1000", "8760"]) == 0
    answer = json.loads(capsys.readouterr().out)
    result = fdita_qt.evaluate(fdita_qt.load(FIRE), times=[1000, 8760])
    assert answer["cdf"] == answer["cdf_low"] == answer["present"] == result.cdf.tolist()
    assert answer["cdf"][1] == nine_digits(0.4387458919)
    assert (answer["method"], answer["mean_time"], answer["warnings"]) == ("exact", "inf", [])


def test_the_table_says_how_the_value_was_found(capsys):
    assert main(["eval", FIRE]) == 0
    text = capsys.readouterr().out
    assert "0.4387458919" in text
    assert "exact" in text


def test_mission_figures_of_a_tested_unit(capsys, tmp_path):
    valve = fdita_qt.BasicEvent(fdita_qt.Exponential(1e-3), test_interval=100)
    fdita_qt.save(tree_of(400, valve=valve), tmp_path / "valve.fdita")
    assert main(["eval", str(tmp_path / "valve.fdita"), "--figures", "--json"]) == 0
    figures = json.loads(capsys.readouterr().out)["figures"]
    assert figures["mean_unavailability"] == nine_digits(1 + math.expm1(-0.1) / 0.1)
    assert main(["eval", str(tmp_path / "valve.fdita"), "--figures"]) == 0
    assert "(PFDavg): 0.04837418036" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "word"),
    [
        ([FIRE, "--event", "fier"], "Did you mean 'fire'"),
        (["absent.fdita"], "absent.fdita"),
        (["a.doc"], "extension"),
    ],
)
def test_bad_input_gives_one_message_and_status_2(capsys, arguments, word):
    assert main(["eval", *arguments]) == 2
    out, error = capsys.readouterr()
    assert not out
    assert word in error
    assert error.count("\n") == 1


def test_a_tree_without_repeated_events_needs_neither_qt_nor_numba():
    program = (
        "import sys, fdita_qt, fdita_qt.cli; fdita_qt.evaluate(fdita_qt.load(sys.argv[1]));"
        "fdita_qt.cli.main(['eval', sys.argv[1]]);"
        "print(sorted({'PySide6', 'pyqtgraph', 'numba', 'sympy'} & sys.modules.keys()))"
    )
    command = [sys.executable, "-c", program, str(SAMPLES / "cooling_water.fdita")]
    assert subprocess.check_output(command, encoding="utf-8").splitlines()[-1] == "[]"
