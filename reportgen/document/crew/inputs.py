"""The crew's inputs, as the calculation took them."""

from reportgen.description.models import Description
from reportgen.document.blocks import Column, Paragraph, Row, Section, Table
from reportgen.language import Join, Msg, Phrase, Ref, Symbol, given, units
from reportgen.methods.crew.calculation import crew_of
from reportgen.methods.crew.decision import objective
from reportgen.methods.crew.options import ALLOWED_DEVIATION, ALLOWED_DEVIATION_MAX


def inputs(description: Description) -> Section:
    crew = crew_of(description)
    money = units.money(description.currency)
    damage = Msg("crew_inputs.one_defect") if crew.damage is None else given(crew.damage)
    lines: list[tuple[Phrase, str, Phrase]] = [
        (Msg("crew_inputs.elements"), "L", crew.elements),
        (Msg("crew_inputs.damage"), "S", damage),
        (Msg("crew_inputs.check_time"), "t", given(crew.check_time, units.MINUTES)),
        (Msg("crew_inputs.repair_time"), "t_y", given(crew.repair_time, units.MINUTES)),
        (Msg("crew_inputs.confidence"), "p", given(crew.check_confidence)),
        (Msg("crew_inputs.outcomes"), "m", Join(crew.outcomes, "; ")),
        (Msg("crew_inputs.form"), "", Msg(f"crew_inputs.form_{crew.form}")),
        (Msg("crew_inputs.specialists"), "", crew.specialists),
        (Msg("crew_inputs.zones"), "Z", crew.zones),
    ]
    if crew.hourly_rates:
        title = Msg("crew_inputs.rates", unit=units.money_per_hour(description.currency))
        lines.append((title, "c_j", Join(map(given, crew.hourly_rates[: crew.specialists]), "; ")))
    if crew.max_restore_time is not None:
        lines.append((Msg("crew_inputs.max_time"), "", given(crew.max_restore_time, units.MINUTES)))
    if crew.max_cost is not None:
        lines.append((Msg("crew_inputs.max_cost"), "", given(crew.max_cost, money)))
    lines += [
        (Msg("crew_inputs.max_deviation"), "", Join(map(given, (ALLOWED_DEVIATION, ALLOWED_DEVIATION_MAX)), "; ")),
        (Msg("crew_inputs.objective"), "", Msg(f"crew_inputs.objective_{objective(crew)}")),
    ]
    columns = [
        Column(Msg("crew_inputs.quantity_column"), "left", 60),
        Column(Msg("crew_inputs.symbol_column"), "center", 16),
        Column(Msg("crew_inputs.value_column"), "right", 24),
    ]
    rows = [Row([name, Symbol(symbol) if symbol else "–", value]) for name, symbol, value in lines]
    table = Table("crew-input-table", Msg("crew_inputs.caption"), columns, rows)
    return Section("crew-inputs", Msg("crew.title"), [Paragraph(Msg("crew_inputs.lead", table=Ref(table.key))), table])
