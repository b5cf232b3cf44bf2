"""The crew for the technician: who is needed, why, and what they do."""

from collections.abc import Iterator

from reportgen.description.models import Description
from reportgen.document.blocks import Block, Notice, Paragraph, Section
from reportgen.document.crew.options import options_table, time_plots
from reportgen.document.crew.procedure import procedure_blocks
from reportgen.document.crew.sensitivity import firmness
from reportgen.document.part import Headline
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, percent, units
from reportgen.methods.crew.calculation import crew_of
from reportgen.methods.crew.findings import option_phrase, underestimates, unmet_message
from reportgen.methods.crew.results import CrewResult, Option
from reportgen.methods.thresholds import at_most


def crew_line(description: Description, result: CrewResult) -> Phrase:
    """One sentence that names the crew and its kind of search."""
    if result.recommended:
        return Msg("crew.line", option=option_phrase(result.recommended))
    if result.nearest:
        return Msg("crew.line_nearest", option=option_phrase(result.nearest))
    return Msg("crew.line_none")


def headlines(description: Description, result: CrewResult) -> list[Headline]:
    shown = result.shown
    if shown is None:
        return [Headline(Msg("crew.who"), crew_line(description, result))]
    who = Msg(f"crew.who_{shown.kind}", n=Link("crew-times", shown.size))
    return [
        Headline(Msg("crew.who"), who if shown.feasible else Msg("crew.who_nearest", who=who)),
        Headline(Msg("crew.how_long"), _figures(description, shown)),
    ]


def chapter(description: Description, result: CrewResult) -> Section:
    return Section("crew", Msg("crew.title"), list(_blocks(description, result)))


def _blocks(description: Description, result: CrewResult) -> Iterator[Block]:
    shown = result.shown
    if result.recommended is None:
        yield Notice("unmet", unmet_message(description, result))
    comparison: list[Block] = [
        Paragraph(Join([*_reason(result), Msg("crew.options_lead", table=Ref("crew-options"))], " ")),
        options_table(description, result),
    ]
    if shown is None:
        yield from comparison
        return
    option = option_phrase(shown)
    order = Msg("crew.decision", option=option) if shown.feasible else Msg("crew.decision_nearest", option=option)
    correct = Msg("crew.correct", share=Link(f"crew-{shown.kind}-correct", percent(shown.correct_diagnosis)))
    yield Notice("decision", Join([order, _figures(description, shown), correct], " "))
    for problem in underestimates(description, shown):
        yield Notice("note", Msg("crew.caveat", text=problem.message))
    if result.sensitivity:
        where = Msg("crew_sensitivity.where", section=Ref("crew-sensitivity"))
        comparison.append(Paragraph(Join([firmness(result.sensitivity, shown), where], " ")))
    comparison += time_plots(crew_of(description), result, shown)
    yield Section("crew-choice", Msg("crew.choice_title"), comparison)
    if result.procedure:
        blocks = list(procedure_blocks(description, result.procedure))
        yield Section("crew-procedure", Msg("crew_procedure.title"), blocks)


def _figures(description: Description, option: Option) -> Phrase:
    time = Link(f"crew-{option.kind}-time", Num(option.restore_time_min, units.MINUTES, decimals=1))
    labour = Link(f"crew-{option.kind}-labour", Num(option.labour_h, units.PERSON_HOURS, decimals=2))
    if option.cost is None:
        return Msg("crew.figures", time=time, labour=labour)
    cost = Link(f"crew-{option.kind}-cost", Num(option.cost, units.money(description.currency), decimals=2))
    return Msg("crew.figures_with_cost", time=time, labour=labour, cost=cost)


def _reason(result: CrewResult) -> Iterator[Phrase]:
    if at_most(result.defects, 1):
        yield Msg("crew.one_defect")
    else:
        yield Msg("crew.several_defects", defects=Num(result.defects, digits=3))
    if result.losses:
        yield Msg(f"crew.reason_{result.objective}")
    elif result.recommended:
        yield Msg("crew.reason_only") if len(result.options) > 1 else Msg("crew.reason_alone")
    elif result.nearest:
        yield Msg("crew.reason_nearest")
