"""The crew for the reviewer: one option of each kind in full, and all of them in a table."""

from collections.abc import Iterator

from reportgen.description.models import Crew, Description
from reportgen.document.blocks import Block, Column, Paragraph, Row, Section, Step, Table
from reportgen.document.crew.options import kind_name
from reportgen.document.crew.sheet import Sheet, typed
from reportgen.document.crew.working import Working
from reportgen.document.part import basis, cite
from reportgen.language import Join, Msg, Num, Phrase, Ref, Symbol, units
from reportgen.methods.crew.calculation import crew_of
from reportgen.methods.crew.decision import applicable
from reportgen.methods.crew.findings import option_phrase
from reportgen.methods.crew.results import CrewResult, InapplicableOption, Option


def appendix(description: Description, result: CrewResult) -> Section:
    options = applicable(result.options)
    worked = {option.kind: option for option in reversed(options)}
    if result.shown:
        worked[result.shown.kind] = result.shown
    blocks = [
        Section("crew-common", Msg("crew_appendix.common_title"), list(_common(crew_of(description), result))),
        *(
            Section(
                f"crew-{option.kind}-working",
                Msg("crew_appendix.option_title", option=option_phrase(option)),
                list(_option(description, result, option)),
            )
            for option in options
            if worked[option.kind] == option
        ),
        Section("crew-all", Msg("crew_appendix.all_title"), list(_all_options(description, result))),
        _basis(options),
    ]
    return Section("crew-appendix", Msg("crew_appendix.title"), blocks)


def _common(crew: Crew, result: CrewResult) -> Iterator[Block]:
    if crew.damage is None:
        yield Paragraph(Msg("crew_appendix.one_defect"))
    else:
        formula = typed("S", crew, "damage", "damage") * typed("L", crew, "elements", "elements")
        yield Step("crew-defects", Msg("crew_appendix.defects"), "D", formula, Num(result.defects))
    formula = 1 - typed("p", crew, "check_confidence", "confidence")
    yield Step("crew-misreading", Msg("crew_appendix.misreading"), "g", formula, Num(result.misreading))
    yield Paragraph(Msg("crew_appendix.cases"))
    yield Paragraph(Msg(f"crew_appendix.tree_{crew.form}"))
    yield Paragraph(Msg("crew_appendix.distance"))


def _option(description: Description, result: CrewResult, option: Option) -> Iterator[Block]:
    working = Working(description, result, option, printed=True)
    if option.grouping is None:
        yield from _tree(option)
    yield from working.search
    yield from working.effort
    if option.grouping is not None:
        yield from _tree(option)
    yield from working.deviation
    if option == result.shown:
        yield from working.published


def _tree(option: Option) -> Iterator[Block]:
    tree = option.tree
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
    yield Paragraph(Msg("crew_appendix.tree_lead", elements=tree.elements, table=Ref(key)))
    yield Table(key, Msg("crew_appendix.tree_caption", option=option_phrase(option)), columns, rows)


def _all_options(description: Description, result: CrewResult) -> Iterator[Block]:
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

    sheets = [
        Working(description, result, option, printed=False).sheet if isinstance(option, Option) else option
        for option in result.options
    ]
    yield Paragraph(Msg("crew_appendix.all_lead", times=Ref("crew-times"), deviations=Ref("crew-deviations")))
    titles: list[Phrase] = [*map(Symbol, ("n", "K", "K_E", "P")), Join([Symbol("T"), units.MINUTES])]
    caption, note = Msg("crew_appendix.times_caption"), Msg("crew_appendix.times_note")
    yield table("crew-times", caption, titles, list(map(_times, sheets)), note)
    titles = [*map(Symbol, ("L_T", "ρ", "ρ_{max}", "ρ′", "ρ′_{max}"))]
    caption, note = Msg("crew_appendix.deviations_caption"), Msg("crew_appendix.deviations_note")
    yield table("crew-deviations", caption, titles, list(map(_deviations, sheets)), note)


def _times(sheet: Sheet | InapplicableOption) -> list[Num | None]:
    if isinstance(sheet, InapplicableOption):
        return [None if sheet.groups is None else Num(sheet.groups), None, None, None, None]
    return [
        sheet.cell("groups", "groups"),
        sheet.cell("checks", "checks", "depth"),
        sheet.cell("elapsed", "elapsed", "checks", "depth"),
        sheet.cell("correct", "correct"),
        sheet.cell("time", "time"),
    ]


def _deviations(sheet: Sheet | InapplicableOption) -> list[Num | None]:
    if isinstance(sheet, InapplicableOption):
        return [None] * 5
    size = sheet.cell("tree", "group_size", "zone_size") or Num(sheet.option.tree.elements)
    names = ("deviation", "deviation_max", "published", "published_max")
    return [size, *(sheet.cell(name.replace("_", "-"), name) for name in names)]


def _basis(options: list[Option]) -> Section:
    assumptions = [
        Msg("crew_basis.assume_even"),
        Msg("crew_basis.assume_times"),
        Msg("crew_basis.assume_ready"),
    ]
    if any(option.kind == "zone" for option in options):
        assumptions.append(Msg("crew_basis.assume_zones"))
    if any(option.grouping for option in options):
        assumptions.append(Msg("crew_basis.assume_several"))
    assumptions.append(Msg("crew_basis.assume_repeat"))
    departures = [
        Msg("crew_basis.depart_one_defect"),
        Msg("crew_basis.depart_formulas"),
        Msg("crew_basis.depart_deviation"),
        Msg("crew_basis.depart_example"),
    ]
    return basis("crew-basis", assumptions, Msg("crew_basis.source", paper=cite("romanenko")), departures)
