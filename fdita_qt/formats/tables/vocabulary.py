"""What a column can mean, and the English and Russian words that people use in tables."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from fdita_qt.model.events import BASIC_FIELDS, ROLES
from fdita_qt.model.gates import GATES
from fdita_qt.model.laws import LAWS
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.typed_numbers import tidy
from fdita_qt.model.units import Dimension

ATTRIBUTE = "attribute"
DURATION_PREFIX = "duration_"


@dataclass(frozen=True)
class Meaning:
    """`label` is a phrase. `dimension` is None for a column of words."""

    label: str
    names: str = ""
    dimension: Dimension | None = None


@lru_cache(maxsize=1024)
def plain_words(text: str) -> str:
    """One spelling for the case, the spaces and the signs between words."""
    return " ".join(re.sub(r"[_.:*]|(?<=\w)-(?=[^\W\d])", " ", tidy(text.lower())).split())


_LAW_NAMES = {
    "rate": "failure rate|failure rates|hazard rate|lambda|λ|интенсивность|интенсивность отказов"
    "|интенсивность отказа|лямбда|частота отказов",
    "p": "probability|prob|q|failure probability|probability of failure|вероятность|р"
    "|вероятность отказа|вероятность события",
    "shape": "beta|β|shape parameter|weibull shape|форма|параметр формы",
    "scale": "eta|η|scale parameter|weibull scale|characteristic life|масштаб|параметр масштаба",
    "shift": "location|сдвиг|параметр сдвига",
    "sigma": "σ|сигма",
    "mu": "µ|мю",
    "mean": "среднее|математическое ожидание",
    "sd": "standard deviation|std|stddev|ско|стандартное отклонение",
    "low": "min|minimum|earliest|минимум|нижняя граница",
    "mode": "likeliest|мода",
    "high": "max|maximum|latest|максимум|верхняя граница",
    "time": "fixed time|время|момент",
    "times": "моменты",
    "probabilities": "вероятности",
}
_BASIC_NAMES = {
    "age": "возраст",
    "duration": "длительность|продолжительность",
    "test_interval": "proof test interval|inspection interval|интервал проверок|период проверок"
    "|интервал проверки|периодичность проверок|период контроля",
    "first_test": "первая проверка",
    "failed_at_start": "вероятность отказа в начале|начальная вероятность отказа",
    "dormancy": "dormancy factor|dorm|коэффициент нагрузки резерва",
}
# Where laws share a name, the first one's field describes the column.
LAW_FIELDS = {field.name: field for law in reversed(LAWS.values()) for field in law.fields}
LAW_FIELDS["sigma"] = replace(LAW_FIELDS["sigma"], label=phrase("Sigma, σ"))
_TIME, _RATE = Dimension.TIME, Dimension.RATE

#: In the order of an export. A key is always a name of its column.
MEANINGS = {
    "id": Meaning(
        phrase("Id"),
        "identifier|event id|code|tag|event code|ид|идентификатор|код|обозначение|код события|шифр",
    ),
    "label": Meaning(
        phrase("Label"),
        "name|event|event name|basic event|title|component|название|наименование|имя|событие"
        "|метка|подпись|элемент|название события|наименование события|базовое событие",
    ),
    "type": Meaning(phrase("Type"), "kind|event type|node type|тип|вид|тип события"),
    "gate": Meaning(
        phrase("Gate"),
        "gate type|logic|operator|вентиль|тип вентиля|логика|оператор|логический элемент|гейт",
    ),
    "inputs": Meaning(phrase("Inputs"), "input|children|входы|вход|входные события|потомки"),
    "parent": Meaning(phrase("Parent gate"), "parents|parent id|родитель|входит в"),
    "k": Meaning(phrase("Votes needed, k"), "к|порог"),
    "strict": Meaning(phrase("Strict order"), "строгий|строго"),
    "state": Meaning(phrase("State of a house event"), "house|состояние"),
    "law": Meaning(
        phrase("Law"), "distribution|failure law|закон|распределение|закон распределения"
    ),
    **{
        name: Meaning(LAW_FIELDS[name].label, names, LAW_FIELDS[name].dimension)
        for name, names in _LAW_NAMES.items()
    },
    "mttf": Meaning(
        phrase("Mean time to failure"),
        "mtbf|mean time between failures|наработка на отказ|наработка до отказа"
        "|средняя наработка на отказ|средняя наработка до отказа|средняя наработка",
        _TIME,
    ),
    "value": Meaning(phrase("Rate or probability"), "значение", Dimension.NONE),
    "unit": Meaning(
        phrase("Unit"), "units|time unit|единица|единицы|единица измерения|ед изм|размерность"
    ),
    **{
        name: Meaning(field.label, _BASIC_NAMES[name], field.dimension)
        for name, field in BASIC_FIELDS.items()
    },
    "recurring": Meaning(phrase("Recurring"), "повторяется|повторяющееся"),
    "mttr": Meaning(
        phrase("Mean time to repair"),
        "repair time|время восстановления|среднее время восстановления|время ремонта",
        _TIME,
    ),
    "repair_rate": Meaning(phrase("Repair rate"), "интенсивность восстановления", _RATE),
    "duration_law": Meaning(phrase("Law of the duration"), "закон длительности"),
    **{
        DURATION_PREFIX + name: Meaning(LAW_FIELDS[name].label, "", LAW_FIELDS[name].dimension)
        for name in _LAW_NAMES
    },
    "top": Meaning(phrase("Is the top event"), "top event|вершина|верхнее событие"),
    "mission_time": Meaning(
        phrase("Mission time"), "время миссии|время работы|расчетное время|заданное время", _TIME
    ),
    "description": Meaning(phrase("Description"), "event description|описание|описание события"),
    "source": Meaning(phrase("Source"), "data source|reference|источник|источник данных"),
    ATTRIBUTE: Meaning(phrase("Attribute"), "атрибут"),
}


def is_of_duration(key: str) -> bool:
    return key.startswith(DURATION_PREFIX) and key != "duration_law"


def meaning_label(key: str) -> str:
    label = tr(MEANINGS[key].label) if key in MEANINGS else key
    return tr("Duration: {field}", field=label) if is_of_duration(key) else label


def _by_name(names: dict[str, str], labels: dict[str, str]) -> dict[str, str]:
    """Each spelling -> its key. A key or a listed name goes before a label."""
    listed = {name: key for key, text in names.items() for name in (key, *text.split("|")) if name}
    spellings = (
        {label: key for key, label in labels.items()} | {key: key for key in labels} | listed
    )
    return {plain_words(name): key for name, key in spellings.items()}


HEADERS = _by_name(
    {key: meaning.names for key, meaning in MEANINGS.items()},
    {key: meaning.label for key, meaning in MEANINGS.items() if not is_of_duration(key)},
)
GATE_WORDS = _by_name(
    {
        "and": "&|и",
        "or": "или",
        "vote": "voting|atleast|at least|k of n|k/n|k из n|голосование|мажоритарный",
        "inhibit": "запрет",
        "pand": "приоритетное и|и с приоритетом",
        "por": "приоритетное или|или с приоритетом",
        "not": "не",
        "xor": "исключающее или",
        "spare": "csp|wsp|hsp|резерв",
        "fdep": "функциональная зависимость",
        "pdep": "вероятностная зависимость",
        "seq": "последовательность",
        "mutex": "взаимное исключение",
    },
    {name: kind.label for name, kind in GATES.items()},
)
#: The kinds of row that are not one particular gate.
TYPE_WORDS = _by_name(
    {
        "basic": "be|базовое|базовое событие|базисное|исходное|исходное событие",
        "undeveloped": "неразвитое|неразвитое событие|неразработанное",
        "condition": "условие",
        "house": "house event|переключатель|постоянное событие",
        "gate": "intermediate|intermediate event|вентиль|промежуточное|промежуточное событие",
        "top": "top event|вершина|верхнее|верхнее событие|вершинное|вершинное событие",
        "event": "событие",
    },
    ROLES,
)
LAW_WORDS = _by_name(
    {
        "exponential": "exp|эксп|экспоненциальный|экспоненциальное|показательный|показательное",
        "weibull": "вейбулл|вейбулла",
        "rayleigh": "рэлей|рэлея|релея",
        "uniform": "равномерный|равномерное",
        "triangular": "треугольный|треугольное",
        "normal": "gaussian|нормальный|нормальное",
        "lognormal": "log normal|логнормальный|логнормальное",
        "gamma": "erlang|гамма|эрланга",
        "fixed": "фиксированное время",
        "probability": "constant|вероятность|постоянная вероятность",
        "table": "таблица|табличный",
    },
    {kind: law.label for kind, law in LAWS.items()},
)
TRUTHS = {
    **dict.fromkeys(("yes", "y", "true", "on", "1", "x", "+", "да", "истина", "вкл"), True),
    **dict.fromkeys(("no", "n", "false", "off", "0", "нет", "ложь", "выкл"), False),
}
#: These say as little as an empty cell.
BLANKS = frozenset(("-", "--", "–", "—", "−", "n/a", "N/A", "NA", "н/д"))
#: These remove a duration or a test interval.
REMOVALS = frozenset(("none", "нет"))
TOTALS = frozenset(("total", "totals", "grand total", "sum", "итого", "всего", "сумма"))
