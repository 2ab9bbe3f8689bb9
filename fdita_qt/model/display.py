"""Numbers as people read them."""

import math


def format_number(value: float, digits: int = 6) -> str:
    """`1.5e-6`, `8760`, `∞`; a dash for a value that is not known."""
    if math.isnan(value):
        return "—"
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    mantissa, _, exponent = f"{value:.{digits}g}".partition("e")
    if exponent and 0 < int(exponent) < 7:
        return f"{float(mantissa) * 10 ** int(exponent):.0f}"
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def format_probability(value: float, digits: int = 4, complement: float | None = None) -> str:
    """Never rounds up to 1. `complement` is 1 - value, where the caller has it more exactly."""
    text = format_number(value, digits)
    rest = 1 - value if complement is None or math.isnan(complement) else complement
    if text != "1" or rest <= 0:
        return text
    if rest < 1e-9:
        return f"1 − {format_number(rest, min(digits, 3))}"
    return f"{1 - rest:.{2 - math.floor(math.log10(rest)) - 1}f}".rstrip("0")
