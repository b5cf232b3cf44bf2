"""The crew's inputs, as the calculation took them. The limits stand under the table of options."""

from reportgen.description.models import Description
from reportgen.document.blocks import Section
from reportgen.document.tables import quantities_table
from reportgen.language import Join, Msg, Num, Phrase, given, units
from reportgen.methods.crew.job import crew_of
from reportgen.methods.crew.results import CrewResult


def inputs(description: Description, result: CrewResult) -> Section:
    crew = crew_of(description)
    lines: list[tuple[Phrase, str, Phrase]] = []
    if not result.charts or crew.damage is not None:
        damage = Msg("crew_inputs.one_defect") if crew.damage is None else given(crew.damage)
        lines.append((Msg("crew_inputs.faults" if result.charts else "crew_inputs.elements"), "L", result.elements))
        lines.append((Msg("crew_inputs.damage"), "S", damage))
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
        lines.append((title, "", Join(map(given, crew.hourly_rates[: crew.specialists]), "; ")))
    table = quantities_table("crew-input-table", Msg("crew_inputs.caption"), lines)
    return Section("crew-inputs", Msg("crew.title"), [table])
