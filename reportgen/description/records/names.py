"""What the columns of failure records may be called, in English, Ukrainian and Russian."""

import re
from functools import lru_cache

from reportgen.description.records.time_units import time_unit_of, unit_called
from reportgen.description.tables import headers
from reportgen.description.values.numbers import tidy

# The fields that `columns` may name, and other names for some of them.
FIELDS = (
    *("time", "failed", "censored", "count", "mode", "id", "entry", "lower", "upper", "inspected"),
    *("installed", "failure_date", "removal_date", "running_time", "failures", "survivors", "at_risk", "tested"),
)
FIELD_ALIASES = {
    "status": "failed",
    "event": "failed",
    "cause": "mode",
    "asset": "id",
    "unit": "id",
    "age": "time",
    "left": "lower",
    "right": "upper",
    "removed": "removal_date",
}

# Beside fields, these give `label`, which changes no fit, and names whose meaning depends on the rest of the table.
_NAMES = {
    "time": "Наробіток; напрацювання; час; час роботи; наробіток до відмови; час до відмови; ресурс; вік; пробіг; "
    "t; x; operating time; time to failure; ttf; tbf; life; lifetime; age; duration; distance; mileage; odometer; "
    "meter; наработка; время; возраст; пробег; срок службы; строк служби; термін служби",
    "status": "Відмова; відмовив; відмовила; ознака відмови; стан; статус; подія; результат; failure; fail; event; "
    "state; result; outcome; condition; observed; delta; δ; dead; death; is failed; has failed; f/s; f or s; "
    "category; отказ; состояние; событие; признак отказа; исход",
    "failed": "відмовило; отказало",
    "failures": "Відмови; відмов; отказы; отказов; fails; deaths; events; nf; cracked",
    "censored": "Цензуровано; цензурування; працює; suspended; running; is censored; right censored; survived; "
    "not failed; цензурировано; цензурирование; работает",
    "censor": "censoring; censor code; censor flag; censoring code; censoring indicator",
    "survivors": "suspensions; withdrawn; withdrawals; unfailed; працюють; справні; працездатні; знято; "
    "исправные; снято",
    "count": "Кількість; кількість виробів; кількість одиниць; к-сть; число; частота; шт; quantity; qty; units; "
    "counts; number of units; number in state; frequency; freq; cnt; pcs; multiplicity; "
    "occurrences; amount; количество; кол-во; кол",
    "working": "alive; ok; in service; in use; active; operational; справний; исправен",
    "weight": "weights; wt; w",
    "number": "n; num; nr",
    "mode": "cause; reason; mechanism; defect; fault; причина; дефект; несправність; неисправность",
    "entry": "tl; ltrunc; вхід; вход",
    "lower": "l; xl; left; low; lo; lb; from; від; от",
    "upper": "u; r; xr; right; high; hi; ub; to; до",
    "start": "begin; t0; tstart; початок; начало",
    "end": "stop; tstop; exit; finish; t1; кінець; конец",
    "tr": "rtrunc; right truncation",
    "c": "c",
    "e": "e",
    "id": "Позначення; ідентифікатор; ід; код; шифр; назва; найменування; номер; виріб; заводський номер; зав. №; "
    "серійний номер; агрегат; об’єкт; одиниця; code; identifier; name; title; serial; sn; s/n; unit; item; asset; "
    "tag; system; machine; equipment; device; vehicle; engine; pump; motor; specimen; subject; изделие; объект; "
    "наименование; борт; aircraft; truck",
    "label": "№; № з/п; № п/п; no; #; i; row; index; дата; date; notes; note; comment; remarks; примітка; примечание",
}
_ROLES = headers.by_key(_NAMES)

