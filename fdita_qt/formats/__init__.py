"""Reading and writing trees. A file's extension chooses its format."""

import os
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from types import ModuleType

from fdita_qt.formats.exchange import Notes
from fdita_qt.formats.files import named, read_bytes, write_atomically
from fdita_qt.model.errors import FileError, TreeError
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree


@dataclass(frozen=True)
class Format:
    """`module` has `read(data: bytes) -> Tree` and `write(tree, notes) -> bytes`."""

    label: str
    module: str

    def codec(self) -> ModuleType:
        return import_module(f"{__name__}.{self.module}")


NATIVE_SUFFIX = ".fdita"
OPEN_PSA_SUFFIX = ".xml"
FORMATS = {
    NATIVE_SUFFIX: Format(phrase("FDiTA tree"), "native"),
    OPEN_PSA_SUFFIX: Format(phrase("Open-PSA model"), "open_psa"),
    ".dft": Format(phrase("Galileo tree"), "galileo"),
    ".xlsx": Format(phrase("Event table (Excel)"), "tables.as_xlsx"),
    ".csv": Format(phrase("Event table (CSV)"), "tables.as_csv"),
}


def _format_of(path: Path) -> Format:
    if found := FORMATS.get(path.suffix.lower()):
        return found
    raise FileError(
        tr("{path}: the extension must be one of {known}.", path=path, known=", ".join(FORMATS))
    )


def load(path: str | os.PathLike[str], *more_paths: str | os.PathLike[str]) -> Tree:
    """Read a tree; the extension chooses the format. Raises FileError, naming cause and place.

    An Open-PSA model may be in several files. `Tree.warnings` says what an import left out.
    """
    paths = [Path(each) for each in (path, *more_paths)]
    if more_paths:
        return _load_together(paths)
    codec = _format_of(paths[0]).codec()
    with named(paths[0]):
        return codec.read(read_bytes(paths[0]))


def _load_together(paths: list[Path]) -> Tree:
    files = {}
    for path in paths:
        with named(path):
            if path.suffix.lower() != OPEN_PSA_SUFFIX:
                raise FileError(tr("Only an Open-PSA model can be read from several files."))
            files[str(path)] = read_bytes(path)
    try:
        return FORMATS[OPEN_PSA_SUFFIX].codec().read_together(files)
    except TreeError as error:
        raise FileError(f"{', '.join(files)}: {error}") from error


def save(tree: Tree, path: str | os.PathLike[str]) -> tuple[str, ...]:
    """Write a tree; the extension chooses the format. On any failure the old file stays whole.

    What another format cannot hold is refused with a FileError where it would change a result.
    Lesser losses are returned as warnings; `.fdita` has none.
    """
    path, notes = Path(path), Notes()
    codec = _format_of(path).codec()
    try:
        data = codec.write(tree, notes)
    except (FileError, TreeError) as error:
        raise FileError(tr("{path} was not saved. {reason}", path=path, reason=error)) from error
    write_atomically(path, data)
    return notes.warnings()
