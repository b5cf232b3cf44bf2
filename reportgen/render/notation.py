"""A formula as it is printed. Every bracket and digit is settled, so a format only walks the tree."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from reportgen.language.spans import Span


@dataclass(frozen=True)
class Run:
    """A symbol, a number, a function's name or a sign that no line breaks at."""

    spans: tuple[Span, ...]


@dataclass(frozen=True)
class Operator:
    """A sign between two operands. A long line may break after it."""

    sign: str


@dataclass(frozen=True)
class Brackets:
    """A pair of brackets and what they hold. `tall` ones hold a stacked fraction."""

    left: str
    inner: Math
    right: str
    tall: bool


@dataclass(frozen=True)
class Fraction:
    """A stacked fraction."""

    numerator: Math
    denominator: Math


@dataclass(frozen=True)
class Power:
    """A base with its exponent. `tall` says that the base holds a stacked fraction."""

    base: Math
    exponent: Math
    tall: bool


@dataclass(frozen=True)
class Root:
    """A square root."""

    inner: Math


@dataclass(frozen=True)
class Scripts:
    """A base with a lower index, and with an upper one above it unless that is empty."""

    base: Math
    upper: Math
    lower: Math


@dataclass(frozen=True)
class BigOperator:
    """Σ or Π with its limits, which may be empty, and its general term."""

    sign: str
    upper: Math
    lower: Math
    term: Math


Node: TypeAlias = Run | Operator | Brackets | Fraction | Power | Root | Scripts | BigOperator
# Nodes side by side, from left to right.
Math: TypeAlias = tuple[Node, ...]
