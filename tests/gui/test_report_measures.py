"""What the report says of measures, targets, variants, solvers and inputs."""

import json
import math
import re
import time
from dataclasses import fields, replace
from itertools import count

import pytest

from fdita_qt.cli import main
from fdita_qt.engine.budget import Budget
from fdita_qt.engine.control import Control
from fdita_qt.engine.provenance import Solver
from fdita_qt.formats import load
from fdita_qt.gui.report import Provenance, Scope, report_pdf
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.laws import Exponential, Probability, Weibull
from fdita_qt.model.parameters import Parameter, Uncertainty
from fdita_qt.model.report_details import ReportDetails
from fdita_qt.model.targets import Target
from fdita_qt.model.tree import Tree
from fdita_qt.model.variants import Variant
from fdita_qt.presentation.inputs import model_of
from fdita_qt.shipped import SAMPLES
from tests.gui.report_pages import lacking, needs_pdftotext, pages_of, report

pytestmark = [needs_pdftotext, pytest.mark.usefixtures("qapp")]
__all__ = ["report"]

RATE, INTERVAL = 1e-6, 8760
VALVE = BasicEvent(Exponential(RATE), test_interval=INTERVAL, formulas={"test_interval": "tau"})
FUNCTION = Tree(
    top="valve",
    mission_time=4 * INTERVAL,
    events={"valve": replace(VALVE, target=Target("mean_unavailability", sil=3))},
    parameters={"tau": Parameter(INTERVAL, "time")},
    variants={"often": Variant({"tau": 1095}, label="Eight tests a year")},
)


def pfd(interval):
    return 1 + math.expm1(-RATE * interval) / (RATE * interval)


def test_a_safety_function_is_headlined_by_pfdavg_and_its_verdict(report):
    cover, *rest = report(FUNCTION)
    peak, note = -math.expm1(-RATE * INTERVAL), "judges probability alone"
    assert not lacking(
        cover, f"PFDavg = {pfd(INTERVAL):.4g}", "Band SIL 2", "missed, margin ×0.228"
    )
    assert note in cover and "Q =" not in cover
    in_sil_2 = 1 + math.log1p(-1e-3) / (RATE * INTERVAL)
    assert not lacking(
        rest,
        f"Risk reduction factor {1 / pfd(INTERVAL):.4g}",
        f"PFH {peak / INTERVAL:.6g} /h exact".replace("e-0", "e-"),
        f"Peak of Q {peak:.4g}",
        f"Time in band: SIL 2 {100 * in_sil_2:.1f} %",
        f"Eight tests a year {pfd(1095):.4g} ×0.125 exact met, ×1.82",
        "limit 0.001",
        f"35040 {-math.expm1(-RATE * 35040):.9g} exact {peak:.9g} exact",
    )


def test_q_on_the_cover_is_never_that_just_after_a_test(report):
    peak = f"{-math.expm1(-RATE * INTERVAL):.4g}"
    cover = report(FUNCTION, "--measure", "unavailability", "--sections", "")[0]
    assert f"Q = {peak} at 35040 h, just before the test" in cover
    cover = report(FUNCTION, "--measure", "probability", "--sections", "")[0]
    assert not lacking(cover, f"Q = {peak} (at 35040 h, just before", f"PFDavg = {pfd(8760):.4g}")


def test_a_mission_shorter_than_the_test_interval_gets_no_band_from_its_own_mean(report):
    cover = report(replace(FUNCTION, mission_time=100), "--sections", "")[0]
    assert "Band" not in cover
    assert not lacking(cover, "missed", f"PFDavg = {pfd(INTERVAL):.4g} (from 0 to 8760 h")


def test_a_variant_and_settings_are_named_on_the_cover(report):
    cover = report(FUNCTION, "--variant", "often", "--sections", "targets")[0]
    assert not lacking(cover, f"PFDavg = {pfd(1095):.4g}", "Variant Eight tests a year", "— met")
    cover = report(FUNCTION, "--set", "tau=2190", "--sections", "targets")[0]
    assert not lacking(cover, f"PFDavg = {pfd(2190):.4g}", "Changed for this report tau = 2190")


