from fdita_qt.editing.history import MOST_STEPS, History
from fdita_qt.model.tree import Tree


def titles_back(history):
    titles = []
    while history.undo_name:
        history.undo(())
        titles.append(history.tree.title)
    return titles


def test_one_gesture_is_one_step():
    history = History(Tree(title="start"))
    for title, gesture in (("a", 1), ("b", 1), ("c", None), ("d", None), ("e", 1)):
        history.record(title, Tree(title=title), (), gesture)
    assert titles_back(history) == ["d", "c", "b", "start"]


def test_an_edit_after_undo_is_a_new_step_and_ends_redo():
    history = History(Tree(title="start"))
    history.record("a", Tree(title="a"), ("x",), gesture=1)
    assert history.undo(("y",)) == ("x",) and history.redo(("x",)) == ("y",)
    history.undo(())
    history.record("b", Tree(title="b"), (), gesture=1)
    assert history.redo_name is None and titles_back(history) == ["start"]


def test_old_steps_are_dropped_and_keep_no_graph():
    history = History(Tree())
    for number in range(MOST_STEPS + 5):
        assert not history.tree.graph
        history.record("step", Tree(title=str(number)), ())
    assert len(titles_back(history)) == MOST_STEPS
    assert "graph" not in vars(history.tree)
