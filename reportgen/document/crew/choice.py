"""Why this crew: the options with their verdicts, and the plots of the time to restore."""

from collections.abc import Iterator, Mapping

from reportgen.description.models import Description
from reportgen.document.blocks import Block, Paragraph, Section
from reportgen.document.crew.options import options_table, time_plots
from reportgen.document.crew.sensitivity import firmness
from reportgen.document.crew.sheet import CrewWorksheet
from reportgen.language import Join, Msg, Num, Phrase, Ref
from reportgen.methods.crew.job import crew_of
from reportgen.methods.crew.results import CrewChoice, CrewResult
from reportgen.methods.thresholds import at_most


def choice(description: Description, result: CrewResult, sheets: Mapping[CrewChoice, CrewWorksheet]) -> Section:
    blocks: list[Block] = [
        Paragraph(Join([*_reason(result), Msg("crew.options_lead", table=Ref("crew-options"))], " ")),
        options_table(description, result, sheets),
    ]
    if result.shown and result.sensitivity:
        where = Msg("crew_sensitivity.where", section=Ref("crew-sensitivity"))
        blocks.append(Paragraph(Join([firmness(result.sensitivity, result.shown), where], " ")))
    if result.shown:
        blocks += time_plots(crew_of(description), result, result.shown)
    return Section("crew-choice", Msg("crew.choice_title"), blocks)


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
