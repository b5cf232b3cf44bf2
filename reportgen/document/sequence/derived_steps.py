"""Appendix: inputs that are worked out from others, namely failure rates and the figures of several instruments."""

from collections.abc import Iterator

from reportgen.description.models import Subsystem
from reportgen.document.blocks import Block, Paragraph, Row, Step, Table
from reportgen.document.expressions import Const, Found, apply
from reportgen.document.sequence.quantities import Quantities
from reportgen.document.sequence.symbols import var
from reportgen.document.sequence.view import RATE_SCALE, aligned, columns
from reportgen.language import Msg, Num, Ref, given, percent
from reportgen.language.units import PER_HOUR, money
from reportgen.methods.sequence.results import ObservedRate


def derived_steps(known: Quantities) -> Iterator[Block]:
    view = known.view
    if subsystem := next((each for each in view.ranked if each.mtbf), None):
        rate = Num(view.result.subsystems[subsystem.id].failure_rate_per_h or 0, PER_HOUR)
        lead = Msg("sequence_appendix.rate_from_mtbf", name=subsystem.name)
        yield Step("sequence-rate-mtbf", lead, "z_i", 1 / known.typed("mtbf", subsystem.id), rate)
    yield from _observed(known)
    yield from _instruments(known)


def _observed(known: Quantities) -> Iterator[Block]:
    view = known.view
    seen = [(each, rate) for each in view.ranked if (rate := view.result.subsystems[each.id].observed)]
    if not seen:
        return
    for subsystem, rate in [pair for pair in seen if pair[0].failures][:1]:
        formula = known.typed("failures", subsystem.id) / known.typed("operating_time", subsystem.id)
        lead = Msg("sequence_appendix.rate_observed", name=subsystem.name)
        yield Step("sequence-rate-observed", lead, "z_i", formula, Num(rate.rate_per_h.value or 0, PER_HOUR))
    for subsystem, rate in [pair for pair in seen if not pair[0].failures][:1]:
        formula = apply("ln", Const(2)) / known.typed("operating_time", subsystem.id)
        lead = Msg("sequence_appendix.rate_no_failures", name=subsystem.name)
        yield Step("sequence-rate-none", lead, "z_i", formula, Num(rate.rate_per_h.value or 0, PER_HOUR))
    yield from _interval(known, *max(seen, key=lambda pair: bool(pair[0].failures)))

    titles = [Msg("sequence_appendix.failures_title"), Msg("sequence_appendix.operating_time_title")]
    titles += [Msg("sequence_appendix.rate_title"), Msg("sequence_appendix.rate_low_title")]
    titles += [Msg("sequence_appendix.rate_high_title")]
    estimates = [
        aligned((getattr(rate.rate_per_h, name) for _, rate in seen), 3, RATE_SCALE)
        for name in ("value", "low", "high")
    ]
    rows = [
        Row([view.tag(each.id), each.failures or 0, given(each.operating_time or 0), *cells])
        for (each, _), *cells in zip(seen, *estimates, strict=True)
    ]
    yield Paragraph(Msg("sequence_appendix.observed_intro", table=Ref("sequence-observed")))
    caption = Msg("sequence_appendix.observed_caption", confidence=percent(seen[0][1].confidence))
    yield Table("sequence-observed", caption, [view.tag_column, *columns(titles)], rows)


def _interval(known: Quantities, subsystem: Subsystem, rate: ObservedRate) -> Iterator[Block]:
    hours, estimate = known.typed("operating_time", subsystem.id), rate.rate_per_h
    lead = Msg("sequence_appendix.rate_low", name=subsystem.name, confidence=percent(rate.confidence))
    low = var("χ^2_{lo}", rate.chi_square_low, Found("numerically"))
    high = var("χ^2_{hi}", rate.chi_square_high, Found("numerically"))
    yield Step("sequence-rate-low", lead, "z_{lo}", low / (2 * hours), Num(estimate.low or 0, PER_HOUR))
    lead = Msg("sequence_appendix.rate_high")
    yield Step("sequence-rate-high", lead, "z_{hi}", high / (2 * hours), Num(estimate.high or 0, PER_HOUR))


def _instruments(known: Quantities) -> Iterator[Block]:
    """Worked for the subsystem that has the most instruments."""
    view = known.view
    subsystem = max(view.ranked, key=lambda each: len(set(each.instruments)))
    worked = view.result.subsystems[subsystem.id]
    if subsystem.instrument_reliability is None and worked.instrument_reliability is not None:
        lead = Msg("sequence_appendix.metrology", name=subsystem.name)
        formula = known.from_instruments("metrology", subsystem.id)
        yield Step("sequence-metrology", lead, "P_{z,i}", formula, Num(worked.instrument_reliability))
    if subsystem.instrument_cost is None and worked.instrument_cost is not None:
        lead = Msg("sequence_appendix.instrument_cost", name=subsystem.name)
        cost = Num(worked.instrument_cost, money(view.description.currency))
        yield Step("sequence-cost", lead, "c_i", known.from_instruments("cost", subsystem.id), cost)
