"""The inputs on repair: how long each part takes, and whether its failure shows by itself."""

from collections.abc import Iterator, Sequence

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.description.models import Description
from reportgen.document.blocks import Block, Column, Paragraph, Row, Table
from reportgen.document.printing import aligned
from reportgen.language import Msg, Phrase, Ref

_DIGITS = 6


def repair_inputs(description: Description, tree: EquipmentTree) -> Iterator[Block]:
    """Nothing, when the check sequence's inputs already say it all by subsystem."""
    parts = [part for part in tree.parts.values() if part.kind != "other" or part.repair_time is not None]
    has_own = any(part.repair_time != tree.subsystems[part.subsystem].repair_time for part in parts)
    has_times = any(part.repair_time is not None for part in parts)
    has_kinds = any(part.hidden or part.needed < part.count for part in parts)
    if not (has_own or has_kinds or (has_times and not description.sequence)):
        return
    title = Msg("tree_inputs.part_title" if tree.lists_parts else "sequence.subsystem_title")
    cells: dict[Column, Sequence[Phrase]] = {Column(title, "left"): [part.name for part in parts]}
    if has_times:
        cells[Column(Msg("tree_inputs.repair_title"))] = aligned([part.repair_time for part in parts], _DIGITS)
    if has_kinds:
        cells[Column(Msg("tree_inputs.shows_title"), "left")] = list(map(_shows, parts))
    note = Msg("tree_inputs.inherited") if tree.lists_parts and has_times else None
    yield Paragraph(Msg("tree_inputs.repairs_intro", table=Ref("tree-repairs")))
    rows = [Row(row) for row in zip(*cells.values(), strict=True)]
    yield Table("tree-repairs", Msg("tree_inputs.repairs_caption"), list(cells), rows, note)


def _shows(part: TreePart) -> Msg:
    if part.shows == "when_lost":
        return Msg("tree_inputs.when_lost")
    return Msg("tree_inputs.hidden" if part.hidden else "tree_inputs.evident")
