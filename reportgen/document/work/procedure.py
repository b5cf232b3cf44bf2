"""A fault procedure in its place: in the instruction, or on a checklist, which has no numbers to refer to."""

from functools import cached_property

from reportgen.document.work.view import Work
from reportgen.language import Msg, Phrase, Ref, Strong
from reportgen.plan.faults import FaultCheck, FaultProcedure, Remedy, Troubleshooting

WAY_OUT = "isolation-way-out"


class Volume:
    """Gives keys and references. A Word file holds the instruction and the checklist together, so the keys differ."""

    def __init__(self, is_checklist: bool = False) -> None:
        self.is_checklist = is_checklist

    def key(self, name: str) -> str:
        return f"sheet-{name}" if self.is_checklist else name

    def ref(self, name: str, title: Phrase) -> Phrase:
        return Msg("card.quoted", title=title) if self.is_checklist else Ref(name)

    @property
    def way_out(self) -> Phrase:
        return self.ref(WAY_OUT, Msg("isolation.way_out_title"))


def troubleshooting_of(work: Work) -> Troubleshooting:
    assert work.plan.troubleshooting
    return work.plan.troubleshooting


def names_an_output(check: FaultCheck) -> bool:
    """A check with steps of its own says where to measure."""
    return check.at_output and not check.steps


class ProcedureView:
    """The names and keys of the plan's procedure of this `number`, from 1."""

    def __init__(self, work: Work, number: int, volume: Volume) -> None:
        self.work, self.number, self.volume = work, number, volume
        self.procedure: FaultProcedure = troubleshooting_of(work).procedures[number - 1]
        self.remedies: dict[str, Remedy] = troubleshooting_of(work).remedies
        self.topic = volume.key(f"isolation-{number}" if self.procedure.symptom else "isolation")

    @property
    def is_joint(self) -> bool:
        return bool(self.procedure.rounds)

    @cached_property
    def groups(self) -> dict[tuple[str, ...], int]:
        """The numbers of the groups of faults that no check separates."""
        return {group: number for number, group in enumerate(self.procedure.groups, 1)}

    def key(self, name: str) -> str:
        return f"{self.topic}-{name}"

    @cached_property
    def only_outputs(self) -> bool:
        """A chain may also have the check of a prerequisite, which is at none of its outputs."""
        return all(self.procedure.checks[step.checks[0]].at_output for step in self.procedure.steps)

    def check_name(self, id: str, bold: bool = False) -> Phrase:
        check = self.procedure.checks[id]
        name = Strong(check.name) if bold else check.name
        return Msg("isolation.output_of", name=name) if names_an_output(check) else name

    def titled(self, title: Phrase) -> Phrase:
        """A caption that names the symptom."""
        name = self.procedure.name
        return Msg("isolation.for_symptom", title=title, name=name) if name else title
