"""How a reviewer can check a simulation: a second solution without random numbers, and one history."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Column, Notice, Paragraph, Row, Table
from reportgen.document.expressions import NumericalValue, Var, computed
from reportgen.document.policy.phrases import figure
from reportgen.document.policy.variables import SIMULATED, histories, horizon, step, var
from reportgen.document.policy.view import PolicyView
from reportgen.language import Join, Msg, Num, Phrase, Ref, given
from reportgen.language.units import HOURS
from reportgen.methods.policy.ordered import NumericalCheck

_SOLVED = NumericalValue("numerically")


def solution(view: PolicyView) -> Iterator[Block]:
    ordered, check = view.ordered, view.ordered.check
    if check is None:
        yield Paragraph(Msg("policy_check.too_large"))
        return
    sentences = [Msg("policy_check.lead")]
    if ordered.strategy == "condition":
        sentences.append(Msg(f"policy_check.how_{ordered.degradation}"))
    yield Paragraph(Join([*sentences, Msg("policy_check.compared", table=Ref("policy-a-solved"))], " "))
    yield _comparison(view, check)
    if check.mtbf_h:
        failures = var("f", check.failures, "solved_failures", _SOLVED)
        yield step("solved_mtbf", "T_{0n}", horizon(view) / failures, figure(check.mtbf_h, HOURS))
    yield Paragraph(Msg("policy_check.agree")) if check.agrees else Notice("caution", Msg("policy_check.disagree"))


def _comparison(view: PolicyView, check: NumericalCheck) -> Table:
    ordered, totals = view.ordered, view.ordered.totals
    counts = [("failures", totals.failures, check.failures, check.allowed.failures)]
    if ordered.serviced:
        counts.append(("services", totals.services, check.services, check.allowed.services))
    rows = []
    for name, total, solved, allowed in counts:
        simulated = total / ordered.histories
        mean = Var("", total, source=SIMULATED) / histories(view)
        cells: list[Phrase] = [
            Msg(f"policy_check.row_{name}"),
            computed(f"policy-check-{name}", figure(simulated), mean),
            figure(solved),
            computed(f"policy-gap-{name}", Num(simulated - solved, digits=2), mean - Var("", solved, source=_SOLVED)),
            Num(allowed, digits=2),
        ]
        rows.append(Row(cells))
    if view.has_costs:
        label = Msg("policy.column_cost", unit=view.per_hour)
        rows.append(Row([label, view.cost(ordered), figure(check.cost_per_h), "–", "–"]))
    titles = (Msg(f"policy_check.column_{name}") for name in ("simulated", "solved", "difference", "allowed"))
    columns = [Column(Msg("policy_inputs.quantity"), "left"), *map(Column, titles)]
    return Table("policy-a-solved", Msg("policy_check.caption"), columns, rows, Msg("policy_check.note"))


def sample_history(view: PolicyView) -> Iterator[Block]:
    ordered, history = view.ordered, view.ordered.history
    if not history.events:
        return
    name = next(element.name for element in view.policy.elements if element.id == history.element)
    key = "policy_check.history_whole" if history.complete else "policy_check.history_start"
    sentences = [Msg(key, table=Ref("policy-a-history"), name=name)]
    level = ordered.levels[history.element]
    if level and ordered.interval_h:
        interval = view.hours(ordered.interval_h)
        sentences.append(Msg(f"policy_check.history_{ordered.degradation}", interval=interval, level=given(level)))
    yield Paragraph(Join(sentences, " "))
    has_lives = history.events[0].life_h is not None
    shown = ["time", "age", *(["life"] if has_lives else []), *(["wear"] if level else [])]
    rows = []
    for event in history.events:
        values: dict[str, Phrase] = {
            "time": Num(event.time_h),
            "age": Num(event.age_h),
            "life": Num(event.life_h or 0),
            "wear": Num(event.wear or 1, decimals=3),
        }
        rows.append(Row([Msg(f"policy_check.event_{event.kind}"), *(values[name] for name in shown)]))
    columns = [Column(Msg("policy_check.column_event"), "left")]
    columns += [Column(Msg(f"policy_check.column_{name}")) for name in shown]
    yield Table("policy-a-history", Msg("policy_check.history_caption"), columns, rows)
