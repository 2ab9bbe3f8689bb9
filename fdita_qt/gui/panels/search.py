"""Finding an event by its id or label."""

from PySide6.QtCore import QModelIndex, QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCompleter, QLineEdit

from fdita_qt.gui.panels.wording import matching, one_line
from fdita_qt.gui.workspace import Workspace
from fdita_qt.model.text import tr

_MOST_LISTED = 200


class SearchBox(QLineEdit):
    """Lists and marks the matches while one types. Enter goes to each in turn."""

    #: The user is done here, so the keyboard can go back to the canvas.
    left = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._listed: list[str] = []
        self._lines = QStringListModel(self)
        self.choices = QCompleter(self._lines, self)
        self.choices.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.choices.setMaxVisibleItems(14)
        self.choices.setWidget(self)
        self.choices.activated[QModelIndex].connect(self._chosen)  # type: ignore[index]
        self.setPlaceholderText(tr("Find by id or label"))
        self.setAccessibleName(tr("Find by id or label"))
        self.setFixedWidth(230)
        self.setClearButtonEnabled(True)
        self.textChanged.connect(self._search)

    def begin(self) -> None:
        self.setFocus()
        self.selectAll()

    def go_to_next(self) -> None:
        if not (found := self._matches()):
            self._say_not_found()
            return
        subject = self._workspace.selection[0] if self._workspace.selection else None
        self._workspace.reveal(
            found[(found.index(subject) + 1) % len(found) if subject in found else 0]
        )
        self.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        popup = self.choices.popup()
        assert popup is not None
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if popup.isVisible() and popup.selectionModel().hasSelection():
                event.ignore()  # the list takes it
            else:
                popup.hide()
                self.go_to_next()
        elif event.key() == Qt.Key.Key_Escape:
            self.clear()
            self.left.emit()
        else:
            super().keyPressEvent(event)

    def _matches(self) -> list[str]:
        """The id itself first, then ids that start so, then the rest in the tree's order."""
        if not (query := self.text().strip().casefold()):
            return []
        return sorted(
            matching(self._workspace.tree, query),
            key=lambda name: (name.casefold() != query, not name.casefold().startswith(query)),
        )

    def _search(self) -> None:
        found, events = self._matches(), self._workspace.tree.events
        self._workspace.highlight(found)
        self._listed = found[:_MOST_LISTED]
        self._lines.setStringList(
            [one_line(" — ".join(filter(None, (n, events[n].label)))) for n in self._listed]
        )
        if found:
            self.choices.complete(self.rect().adjusted(-140, 0, 0, 0))
            self._workspace.notice.emit(tr("Events found: {count}", count=len(found)))
        elif popup := self.choices.popup():
            popup.hide()
            self._say_not_found()

    def _say_not_found(self) -> None:
        if self.text().strip():
            self._workspace.notice.emit(tr("No event matches '{text}'.", text=self.text()))

    def _chosen(self, index: QModelIndex) -> None:
        if index.isValid():
            self._workspace.reveal(self._listed[index.row()])
            self.left.emit()
