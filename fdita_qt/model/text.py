"""Words shown to people, translated without the core knowing about Qt."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Route every later `tr` through `translate`; None restores English."""
    global _translate
    _translate = translate or str


def tr(template: str, /, **values: object) -> str:
    """Translate `template`, then fill its `{name}` places.

    The template must be a literal or a `phrase`, so that it reaches the translation file.
    """
    text = _translate(template)
    return text.format(**values) if values else text


def phrase(template: str) -> str:
    """Mark a constant for translation; it is passed to `tr` when it is shown."""
    return template
