"""Fault isolation and repair for the technician: the symptoms, who comes, and one procedure for each symptom.

The instruction and a checklist that has no scheduled work both print it from here.
"""

from collections.abc import Iterator, Sequence

from reportgen.document.blocks import Band, Block, Checklist, Column, Items, Notice, Paragraph, Row, Section, Table
from reportgen.document.crew.chapter import who_comes
from reportgen.document.crew.procedure import procedure_blocks
from reportgen.document.tree_drawing import lines, step_key
from reportgen.document.work import Work, phrases
from reportgen.document.work.fault_tables import groups_table, rounds_table, steps_table, way_out
from reportgen.document.work.fault_wording import ending, names, no_steps, operation, remedy
from reportgen.document.work.lines import on_deviation, with_number
from reportgen.document.work.procedure import WAY_OUT, ProcedureView, Volume, names_an_output, troubleshooting_of
from reportgen.language import Join, Link, Msg, Phrase, Ref, given, percent
from reportgen.plan import PlanPart, WorkStep
from reportgen.plan.faults import Ending, Remedy

# Past this, the parts under no symptom are named by subsystem.
MOST_UNCOVERED_NAMED = 40
MOST_NOTES_REPEATED = 6
# More than these are no load for one call, and stand only beside their remedies.
MOST_SPARES_NAMED = 20


def chapters(work: Work) -> list[Section]:
    results, title = work.results, Msg("isolation.chapter")
    if work.plan.troubleshooting:
        return [Section("isolation", title, [*_reminder(work), *_Chapter(work, Volume()).blocks()])]
    if not results.crew:
        return []
    who = list(who_comes(results))
    if search := _by_elements(work, Volume(), Msg("crew_procedure.title")):
        who = [Section("crew-who", Msg("crew.who_title"), who), *search]
    return [Section("crew", title, [*_reminder(work), *who])]


def on_checklist(work: Work) -> list[Block]:
    """Without the choice of the crew, which names its cost."""
    volume = Volume(is_checklist=True)
    blocks = list(_Chapter(work, volume).blocks()) if work.plan.troubleshooting else None
    blocks = blocks or _by_elements(work, volume, Msg("crew_procedure.title"))
    return [Section("sheet-faults", Msg("isolation.chapter"), blocks)] if blocks else []


def _reminder(work: Work) -> list[Block]:
    """The general safety notes again, for one who opens the instruction here, unless they stand just before."""
    notes = work.description.safety
    if not notes or not (work.results.programme or work.results.sequence or work.carded):
        return []
    if len(notes) > MOST_NOTES_REPEATED:
        return [Notice("warning", Msg("isolation.safety_in", section=Ref("safety")))]
    return [Notice(note.level, note.text) for note in notes]


def _by_elements(
    work: Work, volume: Volume, title: Phrase, *, lead: Block | None = None, rest: tuple[Block, ...] = ()
) -> list[Block]:
    """The search of a crew that lists its own elements."""
    crew = work.results.crew
    if not (crew and crew.procedure) or crew.follows_chain:
        return []
    blocks = procedure_blocks(work.description, crew, volume, volume.way_out if work.plan.troubleshooting else None)
    return [Section(volume.key("crew-procedure"), title, [*filter(None, [lead]), *blocks, *rest])]


