"""The columns of a table of events, and the words that people use for them and in them."""

from dataclasses import replace

from fdita_qt.formats.tables.columns import ATTRIBUTE, Meaning, by_name
from fdita_qt.model.events import BASIC_FIELDS, BASIC_FLAGS, ROLES
from fdita_qt.model.fields import Field
from fdita_qt.model.gates import GATES
from fdita_qt.model.laws import LAWS
from fdita_qt.model.text import phrase
from fdita_qt.model.units import Dimension

DURATION_PREFIX = "duration_"
#: The fields of a basic event that are yes or no.
FLAGS = tuple(BASIC_FLAGS)

_LAW_NAMES = {
    "rate": "failure rate|failure rates|hazard rate|lambda|λ|интенсивность|интенсивность отказов"
    "|интенсивность отказа|лямбда|частота отказов|ausfallrate|fr|mean failure rate"
    "|average failure rate|λd|λ d|lambda d|dangerous failure rate|интенсивность опасных отказов"
    "|ausfallraten|интенсивности отказов|taux de défaillance|taux de panne|tasa de fallos"
    "|tasa de fallo|tasa de fallas|taxa de falha|tasso di guasto",
    "p": "probability|prob|q|failure probability|probability of failure|вероятность|р"
    "|вероятность отказа|вероятность события|wahrscheinlichkeit|ausfallwahrscheinlichkeit"
    "|probabilité|probabilidad|probabilidade|probabilità",
    "shape": "beta|β|shape parameter|weibull shape|форма|параметр формы|formparameter",
    "scale": "eta|η|scale parameter|weibull scale|characteristic life|масштаб|параметр масштаба"
    "|charakteristische lebensdauer",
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
    "age": "возраст|начальная наработка|нач наработка|alter",
    "duration": "длительность|продолжительность|dauer",
    "test_interval": "proof test interval|inspection interval|интервал проверок|период проверок"
    "|интервал проверки|периодичность проверок|период контроля|ti|t1|pti|test period"
    "|proof test period|proof test|check interval|between tests|prüfintervall|testintervall"
    "|межпроверочный интервал|интервал контрольных проверок",
    "first_test": "первая проверка",
    "failed_at_start": "вероятность отказа в начале|начальная вероятность отказа",
    "dormancy": "dormancy factor|dorm|коэффициент нагрузки резерва|коэф нагрузки",
    "diagnostic_coverage": "dc|dcd|dc d|dcavg|diag coverage|охват диагностикой"
    "|диагностический охват|диагностическое покрытие|diagnosedeckungsgrad",
    "test_coverage": "proof test coverage|ptc|cpt|proof test effectiveness|полнота проверки"
    "|охват проверкой|prüftiefe",
    "full_test_interval": "full test|full proof test interval|t2|overhaul interval"
    "|интервал полных проверок|период полной проверки",
    "test_duration": "proof test duration|duration of the test|duration of test"
    "|длительность проверки|продолжительность проверки|prüfdauer|testdauer",
    "rate_in_test": "failure rate during test|failure rate in test|rate during test"
    "|интенсивность отказов при проверке|интенсивность при проверке",
    "failed_by_test": "test caused failure|test induced failure|failure due to test"
    "|отказ из за проверки|вероятность отказа из за проверки",
    "test_detection": "test detection probability|вероятность выявления отказа проверкой",
    "failed_after_repair": "bad restart|failure after repair|отказ после ремонта"
    "|вероятность отказа после ремонта",
    "exposure": "time at risk|at risk time|время риска|время воздействия|время экспозиции",
}
_FLAG_NAMES = {
    "recurring": "повторяется|повторяющееся",
    "test_renews": "renewed by test|проверка обновляет",
    "unavailable_in_test": "unavailable during test|out of service during test"
    "|bypassed during test|выведен на время проверки",
}
# Where laws share a name, the first one's field describes the column.
LAW_FIELDS = {field.name: field for law in reversed(LAWS.values()) for field in law.fields}
LAW_FIELDS["sigma"] = replace(LAW_FIELDS["sigma"], label=phrase("Sigma, σ"))
LAW_FIELDS["shape"] = replace(LAW_FIELDS["shape"], high=100)
_TIME, _RATE = Dimension.TIME, Dimension.RATE


