"""One language: its messages, numbers, dates and plural forms.

A message may hold `{name}`, `{name:form|form}` (the plural form for that number, in CLDR order), `**strong words**`
and `$T_k$` (a symbol). Arguments are put in after the markup is read, so users' text is never markup.
"""

import re
from collections.abc import Iterator, Mapping
from datetime import date
from functools import cache, cached_property
from typing import TYPE_CHECKING

from reportgen.assets import TEMPLATES, Overrides
from reportgen.language.languages import FALLBACK, LANGUAGES, codes_in
from reportgen.language.measures import with_units_bound
from reportgen.language.numbers import MINUS, NO_BREAK_SPACE, rounded
from reportgen.language.phrases import Join, Link, Msg, Num, Phrase, Ref, Strong, Symbol, Text
from reportgen.language.spans import Span, plain_text, symbol_spans

if TYPE_CHECKING:
    from babel import Locale

MARKUP = re.compile(r"\{(?P<name>\w+)(?::(?P<forms>[^{}]*))?\}|\$(?P<symbol>[^$]+)\$|(?P<strong>\*\*)")
_AROUND_SIGN = re.compile(r" (?=[–−%=≤≥≈±])|(?<=[−=≤≥≈±№]) ")
_BEFORE_ARGUMENT = re.compile(r"(?<=\w) (?=\{(\w+)\})")
_AFTER_ARGUMENT = re.compile(r"(\{(\w+)\}(?:\*\*)?) (?=[\w{])")
# Such as person-h or UAH/h. A longer one is a user's own, and must be free to wrap.
_COMPOUND_UNIT = re.compile(r".{1,10}[-/].{1,6}")
_PLURAL_ORDER = ("zero", "one", "two", "few", "many", "other")


def parse_messages(data: bytes) -> dict[str, str]:
    """A catalogue file: a flat mapping, every value of it text."""
    import yaml

    messages = yaml.load(data, getattr(yaml, "CBaseLoader", yaml.BaseLoader)) or {}
    if not isinstance(messages, dict) or not all(isinstance(text, str) for text in messages.values()):
        raise ValueError("expected lines of the form `name: text`")
    return messages


@cache
def shipped_messages(code: str, topic: str) -> dict[str, str]:
    """Empty when the language has no such catalogue."""
    path = TEMPLATES / "messages" / code / f"{topic}.yaml"
    return parse_messages(path.read_bytes()) if path.is_file() else {}


def _borrowed_message(language: str, topic: str, name: str) -> str:
    """For a language that is not fully translated. One that no catalogue names goes by its own name."""
    if (topic, name) == ("index", "own_name"):
        return _own_name(language)
    for code in (FALLBACK, *LANGUAGES):
        if name in shipped_messages(code, topic):
            return shipped_messages(code, topic)[name]
    if name.startswith("edition_"):
        return " + ".join(map(_own_name, codes_in(name.removeprefix("edition_").replace("_", "-"))))
    raise KeyError(f"{topic}.{name}")


def _own_name(code: str) -> str:
    """What a language calls itself, such as Polski."""
    from babel import Locale

    name = Locale.parse(code, sep="-").display_name or code
    return name[0].upper() + name[1:]


def in_every_language(phrase: Phrase, overrides: Overrides | None = None) -> Text:
    return Text(*(Language(code, overrides).plain(phrase) for code in LANGUAGES))


def _bare(phrase: Phrase) -> Phrase:
    while isinstance(phrase, Link | Strong):
        phrase = phrase.phrase
    return phrase


def _bound(template: str, args: Mapping[str, Phrase]) -> str:
    """A line must not start with a dash, break inside `n = 20`, or part a number from the word that goes with it."""

    def after_argument(match: re.Match[str]) -> str:
        value = _bare(args[match[2]])
        counts = isinstance(value, int) or (isinstance(value, Num) and value.unit is None)
        return match[1] + (NO_BREAK_SPACE if counts else " ")

    def before_argument(match: re.Match[str]) -> str:
        return NO_BREAK_SPACE if isinstance(args[match[1]], Ref) else " "

    template = _BEFORE_ARGUMENT.sub(before_argument, _AROUND_SIGN.sub(NO_BREAK_SPACE, template))
    return _AFTER_ARGUMENT.sub(after_argument, template)


