"""The theme and the language: chosen once for all windows, and remembered."""

from fdita_qt.gui.appearance import THEME_CHOICES, use_theme
from fdita_qt.gui.languages import LANGUAGES, languages, system_language
from fdita_qt.gui.settings import settings


def chosen_theme() -> str:
    choice = str(settings().value("theme"))
    return choice if choice in THEME_CHOICES else "system"


def choose_theme(choice: str) -> None:
    settings().setValue("theme", choice)
    use_theme(choice)


def chosen_language() -> str:
    code = str(settings().value("language"))
    return code if code in LANGUAGES else system_language()


def choose_language(code: str) -> None:
    settings().setValue("language", code)
    languages.use(code)
