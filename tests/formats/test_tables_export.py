"""An exported tree comes back the same, or the export says what it could not hold."""

import io
import subprocess
import sys
from dataclasses import replace

import openpyxl
import pytest

from fdita_qt.formats import load, save
from fdita_qt.formats.exchange import Notes
from fdita_qt.formats.tables import as_csv, as_xlsx
from fdita_qt.formats.tables.replacing import lost_by_replacing
from fdita_qt.formats.tables.vocabulary import MEANINGS
from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.events import BASIC_FIELDS, BasicEvent, Gate
from fdita_qt.model.laws import Exponential, Weibull
from fdita_qt.model.parameters import Parameter, Uncertainty
from fdita_qt.model.targets import Target
from fdita_qt.model.tree import Tree
from fdita_qt.model.variants import Variant
from tests.formats.tabular import workbook

CHANNEL = BasicEvent(
    Exponential(0), duration=8, test_interval=1, diagnostic_coverage=0.9, test_coverage=0.8,
    full_test_interval=87_600, formulas={"law.rate": "2 * k", "test_interval": "365 * 24"},
)  # fmt: skip
PUMP = BasicEvent(
    Exponential(1e-5), test_interval=720, test_duration=2, unavailable_in_test=True, rate_in_test=0,
    failed_by_test=1e-3, test_detection=0.9, failed_after_repair=0.01,
)  # fmt: skip
TREE = Tree(
    title="Trip",
    description="Two\nlines",
    top="top",
    flight_time=5,
    measure="mean_frequency",
    events={
        "top": Gate("or", ("pair", "worn", "gear", "pump"), target=Target("mean_frequency", 1e-7)),
        "pair": Gate("and", ("a", "a "), target=Target("mean_unavailability", sil=2)),
        "a": BasicEvent(failure_model="sensor"),
        "a ": BasicEvent(failure_model="sensor", first_test=4380),
        "worn": BasicEvent(Weibull(2, 1e4 / 3), test_interval=100, test_renews=True),
        "pump": PUMP,
        "gear": BasicEvent(Exponential(1e-5), exposure=0.5),
    },
    failure_models={"sensor": CHANNEL},
    common_causes={"a": CommonCause(("a", "a "), "beta", ("β",), diagnosed_factors=(0.05,))},
    parameters={
        "k": Parameter(1e-6, "rate", "Base", Uncertainty("lognormal", 3), "OREDA"),
        "β": Parameter(0.1),
    },
)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_everything_comes_back(tmp_path, suffix):
    assert save(TREE, path := tmp_path / f"events{suffix}") == ()
    assert load(path) == TREE


def test_what_a_table_cannot_hold_is_named():
    tree = replace(TREE, variants={"better": Variant(parameters={"k": 1e-7})})
    tree = tree.with_events({"gear": replace(TREE.events["gear"], label=" Gear")})
    as_csv.write(tree, notes := Notes())
    assert [text.rpartition(": ")[2] for text in notes.warnings()] == ["gear (label).", "better."]


def test_every_number_of_an_event_has_a_column():
    assert BASIC_FIELDS.keys() <= MEANINGS.keys()


def test_only_an_untouched_export_may_be_replaced_by_another():
    old, new = (as_xlsx.write(tree, Notes()) for tree in (TREE, replace(TREE, title="Other")))
    assert lost_by_replacing(old, new) == ""
    book = openpyxl.load_workbook(io.BytesIO(old))
    book.active["B2"] = "Typed by hand"
    book.save(edited := io.BytesIO())
    assert "would be changed or lost" in lost_by_replacing(edited.getvalue(), new)
    assert "Sheet, Data" in lost_by_replacing(workbook(["id"], first_sheet=["Costs"]), new)


@pytest.mark.skipif(sys.platform == "win32", reason="it has no limit on the size of a file")
def test_a_full_disk_gives_one_message(tmp_path):
    (tmp_path / "in.csv").write_text("id,rate\n" + "".join(f"e{n},1\n" for n in range(500)))
    program = (
        "import resource, sys; from fdita_qt.cli import main;"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (3000, 3000)); sys.exit(main(sys.argv[1:]))"
    )
    words = ["convert", tmp_path / "in.csv", tmp_path / "out.xlsx"]
    run = subprocess.run([sys.executable, "-Bc", program, *words], capture_output=True, text=True)
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)
    assert "was not saved" in run.stderr
