"""Clips on the system's clipboard, where they are the text of a `.fdita` file."""

from PySide6.QtCore import QByteArray, QMimeData
from PySide6.QtGui import QGuiApplication

from fdita_qt.formats import native
from fdita_qt.model.errors import FditaError, TreeError
from fdita_qt.model.limits import MOST_FILE_BYTES
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree

MIME_TYPE = "application/x-fdita-tree"


def put_clip(clip: Tree) -> None:
    data, content = native.write(clip), QMimeData()
    content.setData(MIME_TYPE, QByteArray(data))
    content.setText(data.decode())
    QGuiApplication.clipboard().setMimeData(content)


def take_clip() -> Tree:
    """Raises a TreeError where the clipboard holds anything else."""
    content, data = QGuiApplication.clipboard().mimeData(), b""
    if content is not None and content.hasFormat(MIME_TYPE):
        data = bytes(content.data(MIME_TYPE).data()).rstrip(b"\0")  # Windows pads it
    elif content is not None:
        data = content.text().encode("utf-8", "replace")
    if b"fdita-tree" not in data or len(data) > MOST_FILE_BYTES:
        raise TreeError(tr("The clipboard holds no events."))
    try:
        return native.read(data)
    except FditaError as error:
        raise TreeError(tr("The clipboard cannot be pasted: {reason}", reason=error)) from None
