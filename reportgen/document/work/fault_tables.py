"""The tables that a technician follows on a fault: the steps for one, a crew's rounds, and the remedies of a group."""

from collections.abc import Iterator, Sequence

from reportgen.description.models import SafetyNote
from reportgen.document.blocks import Band, Column, Row, Table
from reportgen.document.tree_drawing import go_to_step, lines, step_key
from reportgen.document.work.fault_wording import check_text, each_unit, ending, remedy
from reportgen.document.work.procedure import ProcedureView
from reportgen.document.work.widths import widths
from reportgen.language import Join, Msg, Phrase, Strong, given, percent, units
from reportgen.plan.faults import FaultBranch, FaultStep


def steps_table(view: ProcedureView, brief: bool = False) -> Table:
    """`brief` is for the terminal. Checks that say how to measure need room, so their time has no column."""
    procedure = view.procedure
    detailed = not brief and any(procedure.checks[step.checks[0]].steps for step in procedure.steps)
    rows: list[Row | Band] = []
    orders: list[tuple[Phrase, Phrase]] = []
    for step in procedure.steps:
        (check,) = step.checks
        failed, passed = (_order(view, step, branch, view.topic, brief) for branch in step.branches)
        orders.append((passed, failed))
        if detailed:
            cells = [check_text(view, check, Msg("isolation_steps.takes", time=given(step.time_min, units.MINUTES)))]
        else:
            name = procedure.checks[check].name if view.only_outputs else view.check_name(check)
            cells = [lines(name, *([] if brief else each_unit(view, check))), given(step.time_min)]
        rows += [] if brief else _warnings(view, step, step.branches[::-1])
        rows.append(Row([Strong(step.number), *cells, passed, failed], key=step_key(view.topic, step.number)))
    columns, caption = _columns(view, orders if detailed else None), view.titled(Msg("isolation.steps_caption"))
    return Table(view.key("steps"), caption, columns, rows, None if brief else way_out(view))


def way_out(view: ProcedureView) -> Phrase:
    """It stands once, under each table of remedies."""
    return Msg("isolation_steps.way_out", way_out=view.volume.way_out)


def _order(view: ProcedureView, step: FaultStep, branch: FaultBranch, topic: str, brief: bool) -> Phrase:
    return (
        ending(view, branch.ending, step.number, topic, brief) if branch.ending else go_to_step(topic, branch.step or 0)
    )


def _warnings(view: ProcedureView, step: FaultStep, branches: Sequence[FaultBranch]) -> list[Band]:
    """The safety notes of a step's checks, and of the subsystems that its remedies open."""
    said: dict[SafetyNote, Phrase] = {}
    for note in (note for check in step.checks for note in view.procedure.checks[check].safety):
        said[note] = Msg("isolation_steps.for_step", step=step.number, text=note.text)
    for fault in (fault for branch in branches if branch.ending for fault in branch.ending.faults):
        for note in view.remedies[fault].safety:
            said.setdefault(note, Msg("isolation_steps.for_remedy", step=step.number, text=note.text))
    return [Band(note.level, text) for note, text in said.items()]


def _columns(view: ProcedureView, orders: Sequence[tuple[Phrase, Phrase]] | None) -> list[Column]:
    """`orders` are those of each step's two results, when the checks say how to measure."""
    passed, failed = widths(zip(*orders, strict=True), 56, 21) if orders else (31, 33)
    check = [Column(Msg("isolation.check_column"), "left", 37)]
    if not orders:
        title = Msg("isolation.output_column" if view.only_outputs else "isolation.check_column")
        check = [Column(title, "left", 22), Column(Msg("isolation.time_column"), "center", 7)]
    return [
        Column(Msg("trees.step_column"), "center", 7),
        *check,
        Column(Msg("trees.passed_column"), "left", passed),
        Column(Msg("trees.failed_column"), "left", failed),
    ]


def rounds_table(view: ProcedureView, brief: bool = False) -> Table:
    """Each step lists its checks, one for each specialist, and then its results in the order in which to read them."""
    topic = view.key("joint")
    rows: list[Row | Band] = []
    for step in view.procedure.rounds:
        time = given(step.time_min, units.MINUTES)
        rows.append(Band("heading", Msg("isolation_steps.round", step=step.number, time=time)))
        rows += [] if brief else _warnings(view, step, step.branches)
        for number, check in enumerate(step.checks, 1):
            text = view.check_name(check) if brief else check_text(view, check)
            key = step_key(topic, step.number) if number == 1 else None
            rows.append(Row([Msg("isolation_steps.check", n=number), text], key=key))
        rows += (Row([Strong(_condition(step, it)), _order(view, step, it, topic, brief)]) for it in step.branches)
    columns = [
        Column(Msg("isolation_steps.result_column"), "left", 20),
        Column(Msg("isolation_steps.action_column"), "left", 80),
    ]
    caption = view.titled(Msg("isolation_steps.rounds_caption"))
    return Table(view.key("rounds"), caption, columns, rows, None if brief else way_out(view))


def _condition(step: FaultStep, branch: FaultBranch) -> Phrase:
    numbers = sorted({step.checks.index(check) + 1 for check in branch.failed})
    if len(numbers) == 1:
        return Msg("isolation_steps.if_fails", n=numbers[0])
    if numbers:
        return Msg("isolation_steps.if_fail", first=Join(numbers[:-1]), last=numbers[-1])
    # A prerequisite that every remaining fault fails has no line of its own.
    if {check for each in step.branches for check in each.failed} != set(step.checks):
        return Msg("isolation_steps.otherwise")
    return Msg("isolation_steps.if_all_pass" if len(step.checks) > 1 else "isolation_steps.if_passes")


def groups_table(view: ProcedureView) -> Table:
    columns = [
        Column(Msg("isolation.group_column"), "center", 9),
        Column(Msg("isolation.fault_column"), "left", 30),
        Column(Msg("isolation.probability_column"), "right", 16),
        Column(Msg("isolation.remedy_column"), "left", 45),
    ]
    return Table(view.key("groups"), view.titled(Msg("isolation.groups_caption")), columns, list(_group_rows(view)))


def _group_rows(view: ProcedureView) -> Iterator[Row]:
    for group, number in view.groups.items():
        for place, fault in enumerate(group):
            cells: list[Phrase] = [
                view.remedies[fault].name,
                percent(view.procedure.faults[fault]),
                remedy(view, fault),
            ]
            yield Row([number, *cells]) if place else Row([Strong(number), *cells], key=view.key(f"group-{number}"))
