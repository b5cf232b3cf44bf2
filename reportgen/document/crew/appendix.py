"""The crew for the reviewer: one option of each kind in full, and all of them in a table."""

from collections.abc import Iterator

from reportgen.description.models import Crew, Description
from reportgen.document.blocks import Block, Column, Paragraph, Row, Section, Step, Table
from reportgen.document.crew.options import kind_name
from reportgen.document.crew.working import Working, var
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
        Section("crew-all", Msg("crew_appendix.all_title"), list(_all_options(result))),
        _basis(options),
    ]
    return Section("crew-appendix", Msg("crew_appendix.title"), blocks)


def _common(crew: Crew, result: CrewResult) -> Iterator[Block]:
    if crew.damage is None:
        yield Paragraph(Msg("crew_appendix.one_defect"))
    else:
        formula = var("S", crew.damage, "damage") * var("L", crew.elements, "elements")
        yield Step("crew-defects", Msg("crew_appendix.defects"), "D", formula, Num(result.defects))
    formula = 1 - var("p", crew.check_confidence, "confidence")
    yield Step("crew-misreading", Msg("crew_appendix.misreading"), "g", formula, Num(result.misreading))
    yield Paragraph(Msg("crew_appendix.cases"))
    yield Paragraph(Msg(f"crew_appendix.tree_{crew.form}"))
    yield Paragraph(Msg("crew_appendix.distance"))


def _option(description: Description, result: CrewResult, option: Option) -> Iterator[Block]:
    working = Working(description, result, option)
    if option.grouping is None:
        yield from _tree(option)
    yield from working.search()
    yield from working.effort()
    if option.grouping is not None:
        yield from _tree(option)
    yield from working.deviation()
    if option == result.shown:
        yield from working.published_deviation()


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


def _all_options(result: CrewResult) -> Iterator[Block]:
    def figure(value: float | None) -> Phrase:
        return "–" if value is None else Num(value)

    def table(key: str, caption: Phrase, titles: list[Phrase], values: list[list[float | None]], note: Phrase) -> Table:
        columns = [Column(Msg("crew.kind_column"), "left"), Column(Symbol("R"), "center"), *map(Column, titles)]
        rows = [
            Row([kind_name(option), option.size, *map(figure, row)], "chosen" if option == result.recommended else "")
            for option, row in zip(result.options, values, strict=True)
        ]
        return Table(key, caption, columns, rows, note)

    yield Paragraph(Msg("crew_appendix.all_lead", times=Ref("crew-times"), deviations=Ref("crew-deviations")))
    titles: list[Phrase] = [*map(Symbol, ("n", "K", "K_E", "P")), Join([Symbol("T"), units.MINUTES])]
    values = [_times(option) for option in result.options]
    yield table("crew-times", Msg("crew_appendix.times_caption"), titles, values, Msg("crew_appendix.times_note"))
    titles = [*map(Symbol, ("L_T", "ρ", "ρ_{max}", "ρ′", "ρ′_{max}"))]
    values = [_deviations(option) for option in result.options]
    caption, note = Msg("crew_appendix.deviations_caption"), Msg("crew_appendix.deviations_note")
    yield table("crew-deviations", caption, titles, values, note)


def _times(option: Option | InapplicableOption) -> list[float | None]:
    if isinstance(option, InapplicableOption):
        return [option.groups, None, None, None, None]
    groups = option.grouping.groups if option.grouping else None
    return [groups, option.checks, option.elapsed_checks, option.correct_diagnosis, option.restore_time_min]


def _deviations(option: Option | InapplicableOption) -> list[float | None]:
    if isinstance(option, InapplicableOption):
        return [None] * 5
    published = [option.published_deviation, option.published_deviation_max]
    return [option.tree.elements, option.deviation, option.deviation_max, *published]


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