_FAILURE = r"fail|broke|відмов|отказ"
_RUNNING = (
    r"(?<!un)censor|suspen|surviv|running|unfailed|no[tn] ?(?:fail|crack)|withdr"
    r"|цензур|\bпрацю|без відмов|\bработа|без отказ"
)
_NUMBER_OF = r"\b(?:number|num|no|n|count|qty|quantity|units)\b|#|кількість|к-сть|число|количество|кол-во"
_AGE = (
    r"\b(?:times?|age|life|ttf|odometer|mileage)\b|наробіт|напрацюв|наработ|пробіг|пробег|\b(?:час|вік|время|возраст)\b"
)
_CUMULATIVE = r"\bcum\w* (?:number|fail)|(?:накопич|накоплен|сумарн|суммарн)\w* (?:кількість|число|количество)"
_INSPECTION = r"inspect|readout|examin|\bfound\b|\bcheck|crack|огляд|перевір|виявлен|контрол|осмотр|провер|обнаруж"
_INSTALLATION = (
    r"instal|commission|in ?service|fitted|\bstart|\bbeg[aiu]n|\bput\b|\bin\b|\bon\b|\bfrom\b|built|manufact|purchas"
    r"|встановл|установ|введен|\bввод|\bмонтаж|почат|начал|пуск|виготовл|изготовл"
)
_REMOVAL = (
    r"remov|retire|decommis|replac|withdr|scrap|return|\bend|\bstop|\bout\b|\boff\b|\bto\b|\blast\b|censor|suspen"
    r"|знят|снят|демонтаж|списан|замін|замен|кінець|кінц|закінч|конец|оконч|вивед|вывод"
)
_ENTRY = (
    r"\bentry|\benter|trunc|observed (?:from|since)|(?:observation|monitoring|study) (?:start|beg)"
    r"|start of (?:observ|monitor|stud|record)|(?:почат|начал)\w* (?:спостереж|наблюд|облік|учет)|\bвход[уе]|\bвступ"
)
_NO_LIFE = (
    r"repair (?:time|hours|days|dur)|to repair|\bm?ttr\b|down ?time|labou?r|man.?hours|cost|price"
    r"|(?:час|тривалість|время|длительность) (?:віднов|восстанов|ремонт)|просто[їюяй]|варт|стоим"
)
# The first that a header holds gives its role. `&` joins two patterns that must both be found.
_PATTERNS = (
    ("label", _NO_LIFE),
    ("label", r"^(?:failure|event) (?:no|number|nr|#)$|^(?:№|номер) (?:відмови|отказа)$"),
    ("entry", _ENTRY),
    ("at_risk", r"at ?risk|під ризиком|під спостереженням|под наблюдением"),
    ("mode", r"\b(?:modes?|causes?|reason|mechanism)\b|причин"),
    ("mode", rf"\b(?:type|kind|вид|тип|характер)\b&{_FAILURE}|defect|дефект"),
    (
        "lower",
        r"\blower|^left\b(?! cens)|^from\b|\bfrom$|interval (?:start|beg)|start of interval|нижн"
        r"|(?:почат|начал)\w* [іи]нтерв",
    ),
    (
        "lower",
        rf"\b(?:last|previous)\b|останн|попередн|последн|предыд&good|\bok\b|work|seen|alive|\bсправн|{_INSPECTION}",
    ),
    (
        "upper",
        r"\bupper|^right\b(?! cens)|^to\b|\bto$|interval end|end of interval|верхн"
        r"|(?:кінець|конец) [іи]нтерв|first (?:bad|fail|seen)",
    ),
    ("running_time", rf"{_RUNNING}|current|поточн|текущ&{_AGE}|hours|\bгод"),
    ("survivors", rf"{_RUNNING}|\bok\b|good|\bсправн|removed|знят|снят&{_NUMBER_OF}"),
    ("failures", rf"{_FAILURE}|crack|dead|несправн&{_NUMBER_OF}|{_CUMULATIVE}"),
    ("tested", rf"inspected|tested|examined|оглянут|перевірен|осмотрен|проверен&^\w+$|{_NUMBER_OF}"),
    ("tested", r"sample size|on test|обсяг вибірки|объем выборки"),
    ("start", r"\b(?:start|begin|initial|instal\w*)\b|\bon$|початков|начальн|встановл|установк"),
    ("end", r"\b(?:end|stop|exit)\b|\boff$"),
    ("id", r"\b(?:id|serial|tag|asset|s/n)\b|\w (?:no|number|nr|#)$|№|номер"),
    ("count", r"^(?:number|no|count|qty|quantity) of\b|\b(?:count|qty|quantity|freq\w*)\b|кількість|количество|кол-во"),
    ("status", r"\b(?:status|state(?! end)|event(?! time)|стан|статус|состояние)\b"),
    ("time", _AGE),
    ("censored", _RUNNING),
)
_COMPILED = [(role, [re.compile(part) for part in pattern.split("&")]) for role, pattern in _PATTERNS]
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")


