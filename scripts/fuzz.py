"""Fuzz our parsers with atheris: `pip install atheris`, then `python scripts/fuzz.py [NAME...]`.

Any input must give a result or a FditaError, within seconds. An input that does not is saved
as `NAME-crash-…` or `NAME-timeout-…`; `--replay FILE` runs it again.
"""

import argparse
import contextlib
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import atheris

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
with atheris.instrument_imports(include=["fdita_qt"]):
    from fdita_qt.model.errors import FditaError
    from tests.formats.mutation import mutated
    from tests.formats.parsers import PARSERS

HANG_SECONDS = 20


def mutate(data: bytes, most: int, seed: int) -> bytes:
    chance = random.Random(seed)
    return mutated(data, chance)[:most] if chance.random() < 0.7 else atheris.Mutate(data, most)


def fuzz(name: str, corpus: Path, seconds: int) -> None:
    """It ends the process, as libFuzzer does."""
    target, samples = PARSERS[name]
    for number, sample in enumerate(samples):
        (corpus / str(number)).write_bytes(sample)

    def attempt(data: bytes) -> None:
        with contextlib.suppress(FditaError):
            target(data)

    flags = [f"-max_total_time={seconds}", f"-timeout={HANG_SECONDS}", "-max_len=40000"]
    flags += ["-verbosity=0", "-print_final_stats=1", f"-artifact_prefix={name}-"]
    atheris.Setup([sys.argv[0], str(corpus), *flags], attempt, custom_mutator=mutate)
    atheris.Fuzz()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(PARSERS))
    parser.add_argument("--seconds", type=int, default=60, help="for each parser")
    parser.add_argument("--replay", type=Path, metavar="FILE")
    parser.add_argument("--corpus", type=Path, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if unknown := set(options.names) - set(PARSERS):
        parser.error(f"unknown parser {unknown.pop()}")
    if options.replay:
        PARSERS[options.replay.name.partition("-")[0]][0](options.replay.read_bytes())
        return 0
    if options.corpus:
        fuzz(options.names[0], options.corpus, options.seconds)
    failed = []
    for name in options.names or PARSERS:
        print(f"== {name}", flush=True)
        with tempfile.TemporaryDirectory() as corpus:
            words = [name, f"--seconds={options.seconds}", f"--corpus={corpus}"]
            if subprocess.run([sys.executable, __file__, *words], check=False).returncode:
                failed.append(name)
    print(f"Failed: {', '.join(failed)}" if failed else "No fault found.")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
