"""The policy's lines of the summary."""

from collections.abc import Iterator, Sequence

from reportgen.document.content import Headline
from reportgen.document.policy import cautions
from reportgen.document.policy.phrases import threshold
from reportgen.document.policy.view import PolicyView
from reportgen.document.work.phrases import at_service
from reportgen.language import Join, Link, Msg, Phrase, given

# The thresholds themselves stand in the summary when they fit in about this many characters.
_ROOM = 140
_THRESHOLD_LENGTH = 10
_MOST_NAMED = 2
# A share of the failures without a price that the summary must not pass over.
_MUCH_UNPRICED = 0.05


def headlines(view: PolicyView) -> list[Headline]:
    lines = [
        Headline(Msg("policy.question_order"), Join([schedule(view), *_what_to_service(view)], " ")),
        _outcome(view),
    ]
    if view.gives_stock:
        caveat = [Msg("policy.none_for_services")] if cautions.serviced_without_parts(view) else []
        lines.append(Headline(Msg("policy.question_spares"), Join([spares(view), *caveat], " ")))
    return lines


def _outcome(view: PolicyView) -> Headline:
    rest = [*_cost(view), *_doubt(view)]
    return Headline(
        Msg("policy.question_outcome"),
        Join([_mtbf(view), *rest], " "),
        requirement="policy.optimize.min_mtbf",
        rest=Join(rest, " ") if rest else None,
    )


def schedule(view: PolicyView) -> Phrase:
    ordered, occasion = view.ordered, view.ordered.occasion
    if ordered.interval_h is None:
        if ordered.strategy != "age":
            return _no_service(view)
        return Msg("policy.order_age_at" if occasion else "policy.order_age")
    key = "policy-a-search" if view.result.search else "policy-inputs-general"
    if occasion is None:
        return Msg(f"policy.order_{ordered.strategy}", period=view.period(ordered.interval_h, key))
    name = view.service_name(occasion.service)
    if occasion.every > 1:
        when: Phrase = Msg("policy.one_in", service=name, every=occasion.every)
        return Msg(f"policy.order_{ordered.strategy}_at", when=when, period=view.period(ordered.interval_h, key))
    # The service has its own interval, and a second one beside it would read as a contradiction.
    assert view.results.programme
    service = next(each for each in view.results.description.services if each.id == occasion.service)
    when = at_service(view.results.programme, service)
    return Msg(f"policy.order_{ordered.strategy}_when", when=Link(key, when))


def _no_service(view: PolicyView) -> Phrase:
    """It is an order only where services were weighed and did not pay."""
    has_levels = any(element.level for element in view.policy.elements)
    if not (view.result.search and has_levels and view.has_failure_costs):
        return Msg("policy.order_unweighed")
    return Msg("policy.order_no_renewal" if view.setup.timetable.services else "policy.order_none")


def _what_to_service(view: PolicyView) -> list[Phrase]:
    ordered, elements = view.ordered, view.serviced(view.ordered)
    if not elements:
        return []
    texts = [text for element in elements for text in (element.name, element.parameter and element.parameter.unit)]
    length = sum(text.longest for text in texts if text) + _THRESHOLD_LENGTH * len(elements)
    if length > _ROOM or len(elements) > _MOST_NAMED:
        return [Msg(f"policy.many_{ordered.strategy}", count=Link("policy-orders", len(elements)))]
    entries: list[Phrase] = []
    for element in elements:
        if age := ordered.ages_h[element.id]:
            entries.append(Join([element.name, Link("policy-a-search", view.hours(age, view.hours_unit))], " – "))
        elif element.id in ordered.readings:
            entries.append(Join([element.name, Link("policy-reading", threshold(element, ordered))], " "))
        elif ordered.strategy == "condition":
            wear = Link("policy-orders", threshold(element, ordered))
            entries.append(Msg("policy.wear_entry", name=element.name, threshold=wear))
        else:
            entries.append(element.name)
    return [Msg("policy.thresholds" if ordered.strategy == "condition" else "policy.listed", list=Join(entries, "; "))]


def expected(view: PolicyView) -> Phrase:
    return Join([_mtbf(view), *_cost(view)], " ")


def _mtbf(view: PolicyView) -> Phrase:
    """A study's figure is read against that without maintenance."""
    ordered, idle = view.ordered, view.result.no_maintenance
    beside = [Msg("policy.beside_idle", value=view.mtbf(idle))] if view.is_study and ordered != idle else []
    key = "policy.mtbf_is" if view.setup.of_parts else "policy.mtbf_of_listed"
    if view.usage != 1:
        key = "policy.mtbf_is_calendar" if view.setup.of_parts else "policy.mtbf_of_listed_calendar"
    return _sentence(Msg(key, value=view.mtbf(ordered, view.hours_unit)), beside)


def _cost(view: PolicyView) -> Iterator[Phrase]:
    if not view.gives_cost:
        return
    beside = list(_cost_basis(view))
    if view.is_study and view.ordered != view.result.no_maintenance:
        beside.append(Msg("policy.beside_idle", value=view.cost(view.result.no_maintenance)))
    key = "policy_parts.cost_is" if view.results.programme else "policy.cost_is"
    yield _sentence(Msg(key, value=view.cost(view.ordered, view.per_hour)), beside)


def _cost_basis(view: PolicyView) -> Iterator[Phrase]:
    if view.usage != 1:
        yield Msg("policy_parts.per_calendar_hour")
    if cautions.unpriced_share(view) >= _MUCH_UNPRICED:
        yield Msg("policy_parts.priced_only")


def _doubt(view: PolicyView) -> list[Phrase]:
    """The gravest one, since the summary has room for no more."""
    ordered, other = view.ordered, view.result.ordered_other_wear
    if ordered.check and not ordered.check.agrees:
        return [Link("policy-a-means", Msg("policy.brief_unconfirmed"))]
    if cautions.hardly_wearing(view):
        return [Link("policy", Msg("policy.brief_wear_model"))]
    if other and ordered.meets_min_mtbf and not other.meets_min_mtbf:
        return [Link("policy", Msg("policy.brief_met_by_model"))]
    if cautions.long_run_mtbf(view):
        return [Link("policy", Msg("policy.brief_while_new"))]
    return []


def _sentence(statement: Phrase, beside: Sequence[Phrase]) -> Phrase:
    return Join([statement, " (", Join(beside, "; "), ")."] if beside else [statement, "."], "")


def spares(view: PolicyView) -> Phrase:
    return Msg(
        "policy.spares_order",
        horizon=view.period(view.policy.horizon),
        stock=Link("policy-a-stock", view.ordered.spares),
        confidence=given(100 * view.policy.spares_confidence, "%"),
    )
