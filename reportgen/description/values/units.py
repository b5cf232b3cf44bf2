"""The units that users type, in English, Ukrainian and Russian. All functions take tidy text."""

import re
from fractions import Fraction

from reportgen.description.values.numbers import leading_number

HOURS_IN = {
    "s": Fraction(1, 3600),
    "min": Fraction(1, 60),
    "h": Fraction(1),
    "d": Fraction(24),
    "week": Fraction(168),
    "month": Fraction(720),
    "year": Fraction(8760),
}
CALENDAR_HOURS_IN = HOURS_IN | {"month": Fraction(730)}
# A lone `m`, `м` or `г` is left out: each could be two units.
_TIME_WORDS = {
    "s": "s sec secs second seconds с c сек секунда секунди секунд секунду секундах секунды",
    "min": "min mins minute minutes хв xв хвил хвилина хвилини хвилин хвилину хвилинах мин минута минуты минут минутах",
    "h": "h hr hrs hour hours год година години годин годину годинах мотогодин мотогодини "
    "ч часа часов часы часах моточасов моточасы",
    "d": "d day days д дн доб доба доби діб добу добах день дня дні днів днях сут сутки суток сутках дни дней",
    "week": "wk week weeks тиж тижд тиждень тижня тижні тижнів тижнях нед неделя недели недель",
    "month": "mo month months міс місяць місяця місяці місяців місяцях мес месяц месяца месяцы месяцев",
    "year": "annum y yr yrs year years р рік року роки років роках года годы годах лет",
}
_TIMES = {word: unit for unit, words in _TIME_WORDS.items() for word in words.split()}
NAMED_RATES = dict.fromkeys(("fit", "fits", "фіт", "фит"), Fraction(1, 10**9)) | {"fpmh": Fraction(1, 10**6)}
_PER = re.compile(
    r"(?:1|failures?|fails?|f|відмов[аи]?|відм\.?|отказ(?:а|ов|ы)?|отк\.?)? ?(?:/|per |на |за |в |у ) ?(.+)"
)
_INVERSE = re.compile(r"(\w+?)\.? ?\^? ?[({]?-1[)}]?")
_FALSE_FRIENDS = re.compile(r"(?<![^\W\d])(год|час)(?![^\W\d⁻¹])\.?", re.IGNORECASE)
CONVENTIONAL = "c.u."
_CURRENCY_WORDS = {
    "UAH": "uah грн ₴ гривня гривні гривень гривен",
    "USD": "usd $ дол",
    "EUR": "eur € євро",
    "GBP": "gbp £",
    "PLN": "pln zł",
    CONVENTIONAL: "cu уо умод",
}
_CURRENCIES = {word: code for code, words in _CURRENCY_WORDS.items() for word in words.split()}
_MULTIPLIERS = {
    re.compile(r"(?:т[иы]с(?:яч[аіи]?)?|thousands?)\b\.? ?|k ?(?=h(?:rs?|ours)?\b)"): 1000,
    re.compile(r"(?:млн|millions?)\b\.? ?"): 10**6,
    re.compile(r"(?:млрд|billions?)\b\.? ?"): 10**9,
}
PIECES = frozenset(("шт", "шт.", "од", "од.", "ед", "ед.", "штук", "pcs", "pcs.", "pc", "ea", "each"))


def time_unit(word: str) -> str | None:
    """The unit's name in `HOURS_IN`."""
    word = word.removesuffix(".")
    return _TIMES.get(word) or _TIMES.get(word.replace("i", "і"))


def rate_unit(text: str) -> Fraction | None:
    """One such unit in failures an hour: `/h`, `1/год`, `год^-1`, `per year`, `/1000 h`, `FIT`."""
    if text in NAMED_RATES:
        return NAMED_RATES[text]
    if text.startswith("%") and text.count("%") == 1 and (whole := rate_unit(text[1:].strip())):
        return whole / 100
    match = _PER.fullmatch(text) or _INVERSE.fullmatch(text)
    if match is None:
        return None
    count, rest = leading_number(match[1]) or (Fraction(1), match[1])
    factor, rest = multiplier(rest)
    unit = "h" if rest.removesuffix(".") == "час" else time_unit(rest)
    return 1 / (count * factor * HOURS_IN[unit]) if unit and count > 0 else None


def from_russian(text: str) -> str:
    """With the two words that mean something else in Ukrainian put into English: `год` is a year, `час` an hour."""
    return _FALSE_FRIENDS.sub(lambda match: "year" if match[1].casefold() == "год" else "h", text)


def currency(text: str) -> str | None:
    """The code of the currency that this word or sign stands for."""
    return _CURRENCIES.get(re.sub(r"[ .]", "", text))


def multiplier(text: str) -> tuple[int, str]:
    """The worth of a leading `тис.` or `million`, and the rest."""
    for words, worth in _MULTIPLIERS.items():
        if match := words.match(text):
            return worth, text[match.end() :]
    return 1, text
