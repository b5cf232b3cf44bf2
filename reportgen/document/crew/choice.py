"""Why this crew: the options with their verdicts, and the plots of the time to restore."""

from collections.abc import Iterator, Mapping

from reportgen.description.models import Description
from reportgen.document.blocks import Block, Paragraph, Section
from reportgen.document.crew.options import options_table, time_plots
from reportgen.document.crew.sensitivity import firmness
from reportgen.document.crew.sheet import CrewWorksheet
from reportgen.document.study import is_study
from reportgen.language import Join, Msg, Num, Phrase
from reportgen.methods.crew.job import crew_of
from reportgen.methods.crew.results import CrewChoice, CrewResult
from reportgen.methods.thresholds import at_most


def choice(description: Description, result: CrewResult, sheets: Mapping[CrewChoice, CrewWorksheet]) -> Section:
    said = list(_reason(result))
    if result.shown and result.sensitivity:
        said += firmness(result.sensitivity, result.shown)
    blocks: list[Block] = [Paragraph(Join(said, " ")), options_table(description, result, sheets)]
    if result.shown and is_study(description, "crew"):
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
