"""What can be said. A plain `str` is printed as it is in every language and is never read as markup."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, make_dataclass
from datetime import date
from typing import TYPE_CHECKING, TypeAlias

from reportgen.language.languages import ATTRIBUTES, FALLBACK, LANGUAGES

INPUT_DIGITS = 10


if TYPE_CHECKING:

    @dataclass(frozen=True, init=False)
    class _InEachLanguage:
        def __init__(self, *in_order: str, **by_code: str) -> None: ...
        def __getattr__(self, code: str) -> str: ...

else:
    _fields = [(name, str, "") for name in ATTRIBUTES.values()]
    # A dataclass calls a subclass's `__post_init__` only if it has one of its own.
    _InEachLanguage = make_dataclass("Text", _fields, namespace={"__post_init__": None}, frozen=True)


class Text(_InEachLanguage):
    """A user's own words, printed as typed. It has an attribute for each language; one left out repeats another."""

    def __post_init__(self) -> None:
        if not all(self.versions):
            stand_in = self[FALLBACK] or next(filter(None, self.versions), "")
            for code, name in ATTRIBUTES.items():
                object.__setattr__(self, name, self[code] or stand_in)

    def __getitem__(self, code: str) -> str:
        words: str = getattr(self, ATTRIBUTES.get(code, code))
        return words

    @classmethod
    def same(cls, words: str) -> Text:
        return cls(*[words] * len(LANGUAGES))

    @property
    def versions(self) -> list[str]:
        return [getattr(self, name) for name in ATTRIBUTES.values()]

    @property
    def longest(self) -> int:
        """The length of the longest version."""
        return max(map(len, self.versions))


@dataclass(frozen=True, init=False)
class Msg:
    """The message `topic.name` of templates/messages/<language>/<topic>.yaml, with its arguments."""

    key: str
    args: tuple[tuple[str, Phrase], ...]

    def __init__(self, key: str, /, **args: Phrase) -> None:
        object.__setattr__(self, "key", key)
        object.__setattr__(self, "args", tuple(args.items()))


@dataclass(frozen=True)
class Num:
    """A number to `digits` significant digits, or to fixed `decimals`. Whole digits are never rounded away.

    A unit that is a `Msg` gets the number as its argument `n`, to choose a plural form.
    """

    value: float
    unit: Phrase | None = None
    digits: int = 4
    decimals: int | None = None


@dataclass(frozen=True)
class Symbol:
    """A quantity's symbol, such as `T_k`, `ρ_{max}` or `ν^2`."""

    name: str


@dataclass(frozen=True)
class Ref:
    """The number of the section, table, figure, formula or source with this key, as a link."""

    key: str


@dataclass(frozen=True)
class Link:
    """A phrase that leads to the block or table row with this key."""

    key: str
    phrase: Phrase


@dataclass(frozen=True)
class Strong:
    phrase: Phrase


@dataclass(frozen=True, init=False)
class Join:
    parts: tuple[Phrase, ...]
    separator: Phrase

    def __init__(self, parts: Iterable[Phrase], separator: Phrase = ", ") -> None:
        object.__setattr__(self, "parts", tuple(parts))
        object.__setattr__(self, "separator", separator)


Phrase: TypeAlias = str | int | date | Text | Msg | Num | Symbol | Ref | Link | Strong | Join


def given(value: float, unit: Phrase | None = None) -> Num:
    """An input, with every digit that the user typed."""
    return Num(value, unit, INPUT_DIGITS)


def percent(share: float, digits: int = 3, decimals: int | None = None) -> Num:
    return Num(100 * share, "%", digits, decimals)
