#!/usr/bin/env python3
"""Run ruff, mypy, the import rules and the tests. Arguments go to pytest."""

import subprocess
import sys

from environment import PROGRAMS, PYTHON, ROOT, prepare


def main() -> int:
    prepare(for_development=True, with_window=False)
    checks = {
        "ruff": [PYTHON, "-m", "ruff", "check", "."],
        "formatting": [PYTHON, "-m", "ruff", "format", "--check", "."],
        "mypy": [PYTHON, "-m", "mypy"],
        "import rules": [PROGRAMS / "lint-imports"],
        "tests": [PYTHON, "-m", "pytest", "-q", "-n", "auto", *sys.argv[1:]],
    }
    failed = []
    for name, command in checks.items():
        print(f"\n== {name}", flush=True)
        if subprocess.run(command, cwd=ROOT).returncode:
            failed.append(name)
    if failed:
        print("\nFailed:", ", ".join(failed))
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
