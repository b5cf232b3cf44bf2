"""Appendix: inputs that are worked out from others, namely failure rates and the figures of several instruments."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Step
from reportgen.document.sequence.quantities import Quantities
from reportgen.language import Msg, Num
from reportgen.language.units import PER_HOUR, money


def derived_steps(known: Quantities) -> Iterator[Block]:
    plain = (each for each in known.view.ranked if each.mtbf and each.failures is None and not each.parts)
    if known.view.has_rates and (subsystem := next(plain, None)):
        lead, rate = Msg("sequence_appendix.rate_from_mtbf", name=subsystem.name), known.rates[subsystem.id].value
        yield Step("sequence-rate-mtbf", lead, "z_i", known.tree.subsystem_formula(subsystem.id), Num(rate, PER_HOUR))
    yield from _instruments(known)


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
