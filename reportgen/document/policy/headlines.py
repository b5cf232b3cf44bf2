"""The policy's lines of the summary."""

from reportgen.document.part import Headline
from reportgen.document.policy.view import WEAR, View, period, threshold
from reportgen.language import Join, Link, Msg, Phrase, given
from reportgen.language.units import HOURS

# The thresholds themselves stand in the summary when they fit in about this many characters.
_ROOM = 140
_THRESHOLD_LENGTH = 10


def headlines(view: View) -> list[Headline]:
    return [
        Headline(Msg("policy.question_order"), Join([schedule(view), *_what_to_service(view)], " ")),
        Headline(Msg("policy.question_outcome"), _outcome(view)),
        Headline(Msg("policy.question_spares"), spares(view)),
    ]


def schedule(view: View) -> Phrase:
    ordered = view.ordered
    key = "policy-a-search" if view.result.search else "policy-inputs-general"
    if ordered.interval_h is not None:
        return Msg(f"policy.order_{ordered.strategy}", period=period(ordered.interval_h, key))
    return Msg("policy.order_age" if ordered.strategy == "age" else "policy.order_none")


def _what_to_service(view: View) -> list[Phrase]:
    ordered, elements = view.ordered, view.serviced(view.ordered)
    if not elements:
        return []
    texts = [text for element in elements for text in (element.name, element.parameter and element.parameter.unit)]
    if sum(text.longest for text in texts if text) + _THRESHOLD_LENGTH * len(elements) > _ROOM:
        return [Msg(f"policy.many_{ordered.strategy}", count=Link("policy-orders", len(elements)))]
    entries: list[Phrase] = []
    for element in elements:
        if age := ordered.ages_h[element.id]:
            entries.append(Join([element.name, Link("policy-a-search", given(age, HOURS))], " – "))
        elif element.id in ordered.readings:
            entries.append(Join([element.name, Link("policy-reading", threshold(element, ordered))], " "))
        elif ordered.strategy == "condition":
            wear = Link("policy-orders", threshold(element, ordered))
            entries.append(Msg("policy.wear_entry", name=element.name, threshold=wear))
        else:
            entries.append(element.name)
    return [Msg("policy.thresholds" if ordered.strategy == "condition" else "policy.listed", list=Join(entries, "; "))]


def _outcome(view: View) -> Phrase:
    ordered, other, idle = view.ordered, view.result.ordered_other_wear, view.result.no_maintenance
    beside: list[Phrase] = []
    if other:
        beside.append(Msg("policy.beside_wear", wear=WEAR[other.degradation], value=view.mtbf(other)))
    if ordered != idle:
        beside.append(Msg("policy.beside_idle", value=view.mtbf(idle)))
    sentences = [_sentence(Msg("policy.mtbf_is", value=view.mtbf(ordered)), beside)]
    if view.has_costs:
        beside = [Msg("policy.beside_idle", value=view.cost(idle))] if ordered != idle else []
        sentences.append(_sentence(Msg("policy.cost_is", value=view.cost(ordered, view.per_hour)), beside))
    return Join(sentences, " ")


def _sentence(statement: Phrase, beside: list[Phrase]) -> Phrase:
    return Join([statement, " (", Join(beside, "; "), ")."] if beside else [statement, "."], "")


def spares(view: View) -> Phrase:
    return Msg(
        "policy.spares_order",
        horizon=period(view.policy.horizon),
        stock=Link("policy-a-stock", view.ordered.spares),
        confidence=given(100 * view.policy.spares_confidence, "%"),
    )
