"""Events that last, end and overlap."""

from fdita_qt.analysis.lasting.comparison import Case, customary_product, four_cases
from fdita_qt.analysis.lasting.figures import MissionFigures, mission_figures
from fdita_qt.analysis.lasting.outcomes import lasting_outcomes

__all__ = [
    "Case",
    "MissionFigures",
    "customary_product",
    "four_cases",
    "lasting_outcomes",
    "mission_figures",
]
