"""The tables that a technician follows: the steps for one, a crew's rounds, and the remedies of a group."""

from collections.abc import Iterator, Sequence

from reportgen.document.blocks import Band, Column, Row, Table
from reportgen.document.isolation.safety import warnings
from reportgen.document.isolation.view import ChartView, IsolationView
from reportgen.document.isolation.wording import PathEvidence, check_text, each_unit, ending, remedy, way_out
from reportgen.document.tree_drawing import go_to_step, lines, step_key
from reportgen.document.work.widths import widths
from reportgen.language import Join, Link, Msg, Phrase, Strong, given, percent, units
from reportgen.methods.crew.chart_results import ChartRound, RoundBranch
from reportgen.methods.isolation.results import StepOutcome


def steps_table(view: IsolationView, chart: ChartView, brief: bool = False) -> Table:
    """`brief` is for the terminal. Checks that say how to measure need room, so their time has no column."""
    detailed = not brief and any(chart.measurement(step.check).steps for step in chart.result.steps)
    rows: list[Row | Band] = []
    orders: list[tuple[Phrase, Phrase]] = []
    # A step is printed before those that it leads to.
    evidence: dict[int, PathEvidence | None] = {1: None}

    def order(outcome: StepOutcome, last_failed: PathEvidence | None) -> Phrase:
        if outcome.step is None:
            return ending(view, chart, outcome, last_failed, brief)
        evidence[outcome.step] = last_failed and last_failed._replace(is_beside=False)
        return go_to_step(chart.topic, outcome.step)

    for step in chart.result.steps:
        key = step_key(chart.topic, step.number)
        own = PathEvidence(step.check, Link(key, Msg("isolation_steps.step", step=step.number)), is_beside=True)
        failed = order(step.failed, own)
        passed = order(step.passed, evidence[step.number])
        orders.append((passed, failed))
        if detailed:
            time = Msg("isolation_steps.takes", time=given(step.time_min, units.MINUTES))
            cells = [check_text(view, chart, step.check, time), passed, failed]
        else:
            check = chart.measurement(step.check).name if chart.only_outputs else chart.check_name(step.check)
            cells = [
                lines(check, *([] if brief else each_unit(view, chart, step.check))),
                given(step.time_min),
                passed,
                failed,
            ]
        rows += [] if brief else warnings(view, chart, step.number, [step.check], [step.passed, step.failed])
        rows.append(Row([Strong(step.number), *cells], key=key))
    caption = chart.titled(Msg("isolation.steps_caption"))
    return Table(
        chart.key("steps"), caption, _columns(chart, orders if detailed else None), rows, None if brief else way_out()
    )


def _columns(chart: ChartView, orders: Sequence[tuple[Phrase, Phrase]] | None) -> list[Column]:
    """`orders` are those of each step's two results, when the checks say how to measure."""
    number = Column(Msg("trees.step_column"), "center", 7)
    if orders:
        passed, failed = widths(zip(*orders, strict=True), 56, 21)
        return [
            number,
            Column(Msg("isolation.check_column"), "left", 37),
            Column(Msg("trees.passed_column"), "left", passed),
            Column(Msg("trees.failed_column"), "left", failed),
        ]
    return [
        number,
        Column(Msg("isolation.output_column" if chart.only_outputs else "isolation.check_column"), "left", 22),
        Column(Msg("isolation.time_column"), "center", 7),
        Column(Msg("trees.passed_column"), "left", 31),
        Column(Msg("trees.failed_column"), "left", 33),
    ]


def rounds_table(view: IsolationView, chart: ChartView, brief: bool = False) -> Table:
    """Each step lists its checks, one for each specialist, and then its results in the order in which to read them."""
    assert chart.crew
    topic = chart.key("joint")
    rows: list[Row | Band] = []
    evidence: dict[int, PathEvidence | None] = {1: None}
    for step in chart.crew.rounds:
        key = step_key(topic, step.number)
        rows.append(
            Band("heading", Msg("isolation_steps.round", step=step.number, time=given(step.time_min, units.MINUTES)))
        )
        rows += (
            [] if brief else warnings(view, chart, step.number, step.checks, (each.outcome for each in step.branches))
        )
        for number, check in enumerate(step.checks, 1):
            text = chart.check_name(check) if brief else check_text(view, chart, check)
            rows.append(Row([Msg("isolation_steps.check", n=number), text], key=key if number == 1 else None))
        for branch in step.branches:
            last_failed = evidence[step.number]
            if branch.failed:
                number = step.checks.index(branch.failed[-1]) + 1
                place = Link(key, Msg("isolation_steps.check_of_step", n=number, step=step.number))
                last_failed = PathEvidence(branch.failed[-1], place)
            if branch.outcome.step is None:
                order = ending(view, chart, branch.outcome, last_failed, brief)
            else:
                evidence[branch.outcome.step] = last_failed
                order = go_to_step(topic, branch.outcome.step)
            rows.append(Row([Strong(_condition(step, branch)), order]))
    columns = [
        Column(Msg("isolation_steps.result_column"), "left", 27),
        Column(Msg("isolation_steps.action_column"), "left", 73),
    ]
    caption = chart.titled(Msg("isolation_steps.rounds_caption"))
    return Table(chart.key("rounds"), caption, columns, rows, None if brief else way_out())


def _condition(step: ChartRound, branch: RoundBranch) -> Phrase:
    numbers = sorted({step.checks.index(check) + 1 for check in branch.failed})
    if len(numbers) == 1:
        return Msg("isolation_steps.if_fails", n=numbers[0])
    if numbers:
        return Msg("isolation_steps.if_fail", first=Join(numbers[:-1]), last=numbers[-1])
    # A prerequisite that every remaining fault fails has no line of its own.
    if {check for each in step.branches for check in each.failed} != set(step.checks):
        return Msg("isolation_steps.otherwise")
    return Msg("isolation_steps.if_all_pass" if len(step.checks) > 1 else "isolation_steps.if_passes")


def groups_table(view: IsolationView, chart: ChartView) -> Table:
    columns = [
        Column(Msg("isolation.group_column"), "center", 9),
        Column(Msg("isolation.fault_column"), "left", 30),
        Column(Msg("isolation.probability_column"), "right", 16),
        Column(Msg("isolation.remedy_column"), "left", 45),
    ]
    caption = chart.titled(Msg("isolation.groups_caption"))
    return Table(chart.key("groups"), caption, columns, list(_group_rows(view, chart)))


def _group_rows(view: IsolationView, chart: ChartView) -> Iterator[Row]:
    probabilities = {fault.id: fault.probability for fault in chart.result.faults}
    for group, number in chart.groups.items():
        for place, fault in enumerate(group):
            cells = [view.name(fault), percent(probabilities[fault]), remedy(view, fault)]
            yield Row([number, *cells]) if place else Row([Strong(number), *cells], key=chart.key(f"group-{number}"))
