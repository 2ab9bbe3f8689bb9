"""Bytes in and out: limits, encodings, and saving that cannot damage the old file."""

import codecs
import contextlib
import os
import re
import secrets
import stat
from collections.abc import Iterator
from pathlib import Path

from fdita_qt.model.errors import FileError, TreeError
from fdita_qt.model.limits import MOST_FILE_BYTES
from fdita_qt.model.text import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Alone, a high byte is taken for Cyrillic only as "И" or in "/ч".
_CYRILLIC = re.compile(rb"[\xc0-\xff](?=[\xc0-\xff])|/\xf7|(?<![A-Za-z])\xc8(?![A-Za-z])")
_WESTERN = re.compile(rb"[A-Za-z](?=[\xc0-\xff])|[\xc0-\xff](?=[A-Za-z])")


@contextlib.contextmanager
def named(path: Path) -> Iterator[None]:
    """Put the file's name before whatever is wrong with it."""
    try:
        yield
    except (FileError, TreeError) as error:
        raise FileError(f"{path}: {error}") from error


def in_line(line: int, message: object) -> FileError:
    return FileError(tr("Line {line}: {message}", line=line, message=message))


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            data = stream.read(MOST_FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise FileError(tr("The file cannot be read: {reason}.", reason=_reason(error))) from None
    if len(data) > MOST_FILE_BYTES:
        raise FileError(
            tr("The file is over the limit of {most} MB.", most=MOST_FILE_BYTES // 10**6)
        )
    return data


def unicode_encoding(data: bytes) -> str:
    """The Unicode encoding that `data` is in, if it is in any."""
    if marked := next((name for mark, name in _MARKS if data.startswith(mark)), None):
        return marked
    start = data[:400]
    if start.count(0) * 20 > len(start):  # even Cyrillic text has spaces, digits and line ends
        return "utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"
    return "utf-8"


def decode(data: bytes, legacy_encoding: str | None = None) -> str:
    """Text in whichever Unicode encoding it was saved, or else in `legacy_encoding`."""
    encoding = unicode_encoding(data)
    try:
        return data.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    if legacy_encoding and encoding == "utf-8":
        with contextlib.suppress(UnicodeDecodeError, LookupError):
            return data.decode(legacy_encoding)
    raise FileError(tr("The text in line {line} is not UTF-8. Save the file as UTF-8.", line=line))


def decode_any(data: bytes) -> str:
    """Text in a format that does not name its encoding: Unicode, Windows-1251 or Windows-1252.

    A Cyrillic word is a run of high bytes, whereas a Western accent stands among plain letters.
    """
    sample = data[:1_000_000]
    is_cyrillic = len(_CYRILLIC.findall(sample)) > len(_WESTERN.findall(sample))
    return decode(data, "cp1251" if is_cyrillic else "cp1252")


def write_atomically(path: Path, data: bytes) -> None:
    """Write beside `path` and swap, so that a crash or a full disk leaves the old file whole."""
    try:
        _replace(Path(os.path.realpath(path)), data)  # a link stays a link
    except (OSError, ValueError) as error:
        message = tr("{path} was not saved: {reason}.", path=path, reason=_reason(error))
        raise FileError(message) from None


def _replace(target: Path, data: bytes) -> None:
    mode = stat.S_IMODE(target.stat().st_mode) if target.exists() else None
    if mode is not None and not (mode & 0o222 and os.access(target, os.W_OK)):
        raise PermissionError(0, tr("the file is read-only"))
    temporary = target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}.tmp")
    try:
        with temporary.open("xb") as stream:
            if mode is not None:  # before the data, which may be private
                with contextlib.suppress(OSError):  # some file systems have no modes
                    temporary.chmod(mode)
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        temporary.replace(target)
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def _reason(error: Exception) -> object:
    return getattr(error, "strerror", None) or error
