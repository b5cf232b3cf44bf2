"""The tree as the description gives it, with the failure rates that follow from it, in one table."""

from collections.abc import Iterator

from reportgen.description.equipment import TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.models import Part, Subsystem
from reportgen.document.blocks import Block, Column, Paragraph, Table
from reportgen.document.expressions import Var, computed
from reportgen.document.printing import sentences
from reportgen.document.rates.cells import rate_cell
from reportgen.document.rates.formulas import RateFormulas
from reportgen.document.tables import Cells, table_of
from reportgen.language import Join, Msg, Num, Phrase, percent
from reportgen.language.units import HOURS, PER_HOUR
from reportgen.methods.lives.cautions import LAW_TITLES
from reportgen.problems import FieldPath

# A value that was converted from another unit has no end of digits.
_DIGITS = 6
_Row = list[Phrase | None]


def tree_blocks(formulas: RateFormulas) -> Iterator[Block]:
    if (usage := formulas.result.usage) < 1:
        hours = Num(usage * HOURS_A_YEAR, HOURS, _DIGITS)
        yield Paragraph(Msg("tree_inputs.usage", hours=hours, share=percent(usage, 4)))
    yield _table(formulas)


def _table(formulas: RateFormulas) -> Table:
    tree, lists_parts = formulas.tree, formulas.result.lists_parts
    rows: list[_Row] = []
    headings = set()
    for number, (id, subsystem) in enumerate(tree.subsystems.items(), 1):
        headings |= {len(rows)} if lists_parts else set()
        given = list(_rates(formulas, subsystem, tree.paths[id]))
        rates = _figures(formulas, f"{number}", formulas.result.subsystems[id], formulas.subsystem(id))
        repair = "" if subsystem.parts else _minutes(subsystem.repair_time)
        rows.append([subsystem.name, "", Join(given, "; ") if given else "", *rates, repair])
        for place, part in enumerate(tree.parts_of[id] if subsystem.parts else (), 1):
            if part.kind == "listed" or _has_remainder(formulas, part):
                rows.append(_part_row(formulas, f"{number}-{place}", part))
    heads = [
        Column(Msg("tree_steps.item_title" if lists_parts else "sequence.subsystem_title"), "left"),
        Column(Msg("tree_inputs.count_title"), "center"),
        Column(Msg("tree_inputs.given_title"), "left"),
        Column(Msg("tree_steps.rate_title")),
        Column(Msg("tree_inputs.calendar_title")),
        Column(Msg("tree_inputs.repair_title")),
    ]
    cells: Cells = dict(zip(heads, zip(*rows, strict=True), strict=True))
    return table_of("tree-rates", Msg("tree_inputs.caption"), cells, sentences(*_notes(formulas)), headings)


def _part_row(formulas: RateFormulas, key: str, part: TreePart) -> _Row:
    given = [*_life(formulas, part), *_rates(formulas, part, part.path)] if part.kind == "listed" else []
    if part.needed < part.count:
        given.append(Msg("tree_inputs.must_work", n=part.count, k=part.needed))
    if part.shows != "at_once":
        given.append(Msg("tree_inputs.hidden" if part.shows == "at_check" else "tree_inputs.when_lost"))
    rates = _figures(formulas, key, formulas.result.parts[part.id].rate_per_h, formulas.part(part.id))
    return [part.name, part.count, Join(given, "; ") if given else "", *rates, _minutes(part.repair_time)]


def _minutes(minutes: float | None) -> Phrase | None:
    return None if minutes is None else Num(minutes, digits=_DIGITS)


def _figures(formulas: RateFormulas, key: str, value: float | None, rate: Var) -> _Row:
    """The rate, and the calendar time between failures where the equipment does not run all the time."""
    usage, calendar = formulas.usage, None
    if value and usage.value < 1:
        calendar = computed(f"tree-time-{key}-calendar", Num(1 / (value * usage.value)), 1 / (rate * usage))
    return [rate_cell(f"tree-rate-{key}", value, rate), calendar]


def _notes(formulas: RateFormulas) -> Iterator[Phrase]:
    """How the rates follow from what is given."""
    parts = formulas.tree.parts.values()
    yield Msg("tree_inputs.note_parts" if formulas.result.lists_parts else "tree_inputs.note_rate")
    if any(part.life or part.mtbf for part in parts):
        yield Msg("tree_inputs.note_times")
    if any(part.life and part.life.scale for part in parts):
        yield Msg("tree_inputs.note_weibull")
    if formulas.result.usage < 1:
        yield Msg("tree_inputs.note_calendar")
    if any(part.kind == "other" and _has_remainder(formulas, part) for part in parts):
        yield Msg("tree_inputs.note_remainder")


def _rates(formulas: RateFormulas, item: Subsystem | Part, path: FieldPath) -> Iterator[Phrase]:
    if item.failure_rate is not None:
        yield _on_clock(formulas, Num(item.failure_rate, PER_HOUR, _DIGITS), (*path, "failure_rate"))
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
        digits = _DIGITS if life.mean else 4
        said.append(Msg("tree_inputs.mean", time=Num(formulas.mean_life(part).value, HOURS, digits)))
        said += [Msg("tree_inputs.cv", cv=Num(used.cv))] if used.cv else []
        said += [] if life.mean else [Msg("tree_inputs.fitted")]
    yield _on_clock(formulas, Join(said), (*part.path, "life"))


def _on_clock(formulas: RateFormulas, given: Phrase, path: FieldPath) -> Phrase:
    return Msg("tree_inputs.by_calendar", given=given) if formulas.is_converted(path) else given


def _has_remainder(formulas: RateFormulas, part: TreePart) -> bool:
    """The listed parts may take up the whole of their subsystem's rate."""
    return part.id in formulas.result.parts and bool(formulas.result.parts[part.id].rate_per_h)
