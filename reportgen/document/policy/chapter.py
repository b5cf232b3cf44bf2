"""What to do, which spares it takes, and what to expect."""

import math
from collections.abc import Iterator

from reportgen.document.blocks import Block, Notice, Paragraph, Section
from reportgen.document.policy import cautions, tables
from reportgen.document.policy.headlines import expected, schedule, spares
from reportgen.document.policy.phrases import names, span
from reportgen.document.policy.view import PolicyView
from reportgen.language import Join, Msg, Phrase, Ref, percent
from reportgen.methods.policy.findings import requirement


def chapter(view: PolicyView) -> Section:
    return Section("policy", Msg("policy.title"), [*_work(view), *_expected(view), *_spares(view)])


def _work(view: PolicyView) -> Iterator[Block]:
    ordered, table = view.ordered, tables.orders(view)
    for problem in requirement(view.policy, view.result, view.hours_unit):
        if problem.severity == "unmet":
            yield Notice("unmet", problem.message)
    if table is None:
        yield Notice("decision", schedule(view))
        yield Paragraph(_why_no_service(view))
        return
    what = Msg(f"policy.what_{ordered.strategy}", table=Ref(table.key))
    yield Notice("decision", Join([schedule(view), what], " "))
    yield table
    yield Paragraph(Join(_rules(view), " "))
    if restored := cautions.serviced_without_parts(view):
        yield Notice("note", Msg("policy.no_part_needed", names=names(restored)))


def _rules(view: PolicyView) -> Iterator[Phrase]:
    ordered, serviced = view.ordered, view.serviced(view.ordered)
    is_inspected = ordered.strategy == "condition"
    replaced = [element for element in serviced if element.replace_probability == 1]
    some_are_restored = len(replaced) < len(serviced)
    if is_inspected:
        yield Msg("policy.measure_and_restore" if some_are_restored else "policy.measure_and_replace")
    if is_inspected and any(element.parameter is None for element in serviced):
        yield Msg("policy.wear_means")
    if some_are_restored and not is_inspected:
        yield Msg("policy.service_means")
    if replaced and (some_are_restored or not is_inspected):
        yield Msg("policy.always_replaced", names=names(replaced))
    yield Msg("policy.on_failure_age" if ordered.strategy == "age" else "policy.on_failure")
    if len(serviced) < len(view.policy.elements) and not view.results.description.services:
        yield Msg("policy.the_rest")


def _why_no_service(view: PolicyView) -> Phrase:
    levelled = [element for element in view.policy.elements if element.level is not None]
    if not levelled:
        return Msg("policy.why_no_levels")
    if view.result.search is None:
        return Msg("policy.why_past_horizon")
    if not any(view.result.elements[element.id].wears_out for element in levelled):
        return Msg("policy.why_no_wear")
    return Msg("policy.why_no_gain" if view.has_failure_costs else "policy.why_no_costs")


def _spares(view: PolicyView) -> Iterator[Block]:
    if not view.gives_stock:
        return
    table = tables.spares(view)
    yield Notice("decision", spares(view))
    sentences = [Msg("policy.no_resupply")]
    if len(view.policy.elements) > 1:
        together = math.prod(own.spares_probability for own in view.ordered.elements.values())
        sentences.append(Msg("policy.spares_together", share=percent(together, 2)))
    if view.ordered.with_fit_uncertainty:
        sentences.append(Msg("policy.spares_take_fits"))
    yield Paragraph(Join(sentences, " "))
    yield table


def _expected(view: PolicyView) -> Iterator[Block]:
    sentences = [expected(view)]
    if fitted := view.ordered.with_fit_uncertainty:
        sentences.append(Msg("policy.fit_range", span=span(fitted.mtbf_h, view.hours_unit)))
    if view.ordered.mtbf_h.value is None:
        sentences.append(Msg("policy.no_failure_seen"))
    yield Paragraph(Join([*sentences, *cautions.scope(view)], " "))
    yield from (Notice("note", note) for note in cautions.notes(view))