class Language:
    """`labels` gives the number that a `Ref` prints, by its key.

    `typeset` binds spaces that must not end a line: in users' own words too, unless those stay `as_typed`.
    """

    def __init__(
        self,
        code: str,
        overrides: Overrides | None = None,
        labels: Mapping[str, str] | None = None,
        *,
        typeset: bool = False,
        as_typed: bool = False,
    ) -> None:
        self.code = code
        self._typeset = typeset
        self._binds_texts = typeset and not as_typed
        self._overrides = overrides or {}
        self._labels = labels or {}
        self._topics: dict[str, dict[str, str]] = {}

    @cached_property
    def _locale(self) -> "Locale":
        from babel import Locale

        return Locale.parse(self.code, sep="-")

    @cached_property
    def decimal_sign(self) -> str:
        return str(self._locale.number_symbols["latn"]["decimal"])

    def plain(self, phrase: Phrase) -> str:
        return plain_text(self.spans(phrase))

    def spans(self, phrase: Phrase) -> Iterator[Span]:
        match phrase:
            case str():
                yield Span(phrase)
            case Text():
                yield Span(with_units_bound(phrase[self.code]) if self._binds_texts else phrase[self.code])
            case Msg():
                yield from self._message(phrase.key, dict(phrase.args))
            case Num():
                yield from self._number(phrase)
            case int():
                yield Span(str(phrase)) if 0 <= phrase < 10_000 else Span(rounded(Num(phrase, digits=20)).digits(""))
            case Symbol():
                yield from symbol_spans(phrase.name)
            case Ref():
                yield Span(self._labels[phrase.key], link=phrase.key, unbroken=True)
            case Link():
                yield from (span._replace(link=phrase.key) for span in self.spans(phrase.phrase))
            case Strong():
                yield from (span._replace(strong=True) for span in self.spans(phrase.phrase))
            case Join():
                for position, part in enumerate(phrase.parts):
                    if position:
                        is_dash = self._typeset and phrase.separator == " – "
                        yield from self.spans(f"{NO_BREAK_SPACE}– " if is_dash else phrase.separator)
                    yield from self.spans(part)
            case date():
                from babel.dates import format_date

                yield Span(format_date(phrase, self._template("units.date_pattern"), self._locale))
            case _:
                raise TypeError(f"{phrase!r} is not a phrase")

    def _template(self, key: str) -> str:
        topic, name = key.split(".", 1)
        if topic not in self._topics:
            own = self._overrides.get(f"messages/{self.code}/{topic}.yaml")
            self._topics[topic] = shipped_messages(self.code, topic) | (parse_messages(own) if own else {})
        messages = self._topics[topic]
        return messages[name] if name in messages else _borrowed_message(self.code, topic, name)

    def _message(self, key: str, args: Mapping[str, Phrase], is_unit: bool = False) -> Iterator[Span]:
        template = self._template(key)
        if self._typeset:
            template = _bound(template, args)
        position, strong = 0, False
        while match := MARKUP.search(template, position):
            yield Span(template[position : match.start()], strong=strong)
            position = match.end()
            if match["strong"]:
                strong = not strong
                continue
            phrase: Phrase
            if match["symbol"]:
                phrase = Symbol(match["symbol"])
            elif match["forms"] is not None:
                is_printed = is_unit or f"{{{match['name']}}}" in template
                phrase = self._plural(args[match["name"]], match["forms"].split("|"), is_printed)
            else:
                phrase = args[match["name"]]
            spans = [span for span in self.spans(Strong(phrase) if strong else phrase) if span.text]
            yield from spans
            # The full stop of an abbreviation, as in "у. о.", also ends the sentence.
            if spans and spans[-1].text.endswith("."):
                template = template[:position] + re.sub(r"^(\*\*)?\.", r"\1", template[position:])
        yield Span(template[position:], strong=strong)

    def _plural(self, count: Phrase, forms: list[str], is_printed: bool) -> str:
        """A missing form is the last one given; so Ukrainian needs its fourth only where a count can be fractional."""
        count = _bare(count)
        if not isinstance(count, int | Num):
            raise TypeError(f"{count!r} is not a number, so it has no plural form")
        rule = self._locale.plural_form
        categories = [category for category in _PLURAL_ORDER if category in rule.tags or category == "other"]
        value = count if isinstance(count, int) else rounded(count).value
        # 21 takes the first form in Ukrainian, but with no number beside it that form would say "just one".
        if not is_printed and len(set(forms[1:])) == 1:
            return forms[0 if value == 1 else 1]
        category = rule(value)
        return forms[min(categories.index(category), len(forms) - 1)]

    def _number(self, number: Num) -> Iterator[Span]:
        shown = rounded(number)
        spans = [Span(shown.digits(self.decimal_sign) + ("·10" if shown.exponent else ""))]
        if shown.exponent:
            spans.append(Span(str(shown.exponent).replace("-", MINUS), script="sup"))
        unit = list(self.unit_spans(number))
        if unit:
            spans += [Span(NO_BREAK_SPACE), *unit]
        unbroken = _COMPOUND_UNIT.fullmatch("".join(span.text for span in unit))
        return (span._replace(unbroken=True) for span in spans) if unbroken else iter(spans)

    def unit_spans(self, number: Num) -> Iterator[Span]:
        if isinstance(number.unit, Msg):
            yield from self._message(number.unit.key, {"n": number, **dict(number.unit.args)}, is_unit=True)
        elif number.unit is not None:
            yield from self.spans(number.unit)
