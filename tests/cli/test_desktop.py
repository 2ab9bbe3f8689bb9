import configparser
import shlex
import subprocess
import sys

import pytest

from fdita_qt.cli import main
from fdita_qt.version import VERSION


@pytest.mark.skipif(sys.platform != "linux", reason="for Linux desktops")
def test_the_entry_starts_the_program_for_our_file_type(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    assert main(["desktop"]) == 0
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(tmp_path / "applications" / "fdita.desktop", encoding="utf-8")
    entry = parser["Desktop Entry"]
    command = shlex.split(entry["Exec"].replace("%f", "--version"))
    assert VERSION in subprocess.check_output(command, text=True)
    file_type = (tmp_path / "mime" / "packages" / "fdita.xml").read_text(encoding="utf-8")
    assert f'type="{entry["MimeType"].rstrip(";")}"' in file_type

    assert main(["desktop", "--remove"]) == 0
    assert not list(tmp_path.rglob("fdita.*"))
