"""The language of the interface, from Qt's translation files."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QObject, QTranslator, Signal

from fdita_qt.model.text import set_translator
from fdita_qt.shipped import RESOURCES

#: Each in its own words, so that it can be found from any other.
LANGUAGES = {"en": "English", "ru": "Русский"}
CONTEXT = "fdita"


def system_language() -> str:
    codes = (name.split("-")[0] for name in QLocale.system().uiLanguages())
    return next((code for code in codes if code in LANGUAGES), "en")


class _Languages(QObject):
    """Holds the language in use. Each window builds its contents again on `changed`."""

    changed = Signal()
    current = "en"
    _translators: tuple[QTranslator, ...] = ()

    def use(self, code: str) -> None:
        code = code if code in LANGUAGES else "en"
        if code == self.current:
            return
        for translator in self._translators:
            QCoreApplication.removeTranslator(translator)
        self.current, self._translators = code, ()
        set_translator(None)
        if code != "en":
            self._install(code)
        self.changed.emit()

    def _install(self, code: str) -> None:
        ours, qts = self._translators = QTranslator(), QTranslator()
        ours.load(f"fdita_{code}", str(RESOURCES / "translations"))
        qts.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        for translator in self._translators:
            QCoreApplication.installTranslator(translator)
        set_translator(lambda text: ours.translate(CONTEXT, text) or text)


languages = _Languages()
