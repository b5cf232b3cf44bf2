"""Fault isolation for the technician."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Column, Items, Notice, Paragraph, Row, Section, Table
from reportgen.document.isolation.chart import Chart
from reportgen.document.part import Headline
from reportgen.document.tree_drawing import step_key, tree_blocks
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, percent, units
from reportgen.methods.isolation.results import IdleCheck, IsolationResult, Outcome


def headline(chart: Chart) -> Headline:
    result = chart.result
    if not result.steps:
        return Headline(Msg("isolation.question"), _no_steps(chart))
    sentences = [Msg("isolation.answer", step=Link(step_key("isolation", 1), 1)), _times(result)]
    if result.ambiguous:
        sentences.append(Msg("isolation.answer_groups", n=Link("isolation-groups", len(result.ambiguous))))
    return Headline(Msg("isolation.question"), Join(sentences, " "))


def chapter(chart: Chart, with_crew: bool) -> Section:
    return Section("isolation", Msg("isolation.title"), list(_sections(chart, with_crew)))


def terminal_tables(chart: Chart) -> list[Table]:
    tables = [chart.steps_table(), _comparison_table(chart.result)] if chart.result.steps else []
    return [*tables, chart.groups_table()] if chart.result.ambiguous else tables


def _sections(chart: Chart, with_crew: bool) -> Iterator[Block]:
    result = chart.result
    if result.steps:
        start = Msg("isolation.decision", table=Ref("isolation-steps"), step=Link(step_key("isolation", 1), 1))
        yield Notice("decision", Join([start, _times(result)], " "))
        if with_crew:
            yield Paragraph(Msg("isolation.for_one", section=Ref("crew")))
        rules = [
            Msg("isolation.rule_chain") if chart.is_chain else Msg("isolation.rule_table"),
            Msg("isolation.rule_follow"),
            Msg("isolation.rule_confirm"),
        ]
        blocks: list[Block] = [Items(Msg("isolation.rules", table=Ref("isolation-steps")), rules), chart.steps_table()]
        yield Section("isolation-procedure", Msg("isolation.procedure_title"), blocks)
    else:
        remedies = [] if result.ambiguous else [chart.order(Outcome(None, tuple(chart.faults)))]
        yield Notice("decision", Join([_no_steps(chart), *remedies], " "))
    if result.ambiguous:
        blocks = [Paragraph(Msg("isolation.groups_lead", table=Ref("isolation-groups"))), chart.groups_table()]
        yield Section("isolation-ambiguity", Msg("isolation.groups_title"), blocks)
    if result.steps:
        yield Section("isolation-drawing", Msg("trees.title"), tree_blocks("isolation", chart.boxes()))
        lead = Join([_quality(result), Msg("isolation.comparison_lead", table=Ref("isolation-comparison"))], " ")
        yield Section("isolation-time", Msg("isolation.time_title"), [Paragraph(lead), _comparison_table(result)])
    if result.idle_checks:
        blocks = [Paragraph(Msg("isolation.idle_lead", table=Ref("isolation-idle"))), _idle_table(chart)]
        yield Section("isolation-unused", Msg("isolation.idle_title"), blocks)


def _no_steps(chart: Chart) -> Phrase:
    if chart.result.ambiguous:
        return Msg("isolation.inseparable")
    return Msg("isolation.single_fault")


def _times(result: IsolationResult) -> Phrase:
    return Msg(
        "isolation.times",
        mean=Link("isolation-mean", Num(result.mean_time_min, units.MINUTES, 3)),
        worst=Link("isolation-slowest", Num(result.worst_time_min, units.MINUTES, 3)),
        checks=Link("isolation-paths", result.most_checks),
    )


def _quality(result: IsolationResult) -> Phrase:
    if result.optimal:
        return Msg("isolation.optimal")
    bound = Num(result.lower_bound_min, units.MINUTES)
    return Msg("isolation.heuristic", bound=bound, gap=Link("isolation-gap", percent(result.gap, 2)))


def _comparison_table(result: IsolationResult) -> Table:
    columns = [
        Column(Msg("isolation.search_column"), "left"),
        Column(Msg("isolation.mean_column")),
        Column(Msg("isolation.worst_column")),
        Column(Msg("isolation.saving_column")),
    ]

    def minutes(value: float) -> Num:
        return Num(value, decimals=2)

    own: list[Phrase] = [Msg("isolation.by_steps"), minutes(result.mean_time_min), minutes(result.worst_time_min), "–"]
    plain = [
        Row([name, minutes(each.mean_time_min), minutes(each.worst_time_min), percent(each.saving, decimals=1)])
        for name, each in ((Msg("isolation.listed"), result.listed), (Msg("isolation.halving"), result.halving))
    ]
    return Table("isolation-comparison", Msg("isolation.comparison_caption"), columns, [Row(own, "chosen"), *plain])


def _idle_table(chart: Chart) -> Table:
    def reason(check: IdleCheck) -> Phrase:
        if check.same_as is not None:
            return Msg("isolation.idle_duplicate", name=chart.check_name(check.same_as))
        return Msg(f"isolation.idle_{check.reason}")

    columns = [Column(Msg("isolation.check_column"), "left", 1), Column(Msg("isolation.reason_column"), "left", 1)]
    checks = sorted(chart.result.idle_checks, key=lambda check: check.reason == "not_needed")
    rows = [Row([chart.check_name(check.id), reason(check)]) for check in checks]
    return Table("isolation-idle", Msg("isolation.idle_caption"), columns, rows)
