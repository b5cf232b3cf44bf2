"""The decisions of a section as `diff` compares them, each under its title."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias

from pydantic import BaseModel, ConfigDict

from reportgen.language import Msg, Num, Phrase
from reportgen.methods.estimate import Estimate


class SavedModel(BaseModel):
    """A part of results.json. Keys that it does not know are passed over, and a later key needs a default."""

    model_config = ConfigDict(frozen=True, defer_build=True)


@dataclass(frozen=True)
class Ids:
    """`links` stands for how the items lead to each other, which is compared but not printed."""

    ids: tuple[str, ...]
    links: object = None


@dataclass(frozen=True)
class ChosenValue:
    """A setting that was picked by comparing simulated costs."""

    phrase: Phrase


@dataclass(frozen=True)
class Simulated:
    estimate: Estimate
    unit: Phrase

    def phrase(self) -> Phrase:
        value, low, high = self.estimate.value, self.estimate.low, self.estimate.high
        if value is None:
            return Msg("diff.none") if low is None else Msg("diff.at_least", low=Num(low, self.unit))
        if low is None or high is None or low == high:
            return Num(value, self.unit)
        return Msg("diff.estimate", value=Num(value, self.unit), low=Num(low), high=Num(high))


Value: TypeAlias = Phrase | Ids | ChosenValue | Simulated
Decisions: TypeAlias = Iterator[tuple[Msg, Value | None]]


def yes_or_no(answer: bool) -> Msg:
    return Msg("diff.yes") if answer else Msg("diff.no")