class _Chapter:
    def __init__(self, work: Work, volume: Volume) -> None:
        self._work, self._volume, self._plan = work, volume, troubleshooting_of(work)
        self._views = [ProcedureView(work, place + 1, volume) for place in range(len(self._plan.procedures))]

    def blocks(self) -> Iterator[Block]:
        work, volume, key, first = self._work, self._volume, self._volume.key, self._views[0]
        if first.procedure.symptom:
            yield Section(key("isolation-symptoms"), Msg("isolation.symptoms_title"), list(self._symptoms()))
        else:
            yield Notice("decision", self._first_order())
        if work.results.crew and not volume.is_checklist:
            yield Section("crew", Msg("crew.who_title"), list(who_comes(work.results)))
        if work.plan.for_repairs:
            yield Section(key("isolation-safe"), Msg("work.making_safe"), list(self._making_safe()))
        if self._plan.by_elements == "instead":
            yield from _by_elements(
                work, volume, Msg("crew_procedure.title"), rest=(*self._units(), *self._when_alone())
            )
        elif first.procedure.symptom:
            if rules := list(self._rules()):
                yield Section(key("isolation-rules"), Msg("isolation.rules_title"), rules)
            yield from (Section(view.key("procedure"), _title(view), list(_procedure(view))) for view in self._views)
        else:
            yield Section(
                first.key("procedure"), Msg("isolation.procedure_title"), [*self._rules(), *_procedure(first)]
            )
        yield Section(key(WAY_OUT), Msg("isolation.way_out_title"), [self._way_out()])
        if self._plan.by_elements == "beside":
            lead = Paragraph(Msg("isolation.other_items"))
            yield from _by_elements(work, volume, Msg("isolation.other_items_title"), lead=lead)

    def _making_safe(self) -> Iterator[Block]:
        for kind in ("preparation", "isolation", "restoration", "close_up"):
            steps = [step for stage in self._work.plan.for_repairs if stage.kind == kind for step in stage.steps]
            yield from _steps(self._views[0], Msg(f"work.when_{kind}"), steps)

    def _first_order(self) -> Phrase:
        view, ref = self._views[0], self._volume.ref
        if self._plan.by_elements == "instead":
            return Msg("isolation.follow_crew", section=ref("crew-procedure", Msg("crew_procedure.title")))
        if not view.procedure.steps:
            return no_steps(view)
        table, topic = ref("isolation-steps", Msg("isolation.steps_caption")), view.topic
        if view.is_joint:
            table, topic = ref("isolation-rounds", Msg("isolation_steps.rounds_caption")), view.key("joint")
        return Msg("isolation.decision", table=table, step=Link(step_key(topic, 1), 1))

    def _symptoms(self) -> Iterator[Block]:
        volume, result, order = self._volume, self._work.results.isolation, self._check_all()
        columns = [
            Column(Msg("isolation.symptom_column"), "left", 62),
            Column(Msg("isolation_steps.action_column"), "left", 38),
        ]
        rows = [
            Row([name, Msg("isolation.go_to_section", section=volume.ref(view.key("procedure"), _title(view)))])
            for view in self._views
            if (name := view.procedure.name)
        ]
        rows.append(Row([Msg("isolation.other_symptom"), Msg("isolation.other_symptom_order", order=order)]))
        yield Table(volume.key("isolation-index"), Msg("isolation.index_caption"), columns, rows)
        if result and result.uncovered.parts:
            share: Phrase = percent(result.uncovered.share)
            share = share if volume.is_checklist else Link("isolation-uncovered-share", share)
            yield Paragraph(
                Msg("isolation.uncovered", share=share, names=self._names(result.uncovered.parts), order=order)
            )

    def _names(self, faults: tuple[str, ...]) -> Phrase:
        view, tree = self._views[0], self._work.tree
        if len(faults) <= MOST_UNCOVERED_NAMED or view.remedies[faults[0]].subsystem is None:
            return names(view, faults)
        by_subsystem: dict[str, list[str]] = {}
        for id in faults:
            by_subsystem.setdefault(view.remedies[id].subsystem or "", []).append(id)
        named = (
            tree.subsystems[id].name
            if len(parts) == sum(part.id in view.remedies for part in tree.parts_of[id])
            else names(view, parts)
            for id, parts in by_subsystem.items()
        )
        return Join(named, "; ")

    def _check_all(self) -> Phrase:
        """The search of last resort."""
        if self._work.results.sequence:
            return Msg("isolation.check_sequence", section=Ref("sequence"))
        return Msg("isolation.check_subsystems" if self._work.results.tree else "isolation.check_everything")

    def _rules(self) -> Iterator[Block]:
        procedures = [each for each in self._plan.procedures if each.steps]
        if not procedures:
            return
        checks = [check for each in procedures for check in each.checks.values()]
        is_joint = any(each.rounds for each in procedures)
        at_outputs = list(map(names_an_output, checks))
        rules = {
            "start": True,
            "chain" if all(at_outputs) else "outputs": any(at_outputs),
            "together": is_joint,
            "first_line" if is_joint else "follow": True,
            "passes": any(check.steps for check in checks),
            "confirm": True,
            "several": self._plan.expects_several,
            "close": True,
        }
        yield Items(Msg("isolation.rules_lead"), [Msg(f"isolation.rule_{name}") for name in rules if rules[name]])
        if is_joint:
            yield from self._when_alone()

    def _when_alone(self) -> Iterator[Block]:
        if not self._volume.is_checklist:
            yield Paragraph(Msg("isolation.when_alone", appendix=Ref("isolation-appendix")))

    def _units(self) -> Iterator[Block]:
        """What a crew's steps, which go by the elements' numbers, leave out."""
        view, faults, caption = self._views[0], self._plan.remedies, Msg("isolation.units_caption")
        if not any(fault.test or fault.part_number for fault in faults.values()):
            return
        columns = [
            Column(Msg("isolation_inputs.number_column"), "center", 7),
            Column(Msg("isolation.fault_column"), "left", 23),
            Column(Msg("isolation.check_column"), "left", 40),
            Column(Msg("isolation.remedy_column"), "left", 30),
        ]
        rows: list[Row | Band] = []
        for number, (id, fault) in enumerate(faults.items(), 1):
            rows += (Band(note.level, note.text) for note in fault.safety)
            rows.append(
                Row([number, fault.name, operation(view, fault.test[0]) if fault.test else "–", remedy(view, id)])
            )
        yield Paragraph(Msg("isolation.units_lead", table=self._volume.ref("isolation-units", caption)))
        yield Table(self._volume.key("isolation-units"), caption, columns, rows)

    def _way_out(self) -> Block:
        items = [
            Msg("isolation.way_out_refit"),
            Msg("isolation.way_out_repeat"),
            Msg("isolation.way_out_check", order=self._check_all()),
            Msg("isolation.way_out_refer"),
        ]
        return Items(Msg("isolation.way_out_lead"), items, numbered=True)


