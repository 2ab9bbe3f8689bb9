"""Time and memory of each reader at 10,000 and 100,000 events.

Target: both grow in step with size, so ten times the events cost at most 15 times as much.
The baseline is the bare syntax of the same file, read by a library that checks nothing.
Each file is read in a process of its own. `--all` also reads the large workbook.
"""

import argparse
import csv
import json
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import openpyxl

from fdita_qt import formats
from fdita_qt.model.events import BasicEvent, Event, Gate
from fdita_qt.model.laws import Exponential, Weibull
from fdita_qt.model.tree import Tree

SIZES, MOST_GROWTH, INPUTS = (10_000, 100_000), 15, 4
BASELINES: dict[str, Callable[[Path], object]] = {
    ".fdita": lambda path: json.loads(path.read_bytes()),
    ".xml": ElementTree.parse,
    ".dft": lambda path: [line.split() for line in path.read_text().splitlines()],
    ".csv": lambda path: list(csv.reader(path.read_text("utf-8-sig").splitlines())),
    ".xlsx": lambda path: list(openpyxl.load_workbook(path, read_only=True).active.values),
}


def sample(size: int) -> Tree:
    events: dict[str, Event] = {}
    for n in range(size):
        inputs = tuple(f"e{k}" for k in range(INPUTS * n + 1, min(INPUTS * (n + 1) + 1, size)))
        law = Exponential(1e-6 * (1 + n % 97)) if n % 3 else Weibull(1.5, 1000 + n)
        event = Gate("and" if n % 2 else "or", inputs) if inputs else BasicEvent(law)
        events[f"e{n}"] = replace(event, label=f"Failure of unit {n}")
    return Tree(events=events, top="e0")


def peak_megabytes() -> float:
    """A child's `ru_maxrss` starts from its parent's on Linux, so there /proc is asked."""
    if sys.platform == "linux":
        return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1e3
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


def measure(path: Path) -> None:
    formats.FORMATS[path.suffix].codec()
    before, started = peak_megabytes(), time.process_time()
    formats.load(path)
    seconds, megabytes = time.process_time() - started, peak_megabytes() - before
    started = time.process_time()
    BASELINES[path.suffix](path)
    print(seconds, megabytes, time.process_time() - started)


def report(suffix: str, trees: list[Tree], folder: Path) -> None:
    figures = []
    for tree in trees:
        formats.save(tree, path := folder / f"tree{suffix}")
        words = subprocess.check_output([sys.executable, __file__, "--measure", path]).split()
        seconds, megabytes, baseline = map(float, words)
        figures.append((seconds, megabytes))
        print(
            f"{suffix:7}{len(tree.events):>8,} events {path.stat().st_size / 1e6:5.1f} MB file:"
            f" {seconds:5.2f} s, {megabytes:4.0f} MB (bare syntax {baseline:.2f} s)"
        )
    if len(figures) == 2:
        growth = [large / small for small, large in zip(*figures, strict=True)]
        verdict = "met" if max(growth) <= MOST_GROWTH else "MISSED"
        print("{:7}growth: time ×{:.1f}, memory ×{:.1f};".format("", *growth), end=" ")
        print(f"target at most ×{MOST_GROWTH}: {verdict}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--all", action="store_true")
    parser.add_argument("--measure", type=Path, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.measure:
        return measure(options.measure)
    trees = [sample(size) for size in SIZES]
    with tempfile.TemporaryDirectory() as folder:
        for suffix in BASELINES:
            report(suffix, trees if options.all or suffix != ".xlsx" else trees[:1], Path(folder))
    return None


if __name__ == "__main__":
    main()
