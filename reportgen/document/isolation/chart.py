"""The steps in the user's own words: as a table to follow, and as boxes to draw."""

from reportgen.description.models import Isolation
from reportgen.document.blocks import Band, Column, Row, Table
from reportgen.document.tree_drawing import Box, Edge, go_to_step, lines, step_key
from reportgen.language import Link, Msg, Phrase, Strong, Text, given, percent
from reportgen.methods.isolation.results import IsolationResult, Outcome

# A box has room for a check's name within these; past them the whole tree goes by step numbers.
MOST_STEPS_NAMED = 64
MOST_LETTERS_NAMED = 60
LONGEST_WORD_NAMED = 14


class Chart:
    def __init__(self, isolation: Isolation, result: IsolationResult) -> None:
        self.isolation = isolation
        self.result = result
        self.faults = {fault.id: fault for fault in isolation.faults}
        self._checks = {check.id: check for check in isolation.checks}
        listed, field = ("checks", "time") if isolation.checks else ("faults", "check_time")
        timed = enumerate(self._checks or self.faults)
        self.time_fields = {check: ("isolation", listed, index, field) for index, check in timed}
        self._groups = {group: number for number, group in enumerate(result.ambiguous, 1)}

    @property
    def is_chain(self) -> bool:
        return not self._checks

    def check_name(self, check: str) -> Text:
        """In a chain, the name of the unit at whose output to measure."""
        return self.faults[check].name if self.is_chain else self._checks[check].name

    def remedy(self, fault: str) -> Phrase:
        return self.faults[fault].remedy or Msg("isolation.default_remedy")

    def order(self, outcome: Outcome) -> Phrase:
        """What the technician does after an outcome."""
        if outcome.step is not None:
            return go_to_step("isolation", outcome.step)
        if group := self._groups.get(outcome.faults):
            return Link(f"isolation-group-{group}", Msg("isolation.go_to_group", group=group))
        (fault,) = outcome.faults
        return lines(Msg("isolation.found", name=self.faults[fault].name), self.remedy(fault))

    def steps_table(self) -> Table:
        columns = [
            Column(Msg("trees.step_column"), "center", 7),
            Column(
                Msg("isolation.output_column" if self.is_chain else "isolation.check_column"),
                "left",
                23 if self.is_chain else 32,
            ),
            Column(Msg("isolation.time_column"), "center", 8),
            Column(Msg("trees.passed_column"), "left", 31),
            Column(Msg("trees.failed_column"), "left", 31),
        ]
        rows = [
            Row(
                [
                    Strong(step.number),
                    self.check_name(step.check),
                    given(step.time_min),
                    self.order(step.passed),
                    self.order(step.failed),
                ],
                key=step_key("isolation", step.number),
            )
            for step in self.result.steps
        ]
        return Table("isolation-steps", Msg("isolation.steps_caption"), columns, rows)

    def groups_table(self) -> Table:
        probabilities = {fault.id: fault.probability for fault in self.result.faults}
        columns = [
            Column(Msg("isolation.group_column"), "center", 9),
            Column(Msg("isolation.fault_column"), "left", 37),
            Column(Msg("isolation.probability_column"), "right", 15),
            Column(Msg("isolation.remedy_column"), "left", 39),
        ]
        rows: list[Row | Band] = [
            Row(
                [
                    number if place else Strong(number),
                    self.faults[fault].name,
                    percent(probabilities[fault]),
                    self.remedy(fault),
                ],
                key=None if place else f"isolation-group-{number}",
            )
            for group, number in self._groups.items()
            for place, fault in enumerate(group)
        ]
        return Table("isolation-groups", Msg("isolation.groups_caption"), columns, rows)

    def boxes(self) -> dict[int, Box]:
        steps = self.result.steps
        named = len(steps) <= MOST_STEPS_NAMED and all(_fits_a_box(self.check_name(step.check)) for step in steps)
        return {
            step.number: Box(
                self._box_text(step.check) if named else "",
                [self._edge(Msg("trees.passed"), step.passed), self._edge(Msg("trees.failed"), step.failed)],
            )
            for step in steps
        }

    def _box_text(self, check: str) -> Phrase:
        name = self.check_name(check)
        return Msg("isolation.output_of", name=name) if self.is_chain else name

    def _edge(self, label: Phrase, outcome: Outcome) -> Edge:
        if outcome.step is not None:
            return Edge(label, outcome.step)
        if group := self._groups.get(outcome.faults):
            return Edge(label, None, Link(f"isolation-group-{group}", Msg("isolation.group", group=group)))
        return Edge(label, None, self.faults[outcome.faults[0]].name)


def _fits_a_box(name: Text) -> bool:
    return all(
        len(text) <= MOST_LETTERS_NAMED
        and all(len(word) <= LONGEST_WORD_NAMED for word in text.replace("-", " ").split())
        for text in name.versions
    )
