"""The inputs that the order of checks uses, with their sums."""

from collections.abc import Iterator, Sequence

from reportgen.document.blocks import Block, Column, Paragraph, Section, Table
from reportgen.document.expressions import Var, computed
from reportgen.document.printing import RATE_SCALE, aligned, sentences
from reportgen.document.sequence.quantities import Quantities
from reportgen.document.sequence.view import FACTOR_NAMES, METHOD_NAMES, SequenceView
from reportgen.document.tables import Cells, table_of
from reportgen.language import Join, Msg, Num, Phrase, Ref, given
from reportgen.language.units import money
from reportgen.methods.sequence.calculation import settings
from reportgen.methods.sequence.detectable import is_for_detectable
from reportgen.methods.sequence.results import Factor

# A value that was converted from another unit, or worked out from others, has no end of digits.
_DIGITS = 4
_NAME_COLUMN = Column(Msg("sequence_inputs.name_title"), "left")


def inputs(known: Quantities) -> Section:
    blocks = [Paragraph(sentences(*_settings(known.view))), _subsystems(known), *_instruments(known)]
    return Section("sequence-inputs", Msg("sequence.title"), blocks)


def _settings(view: SequenceView) -> Iterator[Phrase]:
    yield Msg("sequence_inputs.order_is", method=METHOD_NAMES[view.result.method])
    weights = [(name, getattr(settings(view.description).weights, factor)) for factor, name in FACTOR_NAMES.items()]
    if changed := [Join((name, given(weight)), " – ") for name, weight in weights if weight != 1]:
        yield Msg("sequence_inputs.weights_are", weights=Join(changed))
    if (view.description.equipment.usage or 1) < 1 and view.has_rates:
        yield Msg("sequence_inputs.hours_are_operating")
    if view.has_rates and is_for_detectable(view.description) and any(each.parts for each in view.ranked):
        yield Msg("sequence_inputs.from_detectable", table=Ref("tree-rates"))


def _is_used(known: Quantities, factor: Factor) -> bool:
    """A study compares every order that its inputs allow."""
    return known.view.is_study or factor in known.powers


def _subsystems(known: Quantities) -> Table:
    view = known.view
    listed = view.description.subsystems
    worked = [view.result.subsystems[each.id] for each in listed]
    cells: Cells = {view.tag_column: [*(view.tag(each.id) for each in listed), "Σ"]}
    if view.is_named and not view.tags_are_names:
        cells[_NAME_COLUMN] = [*(each.name for each in listed), ""]

    def add(title: Msg, records: Sequence[object], field: str, whole: Var | None = None, scale: float = 1) -> None:
        values = [getattr(record, field) for record in records]
        *shown, last = aligned([*values, whole.value if whole else None], _DIGITS, scale)
        key = f"sequence-total-{field.replace('_', '-')}"
        cells[Column(title)] = [*shown, computed(key, last, whole * scale) if whole and isinstance(last, Num) else ""]

    if not any(each.parts for each in listed):
        add(Msg("sequence_inputs.mtbf_title"), listed, "mtbf")
    rate = known.total_rate if view.has_rates else None
    add(Msg("sequence_inputs.rate_title"), worked, "failure_rate_per_h", rate, RATE_SCALE)
    if "elements" in view.tabled:
        add(Msg("sequence_inputs.elements_title"), listed, "elements", known.total_elements)
    add(Msg("sequence_inputs.check_time_title"), listed, "check_time", known.total_time)
    cost_title = Msg("sequence_inputs.cost_title", money=money(view.description.currency))
    factors: dict[Factor, tuple[Msg, Sequence[object], str]] = {
        "repair_time": (Msg("sequence_inputs.repair_time_title"), listed, "repair_time"),
        "importance": (Msg("sequence_inputs.importance_title"), listed, "importance"),
        "error": (Msg("sequence_inputs.error_title"), listed, "error_probability"),
        "cost": (cost_title, worked, "instrument_cost"),
        "metrology": (Msg("sequence_inputs.metrology_title"), worked, "instrument_reliability"),
    }
    for factor, (title, records, field) in factors.items():
        if _is_used(known, factor):
            add(title, records, field, known.wholes.get(factor))
    return table_of("sequence-subsystems", Msg("sequence_inputs.main_caption"), cells, bold={len(listed)})


def _instruments(known: Quantities) -> Iterator[Block]:
    """Those of the subsystems whose cost or metrological reliability is worked out from several."""
    view, users = known.view, dict[str, list[Phrase]]()
    for each in view.description.subsystems:
        worked, own = view.result.subsystems[each.id], dict.fromkeys(each.instruments)
        figures = worked.instrument_cost, worked.instrument_reliability
        if len(own) > 1 and figures != (each.instrument_cost, each.instrument_reliability):
            for name in own:
                users.setdefault(name, []).append(view.tag(each.id))
    used = [each for each in view.description.instruments if each.id in users]
    figures_used: Cells = {}
    if _is_used(known, "cost"):
        title = Msg("sequence_inputs.price_title", money=money(view.description.currency))
        figures_used[Column(title)] = aligned((each.cost for each in used), _DIGITS)
    if _is_used(known, "metrology"):
        reliabilities = aligned((each.reliability for each in used), _DIGITS)
        figures_used[Column(Msg("sequence_inputs.reliability_title"))] = reliabilities
    if used and figures_used:
        cells: Cells = {_NAME_COLUMN: [each.name for each in used], **figures_used}
        cells[Column(Msg("sequence_inputs.users_title"), "left")] = [Join(users[each.id], "; ") for each in used]
        caption, note = Msg("sequence_inputs.instruments_caption"), Msg("sequence_inputs.instruments_note")
        yield table_of("sequence-instruments", caption, cells, note)
