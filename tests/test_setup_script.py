import runpy
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

SCRIPT = Path(__file__).parent.parent / "scripts" / "environment.py"


def test_two_commands_started_together_set_up_one_environment(tmp_path, monkeypatch):
    install_project = runpy.run_path(str(SCRIPT))["_install_project"]
    script = install_project.__globals__
    folder = tmp_path / ".venv"
    creations = []
    both_have_started = threading.Event()

    def create_environment():
        creations.append(threading.get_ident())
        if len(creations) > 1:
            both_have_started.set()
        assert both_have_started.wait(60)
        folder.mkdir(exist_ok=True)
        (folder / "python").touch()

    script.update(
        ENVIRONMENT=folder,
        PYTHON=folder / "python",
        _create_environment=create_environment,
        time=SimpleNamespace(sleep=lambda seconds: both_have_started.set()),
    )
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: SimpleNamespace(returncode=0))
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(install_project, ["", ""]))

    assert len(creations) == 1
    assert (folder / "installed.txt").exists()
