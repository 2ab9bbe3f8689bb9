"""Reading and writing trees. A file's extension chooses its format."""

import os
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from types import ModuleType

from fdita_qt.formats.files import read_bytes, write_atomically
from fdita_qt.model.errors import FileError, TreeError
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree


@dataclass(frozen=True)
class Format:
    """`module` has `read(data: bytes) -> Tree` and `write(tree) -> bytes`."""

    label: str
    module: str

    def codec(self) -> ModuleType:
        return import_module(f"{__name__}.{self.module}")


NATIVE_SUFFIX = ".fdita"
FORMATS = {
    NATIVE_SUFFIX: Format(phrase("FDiTA tree"), "native"),
    ".xml": Format(phrase("Open-PSA model"), "open_psa"),
}


def _format_of(path: Path) -> Format:
    if found := FORMATS.get(path.suffix.lower()):
        return found
    raise FileError(
        tr("{path}: the extension must be one of {known}.", path=path, known=", ".join(FORMATS))
    )


def load(path: str | os.PathLike[str]) -> Tree:
    """Read a tree; the extension chooses the format. Raises FileError, naming cause and place."""
    path = Path(path)
    codec = _format_of(path).codec()
    try:
        return codec.read(read_bytes(path))
    except (FileError, TreeError) as error:
        raise FileError(f"{path}: {error}") from error


def save(tree: Tree, path: str | os.PathLike[str]) -> None:
    """Write a tree; the extension chooses the format. On any failure the old file stays whole."""
    path = Path(path)
    write_atomically(path, _format_of(path).codec().write(tree))
