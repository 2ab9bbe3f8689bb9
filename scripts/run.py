#!/usr/bin/env python3
"""Open the window on the fire example, or on FILE. It sets itself up the first time."""

import argparse
import subprocess
import sys
from pathlib import Path

from environment import PYTHON, ROOT, has_display, prepare

SAVE_PICTURE = (
    "import sys; from fdita_qt.gui.application import save_window_picture as save; "
    "save(*sys.argv[1:])"
)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "file", nargs="?", metavar="FILE", default=str(ROOT / "sample_trees" / "fire.fdita")
    )
    file = parser.parse_args().file
    prepare(for_development=False, with_window=has_display())
    if has_display():
        return subprocess.run([PYTHON, "-m", "fdita_qt", file]).returncode

    print("There is no display, so no window opens. These are the results:\n", flush=True)
    picture = Path("fdita-window.png").resolve()
    for arguments in (["-m", "fdita_qt", "eval", file], ["-c", SAVE_PICTURE, file, str(picture)]):
        if status := subprocess.run([PYTHON, *arguments]).returncode:
            return status
    print(f"\nA picture of the window is in {picture}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
