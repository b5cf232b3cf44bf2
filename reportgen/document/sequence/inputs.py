"""The inputs of the check sequence, as given."""

from collections.abc import Iterator, Sequence

from reportgen.description.models import Subsystem
from reportgen.document.blocks import Block, Column, Items, Paragraph, Row, Section, Table
from reportgen.document.sequence.view import (
    FACTOR_NAMES,
    ID_COLUMN,
    METHOD_NAMES,
    RATE_SCALE,
    View,
    aligned,
    punctuated,
)
from reportgen.language import Join, Msg, Phrase, Ref, Text, given
from reportgen.language.units import MINUTES, money
from reportgen.methods.sequence.calculation import settings
from reportgen.methods.sequence.problems import requirement

# A value that was converted from another unit, or worked out from others, has no end of digits.
_DIGITS = 6

_Columns = dict[Column, list[Phrase]]


def inputs(view: View) -> Section:
    return Section("sequence-inputs", Msg("sequence.title"), [_settings(view), *_tables(view)])


def _settings(view: View) -> Block:
    result, sequence = view.result, settings(view.description)
    items = [Msg("sequence_inputs.method", method=METHOD_NAMES[result.method])]
    weights = [(name, getattr(sequence.weights, factor)) for factor, name in FACTOR_NAMES.items()]
    if changed := [Join((name, given(weight)), " – ") for name, weight in weights if weight != 1]:
        items.append(Msg("sequence_inputs.weights", weights=Join(changed)))
    items += [Msg("sequence_inputs.criterion", wanted=requirement(result, each)) for each in result.criteria]
    if sequence.stop.time_limit is not None:
        items.append(Msg("sequence_inputs.time_limit", limit=given(sequence.stop.time_limit, MINUTES)))
    return Items(Msg("sequence_inputs.settings"), punctuated(items))


def _tables(view: View) -> Iterator[Block]:
    subsystems = view.description.subsystems
    worked = [view.result.subsystems[each.id] for each in subsystems]
    names: _Columns = {}
    if any(each.name != Text.same(each.id) or each.mandatory for each in subsystems):
        names[Column(Msg("sequence_inputs.name_title"), "left")] = [_name(each) for each in subsystems]
    main = (
        _column(Msg("sequence_inputs.mtbf_title"), subsystems, "mtbf")
        | _column(Msg("sequence_inputs.rate_title"), worked, "failure_rate_per_h", RATE_SCALE)
        | _column(Msg("sequence_inputs.elements_title"), subsystems, "elements")
        | _column(Msg("sequence_inputs.check_time_title"), subsystems, "check_time")
    )
    cost_title = Msg("sequence_inputs.cost_title", money=money(view.description.currency))
    factors = (
        _column(Msg("sequence_inputs.repair_time_title"), subsystems, "repair_time")
        | _column(Msg("sequence_inputs.importance_title"), subsystems, "importance")
        | _column(Msg("sequence_inputs.error_title"), subsystems, "error_probability")
        | _column(cost_title, worked, "instrument_cost")
        | _column(Msg("sequence_inputs.metrology_title"), worked, "instrument_reliability")
    )
    ids: _Columns = {ID_COLUMN: [each.id for each in subsystems]}
    yield Paragraph(Msg("sequence_inputs.main_intro", table=Ref("sequence-subsystems")))
    yield _table("sequence-subsystems", Msg("sequence_inputs.main_caption"), ids | names | main)
    if factors:
        yield Paragraph(Msg("sequence_inputs.factors_intro", table=Ref("sequence-factors")))
        yield _table("sequence-factors", Msg("sequence_inputs.factors_caption"), ids | factors)


def _name(subsystem: Subsystem) -> Phrase:
    return Msg("sequence.mandatory_name", name=subsystem.name) if subsystem.mandatory else subsystem.name


def _column(title: Phrase, records: Sequence[object], field: str, scale: float = 1) -> _Columns:
    """Nothing, when no subsystem has the value."""
    values = [getattr(record, field) for record in records]
    return {} if all(value is None for value in values) else {Column(title): aligned(values, _DIGITS, scale)}


def _table(key: str, caption: Phrase, cells: _Columns) -> Table:
    return Table(key, caption, list(cells), [Row(row) for row in zip(*cells.values(), strict=True)])
