"""Tables of events as engineers keep them: each is read right, or asked about."""

import io

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font

from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.conversion import in_time_unit
from fdita_qt.model.errors import FileError
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Exponential, Probability
from fdita_qt.model.targets import Target
from tests.formats.tabular import answered, applied, event_from, repacked, workbook
from tests.trees import gate, nine_digits


def tree_from(content, **options):
    return applied(content, **options)[0]


def hourly_rate(content, **options):
    tree = tree_from(content, **options)
    return tree.events["a"].law.rate / HOURS[tree.time_unit]


HOURS = {"h": 1, "day": 24, "year": 8760}
RAISED = CellRichText("Rate (per 10", TextBlock(InlineFont(vertAlign="superscript"), "6"), " h)")
OREDA = [
    ["Failure mode", "No of failures", "Failure rate (per 10⁶ hours)", None, None, None,
     "Active rep. hrs", "Repair (manhours)", None, None],
    [None, None, "Lower", "Mean", "Upper", "SD", None, "Min", "Mean", "Max"],
    ["a", 3, 0.1, 50, 160, 55, 8, 1, 12, 40],
]  # fmt: skip
FIFTY_PER_MILLION_HOURS = {
    "merged unit": workbook(
        ["id", "rate", "unit"], ["b", 1, "FIT"], ["a", 50_000], merged=["C2:C3"]
    ),
    "two rows": workbook(
        ["id", "Failure data"], [None, "rate, 1/h", "MTTR, h"], ["a", 5e-5, 8],
        merged=["A1:A2", "B1:C1"],
    ),
    "unit above": workbook(
        ["id", "Rates, FIT", None], [None, "λDD", "λDU"], ["a", 40_000, 10_000],
        merged=["A1:A2", "B1:C1"],
    ),
    "superscript": workbook(["id", RAISED], ["a", 50]),
    "format": workbook(["id", "MTTF"], ["a", 20], formats={"B2": '0.0\\ "kh"'}),
    "format of a rate": workbook(["id", "rate"], ["a", 50_000], formats={"B2": '#,##0" FIT";-0'}),
    "money format": workbook(["id", "MTTF"], ["a", 20_000], formats={"B2": "#,##0_);[Red](0)"}),
    "far format": workbook(["id", "rate"], ["a", 5e-5], formats={"A1048576": "0.0"}),
    "column numbers": "№;Код;λ, 1/ч\n1;2;3\n1;a;5e-5",
    "points for thousands": "id;MTTF (h)\na;20.000\nb;1.200.000",
    "points beside commas": "id;MTTF (h);MTTR (h)\na;20.000;1,5",
    "title": "Failure rates in FIT\n\nid,rate\na,50000",
    "footnote": "id,rate\na,50\nb,7\n\nAll values per million hours",
    "title of a date": "Отчёт за 2023 г.\nКод;Наработка на отказ\na;20000",
    "handbook": "id\ttype\tFailure rate (f/10^6 hrs)\na\tPump\t50",
    "scale last": "id\tλ (1/h) x 1E-6\na\t50",
    "thousands": "id\tMTBF (1000 h)\na\t20",
    "thousands in words": "id\tMTBF in thousands of hours\na\t20",
    "unit alone": "Tag\tFIT\na\t50000",
    "annual": "id\tAnnual failure rate\na\t0.438",
    "german": "Kennung;Bezeichnung;Ausfallrate [1/Jahr]\na;Pumpe;0,438",
    "two units": "id,MTTF,unit,MTTR,unit\na,20,kh,2,days",
    "spaces": "id  name    rate (1/h)\na   Pump    5e-5",
    "oreda": workbook(*[row[:7] for row in OREDA], merged=["A1:A2", "B1:B2", "C1:F1", "G1:G2"]),
    "oreda as text": "\n".join(";".join(str(c or "") for c in row) for row in OREDA),
    "mode": "id,mode,rate\na,Leak,5e-5",
}  # fmt: skip


@pytest.mark.parametrize("name", FIFTY_PER_MILLION_HOURS)
def test_a_rate_however_it_is_kept(name):
    assert hourly_rate(FIFTY_PER_MILLION_HOURS[name]) == nine_digits(5e-5)


