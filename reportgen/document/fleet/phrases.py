"""Phrases that the summary and the chapter share."""

from reportgen.description.models import Fleet
from reportgen.language import Join, Link, Msg, Num, Phrase, given, percent
from reportgen.methods.fleet.assessment import plan_to_use
from reportgen.methods.fleet.results import FleetResult, UpperBound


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


def is_unproven(result: FleetResult) -> bool:
    """Whether the sample that was checked misses the stated risks."""
    search = result.plan_search
    return bool(search and search.given and not search.given.meets_risks)


def chance_to_pass(fleet: Fleet, result: FleetResult, taken: tuple[int, int]) -> list[Phrase]:
    """What a sample and its acceptance number leave open: how often a fleet with the stated faulty share passes."""
    exact = result.confidence.hypergeometric if result.confidence else None
    if exact and fleet.faulty_share and taken == (exact.sample, exact.accept):
        share, chance = fleet.faulty_share, Link("fleet-acceptance", percent(exact.probability, 2))
    elif fleet.plan and (plan := plan_to_use(result)):
        share, chance = fleet.plan.bad_share, Link("fleet-miss", percent(plan.miss_risk, 2))
    else:
        return []
    return [Msg("fleet.chance_to_pass", share=given_percent(share), chance=chance)]
