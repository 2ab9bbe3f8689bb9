"""Galileo `.dft` files, in the dialect that Storm reads."""

from fdita_qt.formats.galileo.reader import read
from fdita_qt.formats.galileo.writer import write

__all__ = ["read", "write"]
