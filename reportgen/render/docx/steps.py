"""A step of a calculation: its equation, with the number at the right."""

from reportgen.document.blocks import Step
from reportgen.language import Msg, Num
from reportgen.language.spans import Span, plain_text
from reportgen.render.docx.equation_lines import break_lines
from reportgen.render.docx.equations import equation
from reportgen.render.docx.markup import Para, cell, row, table, twips, value
from reportgen.render.docx.runs import WordEdition
from reportgen.render.edition import distinct
from reportgen.render.fonts import MM_PER_POINT
from reportgen.render.formulas import lay_out_step
from reportgen.render.notation import Math, Run
from reportgen.render.request import Request

_NUMBER_MM = 19
_EM_MM = 12 * MM_PER_POINT
_MOST_LINES_UNSPLIT = 12


def step_table(step: Step, number: str, keep_next: bool, width_mm: float, say: WordEdition, request: Request) -> str:
    """A table without rules: Word sets an equation small if it shares a paragraph with its number."""
    line = lay_out_step(step, say.first)
    if not line.recomputes:
        request.warn(Msg("render.step_disagrees", step=step.key))
    sides = [line.symbol, line.general, line.numbers, _result(step.result, say) if step.result else ()]
    lines = break_lines([side for side in sides if side], (width_mm - _NUMBER_MM - 3) / _EM_MM)
    paragraphs = "".join(str(Para("Equation", equation(each, say.look.language), keep_next)) for each in lines)
    widths = [twips(width_mm - _NUMBER_MM), twips(_NUMBER_MM)]
    middle = value("vAlign", "center")
    cells = cell(paragraphs, widths[0], 1, middle) + cell(
        Para("EquationNumber", number, keep_next), widths[1], 1, middle
    )
    return table("LayoutTable", widths, row(cells) if len(lines) <= _MOST_LINES_UNSPLIT else row(cells, ""))


def _result(number: Num, say: WordEdition) -> Math:
    """The second language's unit is in brackets: a slash would read as a division."""
    spans = list(say.first.spans(number))
    units = [list(language.unit_spans(number)) for language in say.languages]
    if len(distinct([plain_text(unit) for unit in units])) > 1:
        spans += [Span(" ("), *units[1], Span(")")]
    return (Run(tuple(span._replace(strong=True) for span in spans if span.text)),)
