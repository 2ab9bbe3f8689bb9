from dataclasses import replace

import pytest

from fdita_qt.editing import building, edits
from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BasicEvent, Gate, HouseEvent
from fdita_qt.model.layout import Layout, Note
from fdita_qt.model.tree import Tree
from tests.editing.shapes import built, chain, plant


def grouped(model="mgl", factors=(0.1, 0.2)):
    return replace(plant(), common_causes={"like": CommonCause(("a", "b", "d"), model, factors)})


def test_a_rename_reaches_every_mention_and_keeps_the_order():
    def laid_out(name):
        notes = (Note("text", (0, 0), name),)
        links = {("top", name): (3, 4), (name, "b"): (5, 6)}
        return Layout({name: (1, 2)}, links, frozenset([name]), (name,), {"a": name}, notes)

    tree = edits.rename_event(replace(grouped(), layout=laid_out("g")), "g", " new ")
    assert list(tree.events) == ["top", "new", "h", "a", "b", "c", "d"]
    assert tree.events["top"].inputs == ("a", "new", "h")
    assert tree.layout == laid_out("new")
    assert edits.rename_event(tree, "top", "t").top == "t"
    assert edits.rename_event(tree, "b", "x").common_causes["like"].members == ("a", "x", "d")


@pytest.mark.parametrize(
    ("change", "word"),
    [
        (lambda tree: edits.rename_event(tree, "a", "b"), "already"),
        (lambda tree: edits.rename_event(tree, "a", "  "), "empty"),
        (lambda tree: edits.rename_event(tree, "nobody", "x"), "not defined"),
        (lambda tree: edits.change_kind(tree, "g", "fdep"), "no output"),
        (lambda tree: edits.change_kind(tree, "g", "nand"), "Unknown gate"),
        (lambda tree: edits.move_input(tree, "g", 0, 2), "cannot move"),
        (lambda tree: edits.disconnect(tree, "g", "a"), "not one of"),
        (lambda tree: building.connect(tree, "a", [(None, "b")]), "Only a gate"),
        (lambda tree: building.connect(tree, "g", [(None, "b")]), "already"),
        (lambda tree: building.connect(tree, "g", [(None, "g")]), "loop"),
        (lambda tree: building.add_event(tree, "x", Gate("seq"), "g"), "no output"),
    ],
)
def test_refusals_name_their_cause(change, word):
    with pytest.raises(TreeError, match=word):
        change(plant())


def test_a_change_of_kind_keeps_what_it_can():
    tree = grouped().with_events({"g": Gate("pand", ("b", "c"), strict=True, label="G")})
    assert edits.change_kind(tree, "g", "por").events["g"].strict
    assert edits.change_kind(tree, "g", "vote").events["g"] == Gate(
        "vote", ("b", "c"), 2, label="G"
    )
    assert edits.change_kind(tree, "a", "undeveloped").events["a"].law == tree.events["a"].law
    house = edits.change_kind(tree, "g", "house")
    assert house.events["g"] == HouseEvent(label="G") and "b" in house.roots()
    assert edits.change_kind(tree, "a", "or").common_causes["like"].members == ("b", "d")


def test_deleting_mends_gates_groups_and_the_top():
    tree = edits.delete_events(grouped(), ["b"])
    assert tree.events["g"].inputs == ("c",)
    assert tree.common_causes["like"] == CommonCause(("a", "d"), "mgl", (0.1,))
    assert not edits.delete_events(tree, ["a"]).common_causes
    assert edits.delete_events(tree, ["top"]).top is None
    assert edits.delete_events(built(top="or g", g="and a b"), ["top"]).top == "g"


def test_a_dependent_never_becomes_the_trigger_by_a_deletion():
    tree = built(top="or t a b", dep="fdep t a b")
    assert edits.delete_events(tree, ["t"]).events["dep"].inputs == ()
    assert edits.delete_events(tree, ["a"]).events["dep"].inputs == ("t", "b")


def test_deleting_a_branch_spares_what_others_use():
    assert list(building.delete_branches(plant(), [("top", "g")]).events) == [
        "top",
        "h",
        "a",
        "c",
        "d",
    ]
    shared = built(top="or g h", h="and g a", g="or b c")
    assert building.delete_branches(shared, [("h", "g")]).events.keys() == shared.events.keys()
    assert list(building.delete_branches(shared, [(None, "g")]).events) == ["top", "h", "a"]
    acted_on = built(top="or a b", dep="fdep top b")
    assert building.delete_branches(acted_on, [(None, "dep")]) == built(top="or a b")
    assert not building.delete_branches(chain(3000), [(None, "g0")]).events


def test_the_top_follows_the_highest_gate():
    tree = building.add_event(Tree(), "a", BasicEvent())
    assert tree.top is None
    for name in ("first", "second"):
        tree = building.add_event(tree, name, Gate("or"))
    tree = building.add_event(tree, "under", Gate("or"), "second")
    assert tree.top == "first"
    assert building.connect(tree, "under", [(None, "first")]).top == "second"
    assert building.insert_above(tree, (None, "first"), "new", Gate("and")).top == "new"
    assert building.insert_above(tree, (None, "second"), "new", Gate("and")).top == "first"


def test_a_gate_above_one_use_of_an_event_leaves_the_other():
    tree = building.insert_above(plant(), ("g", "c"), "new", Gate("not"))
    assert [tree.events[n].inputs for n in ("g", "new", "h")] == [("b", "new"), ("c",), ("c", "d")]
