"""The policy's inputs, as the reviewer needs them."""

from collections.abc import Iterator

from reportgen.description.models import Element
from reportgen.document.blocks import Column, Paragraph, Row, Section, Table
from reportgen.document.content import span_of
from reportgen.document.policy.phrases import reading
from reportgen.document.policy.tables import COUNT, ELEMENT
from reportgen.document.policy.view import WEAR, PolicyView
from reportgen.language import Join, Msg, Num, Phrase, Ref, Symbol, given, percent
from reportgen.language.units import HOURS
from reportgen.methods.lives.cautions import LAW_TITLES

_FITTED_DIGITS = 5


def inputs(view: PolicyView) -> Section:
    tables = [_general(view), _lives(view), *_costs(view), *_parameters(view)]
    lead = Paragraph(Msg("policy_inputs.lead", tables=span_of([table.key for table in tables])))
    return Section("policy-inputs", Msg("policy.title"), [lead, *tables])


def _general(view: PolicyView) -> Table:
    policy = view.policy
    values: list[tuple[Msg, str, Phrase | None]] = [
        (Msg("policy_inputs.horizon"), "T_e", view.period(policy.horizon)),
        (Msg("policy_inputs.interval"), "T_k", view.period(policy.interval) if policy.interval else None),
        (Msg("policy_inputs.service"), "", view.service_name(policy.service) if policy.service else None),
        (Msg("policy_inputs.inspection_cost"), "C_k", given(policy.inspection_cost, view.money)),
        (Msg("policy_inputs.degradation"), "", WEAR[policy.degradation]),
        (Msg("policy_inputs.min_mtbf"), "T_{min}", view.period(view.min_mtbf) if view.min_mtbf else None),
        (Msg("policy_inputs.spares_confidence"), "γ", given(policy.spares_confidence) if view.gives_stock else None),
        (Msg("policy_inputs.iterations"), "N_{max}", policy.iterations),
        (Msg("policy_inputs.precision"), "ε_{max}", given(100 * policy.precision, "%") if policy.precision else None),
        (Msg("policy_inputs.seed"), "", str(policy.seed)),
    ]
    columns = [
        Column(Msg("policy_inputs.quantity"), "left"),
        Column(Msg("policy_inputs.symbol"), "center"),
        Column(Msg("policy_inputs.value")),
    ]
    rows = [Row([name, Symbol(symbol or "–"), value]) for name, symbol, value in values if value is not None]
    return Table("policy-inputs-general", Msg("policy_inputs.general_caption"), columns, rows)


def _lives(view: PolicyView) -> Table:
    columns = [
        ELEMENT,
        COUNT,
        Column(Msg("policy_inputs.column_law"), "left"),
        Column(Msg("policy_inputs.column_mean")),
        Column(Msg("policy_inputs.column_cv")),
        Column(Msg("policy_inputs.column_level")),
    ]
    rows = [
        Row(
            [
                element.name,
                element.count,
                *_life(view, element),
                given(element.level) if element.level else "–",
            ]
        )
        for element in view.policy.elements
    ]
    notes = [Msg("policy_inputs.usage_note", usage=percent(view.usage, 4))] if view.usage != 1 else []
    if any(_is_fitted(view, element) for element in view.policy.elements):
        notes.append(Msg("policy_inputs.fitted_note", appendix=Ref("lives")))
    note = Join(notes, " ") if notes else None
    return Table("policy-inputs-lives", Msg("policy_inputs.lives_caption"), columns, rows, note)


def _is_fitted(view: PolicyView, element: Element) -> bool:
    life = view.setup.parts[element.id].life
    return life is not None and life.mean is None and life.scale is None


def _life(view: PolicyView, element: Element) -> list[Phrase]:
    model, life = view.result.elements[element.id], view.setup.parts[element.id].life

    def number(value: float, name: str, unit: Phrase | None = None) -> Num:
        return given(value, unit) if life and getattr(life, name) == value else Num(value, unit, _FITTED_DIGITS)

    law: Phrase = LAW_TITLES[model.distribution]
    if _is_fitted(view, element):
        law = Join([law, "*"], "")
    if model.scale_h and model.shape:
        scale, shape = number(model.scale_h, "scale", HOURS), number(model.shape, "shape")
        law = Msg("policy_inputs.weibull", law=law, scale=scale, shape=shape)
    return [law, number(model.mean_h, "mean"), number(model.cv, "cv")]


def _costs(view: PolicyView) -> Iterator[Table]:
    if not view.has_costs:
        return
    names = ("part_cost", "replacement_cost", "failure_loss", "service_cost", "replace_probability")
    columns = [ELEMENT, *(Column(Msg(f"policy_inputs.column_{name}")) for name in names)]
    rows = []
    for element in view.policy.elements:
        values = vars(element) | {"failure_loss": view.setup.parts[element.id].failure_loss}
        if any(values[name] for name in names):
            rows.append(Row([element.name, *(given(values[name]) for name in names)]))
    if not rows:
        return
    yield Table("policy-inputs-costs", Msg("policy_inputs.costs_caption", money=view.money), columns, rows)


def _parameters(view: PolicyView) -> Iterator[Table]:
    rows = [
        Row([element.name, own.name or "–", reading(own.nominal, own.unit), reading(own.limit, own.unit)])
        for element in view.policy.elements
        if (own := element.parameter)
    ]
    columns = [
        ELEMENT,
        Column(Msg("policy.column_parameter"), "left"),
        Column(Msg("policy_inputs.column_nominal")),
        Column(Msg("policy_inputs.column_limit")),
    ]
    if rows:
        yield Table("policy-inputs-parameters", Msg("policy_inputs.parameters_caption"), columns, rows)