@pytest.mark.parametrize(
    ("text", "words", "label"),
    [
        ("id;MTTF\na;20.000", "could mean 20000 or 20", "20000"),
        ("id,MTTF\na,20.000\nb,860", "could mean", "20000"),
        ("id,rate (per 106 h)\na,50", "Unknown unit 'per 106 h'", "Per million"),
        ("id,rate x10^-6\na,50", "Unknown unit", "Per million"),
        ("id,rate vendor\na,50", "Unknown unit 'vendor'", "Per million"),
        ("id,rate\n,(per Mh)\na,50", "Unknown unit", "Per million"),
        ("Handbook data ×10⁻⁶\nid,rate (1/h)\na,50", "Does 'Handbook data", "*10^-6"),
        ("id,rate\nb,1\nValves in FIT\na,50000\nc,2", "Valves", "FIT"),
        ("id,rate,MTTR (days)\na,5e-5,2", "Column B", "Per hour"),
        ("id,rate,λ\na,1,5e-5", "already", "Use C"),
        ("Thing,Vendor,rate\na,X,5e-5", "No column holds", "A"),
    ],
)
def test_an_unclear_rate_is_asked_about_and_the_answer_settles_it(text, words, label):
    assert answered(hourly_rate, text, words, label) == nine_digits(5e-5)


@pytest.mark.parametrize(
    "text", ["id,rate (1/year),MTTR\na,0.876,8", "id,rate,unit,MTTR\na,0.876,per year,8"]
)
def test_a_bare_repair_time_beside_years(text):
    event = answered(tree_from, text, r"\(MTTR\): It names no unit", "Hours").events["a"]
    assert (event.law, event.duration) == (Exponential(1e-4), Exponential(1 / 8))


@pytest.mark.parametrize(
    "text",
    [
        "id,rate,unit\na,0.005,per demand",
        "id,failure rate (per demand)\na,0.005",
        "Probabilities in %\nid,probability\na,0.5",
        "id,probability\n,-\na,0.005",
    ],
)
def test_a_probability_however_it_is_kept(text):
    assert tree_from(text).events["a"].law == Probability(0.005)


