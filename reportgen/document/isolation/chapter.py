"""Fault isolation and repair for the technician: the symptoms, who comes, and one procedure for each symptom."""

from collections.abc import Iterator

from reportgen.document.blocks import Band, Block, Column, Items, Notice, Paragraph, Row, Section, Table
from reportgen.document.crew.chapter import own_procedure, who_comes
from reportgen.document.fault_safety import reminder
from reportgen.document.isolation.safety import notes_of_fault
from reportgen.document.isolation.steps import groups_table, rounds_table, steps_table
from reportgen.document.isolation.view import ChartView, IsolationView, names_an_output
from reportgen.document.isolation.wording import WAY_OUT, ending, names, operation, remedy, way_out
from reportgen.document.tree_drawing import step_key
from reportgen.language import Join, Link, Msg, Phrase, Ref, percent
from reportgen.methods.isolation.results import StepOutcome

# Past this, the parts under no symptom are named by subsystem.
MOST_UNCOVERED_NAMED = 40


def chapter(view: IsolationView) -> Section:
    return Section("isolation", Msg("isolation.chapter"), list(_blocks(view)))


def _blocks(view: IsolationView) -> Iterator[Block]:
    results, first = view.results, view.charts[0]
    yield from reminder(results)
    yield Notice("decision", _first_order(view))
    if first.symptom:
        yield Section("isolation-symptoms", Msg("isolation.symptoms_title"), list(_symptoms(view)))
    if results.crew:
        yield Section("crew", Msg("crew.who_title"), list(who_comes(results)))
    if view.crew_replaces_chart:
        blocks = [*own_procedure(results, Ref(WAY_OUT)), *_units(view)]
        yield Section("crew-procedure", Msg("crew_procedure.title"), [*blocks, *_when_alone(view)])
    elif first.symptom:
        if rules := list(_rules(view)):
            yield Section("isolation-rules", Msg("isolation.rules_title"), rules)
        for chart in view.charts:
            assert chart.symptom
            title = Msg("isolation.symptom_title", name=chart.symptom.name)
            yield Section(chart.key("procedure"), title, list(_procedure(view, chart)))
    else:
        blocks = [*_rules(view), *_procedure(view, first)]
        yield Section("isolation-procedure", Msg("isolation.procedure_title"), blocks)
    yield Section(WAY_OUT, Msg("isolation.way_out_title"), [_way_out(view)])
    if not view.crew_replaces_chart and (blocks := list(own_procedure(results, Ref(WAY_OUT)))):
        lead = Paragraph(Msg("isolation.other_items"))
        yield Section("crew-procedure", Msg("isolation.other_items_title"), [lead, *blocks])


def _first_order(view: IsolationView) -> Phrase:
    chart = view.charts[0]
    if chart.symptom:
        return Msg("isolation.find_symptom", table=Ref("isolation-index"))
    if view.crew_replaces_chart:
        return Msg("isolation.follow_crew", section=Ref("crew-procedure"))
    if not chart.result.steps:
        return no_steps(chart)
    table, topic = ("isolation-rounds", "isolation-joint") if chart.is_joint else ("isolation-steps", "isolation")
    return Msg("isolation.decision", table=Ref(table), step=Link(step_key(topic, 1), 1))


def no_steps(chart: ChartView) -> Phrase:
    return Msg("isolation.inseparable" if chart.result.ambiguous else "isolation.single_fault")


def _symptoms(view: IsolationView) -> Iterator[Block]:
    columns = [
        Column(Msg("isolation.symptom_column"), "left", 62),
        Column(Msg("isolation_steps.action_column"), "left", 38),
    ]
    rows = [
        Row([chart.symptom.name, Msg("isolation.go_to_section", section=Ref(chart.key("procedure")))])
        for chart in view.charts
        if chart.symptom
    ]
    rows.append(Row([Msg("isolation.other_symptom"), Msg("isolation.other_symptom_order", order=_check_all(view))]))
    yield Table("isolation-index", Msg("isolation.index_caption"), columns, rows)
    if uncovered := view.result.uncovered.parts:
        share = Link("isolation-uncovered-share", percent(view.result.uncovered.share))
        yield Paragraph(
            Msg("isolation.uncovered", share=share, names=_uncovered_names(view, uncovered), order=_check_all(view))
        )