@lru_cache(maxsize=1024)
def role_of(header: str) -> str | None:
    """By the whole name, which a unit or a remark may follow; failing that, by the words in it."""
    for key, tail in headers.splits(header):
        role = _ROLES.get(key)
        if role and (not tail or tail.startswith(("(", "[", ", ", "?")) or unit_called(tail)):
            return role
    if role := _ROLES.get(headers.header_key(header.rstrip("? "))):
        return role
    text = _words(header)
    for role, patterns in _COMPILED:
        if all(pattern.search(text) for pattern in patterns):
            return role
    return "time" if _has_unit(header) else None


def date_role_of(header: str) -> str | None:
    """For a column that holds dates or calendar years."""
    text = _words(header)
    patterns = {"entry": _ENTRY, "failure_date": _FAILURE, "removal_date": _REMOVAL, "installed": _INSTALLATION}
    if re.search(_INSPECTION, text) and not re.search(_FAILURE, text):
        return "lower" if role_of(header) == "lower" else "inspected"
    return next((role for role, pattern in patterns.items() if re.search(pattern, text)), None)


def speaks_of_age(header: str) -> bool:
    return _has_unit(header) or re.search(rf"{_AGE}|cycle", _words(header)) is not None


def speaks_of_failure(header: str) -> bool:
    return re.search(_FAILURE, _words(header)) is not None


def speaks_of_meter(header: str) -> bool:
    return re.search(r"meter|cumul|лічильн|наростаюч|одометр|счетчик|счётчик|нарастающ", _words(header)) is not None


def counts_cumulatively(header: str) -> bool:
    return re.search(_CUMULATIVE, _words(header)) is not None


def speaks_of_bound(header: str) -> bool:
    """Whether it can only be a lower bound, even with no upper one beside it."""
    pattern = r"lower|^xl$|last|previous|interval|нижн|останн|попередн|последн|предыд"
    return re.search(pattern, _words(header)) is not None


def speaks_of_inspection(header: str) -> bool:
    return re.search(_INSPECTION, _words(header)) is not None


def speaks_of_censoring(header: str) -> bool:
    """Whether the units that it counts left observation, and were not merely found working."""
    return re.search(r"censor|suspen|withdr|remov|running|цензур|знят|снят", _words(header)) is not None


def names_a_group(header: str) -> bool:
    """Whether rows that share its value are like units, and not one unit."""
    pattern = r"model|type|batch|\blot|group|subset|site|plant|location|make|supplier|vendor|модел|тип|парт[іи]|груп"
    return re.search(pattern, _words(header)) is not None


def _has_unit(header: str) -> bool:
    """`Temp (C)` is not in seconds."""
    unit = time_unit_of(header)
    return unit.is_known and unit.typed != "c"


def _words(header: str) -> str:
    return " ".join(re.sub(r"[_.,()\[\]?:]", " ", tidy(_CAMEL.sub(" ", header[: headers.LONGEST_HEADER]))).split())
