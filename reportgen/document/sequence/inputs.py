"""The inputs of the check sequence, as given."""

from collections.abc import Iterator, Sequence

from reportgen.description.models import Subsystem
from reportgen.document.blocks import Block, Column, Items, Paragraph, Row, Section, Table
from reportgen.document.printing import NO_VALUE, RATE_SCALE, aligned, sentences
from reportgen.document.sequence.view import FACTOR_NAMES, METHOD_NAMES, SequenceView
from reportgen.language import Join, Msg, Num, Phrase, Ref, given
from reportgen.language.units import MINUTES, money
from reportgen.methods.sequence.calculation import settings
from reportgen.methods.sequence.detectable import is_for_detectable
from reportgen.methods.sequence.problems import requirement

# A value that was converted from another unit, or worked out from others, has no end of digits.
_DIGITS = 6

_Columns = dict[Column, list[Phrase]]
_NAME_COLUMN = Column(Msg("sequence_inputs.name_title"), "left")


def inputs(view: SequenceView) -> Section:
    return Section("sequence-inputs", Msg("sequence.title"), [_settings(view), *_tables(view)])


def _settings(view: SequenceView) -> Block:
    result, sequence = view.result, settings(view.description)
    items = [Msg("sequence_inputs.method", method=METHOD_NAMES[result.method])]
    weights = [(name, getattr(sequence.weights, factor)) for factor, name in FACTOR_NAMES.items()]
    if changed := [Join((name, given(weight)), " – ") for name, weight in weights if weight != 1]:
        items.append(Msg("sequence_inputs.weights", weights=Join(changed)))
    items += [Msg("sequence_inputs.criterion", wanted=requirement(result, each)) for each in result.criteria]
    if (usage := view.description.equipment.usage or 1) < 1:
        items.append(Msg("sequence_inputs.operating_hours", usage=Num(usage, digits=_DIGITS)))
    if sequence.stop.time_limit is not None:
        items.append(Msg("sequence_inputs.time_limit", limit=given(sequence.stop.time_limit, MINUTES)))
    return Items(Msg("sequence_inputs.settings"), items)


def _tables(view: SequenceView) -> Iterator[Block]:
    subsystems = view.description.subsystems
    worked = [view.result.subsystems[each.id] for each in subsystems]
    names = tags = {view.tag_column: [view.tag(each.id) for each in subsystems]}
    if view.is_named or view.has_mandatory:
        names = {_NAME_COLUMN: list(map(_name, subsystems))}
        if not view.tags_are_names:
            names = {Column(Msg("sequence_inputs.id_title"), "center"): tags[view.tag_column]} | names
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
    observed = Msg("sequence_inputs.observed", table=Ref("tree-observed")) if view.has_observed else None
    summed = view.has_rates and any(each.parts for each in subsystems)
    from_parts = Msg("sequence_inputs.from_parts", table=Ref("tree-rates")) if summed else None
    if summed and is_for_detectable(view.description):
        from_parts = Msg("sequence_inputs.from_detectable", table=Ref("tree-rates"))
    yield Paragraph(
        sentences(Msg("sequence_inputs.main_intro", table=Ref("sequence-subsystems")), from_parts, observed)
    )
    yield _table("sequence-subsystems", Msg("sequence_inputs.main_caption"), names | main)
    if factors:
        yield Paragraph(Msg("sequence_inputs.factors_intro", table=Ref("sequence-factors")))
        yield _table("sequence-factors", Msg("sequence_inputs.factors_caption"), tags | factors)
    yield from _instruments(view)
    yield from _conditions(view)


def _conditions(view: SequenceView) -> Iterator[Block]:
    """What a check must follow, and the service that it is tied to."""
    if not (bound := [each for each in view.description.subsystems if each.after or each.service]):
        return
    services = {each.id: each.name for each in view.description.services}
    cells: _Columns = {view.tag_column: [view.tag(each.id) for each in bound]}
    if any(each.after for each in bound):
        after = [Join(map(view.tag, each.after), "; ") if each.after else NO_VALUE for each in bound]
        cells[Column(Msg("sequence_inputs.after_title"), "left")] = list(after)
    if any(each.service for each in bound):
        tied = [services[each.service] if each.service else NO_VALUE for each in bound]
        cells[Column(Msg("sequence_inputs.service_title"), "left")] = list(tied)
    yield Paragraph(Msg("sequence_inputs.conditions_intro", table=Ref("sequence-conditions")))
    yield _table("sequence-conditions", Msg("sequence_inputs.conditions_caption"), cells)


def _instruments(view: SequenceView) -> Iterator[Block]:
    """Those from which a subsystem's instrument cost or metrological reliability was worked out."""
    users: dict[str, list[Phrase]] = {}
    for each in view.description.subsystems:
        worked = view.result.subsystems[each.id]
        given_figures = each.instrument_cost, each.instrument_reliability
        if given_figures != (worked.instrument_cost, worked.instrument_reliability):
            for name in dict.fromkeys(each.instruments):
                users.setdefault(name, []).append(view.tag(each.id))
    if not (used := [each for each in view.description.instruments if each.id in users]):
        return
    cost_title = Msg("sequence_inputs.price_title", money=money(view.description.currency))
    cells: _Columns = {_NAME_COLUMN: [each.name for each in used]}
    cells |= _column(cost_title, used, "cost") | _column(Msg("sequence_inputs.reliability_title"), used, "reliability")
    cells[Column(Msg("sequence_inputs.users_title"), "left")] = [Join(users[each.id], "; ") for each in used]
    yield Paragraph(Msg("sequence_inputs.instruments_intro", table=Ref("sequence-instruments")))
    yield _table("sequence-instruments", Msg("sequence_inputs.instruments_caption"), cells)


def _name(subsystem: Subsystem) -> Phrase:
    return Msg("sequence.mandatory_name", name=subsystem.name) if subsystem.mandatory else subsystem.name


def _column(title: Phrase, records: Sequence[object], field: str, scale: float = 1) -> _Columns:
    """Nothing, when no record has the value."""
    values = [getattr(record, field) for record in records]
    return {} if all(value is None for value in values) else {Column(title): aligned(values, _DIGITS, scale)}


def _table(key: str, caption: Phrase, cells: _Columns) -> Table:
    return Table(key, caption, list(cells), [Row(row) for row in zip(*cells.values(), strict=True)])
