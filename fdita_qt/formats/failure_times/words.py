"""What the words in a list of failure times mean, in English and in Russian."""

import re

from fdita_qt.model.typed_numbers import Unit, read_unit
from fdita_qt.model.units import Dimension

_RUNNING = (
    r"[+*>sr]|c|rc|susp\w*|(?:right[ -]?)?cens\w*|(?:still )?(?:running|working|operating|alive)"
    r"|run|ok|good|surviv\w*|in service|active|not failed|no failure|unfailed"
    r"|[сцрп]|работ\w*|(?:ещ[её] )?работает|в работе|исправ\w*|ценз\w*|приост\w*"
    r"|не отказ\w*|без отказ\w*|нет отказа"
)
_FAILED = (
    r"[fx]|fail(?:ed|ures?|s)?|broken?|dead|died|fault\w*|event"
    r"|[ох]|отк|отказ\w*|неисправ\w*|слома\w*|вышел из строя"
)
_YES, _NO = r"1(?:[.,]0+)?|y|yes|true|да|истина", r"0(?:[.,]0+)?|n|no|false|нет|ложь"
_TIME_TITLE = (
    r"\b(?:t|ttf|times?|life\w*|lives|age|durations?|hours?|hrs|days|years|cycles|runtime"
    r"|врем\w+|наработк\w+|ресурс\w*|срок\w*|час\w*|возраст|цикл\w*)\b"
)
_STATUS_TITLE = r"\b(?:stat(?:us|e)|f ?(?:/|or) ?s|indicator|статус|состояние|признак|исход)\b"
_COUNT_TITLE = r"count|qty|quantity|freq\w*|number (?:in|of) .*|кол-?во.*|количество.*|число .*"
_LEGEND = re.compile(r"\b([01]) ?[=:–—-] ?([^\W\d][^\d,;/)]*)")


def has_failed(word: str) -> bool | None:
    """What a status says by itself; None if it is no such word."""
    word = word.casefold().strip(" .()?")
    if re.fullmatch(_RUNNING, word):
        return False
    return True if re.fullmatch(_FAILED, word) else None


def is_yes(word: str) -> bool | None:
    """None if it is neither a yes, such as 1, nor a no."""
    if re.fullmatch(_YES, word.casefold()):
        return True
    return False if re.fullmatch(_NO, word.casefold()) else None


def yes_means_failed(title: str) -> bool:
    """In a column such as `censored` or `status (0 = failed)` it does not."""
    for digit, meaning in _LEGEND.findall(title):
        if (failed := has_failed(meaning)) is not None:
            return failed == (digit == "1")
    words = _plain(title).removeprefix("is ")
    return has_failed(words) is not False and has_failed(words.partition(" ")[0]) is not False


def role_of(title: str) -> str:
    """`time`, `status`, `count`, or nothing."""
    words = _plain(title)
    if re.fullmatch(_COUNT_TITLE, words):
        return "count"
    if re.search(_TIME_TITLE, words):
        return "time"
    is_status = re.search(_STATUS_TITLE, words) or _LEGEND.search(title)
    return "status" if is_status or has_failed(words.removeprefix("is ")) is not None else ""


def unit_in(title: str) -> Unit | None:
    """The unit of `Time (days)`, `Наработка, тыс. ч` or `hours_run`."""
    parts = re.split(r"[()\[\],/]| in | в ", title.casefold())[::-1]
    words = [word for word in re.findall(r"[^\W\d_]+", title.casefold()) if len(word) > 2]
    for text in (*parts, *title.split("_")[-1:], *words):
        if (unit := read_unit(text)) and unit.dimension is Dimension.TIME:
            return unit
    return None


def _plain(title: str) -> str:
    return " ".join(re.sub(r"[_?:]|\(.*", " ", title.casefold()).split())
