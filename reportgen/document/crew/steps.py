"""A crew's steps in words: as a table to follow, and as boxes to draw."""

from collections.abc import Sequence

from reportgen.description.models import Fault
from reportgen.document.blocks import Column, Row, Table
from reportgen.document.tree_drawing import Box, Edge, go_to_step, lines, step_key
from reportgen.language import Join, Msg, Phrase, Strong
from reportgen.methods.crew.results import CrewProcedure, Round, RoundOutcome


class StepTexts:
    """`units` name the elements; without them the elements go by number. The keys begin with `topic`."""

    def __init__(self, procedure: CrewProcedure, units: Sequence[Fault], topic: str = "crew") -> None:
        self.topic = topic
        self._procedure = procedure
        self._units = units
        # The most outputs that one step checks.
        self.probes = max((len(step.branches) - 1 for step in procedure.steps), default=1)

    def span(self, first: int, last: int) -> Phrase:
        if first == last:
            return self.with_name(first)
        if self._units:
            return Msg("crew_procedure.span", first=self.with_name(first), last=self.with_name(last))
        return Join([first, last], "–")

    def with_name(self, number: int) -> Phrase:
        return Msg("crew_procedure.named", number=number, name=self._units[number - 1].name) if self._units else number

    def table(self) -> Table:
        several = self.probes > 1
        output, passed, failed = (34, 25, 33) if several else (26, 33, 33)
        columns = [
            Column(Msg("trees.step_column"), "center", 8),
            Column(Msg("crew_procedure.output_column"), "left" if several or self._units else "center", output),
            Column(Msg("crew_procedure.all_passed_column" if several else "trees.passed_column"), "left", passed),
            Column(Msg("crew_procedure.first_failed_column" if several else "trees.failed_column"), "left", failed),
        ]
        note = Msg("crew_procedure.closing_check") if any(step.zone_sound for step in self._procedure.steps) else None
        rows = list(map(self._row, self._procedure.steps))
        return Table(f"{self.topic}-steps", Msg("crew_procedure.steps_caption"), columns, rows, note)

    def boxes(self) -> dict[int, Box]:
        return {step.number: self._box(step) for step in self._procedure.steps}

    def _row(self, step: Round) -> Row:
        """A step is one row, so that a page never ends inside it."""
        *probed, last = step.branches
        outputs = [self._element(branch.last) for branch in probed]
        if self._procedure.option.kind == "joint":
            outputs = [Msg("crew_procedure.probe", specialist=n, output=each) for n, each in enumerate(outputs, 1)]
        failed = map(self._if_failed if self.probes > 1 else self._order, probed)
        passed = Strong(Msg("crew_procedure.zone_sound")) if step.zone_sound else self._order(last)
        return Row(
            [Strong(step.number), lines(*outputs), passed, lines(*failed)], key=step_key(self.topic, step.number)
        )

    def _box(self, step: Round) -> Box:
        *probed, last = step.branches
        passed = Msg("trees.passed")
        closing = Edge(passed, None, Msg("crew_procedure.zone_sound")) if step.zone_sound else self._edge(passed, last)
        outputs = [self._number(branch.last) for branch in probed]
        if self.probes == 1:
            return Box(
                Msg("crew_procedure.output", output=outputs[0]), [self._edge(Msg("trees.failed"), probed[0]), closing]
            )
        labels = [Msg("crew_procedure.failed_at", element=output) for output in outputs]
        return Box("", [*map(self._edge, labels, probed), closing])

    def _edge(self, label: Phrase, branch: RoundOutcome) -> Edge:
        if branch.step is not None:
            return Edge(label, branch.step)
        element = self._element(branch.first)
        return Edge(label, None, element if self._units else Msg("crew_procedure.element", element=element))

    def _if_failed(self, branch: RoundOutcome) -> Phrase:
        """A branch of one element blames the very element that was probed, so its order already names the output."""
        order = self._order(branch)
        return order if branch.step is None else Join([self._number(branch.last), order], ": ")

    def _order(self, branch: RoundOutcome) -> Phrase:
        if branch.step is None:
            found = Msg("crew_procedure.found", element=self._element(branch.first))
            remedy = self._units[branch.first - 1].remedy if self._units else None
            return Join([found, remedy], ". ") if remedy else found
        if self._procedure.numbering == "moving_base" and branch.first > 1:
            return Msg("crew_procedure.shift", shift=branch.first - 1, order=go_to_step(self.topic, branch.step))
        return go_to_step(self.topic, branch.step)

    def _element(self, number: int) -> Phrase:
        return self.with_name(number) if self._units else self._number(number)

    def _number(self, number: int) -> Phrase:
        if self._procedure.numbering == "absolute":
            return Msg("crew_procedure.numbered", number=number)
        return Msg("crew_procedure.from_base", offset=number)
