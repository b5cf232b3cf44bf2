"""The one page that holds every decision."""

from collections.abc import Sequence

from reportgen.document.blocks import Block, Column, Notice, Paragraph, Row, Section, Table
from reportgen.document.content import Headline
from reportgen.document.requirements import requirements_table
from reportgen.language import Join, Msg, Num, Phrase, Ref
from reportgen.methods.calculation import Results
from reportgen.problems import Problem

# With so few headlines, a page kept for the summary alone would be nearly empty.
_BRIEF = 5


def chapter(results: Results, headlines: Sequence[Headline]) -> Section:
    closing: list[Phrase] = [Msg("document.summary_links")]
    if results.description.safety:
        closing.insert(0, Msg("document.summary_safety", section=Ref("safety")))
    if warnings := sum(problem.severity == "warning" and not problem.accepted for problem in results.problems):
        closing.append(Msg("document.summary_warnings", count=Num(warnings), appendix=Ref("provenance")))
    purpose = results.description.equipment.purpose
    doubts = (line for line in headlines if line.is_doubt)
    blocks: list[Block] = [
        *([Paragraph(purpose)] if purpose else []),
        *unmet_notices(results),
        *(Notice("note", Msg("document.doubt", title=line.question, text=line.answer)) for line in doubts),
        *filter(None, [requirements_table(results)]),
        decisions_table([line for line in headlines if not line.is_doubt]),
        Paragraph(Join(closing, " ")),
    ]
    return Section("summary", Msg("document.summary"), blocks, "own-page" if len(headlines) > _BRIEF else "")


def unmet_notices(results: Results) -> list[Notice]:
    return [Notice("unmet", _with_reason(problem)) for problem in results.problems if problem.severity == "unmet"]


def _with_reason(problem: Problem) -> Phrase:
    """Accepting an unmet requirement does not meet it."""
    reason = problem.accepted and Msg("accept.reason_is", reason=problem.accepted)
    return Join([problem.message, reason], " ") if reason else problem.message


def decisions_table(headlines: Sequence[Headline]) -> Table:
    columns = [Column(Msg("document.question"), "left", 1), Column(Msg("document.decision"), "left", 4.2)]
    return Table("summary-decisions", None, columns, [Row([line.question, line.answer]) for line in headlines])
