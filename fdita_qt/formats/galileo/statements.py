"""The text of a Galileo file, cut into statements."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from fdita_qt.formats.files import in_line
from fdita_qt.model.text import tr

#: A comment that starts so holds, as JSON, what the format has no place for.
OWN_COMMENT = "// fdita: "
_TOKEN = re.compile(
    r"""(?P<space>\s+)
    | (?P<comment>//[^\n]*|/\*.*?\*/)
    | ["“„](?P<quoted>[^"“”\n]*)["”“]
    | (?P<end>;)
    | (?P<word>(?:[^\s;"“”„/=]|/(?![/*])|(?<=<)=)+)
      (?:[^\S\n]*=[^\S\n]*(?P<value>(?:[^\s;"/]|/(?![/*]))*))?
    | (?P<stray>.)""",
    re.VERBOSE | re.DOTALL,
)


@dataclass(slots=True)
class Word:
    """A name or a keyword; `value` is what follows its `=`, if it has one."""

    text: str
    line: int
    is_quoted: bool = False
    value: str | None = None

    @property
    def keyword(self) -> str:
        return "" if self.is_quoted else self.text.lower()


@dataclass(slots=True)
class Statement:
    """`extras` come from FDiTA's own comment after the statement."""

    words: list[Word] = field(default_factory=list)
    extras: dict[str, object] = field(default_factory=dict)

    @property
    def line(self) -> int:
        return self.words[0].line


def statements_of(text: str) -> Iterator[Statement]:
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    line, words = 1, list[Word]()
    last: Statement | None = None
    for token in _TOKEN.finditer(text):
        if token["word"] is not None:
            words.append(Word(token["word"], line, False, token["value"]))
        elif token["quoted"] is not None:
            words.append(Word(token["quoted"], line, True))
        elif token["end"] and words:
            if last:
                yield last
            last, words = Statement(words), []
        elif token["stray"]:
            raise in_line(line, _stray(token["stray"]))
        else:
            if last and not words and last.words[-1].line == line:
                last.extras |= _extras(token[0])
            line += token[0].count("\n")
    if last:
        yield last
    if words:
        raise in_line(words[0].line, missing_end())


def missing_end() -> str:
    return tr("The statement does not end in ';'.")


def _stray(sign: str) -> str:
    if sign == "/":
        return tr("The comment is never closed with '*/'.")
    if sign == "=":
        return tr("Unexpected '='.")
    return tr("A quotation mark is not closed.")


def _extras(comment: str) -> dict[str, object]:
    """A comment that is not as FDiTA writes it is just a comment."""
    if not comment.startswith(OWN_COMMENT):
        return {}
    try:
        extras = json.loads(comment.removeprefix(OWN_COMMENT))
    except (ValueError, RecursionError):
        return {}
    return extras if isinstance(extras, dict) else {}
