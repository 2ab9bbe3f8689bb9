import json
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fdita_qt.formats import native
from fdita_qt.model.errors import FditaError
from fdita_qt.model.layout import Layout, Note
from tests.editing.shapes import plant

FULL = Layout(
    {"top": (0.5, -20.0)},
    {("g", "c"): (1.0, 2.0), ("h", "c"): (3.0, 4.0), ("g", "b"): (5.0, 6.0)},
    frozenset({"h", "g"}),
    ("h", "g"),
    {"a": "h"},
    (Note("Две\nстроки", (7.0, 8.0), "g"), Note("", (0.0, 0.0))),
)


def read(layout):
    document = json.loads(native.write(plant())) | {"layout": layout}
    return native.read(json.dumps(document).encode())


@pytest.mark.parametrize("layout", [FULL, Layout(pages=()), Layout()])
def test_a_layout_survives_and_saves_the_same_bytes(layout):
    data = native.write(replace(plant(), layout=layout))
    assert native.read(data).layout == layout
    assert native.write(native.read(data)) == data
    assert (b'"layout"' in data) == (layout != Layout())


@pytest.mark.parametrize(
    ("layout", "word"),
    [
        ({"position": {}}, "Did you mean 'positions'"),
        ({"positions": {"nobody": [0, 0]}}, "'nobody' is not defined"),
        ({"positions": {"top": [0, float("nan")]}}, "position of 'top'"),
        ({"positions": {"top": [10**400, 0]}}, "position of 'top'"),
        ({"input_positions": {"top": [0, 0]}}, "'top' must be an object"),
        ({"pages": "g"}, "'pages' must be a list"),
        ({"on_page": {"a": "g"}}, "not listed in 'pages'"),
        ({"notes": ["text"]}, "Each note"),
        ({"notes": [{"text": "x"}]}, "'position' is missing"),
    ],
)
def test_a_bad_layout_is_refused_by_name(layout, word):
    with pytest.raises(FditaError, match=f"In 'layout'.*{word}"):
        read(layout)


WORDS = st.sampled_from(["top", "g", "a", "text", "position", "page"])
VALUES = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | WORDS,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(WORDS, inner, max_size=2),
    max_leaves=5,
)


@given(st.sampled_from(list(vars(FULL))), VALUES)
def test_anything_else_is_read_whole_or_gives_our_own_error(key, value):
    try:
        tree = read({key: value})
    except FditaError as error:
        assert "layout" in str(error)
    else:
        assert native.read(native.write(tree)) == tree
