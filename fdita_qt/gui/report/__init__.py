"""The PDF report. It needs a QGuiApplication and no widget, so any thread may make it."""

from fdita_qt.gui.report.document import report_pdf
from fdita_qt.gui.report.provenance import Provenance

__all__ = ["Provenance", "report_pdf"]
