"""`fdita desktop`."""

import argparse
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from fdita_qt.formats.files import write_atomically
from fdita_qt.model.errors import FditaError, FileError
from fdita_qt.shipped import RESOURCES

# Its place in the user's data folder -> the shipped file.
_FILES = {
    "applications/fdita.desktop": "linux/fdita.desktop",
    "mime/packages/fdita.xml": "linux/fdita.xml",
    "icons/hicolor/scalable/apps/fdita.svg": "icons/fdita.svg",
}
_REFRESHERS = {"update-mime-database": "mime", "update-desktop-database": "applications"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--remove", action="store_true", help="take them away again")


def run(options: argparse.Namespace) -> None:
    if not sys.platform.startswith("linux"):
        raise FditaError("The menu entry and the file type are for Linux desktops.")
    home = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    for place, shipped in _FILES.items():
        path = home / place
        try:
            if options.remove:
                path.unlink(missing_ok=True)
            else:
                path.parent.mkdir(parents=True, exist_ok=True)
                write_atomically(path, _for_this_python((RESOURCES / shipped).read_bytes()))
        except OSError as error:
            raise FileError(f"{path}: {error.strerror}.") from None
        print("Removed" if options.remove else "Wrote", path)
    for program, folder in _REFRESHERS.items():
        if shutil.which(program) and (home / folder).is_dir():
            subprocess.run([program, home / folder], capture_output=True, check=False)


def _for_this_python(content: bytes) -> bytes:
    """A desktop does not see a virtual environment's PATH, so the entry names the interpreter."""
    # Once for the quoted argument, and once for the entry's own string syntax.
    quoted = re.sub(r'(["`$\\])', r"\\\1", sys.executable).replace("\\", "\\\\").replace("%", "%%")
    return content.replace(b"Exec=fdita", os.fsencode(f'Exec="{quoted}" -m fdita_qt'))
