"""The one page that holds every decision."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from reportgen.document.blocks import Block, Column, Notice, Paragraph, Row, Section, Table
from reportgen.document.content import Headline, SectionContent
from reportgen.document.requirements import requirements_table
from reportgen.language import Join, Msg, Num, Phrase, Ref
from reportgen.methods.calculation import Results
from reportgen.problems import Problem

# With so few headlines, a page kept for the summary alone would be nearly empty.
_BRIEF = 5
# The chapters whose lines come first: the services; a year's labour, downtime and cost; what to do on a fault.
_FIRST = ("programme", "availability", "costs", "isolation", "crew")


def lines(parts: Sequence[SectionContent], in_body: Collection[str]) -> list[Headline]:
    """In the summary's order, each with the section that has its figures, since paper has no links.

    `in_body` are the keys within the chapters.
    """
    found = []
    for part in parts:
        own = next((each.key for each in (*part.chapters, *part.appendices, *part.inputs)), None)
        # The orders of a section may stand in another's chapter, under the section's name.
        name = own and own.partition("-")[0]
        found += [replace(line, section=line.section or (name if name in in_body else own)) for line in part.headlines]
    return sorted(found, key=lambda line: _FIRST.index(line.section) if line.section in _FIRST else len(_FIRST))


def chapter(results: Results, headlines: Sequence[Headline]) -> Section:
    closing: list[Phrase] = []
    if results.description.safety:
        closing.append(Msg("document.summary_safety", section=Ref("safety")))
    if warnings := sum(problem.severity == "warning" and not problem.accepted for problem in results.problems):
        closing.append(Msg("document.summary_warnings", count=Num(warnings), appendix=Ref("provenance")))
    purpose = results.description.equipment.purpose
    doubts = (line for line in headlines if line.is_doubt)
    blocks: list[Block] = [
        *([Paragraph(purpose)] if purpose else []),
        *unmet_notices(results),
        *filter(None, [requirements_table(results)]),
        decisions_table(decisions(results, headlines), with_sections=True),
        *(Notice("note", Msg("document.doubt", title=line.question, text=line.answer)) for line in doubts),
        *([Paragraph(Join(closing, " "))] if closing else []),
    ]
    return Section("summary", Msg("document.summary"), blocks, "own-page" if len(headlines) > _BRIEF else "")


def decisions(results: Results, headlines: Sequence[Headline]) -> list[Headline]:
    """The lines that are no doubts, without the figures that the table of requirements gives."""
    judged = {each.code for each in results.requirements if each.value is not None}
    answers = ((line, line.rest if line.requirement in judged else line.answer) for line in headlines)
    return [replace(line, answer=answer) for line, answer in answers if answer is not None and not line.is_doubt]


def unmet_notices(results: Results) -> list[Notice]:
    return [Notice("unmet", _with_reason(problem)) for problem in results.problems if problem.severity == "unmet"]


def _with_reason(problem: Problem) -> Phrase:
    """Accepting an unmet requirement does not meet it."""
    reason = problem.accepted and Msg("accept.reason_is", reason=problem.accepted)
    return Join([problem.message, reason], " ") if reason else problem.message


def decisions_table(headlines: Sequence[Headline], with_sections: bool = False) -> Table:
    columns = [Column(Msg("document.question"), "left", 1.9), Column(Msg("document.decision"), "left", 7.2)]
    columns += [Column(Msg("requirements.column_section"), "center", 1.1)] * with_sections
    rows = (Row([it.question, it.answer, Ref(it.section) if it.section else "–"][: len(columns)]) for it in headlines)
    return Table("summary-decisions", None, columns, list(rows))
