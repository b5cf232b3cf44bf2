"""Fault isolation and repair for the technician: the symptoms, who comes, and one procedure for each symptom.

The instruction and a checklist that has no scheduled work both print it from here.
"""

from collections.abc import Iterator

from reportgen.document.blocks import Band, Block, Column, Items, Notice, Paragraph, Row, Section, Table
from reportgen.document.crew.chapter import who_comes
from reportgen.document.crew.procedure import procedure_blocks
from reportgen.document.plan.symptom import listed_steps, symptom_blocks
from reportgen.document.tree_drawing import step_key
from reportgen.document.work import Work
from reportgen.document.work.fault_wording import names, no_steps, operation, remedy
from reportgen.document.work.procedure import WAY_OUT, ProcedureView, Volume, names_an_output, troubleshooting_of
from reportgen.language import Join, Link, Msg, Phrase, Ref, percent

# Past this, the parts under no symptom are named by subsystem.
MOST_UNCOVERED_NAMED = 40
MOST_NOTES_REPEATED = 6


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
            yield from (
                Section(view.key("procedure"), _title(view), list(symptom_blocks(view))) for view in self._views
            )
        else:
            yield Section(
                first.key("procedure"), Msg("isolation.procedure_title"), [*self._rules(), *symptom_blocks(first)]
            )
        yield Section(key(WAY_OUT), Msg("isolation.way_out_title"), [self._way_out()])
        if self._plan.by_elements == "beside":
            lead = Paragraph(Msg("isolation.other_items"))
            yield from _by_elements(work, volume, Msg("isolation.other_items_title"), lead=lead)

    def _making_safe(self) -> Iterator[Block]:
        for kind in ("preparation", "isolation", "restoration", "close_up"):
            steps = [step for stage in self._work.plan.for_repairs if stage.kind == kind for step in stage.steps]
            yield from listed_steps(self._views[0], Msg(f"work.when_{kind}"), steps)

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
