"""What foreign formats share: names that do not clash, exact numbers, and warnings."""

from collections.abc import Callable, Iterable

from fdita_qt.model.text import tr

_MOST_LISTED = 8


class Names:
    """Hands out each name once; a clash gets `_2`, `_3`…"""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._last_suffix = dict.fromkeys(taken, 1)

    def fresh(self, wanted: str) -> str:
        name = wanted
        while name in self._last_suffix:
            self._last_suffix[wanted] += 1
            name = f"{wanted}_{self._last_suffix[wanted]}"
        self._last_suffix[name] = 1
        return name


def spellings(ids: Iterable[str], spell: Callable[[str], str]) -> dict[str, str]:
    """Id -> its name in a format. An id that the format can spell keeps its name."""
    wanted = {name: spell(name) for name in ids}
    names = Names(name for name, spelled in wanted.items() if name == spelled)
    return {name: name if name == new else names.fresh(new) for name, new in wanted.items()}


def number_text(value: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(float(value)).removesuffix(".0")


def listed(names: Iterable[str]) -> str:
    names = list(dict.fromkeys(names))
    rest = len(names) - _MOST_LISTED
    return ", ".join(names[:_MOST_LISTED]) + (f", … (+{rest})" if rest > 0 else "")


class Notes:
    """Warnings, one for each kind, with the names that it is about."""

    def __init__(self) -> None:
        self._names: dict[str, list[str]] = {}

    def add(self, template: str, name: str = "") -> None:
        """`template` is a `phrase` with a place `{names}`."""
        self._names.setdefault(template, []).append(name)

    def warnings(self) -> tuple[str, ...]:
        return tuple(tr(text, names=listed(names)) for text, names in self._names.items())
