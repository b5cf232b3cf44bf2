"""The crew's working on equal elements: one option of each kind in full, and all of them in a table."""

from collections.abc import Iterator, Mapping

from reportgen.description.models import Description
from reportgen.document.blocks import Block, Column, Paragraph, Row, Section, Step, Table
from reportgen.document.crew.elements import Elements, chain_time, elements_of
from reportgen.document.crew.options import kind_name
from reportgen.document.crew.procedure import procedure_drawing
from reportgen.document.crew.sheet import CrewWorksheet, typed
from reportgen.document.crew.working import CrewFormulas
from reportgen.document.study import is_study
from reportgen.language import Join, Msg, Num, Phrase, Symbol, units
from reportgen.methods.crew.decision import applicable, choice_of
from reportgen.methods.crew.findings import option_phrase
from reportgen.methods.crew.job import crew_of
from reportgen.methods.crew.results import CrewChoice, CrewResult, InapplicableOption, Option, SearchTree
from reportgen.methods.results import Results


class OnElements:
    def __init__(self, results: Results) -> None:
        assert results.crew
        self._results, self._result = results, results.crew
        self._elements = elements_of(results)
        self.sheets = {choice_of(each): self._working(each, False).sheet for each in applicable(results.crew.options)}

    def sections(self) -> Iterator[Section]:
        description, result = self._results.description, self._result
        options = applicable(result.options)
        in_full = is_study(description, "crew")
        worked = {option.kind: option for option in reversed(options) if in_full}
        if result.shown:
            worked[result.shown.kind] = result.shown
        yield Section(
            "crew-common", Msg("crew_appendix.common_title"), list(_common(description, result, self._elements))
        )
        for option in options:
            if worked.get(option.kind) is option:
                title = Msg("crew_appendix.option_title", option=option_phrase(option))
                yield Section(f"crew-{option.kind}-working", title, list(self._option(option)))
        yield Section("crew-all", Msg("crew_appendix.all_title"), list(_all_options(result, self.sheets)))
        if result.chain_time_min is not None:
            yield Section("crew-chain", Msg("crew_appendix.chain_title"), list(chain_time(self._results)))
        if in_full and (drawing := procedure_drawing(description, result)):
            yield Section("crew-drawing", Msg("trees.title"), drawing)

    def _working(self, option: Option, printed: bool) -> CrewFormulas:
        return CrewFormulas(self._results.description, self._result, self._elements, option, printed)

    def _option(self, option: Option) -> Iterator[Block]:
        working = self._working(option, printed=True)
        if option.grouping is None:
            yield from _tree(option, working.tree)
        yield from working.search
        yield from working.effort
        if option.grouping is not None:
            yield from _tree(option, working.tree)
        yield from working.deviation
        if option is self._result.shown and is_study(self._results.description, "crew"):
            yield from working.published


def _common(description: Description, result: CrewResult, elements: Elements) -> Iterator[Block]:
    crew = crew_of(description)
    if result.charts:
        yield Paragraph(Msg("crew_appendix.elements_of_charts"))
    if crew.damage is None:
        yield Paragraph(Msg("crew_appendix.one_defect"))
    else:
        formula = typed("S", crew, "damage", "damage") * elements.number
        yield Step("crew-defects", Msg("crew_appendix.defects"), "D", formula, Num(result.defects))
    formula = 1 - typed("p", crew, "check_confidence", "confidence")
    yield Step("crew-misreading", Msg("crew_appendix.misreading"), "g", formula, Num(result.misreading))
    yield Paragraph(Msg("crew_appendix.cases"))
    yield Paragraph(Msg(f"crew_appendix.tree_{crew.form}"))
    if crew.leaves:
        yield Paragraph(Msg("crew_appendix.tree_given"))
    yield Paragraph(Msg("crew_appendix.distance"))


def _tree(option: Option, tree: SearchTree) -> Iterator[Block]:
    if not tree.levels:
        yield Paragraph(Msg("crew_appendix.tree_too_deep", elements=tree.elements))
        return
    key = f"crew-{option.kind}-levels"
    columns = [
        Column(Msg("crew_appendix.depth_column"), "center"),
        Column(Msg("crew_appendix.leaves_column")),
        Column(Msg("crew_appendix.distance_sum_column")),
        Column(Msg("crew_appendix.distance_max_column")),
    ]
    rows = [Row([level.depth, level.leaves, level.distance_sum, level.distance_max]) for level in tree.levels]
    yield Table(key, Msg("crew_appendix.tree_caption", option=option_phrase(option)), columns, rows)


def _all_options(result: CrewResult, by_choice: Mapping[CrewChoice, CrewWorksheet]) -> Iterator[Block]:
    def table(key: str, caption: Phrase, titles: list[Phrase], cells: list[list[Num | None]], note: Phrase) -> Table:
        columns = [Column(Msg("crew.kind_column"), "left"), Column(Symbol("R"), "center"), *map(Column, titles)]
        rows = [
            Row(
                [kind_name(option), option.size, *(cell or "–" for cell in row)],
                "chosen" if option == result.recommended else "",
            )
            for option, row in zip(result.options, cells, strict=True)
        ]
        return Table(key, caption, columns, rows, note)

    sheets = [by_choice[choice_of(each)] if isinstance(each, Option) else each for each in result.options]
    titles: list[Phrase] = [*map(Symbol, ("n", "K", "K_E", "P")), Join([Symbol("T"), units.MINUTES])]
    caption, note = Msg("crew_appendix.times_caption"), Msg("crew_appendix.times_note")
    yield table("crew-times", caption, titles, list(map(_times, sheets)), note)
    titles = [*map(Symbol, ("L_T", "ρ", "ρ_{max}", "ρ′", "ρ′_{max}"))]
    caption, note = Msg("crew_appendix.deviations_caption"), Msg("crew_appendix.deviations_note")
    yield table("crew-deviations", caption, titles, list(map(_deviations, sheets)), note)


def _times(sheet: CrewWorksheet | InapplicableOption) -> list[Num | None]:
    if isinstance(sheet, InapplicableOption):
        return [None if sheet.groups is None else Num(sheet.groups), None, None, None, None]
    return [
        sheet.cell("groups", "groups"),
        sheet.cell("checks", "checks", "depth"),
        sheet.cell("elapsed", "elapsed", "checks", "depth"),
        sheet.cell("correct", "correct"),
        sheet.cell("time", "time"),
    ]


def _deviations(sheet: CrewWorksheet | InapplicableOption) -> list[Num | None]:
    if isinstance(sheet, InapplicableOption):
        return [None] * 5
    size = sheet.cell("tree", "group_size", "zone_size") or Num(sheet.option.tree.elements if sheet.option.tree else 0)
    names = ("deviation", "deviation_max", "published", "published_max")
    return [size, *(sheet.cell(name.replace("_", "-"), name) for name in names)]