def test_a_test_interval_of_one_is_not_taken_for_an_hour():
    tree = answered(tree_from, "id,λDU (FIT),TI\na,100,1", "no unit", "Years")
    assert tree.events["a"].test_interval == 8760


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (
            repacked(workbook(["id", "rate"], ["a", "=1/50000"]), b"<v />", b"<v>0</v>"),
            "never calculated",
        ),
        (workbook(["id", "MTTF, h"], ["a", 5], formats={"B2": '0 "years"'}), "format of its"),
        (workbook(["id", "MTTF"], ["a", 5], formats={"B2": '0 "shifts"'}), "Unknown unit"),
        ("id,failure mode,rate\na,Leak,1\na,Stuck,1", "in row 2 too"),
        ("id,type,inputs,p\ng,and,a; a ,\na,,,0.1\na ,,,0.1", "more than a space"),
        ("id,type,inputs\ng,nand,a\na,basic", "Unknown type 'nand'"),
        ("id,type,mu,sigma\na,normall,9,2", "Unknown type"),
        ("id,λDD,λDU,DC\na,9,1,0.5", "does not agree"),
        ("id,rate,β\na,1,0.1", "Which events share"),
        ("id,failure model\na,pump", "no failure model named"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusal(content, words):
    with pytest.raises(FileError, match=words):
        tree_from(content)


@pytest.mark.parametrize(
    "text",
    [
        "Name,Type,Branch 1,Branch 2,p\ntop,or,g,c,\ng,and,a,b,\na,,,,0.1\nb,,,,0.2\nc,,,,0.3",
        "id,type,p,inputs\ntop,or,,g,c\ng,and,,a,b\na,,0.1\nb,,0.2\nc,,0.3",
        "Parent,Gate,Child,p\ntop,OR,g,\ntop,OR,c,0.3\ng,AND,a,0.1\ng,AND,b,0.2",
        "Gate,Type,Input,p\ntop,OR,g,\ntop,OR,c,0.3\ng,AND,a,0.1\ng,AND,b,0.2",
        "parent,child,type,p\n,top,or,\ntop,g,and,\ntop,c,Valve,0.3\ng,a,Pump,0.1\ng,b,Pump,0.2",
        "id,gate,input,p\ntop,or,g,\ntop,,c,\ng,and,a,\ng,and,b,\na,,,0.1\nb,,,0.2\nc,,,0.3",
    ],
)  # fmt: skip
def test_layouts_of_one_tree(text):
    tree = tree_from(text)
    leaves = {name: BasicEvent(Probability(p)) for name, p in (("a", 0.1), ("b", 0.2), ("c", 0.3))}
    assert (tree.top, tree.events) == (
        "top",
        {"top": gate("or", "g c"), "g": gate("and", "a b")} | leaves,
    )


def test_the_direction_of_links_is_asked():
    text = "from,to,gate,p\na,top,and,0.1\nb,top,and,0.2"
    assert answered(tree_from, text, "holds the gates", "B").events["top"] == gate("and", "a b")


def test_an_architecture_counts_what_the_user_says():
    text = "id,type,inputs\ng,{},a b c\na,basic\nb,basic\nc,basic"
    assert tree_from(text.format("2oo3")).events["g"].k == 2
    assert answered(tree_from, text.format("1oo3"), "working or", "It works").events["g"].k == 3
    assert answered(tree_from, text.format("1oo3"), "working or", "It fails").events["g"].k == 1


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("λD (FIT)\tDC (%)", "1000\t90"),
        ("λDD [FIT]\tλDU [FIT]\tλSU [FIT]\tSFF", "900\t100\t300\t92 %"),
        ("Lambda_DU, 1/h\tDiagnostic coverage", "1e-7\t0,9"),
        ("λ total\tλ_DD\tλ_DU", "2e-6\t9e-7\t1e-7"),
        ("Failure rate (λDU), FIT\tFailure rate (λD), FIT", "100\t1000"),
    ],
)
def test_a_channel_as_certificates_give_it(header, cells):
    event = event_from(header, cells)
    assert (event.law.rate, event.diagnostic_coverage) == nine_digits((1e-6, 0.9))


@pytest.mark.parametrize(
    "header",
    [
        "rate, 1/h;TI, h;Test duration (min);Bypassed during test;Failure rate during test (FIT);"
        "Test-induced failure, %;Test detection probability;Bad restart",
        "λ, 1/ч;Интервал проверок, ч;Длительность проверки, мин;Выведен на время проверки;"
        "Интенсивность отказов при проверке, FIT;Отказ из-за проверки, %;"
        "Вероятность выявления отказа проверкой;Отказ после ремонта",
    ],
)
def test_tests_that_take_time_or_can_go_wrong(header):
    cells = "1e-5;720;30;yes;250000;0.1;0.9;0.02"
    assert event_from(*(text.replace(";", "\t") for text in (header, cells))) == BasicEvent(
        Exponential(1e-5), test_interval=720, test_duration=0.5, unavailable_in_test=True,
        rate_in_test=2.5e-4, failed_by_test=1e-3, test_detection=0.9, failed_after_repair=0.02,
    )  # fmt: skip


def test_the_tests_of_a_channel():
    header = "λDU, 1/h\tProof test interval (years)\tPTC\tFull test, years\tMRT, h\tTest renews"
    assert event_from(header, "1e-7\t1\t80%\t10\t8\tyes") == BasicEvent(
        Exponential(1e-7), duration=Exponential(1 / 8), test_interval=8760, test_coverage=0.8,
        full_test_interval=87_600, test_renews=True,
    )  # fmt: skip


@pytest.mark.parametrize(
    "text",
    [
        "id,type,inputs,rate,CCF group,β (%),βD (%)\ntop,and,a b\na,,,1,top,10,5\nb,,,1,top,10,5",
        "id,type,inputs,rate,β,βD\ntop,and,a b,,0.1,0.05\na,,,1\nb,,,1",
        "id,type,inputs,rate,Beta,Beta_D\ntop,and,a b\na,,,1,10%,5%\nb,,,1,10%,5%",
    ],
)
def test_beta_factors(text):
    group = CommonCause(("a", "b"), "beta", (0.1,), diagnosed_factors=(0.05,))
    assert tree_from(text).common_causes == {"top": group}


