"""Arithmetic on named parameters. The text is parsed here and never run as Python."""

import math
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from fdita_qt.model.errors import TreeError
from fdita_qt.model.limits import MOST_FORMULA_CHARACTERS, MOST_NESTING
from fdita_qt.model.text import tr

NAME = re.compile(r"[^\W\d]\w*(?:\.\w+)*")
_TOKEN = re.compile(
    rf"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>{NAME.pattern})"
    r"|(?P<sign>\*\*|\S)"
)
_CALL = re.compile(r"\s*\(")
_SPELLINGS = {"**": "^", "×": "*", "·": "*", "−": "-", "÷": "/", ";": ","}
_OPERATORS: dict[str, Callable[..., float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "^": math.pow, "negate": operator.neg,
}  # fmt: skip
# Name -> (function, number of arguments or None for any).
FUNCTIONS: dict[str, tuple[Callable[..., float], int | None]] = {
    **{
        name: (getattr(math, name), 1)
        for name in ("exp", "log", "log10", "sqrt", "sin", "cos", "tan", "asin", "acos", "atan",
                     "sinh", "cosh", "tanh", "ceil", "floor", "expm1")
    },
    "ln": (math.log, 1),
    "abs": (abs, 1),
    "mod": (math.fmod, 2),
    "min": (lambda *values: min(values), None),
    "max": (lambda *values: max(values), None),
    "mean": (lambda *values: sum(values) / len(values), None),
    # Truth is 1 or 0, and any number but 0 counts as true.
    "eq": (operator.eq, 2), "ne": (operator.ne, 2), "lt": (operator.lt, 2),
    "gt": (operator.gt, 2), "le": (operator.le, 2), "ge": (operator.ge, 2),
    "not": (operator.not_, 1),
    "and": (lambda *values: all(values), None),
    "or": (lambda *values: any(values), None),
    "if": (lambda condition, then, otherwise: then if condition else otherwise, 3),
}  # fmt: skip
CONSTANTS = {"pi": math.pi}


@dataclass(frozen=True)
class Operation:
    """An operator (`+ - * / ^ negate`) or a function, applied to the last `count` values."""

    name: str
    count: int


#: Postfix order: a number, a parameter's name, or an operation on what came before.
Program = tuple[float | str | Operation, ...]


class _Parser:
    def __init__(self, text: str) -> None:
        self._text = text
        self._tokens = [*_TOKEN.finditer(text)]
        self._place = self._depth = 0
        self._program: list[float | str | Operation] = []

    def parse(self) -> Program:
        self._sum()
        if self._place < len(self._tokens):
            raise self._unexpected()
        return tuple(self._program)

    def _unexpected(self) -> TreeError:
        text = self._text[:200]
        if self._place == len(self._tokens):
            return TreeError(tr("The expression '{text}' ends too soon.", text=text))
        token = self._tokens[self._place]
        return TreeError(
            tr(
                "Unexpected '{token}' at position {place} of '{text}'.",
                token=token[0][:40],
                place=token.start() + 1,
                text=text,
            )
        )

    def _take(self, *signs: str) -> str | None:
        if self._place < len(self._tokens):
            sign = self._tokens[self._place][0]
            if (sign := _SPELLINGS.get(sign, sign)) in signs:
                self._place += 1
                return sign
        return None

    def _sum(self) -> None:
        self._product()
        while sign := self._take("+", "-"):
            self._product()
            self._program.append(Operation(sign, 2))

    def _product(self) -> None:
        self._signed()
        while sign := self._take("*", "/"):
            self._signed()
            self._program.append(Operation(sign, 2))

    def _signed(self) -> None:
        self._depth += 1
        if self._depth > MOST_NESTING:
            raise TreeError(
                tr("The expression is nested more than {most} deep.", most=MOST_NESTING)
            )
        if sign := self._take("+", "-"):
            self._signed()
            if sign == "-":
                self._program.append(Operation("negate", 1))
        else:
            self._operand()
            if self._take("^"):
                self._signed()
                self._program.append(Operation("^", 2))
        self._depth -= 1

    def _operand(self) -> None:
        if self._take("("):
            self._sum()
            self._close()
            return
        if self._place == len(self._tokens) or self._tokens[self._place].lastgroup == "sign":
            raise self._unexpected()
        token = self._tokens[self._place]
        self._place += 1
        if token.lastgroup == "number":
            self._program.append(float(token[0]))
        elif self._take("("):
            self._call(token[0])
        else:
            self._program.append(token[0])

    def _call(self, name: str) -> None:
        if name not in FUNCTIONS:
            raise TreeError(tr("Unknown function '{name}'.", name=name))
        self._sum()
        count = 1
        while self._take(","):
            self._sum()
            count += 1
        self._close()
        if FUNCTIONS[name][1] not in (None, count):
            raise TreeError(tr("Wrong number of arguments for '{name}'.", name=name))
        self._program.append(Operation(name, count))

    def _close(self) -> None:
        if not self._take(")"):
            raise self._unexpected()


@lru_cache(maxsize=4096)
def parse(text: str) -> Program:
    check_length(text)
    return _Parser(text).parse()


def check_length(text: str) -> None:
    if len(text) > MOST_FORMULA_CHARACTERS:
        raise TreeError(
            tr("The expression is longer than {most} characters.", most=MOST_FORMULA_CHARACTERS)
        )


def names_in(text: str) -> set[str]:
    """The parameters that `text` uses."""
    return {step for step in parse(text) if isinstance(step, str) and step not in CONSTANTS}


def renamed(text: str, old: str, new: str) -> str:
    def swap(token: re.Match[str]) -> str:
        return new if token[0] == old and not _CALL.match(text, token.end()) else token[0]

    return _TOKEN.sub(swap, text)


def calculate(text: str, parameters: Mapping[str, float]) -> float:
    stack: list[float] = []
    for step in parse(text):
        if isinstance(step, Operation):
            stack[-step.count :] = [applied(step.name, stack[-step.count :])]
        elif isinstance(step, str):
            value = CONSTANTS.get(step, parameters.get(step))
            if value is None:
                raise TreeError(tr("There is no parameter named '{name}'.", name=step))
            stack.append(value)
        else:
            stack.append(step)
    if not math.isfinite(stack[0]):
        raise TreeError(tr("The expression '{text}' has no finite value.", text=text[:200]))
    return stack[0]


def applied(name: str, values: list[float]) -> float:
    """NaN once anything has no finite value, except in the branch that an `if` does not take."""
    if not all(map(math.isfinite, values[:1] if name == "if" else values)):
        return math.nan
    try:
        return float((_OPERATORS.get(name) or FUNCTIONS[name][0])(*values))
    except (ArithmeticError, ValueError):
        return math.nan
