"""The policy's inputs, as the reviewer needs them."""

from collections.abc import Iterator

from reportgen.description.models import Element
from reportgen.document.blocks import Column, Section, Table
from reportgen.document.policy.costs import costs_table
from reportgen.document.policy.phrases import reading
from reportgen.document.policy.tables import COUNT, ELEMENT
from reportgen.document.policy.view import WEAR, PolicyView
from reportgen.document.tables import Cells, quantities_table, table_of
from reportgen.language import Join, Msg, Num, Phrase, Ref, given, percent
from reportgen.language.units import HOURS
from reportgen.methods.lives.cautions import LAW_TITLES

_FITTED_DIGITS = 5


def inputs(view: PolicyView) -> Section:
    return Section("policy-inputs", Msg("policy.title"), [_general(view), *_lives(view), *costs_table(view)])


def _general(view: PolicyView) -> Table:
    policy, price = view.policy, view.policy.inspection_cost
    values: list[tuple[Msg, str, Phrase | None]] = [
        (Msg("policy_inputs.horizon"), "T_e", view.period(policy.horizon)),
        (Msg("policy_inputs.interval"), "T_k", view.period(policy.interval) if policy.interval else None),
        (Msg("policy_inputs.service"), "", view.service_name(policy.service) if policy.service else None),
        (Msg("policy_inputs.inspection_cost"), "C_k", given(price, view.money) if price else None),
        (Msg("policy_inputs.degradation"), "", WEAR[policy.degradation]),
        (Msg("policy_inputs.min_mtbf"), "T_{min}", view.period(view.min_mtbf) if view.min_mtbf else None),
        (Msg("policy_inputs.spares_confidence"), "γ", given(policy.spares_confidence) if view.gives_stock else None),
    ]
    return quantities_table("policy-inputs-general", Msg("policy_inputs.general_caption"), values)


def _lives(view: PolicyView) -> Iterator[Table]:
    """Of the equipment's own parts, whose lives the tree's table has, only those with a wear threshold."""
    elements = [each for each in view.policy.elements if each.level or not view.setup.of_parts]
    if not elements:
        return
    heads = [
        ELEMENT,
        COUNT,
        Column(Msg("policy_inputs.column_law"), "left"),
        *(Column(Msg(f"policy_inputs.column_{name}")) for name in ("mean", "cv", "level", "nominal", "limit")),
    ]
    rows = [[each.name, each.count, *_life(view, each), *_wear(view, each)] for each in elements]
    cells: Cells = dict(zip(heads, zip(*rows, strict=True), strict=True))
    notes = [Msg("policy_inputs.usage_note", usage=percent(view.usage, 4))] if view.usage != 1 else []
    if view.result.search:
        notes.append(Msg("policy_inputs.searched_note", table=Ref("policy-outcomes")))
    if any(_is_fitted(view, element) for element in elements):
        notes.append(Msg("policy_inputs.fitted_note", appendix=Ref("lives")))
    yield table_of(
        "policy-inputs-lives", Msg("policy_inputs.lives_caption"), cells, Join(notes, " ") if notes else None
    )


def _wear(view: PolicyView, element: Element) -> list[Phrase | None]:
    """The readings stand here only when the chapter's table of thresholds does not have them."""
    own = None if element.id in view.ordered.readings else element.parameter
    readings = [reading(own.nominal, own.unit), reading(own.limit, own.unit)] if own else [None, None]
    return [given(element.level) if element.level else None, *readings]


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
