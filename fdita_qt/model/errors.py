"""The errors that the product raises on purpose. Each message is fit to show to a user."""

from dataclasses import dataclass

from fdita_qt.model.text import tr


@dataclass(frozen=True)
class Problem:
    """What is wrong, and where: an event's id and the path of its field, such as `law.rate`."""

    message: str
    event: str | None = None
    field: str | None = None

    def __str__(self) -> str:
        if self.event is None:
            return self.message
        return tr("Event '{event}': {message}", event=self.event, message=self.message)


class FditaError(Exception):
    """Base of every error that names a cause in the user's input."""


class TreeError(FditaError):
    """A tree, or a value in it, is wrong or unfinished."""

    def __init__(self, message: str, event: str | None = None, field: str | None = None) -> None:
        super().__init__(message, event, field)
        self.problem = Problem(message, event, field)

    def __str__(self) -> str:
        return str(self.problem)

    def at(self, event: str) -> "TreeError":
        """The same error, placed at `event`."""
        return TreeError(self.problem.message, event, self.problem.field)


class FileError(FditaError):
    """A file cannot be read or written."""


class AnalysisError(FditaError):
    """A result cannot be computed for a tree that is itself in order."""


class NoExactMethodError(AnalysisError):
    """No exact method fits, or the one that fits went past its budget."""


class CancelledError(FditaError):
    """The caller stopped the work."""
