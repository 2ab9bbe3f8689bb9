"""Bring resources/translations up to date with the source, or check that it is.

The strings are the first arguments of `tr` and `phrase`. Translate them in the `.ts` file, by hand
or in Qt Linguist, and run this again to compile the `.qm` file that the program loads.
"""

import argparse
import ast
import shutil
import string
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CONTEXT = "fdita"
LANGUAGES = ("ru",)
_MOST_LISTED = 40


class Translation(NamedTuple):
    text: str = ""
    is_finished: bool = False


def calls(package: Path) -> Iterator[tuple[Path, ast.expr]]:
    """The first argument of each `tr` and `phrase`, in the order of the source."""
    for path in sorted(package.rglob("*.py"), key=Path.as_posix):
        arguments = [
            node.args[0]
            for node in ast.walk(ast.parse(path.read_bytes(), str(path)))
            if isinstance(node, ast.Call)
            and isinstance(node.func, ast.Name)
            and node.func.id in ("tr", "phrase")
            and node.args
        ]
        for argument in sorted(arguments, key=lambda node: (node.lineno, node.col_offset)):
            yield path, argument


def extract(package: Path) -> tuple[dict[str, str], list[str]]:
    """Each string with the first file that has it, and the calls that cannot be translated."""
    strings: dict[str, str] = {}
    faults = []
    for path, argument in calls(package):
        place = path.relative_to(package.parent).as_posix()
        choices = [argument]
        while choices:
            match choice := choices.pop(0):
                case ast.Constant(value=str(text)) if text:
                    strings.setdefault(text, place)
                case ast.IfExp(body=yes, orelse=no):
                    choices += [yes, no]
                case ast.JoinedStr() | ast.BinOp():
                    faults.append(f"{place}:{choice.lineno}: the text is put together in the call")
    return strings, faults


def read_translations(path: Path) -> dict[str, Translation]:
    if not path.exists():
        return {}
    translations = {}
    for message in ElementTree.parse(path).iter("message"):
        text = message.findtext("translation") or ""
        is_finished = message.find("translation[@type='unfinished']") is None
        translations[message.findtext("source", "")] = Translation(text, is_finished and bool(text))
    return translations


def source_file(language: str, strings: dict[str, str], known: dict[str, Translation]) -> bytes:
    """No line numbers, so that the file changes only when a string does."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, place in strings.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../../{place}")
        ElementTree.SubElement(message, "source").text = text
        translation = known.get(text, Translation())
        marks = {} if translation.is_finished else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", marks).text = translation.text
    ElementTree.indent(root, "  ")
    body = ElementTree.tostring(root, "unicode", short_empty_elements=False)
    body = body.replace("></location>", "/>")
    return f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode()


def compiled(source: Path) -> bytes:
    folder = sysconfig.get_path("scripts")
    program = shutil.which("pyside6-lrelease", path=folder) or "pyside6-lrelease"
    with tempfile.TemporaryDirectory() as scratch:
        target = Path(scratch, "compiled.qm")
        subprocess.run([program, "-silent", "-nounfinished", source, "-qm", target], check=True)
        return target.read_bytes()


def placeholders(text: str) -> set[tuple[str, str | None, str | None]] | None:
    """None where the braces do not pair."""
    try:
        return {part[1:] for part in string.Formatter().parse(text) if part[1] is not None}
    except ValueError:
        return None


def faults_in(source: Path, strings: dict[str, str]) -> Iterator[str]:
    known = read_translations(source)
    for text, place in strings.items():
        translation = known.get(text, Translation())
        if not translation.is_finished:
            yield f"{source.name}: no translation of {text!r} ({place})"
        elif placeholders(translation.text) != placeholders(text):
            yield f"{source.name}: the placeholders of {translation.text!r} differ from {text!r}"
    for text in known.keys() - strings.keys():
        yield f"{source.name}: {text!r} is no longer used"


def main(arguments: list[str] | None = None, root: Path = ROOT) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing; fail on any fault")
    is_check = parser.parse_args(arguments).check
    strings, faults = extract(root / "fdita_qt")
    for language in LANGUAGES:
        source = root / "resources" / "translations" / f"fdita_{language}.ts"
        target = source.with_suffix(".qm")
        if not is_check:
            source.write_bytes(source_file(language, strings, read_translations(source)))
            target.write_bytes(compiled(source))
        elif not target.exists() or target.read_bytes() != compiled(source):
            faults.append(f"{target.name} is stale; run scripts/translations.py")
        faults += faults_in(source, strings)
    for fault in faults[:_MOST_LISTED]:
        print(fault)
    print(f"Strings: {len(strings)}. Faults: {len(faults)}.")
    return int(is_check and bool(faults))


if __name__ == "__main__":
    sys.exit(main())
