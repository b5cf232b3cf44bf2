"""The crew's inputs, as the calculation took them."""

from reportgen.description.models import Description
from reportgen.document.blocks import Column, Paragraph, Row, Section, Table
from reportgen.document.crew.options import limits_deviation
from reportgen.language import Join, Msg, Num, Phrase, Ref, Symbol, given, units
from reportgen.methods.crew.decision import objective
from reportgen.methods.crew.job import crew_of
from reportgen.methods.crew.options import ALLOWED_DEVIATION, ALLOWED_DEVIATION_MAX
from reportgen.methods.crew.results import CrewResult


def inputs(description: Description, result: CrewResult) -> Section:
    crew = crew_of(description)
    money = units.money(description.currency)
    damage = Msg("crew_inputs.one_defect") if crew.damage is None else given(crew.damage)
    lines: list[tuple[Phrase, str, Phrase]] = [
        (Msg("crew_inputs.faults" if result.charts else "crew_inputs.elements"), "L", result.elements),
        (Msg("crew_inputs.damage"), "S", damage),
    ]
    if not result.charts or crew.damage is not None:
        check = Msg("crew_inputs.mean_check_time" if result.charts else "crew_inputs.check_time")
        repair = Msg("crew_inputs.mean_repair_time" if result.charts else "crew_inputs.repair_time")
        lines.append((check, "t", Num(result.check_time_min, units.MINUTES, 7)))
        lines.append((repair, "t_y", Num(result.repair_time_min, units.MINUTES, 7)))
    lines.append((Msg("crew_inputs.confidence"), "p", given(crew.check_confidence)))
    if not result.charts:
        lines.append((Msg("crew_inputs.outcomes"), "m", Join(crew.outcomes, "; ")))
        if crew.leaves:
            lines.append((Msg("crew_inputs.leaves"), "l_i", Join(crew.leaves, "; ")))
        else:
            lines.append((Msg("crew_inputs.form"), "", Msg(f"crew_inputs.form_{crew.form}")))
        lines.append((Msg("crew_inputs.zones"), "Z", crew.zones))
    lines.append((Msg("crew_inputs.specialists"), "", crew.specialists))
    if crew.hourly_rates:
        title = Msg("crew_inputs.rates", unit=units.money_per_hour(description.currency))
        lines.append((title, "c_j", Join(map(given, crew.hourly_rates[: crew.specialists]), "; ")))
    if crew.max_restore_time is not None:
        lines.append((Msg("crew_inputs.max_time"), "", given(crew.max_restore_time, units.MINUTES)))
    if crew.max_cost is not None:
        lines.append((Msg("crew_inputs.max_cost"), "", given(crew.max_cost, money)))
    if limits_deviation(result):
        allowed = Join(map(given, (ALLOWED_DEVIATION, ALLOWED_DEVIATION_MAX)), "; ")
        lines.append((Msg("crew_inputs.max_deviation"), "", allowed))
    lines.append((Msg("crew_inputs.objective"), "", Msg(f"crew_inputs.objective_{objective(crew)}")))
    columns = [
        Column(Msg("crew_inputs.quantity_column"), "left", 60),
        Column(Msg("crew_inputs.symbol_column"), "center", 16),
        Column(Msg("crew_inputs.value_column"), "right", 24),
    ]
    rows = [Row([name, Symbol(symbol) if symbol else "–", value]) for name, symbol, value in lines]
    table = Table("crew-input-table", Msg("crew_inputs.caption"), columns, rows)
    return Section("crew-inputs", Msg("crew.title"), [Paragraph(Msg("crew_inputs.lead", table=Ref(table.key))), table])