def _uncovered_names(view: IsolationView, uncovered: tuple[str, ...]) -> Phrase:
    if len(uncovered) <= MOST_UNCOVERED_NAMED or not view.catalogue.of_parts:
        return names(view, uncovered)
    tree = view.catalogue.tree
    by_subsystem: dict[str, list[str]] = {}
    for id in uncovered:
        by_subsystem.setdefault(tree.parts[id].subsystem, []).append(id)
    named = (
        tree.subsystems[id].name if parts == view.catalogue.named([id]) else names(view, parts)
        for id, parts in by_subsystem.items()
    )
    return Join(named, "; ")


def _check_all(view: IsolationView) -> Phrase:
    """The search of last resort."""
    if view.results.sequence:
        return Msg("isolation.check_sequence", section=Ref("sequence"))
    return Msg("isolation.check_subsystems" if view.results.tree else "isolation.check_everything")


def _rules(view: IsolationView) -> Iterator[Block]:
    charts = [chart for chart in view.charts if chart.result.steps]
    if not charts:
        return
    rules = [Msg("isolation.rule_start")]
    at_outputs = [names_an_output(each) for chart in charts for each in chart.scope.measurements.values()]
    if any(at_outputs):
        rules.append(Msg("isolation.rule_chain" if all(at_outputs) else "isolation.rule_outputs"))
    if any(chart.is_joint for chart in charts):
        rules += [Msg("isolation.rule_together"), Msg("isolation.rule_first_line")]
    else:
        rules.append(Msg("isolation.rule_follow"))
    if any(each.steps for chart in charts for each in chart.scope.measurements.values()):
        rules.append(Msg("isolation.rule_passes"))
    if view.results.crew and view.results.crew.charts and view.results.crew.defects > 1:
        rules.append(Msg("isolation.rule_several"))
    yield Items(Msg("isolation.rules_lead"), [*rules, Msg("isolation.rule_close")])
    if any(chart.is_joint for chart in charts):
        yield from _when_alone(view)


def _when_alone(view: IsolationView) -> Iterator[Block]:
    yield Paragraph(Msg("isolation.when_alone", appendix=Ref("isolation-appendix")))


def _procedure(view: IsolationView, chart: ChartView) -> Iterator[Block]:
    if chart.result.steps:
        yield rounds_table(view, chart) if chart.is_joint else steps_table(view, chart)
    else:
        faults = chart.scope.posed.groups[0]
        notes = dict.fromkeys(note for fault in faults for note in notes_of_fault(view, fault))
        yield from (Notice(note.level, note.text) for note in notes)
        if len(faults) == 1:
            columns = [Column(Msg("isolation_steps.action_column"), "left", 1)]
            row = Row([ending(view, chart, StepOutcome(None, faults), None)])
            yield Table(chart.key("remedy"), None, columns, [row], way_out())
    if chart.result.ambiguous:
        yield Paragraph(Msg("isolation.groups_order", table=Ref(chart.key("groups")), way_out=Ref(WAY_OUT)))
        yield groups_table(view, chart)
    if not chart.result.steps:
        yield Paragraph(Msg("isolation.close"))


def _units(view: IsolationView) -> Iterator[Block]:
    """What a crew's steps, which go by the elements' numbers, leave out."""
    faults = view.isolation.faults
    if not any(fault.test or fault.part_number for fault in faults):
        return
    columns = [
        Column(Msg("isolation_inputs.number_column"), "center", 7),
        Column(Msg("isolation.fault_column"), "left", 23),
        Column(Msg("isolation.check_column"), "left", 40),
        Column(Msg("isolation.remedy_column"), "left", 30),
    ]
    rows: list[Row | Band] = []
    for number, fault in enumerate(faults, 1):
        rows += (Band(note.level, note.text) for note in (fault.test.safety if fault.test else ()))
        rows.append(
            Row([number, fault.name, operation(view, fault.test) if fault.test else "–", remedy(view, fault.id)])
        )
    yield Paragraph(Msg("isolation.units_lead", table=Ref("isolation-units")))
    yield Table("isolation-units", Msg("isolation.units_caption"), columns, rows)


def _way_out(view: IsolationView) -> Block:
    items = [
        Msg("isolation.way_out_refit"),
        Msg("isolation.way_out_repeat"),
        Msg("isolation.way_out_check", order=_check_all(view)),
        Msg("isolation.way_out_refer"),
    ]
    return Items(Msg("isolation.way_out_lead"), items, numbered=True)
