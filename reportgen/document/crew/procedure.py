"""The crew's own search: its rules, who takes which elements, and the steps."""

from collections.abc import Iterator

from reportgen.description.models import Description
from reportgen.document.blocks import Block, Column, Items, Paragraph, Row, Table
from reportgen.document.crew.steps import StepTexts
from reportgen.document.tree_drawing import go_to_step, step_key, tree_blocks
from reportgen.document.work.procedure import Volume
from reportgen.language import Join, Link, Msg, Phrase
from reportgen.methods.crew.procedure import chain_units
from reportgen.methods.crew.results import CrewProcedure, CrewResult, Stretch

# Larger procedures are only tabulated: equal elements make every part of the drawing look the same.
MOST_ENDS_DRAWN = 64
MOST_PROBES_DRAWN = 7
MOST_TREES_DRAWN = 6
MOST_OUTPUTS_LISTED = 100


def procedure_blocks(
    description: Description, result: CrewResult, volume: Volume, way_out: Phrase | None = None
) -> Iterator[Block]:
    """`way_out` is the section on a symptom that stays, if the chapter has one."""
    procedure = result.procedure
    assert procedure
    texts, kind = StepTexts(procedure, chain_units(description), volume.key("crew")), procedure.option.kind
    lead = [Msg(f"crew_procedure.about_{kind}"), Msg("crew_procedure.numbering", last=result.elements)]
    yield Paragraph(Join(lead, " "))
    rules = _rules(procedure, texts, volume, way_out)
    yield Items(Msg("crew_procedure.rules"), list(rules), numbered=True)
    if procedure.grouped or kind == "zone":
        yield _stretches_table(procedure, texts)
    if procedure.steps:
        yield texts.table()


def procedure_drawing(description: Description, result: CrewResult) -> list[Block]:
    procedure = result.procedure
    if not procedure or not procedure.steps or result.follows_chain:
        return []
    texts = StepTexts(procedure, chain_units(description))
    if not _is_drawn(procedure, texts.probes):
        return []
    return tree_blocks("crew", texts.boxes(), dict(_tree_titles(procedure)))


def _is_drawn(procedure: CrewProcedure, probes: int) -> bool:
    ends = sum(branch.step is None for step in procedure.steps for branch in step.branches)
    trees = len({stretch.step for stretch in procedure.stretches})
    small = ends <= MOST_ENDS_DRAWN and probes <= MOST_PROBES_DRAWN and trees <= MOST_TREES_DRAWN
    return small and procedure.numbering != "moving_base"


def _tree_titles(procedure: CrewProcedure) -> Iterator[tuple[int, Phrase]]:
    for stretch in procedure.stretches:
        if stretch.step and procedure.numbering != "absolute":
            yield stretch.step, Msg("crew_procedure.tree_of_group", n=stretch.piece)
        elif stretch.step and procedure.grouped:
            yield stretch.step, Msg("crew_procedure.tree_of_elements", first=stretch.first, last=stretch.last)
        elif stretch.step and stretch.zone and stretch.specialist:
            yield stretch.step, Msg("crew_procedure.tree_of_zone", zone=stretch.zone, specialist=stretch.specialist)


def _rules(procedure: CrewProcedure, texts: StepTexts, volume: Volume, way_out: Phrase | None) -> Iterator[Phrase]:
    kind, stretches = procedure.option.kind, volume.ref("crew-stretches", _stretches_caption(procedure))
    if kind == "zone":
        yield Msg("crew_procedure.rule_zones", table=stretches)
    else:
        yield Msg("crew_procedure.rule_signal")
    if procedure.grouped:
        yield Msg("crew_procedure.rule_groups", table=stretches)
        if kind == "joint":
            yield Msg("crew_procedure.rule_groups_together", n=procedure.option.size)
    if procedure.numbering == "walk":
        yield Msg("crew_procedure.rule_walk_group") if procedure.grouped else Msg("crew_procedure.rule_walk")
        if kind == "joint":
            yield Msg("crew_procedure.rule_walk_together", n=procedure.option.size)
    if procedure.steps:
        yield from _step_rules(
            procedure, texts, volume.ref("crew-steps", Msg("crew_procedure.steps_caption")), stretches
        )
    if procedure.numbering == "walk" and kind == "zone" and not procedure.grouped:
        yield Msg("crew_procedure.rule_walk_zone")
    yield Msg("crew_procedure.rule_next_group") if procedure.grouped else Msg("crew_procedure.rule_confirm")
    yield Msg("crew_procedure.rule_way_out", section=way_out) if way_out else Msg("crew_procedure.rule_refer")
    yield Msg("isolation.rule_close")


def _step_rules(procedure: CrewProcedure, texts: StepTexts, steps: Phrase, stretches: Phrase) -> Iterator[Phrase]:
    kind = procedure.option.kind
    if procedure.numbering != "absolute":
        piece = "group" if procedure.grouped else "zone" if kind == "zone" else "whole"
        yield Join([Msg(f"crew_procedure.rule_base_{piece}"), Msg(f"crew_procedure.rule_{procedure.numbering}")], " ")
    if procedure.grouped or kind == "zone":
        yield Msg("crew_procedure.rule_start_listed", table=steps, stretches=stretches)
    else:
        yield Msg("crew_procedure.rule_start", table=steps, step=Link(step_key(texts.topic, 1), 1))
    if texts.probes > 1:
        yield Msg("crew_procedure.rule_round") if kind == "joint" else Msg("crew_procedure.rule_many_outcomes")


def _stretches_table(procedure: CrewProcedure, texts: StepTexts) -> Table:
    zoned = procedure.option.kind == "zone"
    columns = [Column(Msg("crew_procedure.elements_column"), "left", 22)]
    if zoned:
        owner = [Msg("crew_procedure.specialist_column"), Msg("crew_procedure.zone_column")]
        columns = [Column(owner[0], "center", 12), Column(owner[1], "center", 8), *columns]
    if procedure.grouped:
        columns.append(Column(Msg("crew_procedure.group_size_column"), "center", 14))
        columns.append(Column(Msg("crew_procedure.group_outputs_column"), "left", 34))
    if procedure.steps:
        columns.append(Column(Msg("crew_procedure.start_column"), "left", 20))
    rows = []
    for stretch in sorted(procedure.stretches, key=lambda stretch: stretch.specialist or 0):
        cells: list[Phrase] = [stretch.specialist or "", stretch.zone or ""] if zoned else []
        cells.append(texts.span(stretch.first, stretch.last))
        if procedure.grouped:
            cells += [stretch.piece, _outputs(stretch, texts)]
        if procedure.steps:
            cells.append(go_to_step(texts.topic, stretch.step) if stretch.step else Msg("crew_procedure.group_of_one"))
        rows.append(Row(cells))
    return Table(f"{texts.topic}-stretches", _stretches_caption(procedure), columns, rows)


def _stretches_caption(procedure: CrewProcedure) -> Phrase:
    return Msg("crew_procedure.groups_caption" if procedure.grouped else "crew_procedure.zones_caption")


def _outputs(stretch: Stretch, texts: StepTexts) -> Phrase:
    """The last element of each group."""
    outputs = range(stretch.first + stretch.piece - 1, stretch.last + 1, stretch.piece)
    if len(outputs) <= MOST_OUTPUTS_LISTED:
        return Join(map(texts.with_name, outputs))
    return Msg("crew_procedure.outputs_onward", first=Join(outputs[:3]), step=stretch.piece, last=outputs[-1])
