"""Numbers as people write them, read exactly."""

import re
import unicodedata
from fractions import Fraction

from reportgen.description.reading import Unreadable, shown
from reportgen.language import Msg

_RAISED = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_SIGNS = str.maketrans(dict.fromkeys("−–—‐‑‒", "-") | dict.fromkeys("·∙⋅•×", "*") | dict.fromkeys("’ʼ", "'"))
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_POWER = r"10 ?(?:(?:\^|\*\*) ?[({]?([+-]?[0-9]+)[)}]?|(-[0-9]+))"
POWER_OF_TEN = re.compile(rf"(?:[*xх] ?)?(?<![0-9.,])(?:{_POWER}|1[eе]([+-]?[0-9]+))")
_NUMBER = re.compile(
    r"(?P<sign>[+-]?) ?(?:10 ?(?:\^|\*\*) ?[({]?(?P<alone>[+-]?[0-9]+)[)}]?"
    r"|(?P<digits>[.,]?[0-9]+(?:[.,][0-9]+|[ '_][0-9]{3}(?![0-9]))*\.?)"
    rf"(?P<power>[eе][+-]?[0-9]+| ?[*xх] ?{_POWER})?)"
)
_SPACED = re.compile(r"[0-9]{1,3}(?:[ '_][0-9]{3})+")
_GROUPED = {sign: re.compile(rf"[1-9][0-9]{{0,2}}(?:\{sign}[0-9]{{3}})+") for sign in ".,"}
_LARGEST_EXPONENT = 300


def tidy(text: str) -> str:
    """In small letters, with one kind of space, minus and times sign, and `^` before a raised number."""
    if not text.isascii():
        text = _RAISED.sub(lambda match: "^" + match[0], _INVISIBLE.sub("", text))
        text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    return " ".join(text.casefold().split())


def leading_number(text: str, decimal: str = "", whole: bool = False) -> tuple[Fraction, str] | None:
    """The number that a tidy text starts with, and the rest. `decimal` is the decimal sign, if it is known."""
    match = _NUMBER.match(text)
    if match is None:
        return None
    if match["alone"]:
        value, exponent = Fraction(1), int(match["alone"])
    else:
        power = re.search(r"([+-]?[0-9]+)[)}]?$", match["power"] or "0")
        exponent = int(power[1]) if power else 0
        mantissa = _mantissa(match["digits"].removesuffix("."), decimal, whole, bool(match["power"]))
        if mantissa is None:
            return None
        value = mantissa
    # Anything this far out is beyond every field's range; it need not be worked out.
    value *= Fraction(10) ** max(-_LARGEST_EXPONENT, min(exponent, _LARGEST_EXPONENT))
    return -value if match["sign"] == "-" else value, text[match.end() :].strip()


def _mantissa(digits: str, decimal: str, whole: bool, has_power: bool) -> Fraction | None:
    if digits.isdigit():
        return Fraction(int(digits))
    marks = [sign for sign in digits if sign in ".,"]
    if marks and _GROUPED[marks[0]].fullmatch(digits):
        if len(marks) > 1 or (marks[0] == "," and decimal == "." and not has_power):
            return Fraction(int(digits.replace(marks[0], "")))
        # A point is a decimal point, unless the table's own sign is the comma or the field counts things.
        in_doubt = not decimal if marks[0] == "," else decimal == "," or whole
        if in_doubt and not has_power:
            small = digits.replace(",", ".").rstrip("0").rstrip(".")
            small += "0" if small == digits.replace(",", ".") else ""
            message = Msg("values.ambiguous", text=shown(digits), large=digits.replace(marks[0], ""), small=small)
            raise Unreadable(message)
    integer, _, fraction = digits.rpartition(marks[-1]) if marks else (digits, "", "")
    other = "." if marks and marks[-1] == "," else ","
    if integer and not (integer.isdigit() or _SPACED.fullmatch(integer) or _GROUPED[other].fullmatch(integer)):
        return None
    if fraction and not (fraction.isdigit() or re.fullmatch(r"[0-9]{3}(?:[ '_][0-9]{3})+", fraction)):
        return None
    fraction = re.sub(r"\D", "", fraction)
    return Fraction(int(re.sub(r"\D", "", integer) + fraction), 10 ** len(fraction))


def decimal_sign(text: str) -> str:
    """The decimal sign that this cell proves its table to use, if it proves one."""
    match = _NUMBER.match(tidy(text))
    digits = (match["digits"] or "").removesuffix(".") if match else ""
    marks = [sign for sign in digits if sign in ".,"]
    if not marks:
        return ""
    if _GROUPED[marks[0]].fullmatch(digits):
        return {",": ".", ".": ","}[marks[0]] if len(marks) > 1 else ""
    return marks[-1]


def is_bare_number(text: str) -> bool:
    """Whether it is a number with nothing after it."""
    return _NUMBER.fullmatch(tidy(text)) is not None
