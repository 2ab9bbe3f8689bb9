"""Failure times as people paste them, with units that are still running."""

from fdita_qt.formats.failure_times.lines import LineError
from fdita_qt.formats.failure_times.reader import FailureTimes, read_failure_times

__all__ = ["FailureTimes", "LineError", "read_failure_times"]
