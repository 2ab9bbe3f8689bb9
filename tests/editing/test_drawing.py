from dataclasses import replace
from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st

from fdita_qt.editing.drawing import Drawing, Form
from fdita_qt.editing.outlines import BOX_WIDTH, COLUMN, NODE_HEIGHT, ROW
from fdita_qt.editing.paging import PAGE_LEVELS, PAGE_WIDTH, opening_layout, paper_layout
from fdita_qt.editing.tidy import arrange
from fdita_qt.model.events import Gate
from fdita_qt.model.layout import Layout
from tests.editing.shapes import built, bushy, chain, plant, tangles


def arranged(tree, layout):
    drawing = Drawing(tree, layout)
    for page in drawing.pages.values():
        arrange(page, layout)
    return drawing


def overlap(a, b):
    return abs(a.x - b.x) < BOX_WIDTH and abs(a.y - b.y) < NODE_HEIGHT


@settings(max_examples=60)
@given(tangles(), st.booleans())
def test_nothing_overlaps_and_inputs_read_in_order(tree, is_split):
    drawing = arranged(tree, paper_layout(tree, Layout()) if is_split else Layout())
    for page in drawing.pages.values():
        assert not any(overlap(a, b) for a, b in combinations(page.nodes, 2))
        for node in page.nodes:
            assert node.children == sorted(node.children, key=lambda n: (n.y, n.x))
            assert all(child.y > node.y for child in node.children)
    in_full = [n.name for n in drawing.nodes.values() if n.form is Form.FULL]
    assert all(in_full.count(n) == 1 for n, e in tree.events.items() if isinstance(e, Gate))
    assert {spot for spot in drawing.nodes if spot[0]} == set(tree.graph.edges)


@settings(max_examples=40)
@given(tangles(), st.data())
def test_places_set_by_hand_hold_and_the_rest_keeps_clear(tree, data):
    spots = st.sampled_from(list(Drawing(tree, Layout()).nodes))
    points = st.tuples(st.integers(-600, 600), st.integers(-200, 600))
    pinned = data.draw(st.dictionaries(spots, points, max_size=4))
    nodes = arranged(tree, Layout().placed(pinned)).nodes
    assert all((nodes[spot].x, nodes[spot].y) == point for spot, point in pinned.items())
    for a, b in combinations(nodes.values(), 2):
        assert not overlap(a, b) or (a.spot in pinned and b.spot in pinned)


def test_a_gate_is_centred_over_its_inputs():
    nodes = arranged(built(top="or a b c"), Layout()).nodes.values()
    assert [(n.x, n.y) for n in nodes] == [(0, 0), (-COLUMN, ROW), (0, ROW), (COLUMN, ROW)]


def test_sharing_never_multiplies_the_drawing():
    """Unfolded, this ladder would have 2 ** 60 nodes."""
    ladder = {f"{side}{i}": f"or a{i + 1} b{i + 1}" for i in range(60) for side in "ab"}
    assert len(Drawing(built(**ladder), Layout()).nodes) == 2 + 4 * 60


def test_a_shared_gate_hidden_by_a_collapse_is_drawn_at_its_other_use():
    tree = built(top="or g h", g="and s a", h="and s b", s="or c d")
    assert Drawing(tree, Layout()).home["s"].gate == "g"
    assert Drawing(tree, Layout(collapsed=frozenset("g"))).home["s"].gate == "h"


def test_small_branches_share_pages():
    gates = {f"g{i}": f"and a{i} b{i}" for i in range(30)}
    tree = built(top=" ".join(["or", *gates]), **gates)
    pages = list(Drawing(tree, opening_layout(tree)).pages.values())
    assert [root.name for page in pages[1:] for root in page.roots] == list(gates)
    assert len(pages) == 1 + 30 / 6


def test_only_a_large_tree_that_nobody_arranged_is_split():
    assert opening_layout(plant()).pages is None
    for layout in (Layout(pages=()), Layout({"n0": (0, 0)})):
        assert opening_layout(replace(bushy(100), layout=layout)) == layout
    for tree in (bushy(100), bushy(30, 12), chain(3000)):
        for page in arranged(tree, opening_layout(tree)).pages.values():
            xs = [node.x for node in page.nodes]
            assert max(xs) - min(xs) + COLUMN <= PAGE_WIDTH
            assert max(node.y for node in page.nodes) < PAGE_LEVELS * ROW