def test_leaving_sections_out_hides_no_missed_target(report):
    tree = replace(FUNCTION, top="top", events={"top": Gate("or", ("valve",)), **FUNCTION.events})
    cover, *rest = report(replace(tree, report=ReportDetails(sections=("inputs", "gates"))),
                          "--without", "gates", "--revision", "C")  # fmt: skip
    assert not lacking(cover, "Met: 0 of 1. Not met: valve.", "Left out: Scope", "Revision: C")
    assert "Contents 1. Input data 2 2. Warnings 2 Left" in cover
    assert "Gate and inputs" not in " ".join(rest)


def test_an_unknown_section_is_refused_by_name():
    with pytest.raises(TreeError, match="Unknown section 'cutset'"):
        ReportDetails(sections=("cutset",))


def test_flights_give_the_average_and_the_worst(report):
    active, latent = BasicEvent(Exponential(1e-4)), BasicEvent(Exponential(1e-5), test_interval=50)
    events = {"top": Gate("and", ("a", "b")), "a": active, "b": latent}
    cover, *rest = report(Tree(top="top", events=events, flight_time=5, mission_time=5))
    flights = [math.expm1(-5e-4) * math.expm1(-5e-5 * number) for number in range(1, 11)]
    assert sum(flights) / 50 == pytest.approx(2.749e-8, rel=2e-4)
    assert not lacking(cover, "P/FH = 2.749e-8 /h", "extended to 50 h")
    worst = f"worst flight {flights[-1]:.6g} exact".replace("e-0", "e-")
    assert not lacking(rest, worst, "Active: checked before", "Latent between", "Flights of 5 h")
    assert "Nothing is repaired" not in " ".join(rest)


def test_the_sample_agrees_with_the_commands_and_lists_its_data(report, capsys):
    path = SAMPLES / "trip_function.fdita"
    assert main(["compare", str(path), "--json"]) == 0
    found, tree = json.loads(capsys.readouterr().out), load(path)
    pages = report(path)
    assert f"PFDavg = {found['base']['value']:.4g}" in pages[0]
    rows = (f"{tree.variants[n].label} {v['value']:.4g}" for n, v in found["variants"].items())
    assert not lacking(
        pages, *rows, "Common cause 'Valves'", "Valve 1 does not close", "β_D = 0.02",
        "λDD = 9e-7 /h; λDU = 1e-7 /h", "Failure model 'valve'", "Mean time to repair: 24 h",
        "Test coverage: valve_test_coverage = 0.9", "Tested together", "Markov chain",
    )  # fmt: skip
    staggered = report(path, "--variant", "staggered", "--sections", "inputs,assumptions")
    assert not lacking(staggered, "First test: proof_test / 2 = 4380 h", "tests are staggered")


WORN = BasicEvent(Weibull(2, 1e4), test_interval=100)
PLAIN = BasicEvent(Weibull(2, 1e4), duration=5.0)
CHANGES = {
    "law": (WORN, Weibull(3, 1e4)),
    "age": (WORN, 7.0),
    "duration": (WORN, 3.0),
    "recurring": (PLAIN, True),
    "test_interval": (WORN, 200.0),
    "first_test": (WORN, 50.0),
    "failed_at_start": (WORN, 0.1),
    "dormancy": (WORN, 0.5),
    "role": (WORN, "undeveloped"),
    "test_renews": (WORN, True),
    "diagnostic_coverage": (WORN, 0.6),
    "test_coverage": (WORN, 0.7),
    "full_test_interval": (WORN, 400.0),
    "test_duration": (WORN, 2.0),
    "unavailable_in_test": (replace(WORN, test_duration=2.0), True),
    "rate_in_test": (replace(WORN, test_duration=2.0), 0.0),
    "failed_by_test": (WORN, 0.01),
    "test_detection": (WORN, 0.9),
    "failed_after_repair": (WORN, 0.02),
    "exposure": (BasicEvent(Weibull(2, 1e4)), 2.0),
    "failure_model": (WORN, "pump"),
}


def test_every_key_of_a_basic_event_shows_in_the_inputs():
    own = {each.name for each in fields(BasicEvent) if each.repr}
    assert own - {each.name for each in fields(Gate)} == set(CHANGES)
    for key, (unit, value) in CHANGES.items():
        changed = replace(unit, **{key: value})
        assert list(model_of(changed, Tree())) != list(model_of(unit, Tree())), key


def test_the_assumptions_do_not_make_a_worn_unit_young(report):
    text = " ".join(report(Tree(top="u", events={"u": WORN}), "--sections", "assumptions"))
    assert "A working unit keeps its age at a test" in text


