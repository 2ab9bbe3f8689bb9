"""Setting up what the scripts need: a virtual environment and Qt's system libraries.

Only the standard library is used, since nothing else is installed yet.
"""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
import time
import venv
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
OLDEST_PYTHON = (3, 11)

# Debian package -> the library that shows it is there.
QT_LIBRARIES = {
    "libegl1": "libEGL.so.1",
    "libgl1": "libGL.so.1",
    "libglib2.0-0": "libglib-2.0.so.0",
    "libdbus-1-3": "libdbus-1.so.3",
    "libfontconfig1": "libfontconfig.so.1",
    "libfreetype6": "libfreetype.so.6",
    "libx11-6": "libX11.so.6",
    "libxkbcommon0": "libxkbcommon.so.0",
}
WINDOW_LIBRARIES = {
    "libxkbcommon-x11-0": "libxkbcommon-x11.so.0",
    "libx11-xcb1": "libX11-xcb.so.1",
    "libxcb1": "libxcb.so.1",
    **{
        f"libxcb-{name}{version}": f"libxcb-{name}.so.{version}"
        for name, version in (
            ("cursor", 0), ("icccm", 4), ("image", 0), ("keysyms", 1), ("randr", 0),
            ("render-util", 0), ("render", 0), ("shape", 0), ("shm", 0), ("sync", 1),
            ("util", 1), ("xfixes", 0), ("xkb", 1),
        )
    },
}  # fmt: skip


def has_display() -> bool:
    return sys.platform != "linux" or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))


def prepare(*, for_development: bool, with_window: bool) -> None:
    """Make `PYTHON` able to run the project, or exit saying what to do."""
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("FDiTA needs Python 3.11 or newer; this is " + sys.version.split()[0] + ".")
    if sys.platform == "linux":
        install_system_packages(missing_qt_packages(with_window=with_window))
    _install_project("[dev]" if for_development else "")


def missing_qt_packages(*, with_window: bool) -> "list[str]":
    libraries = {**QT_LIBRARIES, **(WINDOW_LIBRARIES if with_window else {})}
    missing = [package for package, library in libraries.items() if not _loads(library)]
    if not any(Path("/usr/share/fonts").rglob("*.[ot]tf")):
        missing.append("fonts-dejavu-core")
    return missing


def install_system_packages(packages: "list[str]") -> None:
    if not packages:
        return
    if not shutil.which("apt-get"):
        print("Qt may need these Debian packages' counterparts:", *packages, file=sys.stderr)
        return
    install = ["apt-get", "install", "-y", "--no-install-recommends", *packages]
    if os.geteuid() != 0:
        line = f"sudo apt-get update && sudo {' '.join(install)}"
        sys.exit(f"Some system packages are missing. Run this, then try again:\n\n    {line}\n")
    print("Installing system packages:", *packages, flush=True)
    quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    subprocess.run(["apt-get", "update", "-qq"], env=quiet, check=False)
    if subprocess.run([*install, "-qq"], env=quiet, stdout=subprocess.DEVNULL).returncode:
        sys.exit("apt-get could not install them.")


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _install_project(extras: str) -> None:
    # The path counts too: an environment does not survive a move of its folder.
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = ENVIRONMENT / "installed.txt"
    sufficient = (wanted + extras, wanted + "[dev]")

    def installed() -> str:
        return stamp.read_text() if stamp.exists() and PYTHON.exists() else ""

    if installed() in sufficient:
        return
    with one_at_a_time(ENVIRONMENT.with_name(".venv.lock")):
        if installed() in sufficient:  # by the command that this one waited for
            return
        print(f"Setting up {ENVIRONMENT}. This takes a minute or two, once.", flush=True)
        if not installed().startswith(wanted):
            _create_environment()
        install = [str(PYTHON), "-m", "pip", "install", "-q", "-e", "." + extras]
        if subprocess.run(install, cwd=ROOT).returncode:
            sys.exit("pip could not install the project; its message is above.")
        stamp.write_text(wanted + extras)


@contextmanager
def one_at_a_time(lock: Path) -> Iterator[None]:
    """Keep two commands from clearing each other's environment. The lock ends with its process."""
    with lock.open("ab") as file:
        if not _locks(file.fileno()):
            print("Waiting for another command to finish setting up.", flush=True)
            while not _locks(file.fileno()):
                time.sleep(0.2)
        yield


def _locks(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    except OSError:  # a file system without locks must not stop the setup
        pass
    return True


def _create_environment() -> None:
    # Debian and Ubuntu ship Python without the part that puts pip into an environment.
    if subprocess.run([sys.executable, "-c", "import ensurepip"], capture_output=True).returncode:
        install_system_packages([f"python{sys.version_info[0]}.{sys.version_info[1]}-venv"])
    venv.create(ENVIRONMENT, clear=True, symlinks=os.name != "nt", with_pip=True)
