"""Events that last, end and overlap."""

from fdita_qt.analysis.lasting.comparison import Case, customary_product, four_cases
from fdita_qt.analysis.lasting.outcomes import lasting_outcomes

__all__ = ["Case", "customary_product", "four_cases", "lasting_outcomes"]