def _number(field: Field, names: str, within: str = "") -> Meaning:
    return Meaning(field.label, names, field.dimension, field.high, within=within)


def _rate_names(suffix: str, names: str) -> str:
    spellings = (f"λ{suffix}", f"λ {suffix}", f"lambda {suffix}", f"lambda{suffix}", f"l{suffix}")
    return "|".join((*spellings, suffix, *(f"{name}|{name} rate" for name in names.split("|"))))


#: In the order of an export. A key is always a name of its column.
MEANINGS = {
    "id": Meaning(
        phrase("Id"),
        "identifier|event id|code|tag|event code|ид|идентификатор|код|обозначение|код события|шифр"
        "|node|node id|gate id|tag no|tag number|kennung|kennzeichen",
    ),
    "label": Meaning(
        phrase("Label"),
        "name|event|event name|basic event|title|component|название|наименование|имя|событие"
        "|метка|подпись|элемент|название события|наименование события|базовое событие"
        "|gate name|device|equipment|failure mode|вид отказа"
        "|bezeichnung|komponente|ereignis",
    ),
    "type": Meaning(phrase("Type"), "kind|event type|node type|тип|вид|тип события|typ|art"),
    "gate": Meaning(
        phrase("Gate"),
        "gate type|logic|operator|вентиль|тип вентиля|логика|оператор|логический элемент"
        "|гейт|gatter|voting|architecture|moon",
    ),
    "inputs": Meaning(
        phrase("Inputs"),
        "input|children|child|child id|branch|входы|вход|входные события|потомки|потомок|ветвь"
        "|eingänge|eingang",
        is_repeatable=True,
    ),
    "parent": Meaning(phrase("Parent gate"), "parents|parent id|родитель|входит в"),
    "parent_type": Meaning(phrase("Type of the parent gate"), "parent gate type|тип родителя"),
    "k": Meaning(phrase("Votes needed, k"), "к|порог"),
    "strict": Meaning(phrase("Strict order"), "строгий|строго"),
    "state": Meaning(phrase("State of a house event"), "house|состояние"),
    "law": Meaning(
        phrase("Law"), "distribution|failure law|закон|распределение|закон распределения|verteilung"
    ),
    **{name: _number(LAW_FIELDS[name], names) for name, names in _LAW_NAMES.items()},
    "rate_dd": Meaning(
        phrase("Dangerous detected rate, λDD"),
        _rate_names("dd", "dangerous detected|fail dangerous detected|опасные обнаруженные"),
        _RATE,
    ),
    "rate_du": Meaning(
        phrase("Dangerous undetected rate, λDU"),
        _rate_names("du", "dangerous undetected|fail dangerous undetected|опасные необнаруженные"),
        _RATE,
    ),
    "mttf": Meaning(
        phrase("Mean time to failure"),
        "mtbf|mean time between failures|наработка на отказ|наработка до отказа"
        "|средняя наработка на отказ|средняя наработка до отказа|средняя наработка|mttfd|mttf d",
        _TIME,
    ),
    "value": Meaning(phrase("Rate or probability"), "значение|wert", Dimension.NONE),
    "unit": Meaning(
        phrase("Unit"),
        "units|time unit|time units|единица|единицы|единица измерения|ед изм|размерность|einheit"
        "|uom|unit of measure|unité|unidad",
        is_repeatable=True,
    ),
    **{name: _number(field, _BASIC_NAMES.get(name, "")) for name, field in BASIC_FIELDS.items()},
    **{name: Meaning(label, _FLAG_NAMES.get(name, "")) for name, label in BASIC_FLAGS.items()},
    "mttr": Meaning(
        phrase("Mean time to repair"),
        "repair time|mean repair time|mrt|mean time to restoration|mean time to restore|mdt"
        "|mean down time|time to repair|repair after test|active rep|active repair"
        "|active repair time|время восстановления|среднее время восстановления|время ремонта"
        "|reparaturzeit|reparaturdauer",
        _TIME,
    ),
    "repair_rate": Meaning(phrase("Repair rate"), "интенсивность восстановления", _RATE),
    "duration_law": Meaning(phrase("Law of the duration"), "закон длительности"),
    **{
        DURATION_PREFIX + name: _number(LAW_FIELDS[name], "", phrase("Duration: {field}"))
        for name in _LAW_NAMES
    },
    "failure_model": Meaning(phrase("Failure model"), "модель отказа|модель отказов"),
    "common_cause": Meaning(
        phrase("Common-cause group"),
        "common cause group|ccf group|ccf|ccg|cccg|группа ооп|группа общей причины|общая причина",
    ),
    "factors": Meaning(
        phrase("Common-cause factors, β"),
        "beta factor|β factor|ccf beta|ccf β|beta ccf|β ccf|ccf factor|common cause factor"
        "|бета фактор|β фактор|beta faktor",
        Dimension.NONE,
        high=1,
    ),
    "diagnosed_factors": Meaning(
        phrase("Factors for diagnosed failures, βD"),
        "βd|β d|beta d|betad|βd factor",
        Dimension.NONE,
        high=1,
    ),
    "common_cause_model": Meaning(phrase("Common-cause model"), "ccf model|модель ооп"),
    "common_cause_rule": Meaning(phrase("Common-cause rule"), "ccf rule"),
    "parameter_uncertainty": Meaning(phrase("Uncertainty of a parameter")),
    "target": Meaning(
        phrase("Target"),
        "target sil|sil target|required sil|target pfd|target pfdavg|target pfh"
        "|failure condition class|цель|целевой sil|требуемый sil|требуемый упб|ziel",
    ),
    "top": Meaning(phrase("Is the top event"), "top event|вершина|верхнее событие"),
    "mission_time": Meaning(
        phrase("Mission time"), "время миссии|время работы|расчетное время|заданное время", _TIME
    ),
    "flight_time": Meaning(phrase("Flight time"), "время полета", _TIME),
    "tree_measure": Meaning(phrase("Measure of the tree")),
    "tree_title": Meaning(phrase("Title of the tree")),
    "tree_description": Meaning(phrase("Description of the tree")),
    "description": Meaning(
        phrase("Description"), "event description|описание|описание события|beschreibung"
    ),
    "source": Meaning(phrase("Source"), "data source|reference|источник|источник данных|quelle"),
    ATTRIBUTE: Meaning(phrase("Attribute"), "атрибут", is_repeatable=True),
}
HEADERS = by_name(
    {key: meaning.names for key, meaning in MEANINGS.items()},
    {key: meaning.label for key, meaning in MEANINGS.items() if not meaning.within},
)
GATE_WORDS = by_name(
    {
        "and": "&|и|und",
        "or": "или|oder",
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
TYPE_WORDS = by_name(
    {
        "basic": "be|базовое|базовое событие|базисное|исходное|исходное событие",
        "undeveloped": "неразвитое|неразвитое событие|неразработанное",
        "condition": "условие",
        "house": "house event|переключатель|постоянное событие",
        "gate": "intermediate|intermediate event|вентиль|промежуточное|промежуточное событие",
        "top": "top event|вершина|верхнее|верхнее событие|вершинное|вершинное событие",
        "event": "событие",
        "parameter": "параметр",
        "common cause": "common cause group|ccf group|группа ооп",
        "failure model": "модель отказа",
    },
    ROLES,
)
LAW_WORDS = by_name(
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
    **dict.fromkeys(("yes", "y", "true", "on", "1", "x", "+", "да", "истина", "вкл", "ja"), True),
    **dict.fromkeys(("no", "n", "false", "off", "0", "нет", "ложь", "выкл", "nein"), False),
}
#: These remove a duration or a test interval.
REMOVALS = frozenset(("none", "нет"))
TOTALS = frozenset(("total", "totals", "grand total", "sum", "итого", "всего", "сумма", "summe"))