@pytest.mark.parametrize(
    ("header", "cell", "target"),
    [
        ("Target SIL", "2", Target("mean_unavailability", sil=2)),
        ("target", "SIL 3 (PFH)", Target("mean_frequency", sil=3)),
        ("Target PFDavg", "< 1,5e-3", Target("mean_unavailability", 1.5e-3)),
        ("target", "PFH < 0.876 /year", Target("mean_frequency", 1e-4)),
        ("Failure condition class", "Hazardous", Target("per_flight_hour", severity="hazardous")),
    ],
)
def test_target(header, cell, target):
    assert event_from(f"rate\t{header}", f"1\t{cell}").target == target


def test_a_failure_model_is_shared_and_updated_in_one_row():
    tree = tree_from(
        "id,type,failure model,rate,test interval,first test\n"
        "pump,failure model,,1e-6,8760,\na,,pump,,,\nb,,pump,,,4380"
    )
    tree, _ = applied("id,type,rate\npump,failure model,2e-6", tree)
    assert [(e.law.rate, e.first_test) for e in tree.events.values()] == [
        (2e-6, None),
        (2e-6, 4380),
    ]
    assert tree.events["b"].test_interval == 8760


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("rate, %/1000 h", "0.2"),
        ("rate (ppm/h)", "2"),
        ("RatePerYear", "0.01752"),
        ("Taux de défaillance (/an)", "0,01752"),
        ("MTBF (K hrs)", "500"),
        ("rate\tUoM", "2000\tFIT"),
    ],
)
def test_more_ways_to_write_two_in_a_million_hours(header, cell):
    tree = in_time_unit(applied(f"id\t{header}\na\t{cell}")[0], "h")
    assert tree.events["a"].law.rate == pytest.approx(2e-6)


@pytest.mark.parametrize("header", ["", "comment", "basis"])
def test_units_under_any_header_are_not_left_out(header):
    text = f"id,rate,{header}\na,2,FIT\nb,0.001,per demand"
    events = answered(applied, text, "Are these the units", "Unit")[0].events
    assert (events["a"].law.rate, events["b"].law.p) == (2e-9, 0.001)


def test_a_multiplier_is_not_left_out():
    with pytest.raises(FileError, match=r"C \(multiplier\)"):
        applied("id,rate,multiplier\na,2,1e-6")


def test_an_interval_in_words():
    assert event_from("rate, 1/h\ttest interval", "1e-6\tquarterly").test_interval == 2190


def test_a_list_of_links_that_names_each_gate_once():
    text = "parent,gate,child,p\nT,OR,a,.1\n,,G,\nG,AND,b,.1\n,,c,.1\n,,T,"
    tree = applied(text)[0]
    assert (tree.top, tree.events["T"].inputs) == ("T", ("a", "G"))
    assert tree.events["G"].inputs == ("b", "c")


def test_a_column_of_ids_is_not_left_out():
    text = "id,type,Input A,Spare leg,p\nT,OR,a,b,\na,,,,.1\nb,,,,.1"
    assert answered(applied, text, "Spare leg", "Inputs")[0].events["T"].inputs == ("a", "b")


def test_a_format_that_shows_thousands_is_not_guessed_at():
    with pytest.raises(FileError, match="holds 50000, and its format shows 50"):
        applied(workbook(["id", "MTBF (kh)"], ["a", 50000], formats={"B2": "#,##0,"}))


def test_comments_on_headers_and_withdrawn_rows():
    book = openpyxl.load_workbook(
        io.BytesIO(workbook(["id", "rate"], ["a", 2], ["b", 3], ["c", 4]))
    )
    book.active["B1"].comment = Comment("in FIT", "")
    book.active["A3"].font = Font(strike=True)
    book.active.row_dimensions[4].hidden = True
    book.save(stream := io.BytesIO())
    tree, warnings = applied(stream.getvalue())
    assert tree.events["a"].law.rate == 2e-9
    assert "These rows are hidden or struck out, and were read: 3, 4." in warnings
