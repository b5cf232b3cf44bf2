"""The tree as the description gives it, with each life or rate on both clocks."""

from collections.abc import Iterator

from reportgen.description.equipment import TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.models import Description, Part, Subsystem
from reportgen.document.blocks import Block, Column, Paragraph, Row, Section, Table
from reportgen.document.expressions import Var, computed
from reportgen.document.printing import NO_VALUE, columns
from reportgen.document.rates.formulas import RateFormulas
from reportgen.document.rates.repairs import repair_inputs
from reportgen.language import Join, Msg, Num, Phrase, Ref, percent
from reportgen.language.units import HOURS, PER_HOUR
from reportgen.methods.lives.cautions import LAW_TITLES
from reportgen.problems import FieldPath

# A value that was converted from another unit has no end of digits.
_DIGITS = 6


def inputs(description: Description, formulas: RateFormulas) -> Section:
    usage = formulas.result.usage
    blocks: list[Block] = []
    if usage < 1:
        hours = Num(usage * HOURS_A_YEAR, HOURS, _DIGITS)
        blocks.append(Paragraph(Msg("tree_inputs.usage", hours=hours, share=percent(usage, _DIGITS))))
    blocks += [Paragraph(Msg("tree_inputs.intro", table=Ref("tree-parts"))), _table(formulas)]
    blocks += repair_inputs(description, formulas.tree)
    return Section("tree-inputs", Msg("tree_inputs.title"), blocks)


def _table(formulas: RateFormulas) -> Table:
    lists_parts, has_clocks = formulas.result.lists_parts, formulas.result.usage < 1
    heads = [Column(Msg("tree_steps.item_title" if lists_parts else "sequence.subsystem_title"), "left")]
    heads += [Column(Msg("tree_inputs.count_title"), "center")] if lists_parts else []
    heads.append(Column(Msg("tree_inputs.given_title"), "left"))
    heads += columns([Msg("tree_inputs.operating_title"), Msg("tree_inputs.calendar_title")] if has_clocks else [])
    return Table("tree-parts", Msg("tree_inputs.caption"), heads, list(_rows(formulas)))


def _rows(formulas: RateFormulas) -> Iterator[Row]:
    tree, lists_parts = formulas.tree, formulas.result.lists_parts
    for number, (id, subsystem) in enumerate(tree.subsystems.items(), 1):
        given = Join(_rates(formulas, subsystem, tree.paths[id]), "; ")
        times = _times(formulas, f"tree-time-{number}", formulas.subsystem(id))
        yield Row([subsystem.name, *([""] if lists_parts else []), given, *times], "chosen" if lists_parts else "")
        for place, part in enumerate(tree.parts_of[id][: len(subsystem.parts)], 1):
            count = part.count if part.needed == part.count else Msg("tree_inputs.needed", n=part.count, k=part.needed)
            given = Join([*_life(formulas, part), *_rates(formulas, part, part.path)] or [NO_VALUE], "; ")
            times = _times(formulas, f"tree-time-{number}-{place}", formulas.unit(part.id))
            yield Row([part.name, count, given, *times])


def _times(formulas: RateFormulas, key: str, rate: Var) -> list[Phrase]:
    """The mean time between failures in operating and in calendar hours, where those differ."""
    usage = formulas.usage
    if usage.value == 1:
        return []
    if not rate.value:
        return [NO_VALUE, NO_VALUE]
    return [
        computed(f"{key}-operating", Num(1 / rate.value), 1 / rate),
        computed(f"{key}-calendar", Num(1 / (rate.value * usage.value)), 1 / (rate * usage)),
    ]


def _rates(formulas: RateFormulas, item: Subsystem | Part, path: FieldPath) -> Iterator[Phrase]:
    if item.failure_rate is not None:
        rate = Msg("tree_inputs.rate", rate=Num(item.failure_rate, PER_HOUR, _DIGITS))
        yield _on_clock(formulas, rate, (*path, "failure_rate"))
    if item.mtbf is not None:
        yield _on_clock(formulas, Msg("tree_inputs.mtbf", time=Num(item.mtbf, HOURS, _DIGITS)), (*path, "mtbf"))
    if item.failures is not None and item.operating_time:
        yield Msg("tree_inputs.observed", count=item.failures, time=Num(item.operating_time, HOURS, _DIGITS))


def _life(formulas: RateFormulas, part: TreePart) -> Iterator[Phrase]:
    life, used = part.life, formulas.result.parts[part.id].calendar_life
    if life is None or used is None or used.distribution == "auto":
        return
    said: list[Phrase] = [LAW_TITLES[used.distribution]]
    if life.scale and life.shape:
        scale, shape = Num(life.scale, HOURS, _DIGITS), Num(life.shape, digits=_DIGITS)
        said.append(Msg("tree_inputs.weibull", scale=scale, shape=shape))
    else:
        said.append(Msg("tree_inputs.mean", time=Num(formulas.mean_life(part).value, HOURS, _DIGITS)))
        said += [Msg("tree_inputs.cv", cv=Num(used.cv))] if used.cv else []
        said += [] if life.mean else [Msg("tree_inputs.fitted")]
    yield _on_clock(formulas, Join(said), (*part.path, "life"))


def _on_clock(formulas: RateFormulas, given: Phrase, path: FieldPath) -> Phrase:
    return Msg("tree_inputs.by_calendar", given=given) if formulas.is_converted(path) else given