def test_the_assumptions_say_what_a_test_does_to_its_unit(report):
    unit = BasicEvent(Exponential(1e-5), test_interval=100, test_duration=2, test_detection=0.9)
    text = " ".join(report(Tree(top="u", events={"u": unit}), "--sections", "assumptions"))
    assert "finds a failure at its end" in text and "same chance at the next test" in text
    assert "bad restart" not in text


def test_the_report_says_when_outages_run_off_the_chart(report):
    unit = BasicEvent(Exponential(1e-6), test_interval=2190, test_duration=2)
    for is_out in False, True:
        tree = Tree(top="u", events={"u": replace(unit, unavailable_in_test=is_out)})
        assert ("Q rises above the chart, up to 1" in " ".join(report(tree))) == is_out


def made_with(tree, tmp_path, excluded=(), sections=None, **limits):
    control = Control(
        budget=Budget(excluded=frozenset(excluded), simulation_work=3_000_000, **limits)
    )
    pdf, _ = report_pdf(Scope(tree), ReportDetails(sections=sections), Provenance(), control)
    (tmp_path / "r.pdf").write_bytes(pdf)
    return pages_of(tmp_path / "r.pdf")


def test_bounds_are_shown_as_bounds_with_the_solver_that_declined(tmp_path):
    unit = BasicEvent(Exponential(1e-4), duration=Exponential(0.1), recurring=True)
    tree = Tree(top="top", events={"top": Gate("and", ("a", "b")), "a": unit, "b": unit})
    exact = float(re.search(r"F = ([\d.]+)", made_with(tree, tmp_path, sections=())[0])[1])
    cover, *rest = made_with(tree, tmp_path, (), ("results", "solvers", "gates"), repair_nodes=1)
    low, high = map(float, re.search(r"F: ([\d.]+) … ([\d.]+) .* proven bounds", cover).groups())
    assert low < exact < high and "F = " not in cover
    assert f"{low} … {high} (bounded)" in " ".join(rest)
    assert not lacking(
        rest, "Bounds from cut sets", "Declined first", "Markov chain: ", "shows its bounds"
    )


def test_gates_beneath_a_hard_top_keep_their_values(tmp_path):
    pairs = {f"g{n}": Gate("and", (f"e{n}", f"e{(n + 1) % 3}")) for n in range(3)}
    units = {f"e{n}": BasicEvent(Probability(0.1 * (n + 1))) for n in range(3)}
    tree = Tree(top="top", events={"top": Gate("or", tuple(pairs)), **pairs, **units})
    pages = made_with(
        tree, tmp_path, (), ("solvers", "gates"), diagram_head_start=0, diagram_nodes=1
    )
    assert not lacking(pages, "F = 0.098 ", "Variable elimination", "AND: e1, e2 0.06 ")


def test_no_number_follows_the_clock_or_the_cores(tmp_path, monkeypatch):
    unit = BasicEvent(Weibull(2, 1e4), dormancy=0.5, formulas={"law.scale": "life"})
    tree = Tree(
        top="top",
        events={"top": Gate("spare", ("a", "b")), "a": unit, "b": unit},
        parameters={"life": Parameter(1e4, "time", uncertainty=Uncertainty("gamma", 30))},
    )

    def texts():
        simulated = made_with(tree, tmp_path, set(Solver) - {Solver.SIMULATION}, ("results",))
        sampled = made_with(
            tree.with_events({"top": Gate("and", ("a", "b"))}), tmp_path, (), ("uncertainty",)
        )
        return " ".join([*simulated[1:], *sampled[1:]])

    first = texts()
    for clock in ("monotonic", "perf_counter", "process_time"):
        monkeypatch.setattr(time, clock, count(1e6, 1000).__next__)
    monkeypatch.setattr("os.cpu_count", lambda: 64)
    monkeypatch.setattr("loky.cpu_count", lambda: 1)
    assert texts() == first
    assert not lacking(first, "simulated: 95 % interval", "Samples: 1000")


def test_a_logo_that_is_no_picture_is_left_out_with_a_warning(report):
    tree = replace(
        FUNCTION, report=ReportDetails(logo=b"<svg xmlns='http://www.w3.org/2000/svg'/>")
    )
    assert "The logo is left out" in report(tree, "--sections", "")[-1]
