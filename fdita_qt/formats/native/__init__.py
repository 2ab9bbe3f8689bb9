"""The `.fdita` file: JSON, one event a line."""

from fdita_qt.formats.native.reader import read
from fdita_qt.formats.native.writer import write

__all__ = ["read", "write"]
