"""Where the dialogs for tables start."""

from pathlib import Path

from fdita_qt.gui.document import is_sample
from fdita_qt.gui.settings import recent_files


def usual_folder() -> Path:
    return next((path.parent for path in recent_files() if not is_sample(path)), Path.cwd())
