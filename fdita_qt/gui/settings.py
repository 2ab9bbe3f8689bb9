"""What the program keeps between runs, and where."""

import os
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

APPLICATION_NAME = "FDiTA Qt"
MOST_RECENT_FILES = 10


def home_folder() -> Path:
    """Holds the settings, the recovery copies and the log. FDITA_HOME moves it."""
    if chosen := os.environ.get("FDITA_HOME"):
        return Path(chosen)
    location = QStandardPaths.StandardLocation.GenericDataLocation
    return Path(QStandardPaths.writableLocation(location)) / "fdita-qt"


def settings() -> QSettings:
    return QSettings(str(home_folder() / "settings.ini"), QSettings.Format.IniFormat)


def recent_files() -> list[Path]:
    stored = settings().value("recent_files")
    names = stored if isinstance(stored, list) else [stored]  # a list of one reads back as text
    return [Path(name) for name in names if name and isinstance(name, str)]


def set_recent_files(paths: list[Path]) -> None:
    names = list(dict.fromkeys(map(str, paths)))
    settings().setValue("recent_files", names[:MOST_RECENT_FILES])
