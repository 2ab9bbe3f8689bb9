import shutil
import subprocess
import sys
import threading

import pytest

from fdita_qt import formats
from fdita_qt.gui import autosave
from fdita_qt.gui.autosave import claim_abandoned, recovery_folder
from fdita_qt.gui.document import Origin
from fdita_qt.gui.main_window import MainWindow
from fdita_qt.gui.recovery import offer_recovery
from fdita_qt.shipped import SAMPLES
from tests.gui.conversation import add_event, press

# The real program, in which two windows go on being edited until it is killed.
EDITOR = """
import itertools, sys
from PySide6.QtCore import QTimer
from fdita_qt.gui import application, autosave, warm_up
from fdita_qt.gui.main_window import MainWindow
from fdita_qt.model.events import BasicEvent

autosave.DELAY_MILLISECONDS = 10
warm_up.WarmUp.start = lambda self: None  # its process would outlive the kill
numbers = itertools.count()

def edit():
    windows = MainWindow.opened
    if len(windows) == 1 and windows[0].document.origin.path:
        windows[0].open_another()
    if len(windows) == 2:
        new = {f"e{next(numbers)}": BasicEvent()}
        for window in windows:
            window.workspace.edit("Add", lambda tree: tree.with_events(new))

application.ensure_application()
timer = QTimer(interval=20, timeout=edit)
timer.start()
sys.exit(application.run_window(sys.argv[1]))
"""


def copies():
    return list(recovery_folder().glob("*.fdita"))


def abandon(tree, origin, name="left.fdita"):
    copy = autosave.RecoveryCopy(recovery_folder() / name)
    copy.write(tree, origin)
    copy.release()
    return copy.path


def test_work_survives_a_kill_in_the_middle_of_editing(window, user, qtbot, tmp_path):
    path = shutil.copyfile(SAMPLES / "fire.fdita", tmp_path / "plant.fdita")
    with subprocess.Popen([sys.executable, "-c", EDITOR, path]) as editor:
        try:
            qtbot.waitUntil(
                lambda: sum(b'"e3"' in copy.read_bytes() for copy in copies()) == 2, timeout=90_000
            )
            offer_recovery(window)
            assert user.questions == []  # its owner is alive
        finally:
            editor.kill()
    user.answers = ["recover", "recover"]
    offer_recovery(window)
    recovered = {each.document.origin.path: each for each in MainWindow.opened}
    assert set(recovered) == {path, None}
    assert all("e3" in w.workspace.tree.events and w.isWindowModified() for w in recovered.values())
    assert len(copies()) == 2 and claim_abandoned() == []
    assert recovered[path].files.save()
    assert {"fire", "e0", "e3"} <= set(formats.load(path).events)


@pytest.mark.parametrize("way", ["save", "undo", "discard"])
def test_the_copy_goes_when_nothing_is_left_to_recover(window, user, qtbot, tmp_path, way):
    add_event(window)
    assert window.autosave.flush() and len(copies()) == 1
    user.files, user.answers = [tmp_path / "a.fdita"], ["discard"] * (way == "discard")
    press(window, {"save": "Ctrl+S", "undo": "Ctrl+Z", "discard": "Ctrl+W"}[way])
    qtbot.waitUntil(lambda: not list(recovery_folder().iterdir()))


@pytest.mark.parametrize(("answer", "left"), [("later", 1), ("discard", 0)])
def test_a_copy_is_dropped_only_at_the_users_word(window, user, answer, left):
    abandon(formats.load(SAMPLES / "fire.fdita"), Origin())
    user.answers = [answer]
    offer_recovery(window)
    assert len(claim_abandoned()) == left and not window.workspace.tree.events


def test_recovered_work_does_not_overwrite_a_newer_file(window, user, tmp_path):
    path = shutil.copyfile(SAMPLES / "fire.fdita", tmp_path / "plant.fdita")
    abandon(formats.load(path), Origin(path, "the digest of an older file"))
    user.answers = ["recover", "cancel"]
    offer_recovery(window)
    assert not window.files.save()
    assert "Another program" in user.questions[1]


def test_a_damaged_copy_is_reported_and_kept(window, user):
    path = abandon(window.workspace.tree, Origin())
    path.write_text("{")
    path.with_suffix(".json").write_text("[1")
    user.answers = ["recover", "ok"]
    offer_recovery(window)
    assert path.exists() and path.name in user.questions[1]


def test_editing_goes_on_while_the_disk_hangs(window, qtbot, monkeypatch):
    started, released, save = threading.Event(), threading.Event(), formats.save

    def slow(tree, path):
        started.set()
        assert released.wait(30)
        save(tree, path)

    monkeypatch.setattr(formats, "save", slow)
    add_event(window, "first")
    qtbot.waitUntil(started.is_set, timeout=30_000)
    add_event(window, "second")
    assert not copies()
    released.set()
    window.autosave.flush()
    assert list(formats.load(copies()[0]).events) == ["first", "second"]


def test_the_user_hears_when_no_copy_can_be_kept(window, qtbot):
    recovery_folder().write_text("a file in the folder's place")
    add_event(window)
    assert not window.autosave.flush()
    qtbot.waitUntil(window.banner.isVisible)
    assert "No recovery copy" in window.banner.label.text()
