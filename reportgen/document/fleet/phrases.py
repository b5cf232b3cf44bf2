"""Phrases that the summary and the chapter share."""

from reportgen.language import Join, Link, Msg, Num, Phrase, given, percent
from reportgen.methods.fleet.results import UpperBound


def given_percent(share: float) -> Num:
    return given(100 * share, "%")


def sample_order(size: int, sample: int, accept: int, key: str) -> Phrase:
    """`key` is where the numbers come from."""
    if sample == size:
        take = Msg("fleet.take_all", size=Link(key, size))
    else:
        take = Msg("fleet.take", sample=Link(key, sample), size=size)
    return Join([take, Msg("fleet.rule", accept=Link(key, accept)) if accept else Msg("fleet.rule_none")], " ")


def bound_statement(bound: UpperBound) -> Phrase:
    most, share = Link("fleet-bound", bound.faulty_units), percent(bound.faulty_share)
    return Join(
        [
            Msg("fleet.found", found=bound.found_faulty, sample=bound.sample),
            Msg("fleet.bound", confidence=given_percent(bound.confidence), most=most, share=share),
        ],
        " ",
    )