def _title(view: ProcedureView) -> Phrase:
    return Msg("isolation.symptom_title", name=view.procedure.name or "")


def _steps(view: ProcedureView, lead: Phrase, steps: Sequence[WorkStep]) -> Iterator[Block]:
    """Steps that are no part of a chart, as a list."""
    yield from (Notice(note.level, note.text) for step in steps for note in step.safety)
    said = []
    for step in steps:
        remedy = on_deviation(step)
        said.append(lines(operation(view, step), *([Msg("work.otherwise", remedy=remedy)] if remedy else [])))
    if said:
        yield Items(lead, said, numbered=len(said) > 1)


def _to_bring(view: ProcedureView) -> Iterator[Block]:
    work, procedure = view.work, view.procedure
    remedies = [view.remedies[id] for id in procedure.faults]
    names = ((work.instruments[id].name, count) for id, count in procedure.instruments.items())
    entries: list[Phrase] = [
        Join([name, given(count, phrases.PIECES)], " – ") if count > 1 else name for name, count in names
    ]
    entries += (with_number(work.tools[id].name, work.tools[id].part_number) for id in procedure.tools)
    checks = [procedure.checks[id] for step in procedure.rounds or procedure.steps for id in step.checks]
    # A failed reading may call for a part that is no cause of this symptom.
    read = (step.part for check in checks for step in check.steps if step.part)
    parts: list[Remedy | PlanPart] = [*remedies, *read]
    spares = list(dict.fromkeys(with_number(each.name, each.part_number) for each in parts if each.part_number))
    entries += spares if len(spares) <= MOST_SPARES_NAMED else ()
    people = max([*(each.people for each in remedies), *(each.people for each in checks)], default=1)
    said = [Msg("work.most_people", count=people)] * (people > 1) + [Msg("work.bring")] * bool(entries)
    if said:
        yield Paragraph(Join(said, " "))
    if entries:
        yield Checklist(entries)


def _procedure(view: ProcedureView) -> Iterator[Block]:
    procedure = view.procedure
    yield from _to_bring(view)
    if procedure.first_steps:
        yield from _steps(view, Msg("work.simple_causes_first"), procedure.first_steps)
    if procedure.steps:
        yield rounds_table(view) if view.is_joint else steps_table(view)
    else:
        faults = procedure.groups[0] if procedure.groups else tuple(procedure.faults)
        notes = dict.fromkeys(note for fault in faults for note in view.remedies[fault].safety)
        yield from (Notice(note.level, note.text) for note in notes)
        if len(faults) == 1:
            columns = [Column(Msg("isolation_steps.action_column"), "left", 1)]
            row = Row([ending(view, Ending(faults, None), None, view.topic)])
            yield Table(view.key("remedy"), None, columns, [row], way_out(view))
    if procedure.groups:
        table = groups_table(view)
        named = view.volume.ref(table.key, table.caption or "")
        yield Paragraph(Msg("isolation.groups_order", table=named, way_out=view.volume.way_out))
        yield table
    if not procedure.steps:
        yield Paragraph(Msg("isolation.close"))
