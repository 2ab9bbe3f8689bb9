"""The right dock: a form for what is selected, and its curve."""

from fdita_qt.gui.panels.properties.panel import PropertyPanel

__all__ = ["PropertyPanel"]
