"""How the policy's figures were worked out."""

from collections.abc import Iterable, Iterator, Sequence

from reportgen.document.blocks import Block, Column, Paragraph, Section
from reportgen.document.content import basis, cite
from reportgen.document.expressions import NumericalValue, apply
from reportgen.document.policy import comparison, estimates, fitted
from reportgen.document.policy.costs import replace_probability
from reportgen.document.policy.phrases import reading
from reportgen.document.policy.tables import ELEMENT
from reportgen.document.policy.variables import SIMULATED, histories, step, symbol_only, typed, var
from reportgen.document.policy.view import PolicyView
from reportgen.document.tables import Cells, table_of
from reportgen.language import Join, Msg, Num, Phrase, Ref, given
from reportgen.language.units import PIECES

# A longer range is described by its ends.
_MOST_LISTED = 40


def appendix(view: PolicyView) -> Section:
    parts: list[tuple[str, Iterable[Block]]] = [
        ("model", _model(view)),
        ("search", _search(view)),
        ("outcomes", comparison.outcomes(view)),
        ("means", [*_readings(view), *estimates.means(view), *fitted.uncertainty(view)]),
        ("stock", _spares(view)),
        ("effects", comparison.effects(view) if view.is_study else ()),
    ]
    sections = [Section(f"policy-a-{name}", Msg(f"policy_steps.title_{name}"), list(blocks)) for name, blocks in parts]
    return Section("policy-appendix", Msg("policy_steps.title"), [*(s for s in sections if s.blocks), _basis(view)])


def _is_inspected(view: PolicyView) -> bool:
    return any(case.outcome.strategy == "condition" for case in view.all_cases)


def _has_random_wear(view: PolicyView) -> bool:
    return bool(view.result.current_other_wear or view.result.recommended_other_wear)


def _model(view: PolicyView) -> Iterator[Block]:
    said = [
        Msg("policy_steps.of_parts" if view.setup.of_parts else "policy_steps.of_listed"),
        Msg("policy_steps.model"),
    ]
    if not _is_inspected(view):
        yield Paragraph(Join(said, " "))
        return
    yield Paragraph(Join([*said, Msg("policy_steps.model_inspections")], " "))
    age, wear = symbol_only("τ", "age"), view.policy.degradation
    if wear == "linear" or view.is_study:
        yield step("linear", "u(τ)", age / symbol_only("ξ", "life"), None)
    if wear == "wiener" or (view.is_study and _has_random_wear(view)):
        mean = symbol_only("μ", "mean")
        noise = symbol_only("ν", "cv") * symbol_only("W(τ)", "wiener") / apply("sqrt", mean)
        yield step("wiener", "u(τ)", age / mean + noise, None)
        if any(view.result.elements[each.id].distribution != "dn" for each in view.policy.elements if each.level):
            yield Paragraph(Msg("policy_steps.wiener_clock"))
    elif _has_random_wear(view):
        yield Paragraph(Msg("policy_steps.other_wear"))


def _search(view: PolicyView) -> Iterator[Block]:
    search, strategies = view.result.search, view.result.strategies
    if not (search and strategies):
        return
    if not search.histories:
        yield Paragraph(Msg("policy_steps.nothing_to_search"))
        return
    sentences = [Msg("policy_steps.search_goal" if view.min_mtbf is None else "policy_steps.search_goal_bounded")]
    if search.intervals_h:
        tried = {"intervals": _values(search.intervals_h), "levels": _values(search.levels)}
        sentences.append(Msg("policy_steps.search_ranges", **tried))
        if view.policy.optimize and not view.policy.optimize.levels:
            sentences.append(Msg("policy_steps.search_own_level"))
    sentences.append(Msg("policy_steps.search_schedules"))
    if view.setup.timetable.services:
        sentences.append(Msg("policy_steps.search_services"))
    yield Paragraph(Join([*sentences, Msg("policy_steps.search_fair")], " "))
    calendar, by_age, inspected = strategies["calendar"], strategies["age"], strategies["condition"]
    elements = [each for each in view.policy.elements if each.level is not None]
    periods = (calendar.interval_h if each.id in calendar.serviced else None for each in elements)
    ages, levels = ([values[each.id] for each in elements] for values in (by_age.ages_h, inspected.levels))
    cells: Cells = {
        ELEMENT: [each.name for each in elements],
        Column(Msg("policy_steps.column_period")): [view.hours(it, None) if it else None for it in periods],
        Column(Msg("policy_steps.column_age")): [view.hours(it, None) if it else None for it in ages],
        Column(Msg("policy_steps.column_level")): [given(it) if it else None for it in levels],
    }
    table = table_of("policy-a-settings", Msg("policy_steps.settings_caption"), cells)
    if table.columns[1:]:
        yield table


def _values(values: Sequence[float]) -> Phrase:
    if len(values) <= _MOST_LISTED:
        return Join(map(given, values), "; ")
    return Msg("policy_steps.range", count=len(values), least=given(values[0]), most=given(values[-1]))


def _readings(view: PolicyView) -> Iterator[Block]:
    ordered = view.ordered
    element = next((each for each in view.policy.elements if each.id in ordered.readings), None)
    if element is None or element.parameter is None:
        return
    nominal = var("x_0", element.parameter.nominal, "nominal", typed(view, element, "parameter", "nominal"))
    limit = var("x_L", element.parameter.limit, "limit", typed(view, element, "parameter", "limit"))
    source = NumericalValue("search") if view.result.search else typed(view, element, "level")
    formula = nominal + var("u_s", ordered.levels[element.id], "level", source) * (limit - nominal)
    yield step(
        "reading", "x_s", formula, reading(ordered.readings[element.id], element.parameter.unit), name=element.name
    )


def _spares(view: PolicyView) -> Iterator[Block]:
    if not view.gives_stock:
        return
    ordered = view.ordered
    # One whose stock comes from the histories shows the whole working.
    element = min((*view.serviced(ordered), *view.policy.elements), key=lambda each: view.setup.is_fitted(each.id))
    own, count = ordered.elements[element.id], histories(view)
    replaced = replace_probability(view, element) * var("S_i", own.total_services, "own_services", SIMULATED)
    used = (var("F_i", own.total_failures, "own_failures", SIMULATED) + replaced) / count
    yield step("parts", "m_i", used, Num(own.parts, PIECES), name=element.name)
    if view.ordered.with_fit_uncertainty:
        yield Paragraph(Msg("lives_draws.stock_elsewhere", table=Ref("policy-a-mixed-stock")))
    if own.histories_covered is None:
        return
    covered = var("N_i", own.histories_covered, "covered", SIMULATED) / count
    confidence, stock = given(view.policy.spares_confidence), Num(own.spares, PIECES)
    yield step("covered", "P_i", covered, Num(own.spares_probability), confidence=confidence, stock=stock)


def _basis(view: PolicyView) -> Section:
    assumptions = {
        "series": not view.setup.of_parts,
        "every_part": view.setup.of_parts,
        "renewal": True,
        "time": view.usage == 1,
        "usage": view.usage != 1,
        "exact_readings": _is_inspected(view),
        "prices": view.has_costs,
        "known_laws": view.ordered.with_fit_uncertainty is None,
    }
    return basis(
        "policy-basis",
        [Msg(f"policy_basis.{name}") for name, applies in assumptions.items() if applies],
        Msg("policy_basis.source", paper=cite("protsenko")),
        [Msg("policy_basis.departs_mtbf"), Msg("policy_basis.departs_additions")] if view.is_study else [],
    )
