import pytest
from PySide6.QtCore import QTranslator

from scripts import translations

SOURCE = 'tr("Rate {rate} & <b>", rate=1)\nphrase("Two " "parts")\ntr(label)\n'
RUSSIAN = {"Rate {rate} & <b>": "Интенсивность {rate} & <b>", "Two parts": "Две части"}


@pytest.fixture
def root(tmp_path):
    (tmp_path / "fdita_qt").mkdir()
    (tmp_path / "resources/translations").mkdir(parents=True)
    (tmp_path / "fdita_qt/a.py").write_text(SOURCE)
    return tmp_path


def translate(root, words):
    known = {source: translations.Translation(text, True) for source, text in words.items()}
    strings, _ = translations.extract(root / "fdita_qt")
    path = root / "resources/translations/fdita_ru.ts"
    path.write_bytes(translations.source_file("ru", strings, known))
    return path


def test_translations_are_kept_compiled_and_dropped_with_their_strings(root, qapp):
    path = translate(root, RUSSIAN)
    translations.main([], root)
    assert translations.main(["--check"], root) == 0
    translator = QTranslator()
    assert translator.load(str(path.with_suffix(".qm")))
    assert {text: translator.translate("fdita", text) for text in RUSSIAN} == RUSSIAN
    del translator
    (root / "fdita_qt/a.py").write_text('tr("Two parts" if x else "New")')
    translations.main([], root)
    assert translations.read_translations(path) == {
        "Two parts": ("Две части", True),
        "New": ("", False),
    }


def test_the_check_names_each_fault(root, capsys):
    translations.main([], root)
    translate(root, {"Rate {rate} & <b>": "Интенсивность {скорость}"})
    (root / "fdita_qt/b.py").write_text('tr(f"Rate {rate}")')
    capsys.readouterr()
    assert translations.main(["--check"], root) == 1
    printed = capsys.readouterr().out
    for fault in ("no translation of 'Two parts'", "placeholders", "is stale", "b.py:1"):
        assert fault in printed
