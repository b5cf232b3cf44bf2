"""The safety notes that stand above a step of the fault search."""

from collections.abc import Iterable, Iterator

from reportgen.description.equipment import TreePart
from reportgen.description.models import SafetyNote
from reportgen.document.blocks import Band
from reportgen.document.isolation.view import ChartView, IsolationView
from reportgen.document.isolation.wording import card_steps
from reportgen.language import Msg, Phrase
from reportgen.methods.isolation.catalogue import Measurement
from reportgen.methods.isolation.results import StepOutcome


def warnings(
    view: IsolationView, chart: ChartView, number: int, checks: Iterable[str], outcomes: Iterable[StepOutcome]
) -> list[Band]:
    """The safety notes of a step's checks, and of the subsystems that its remedies open."""
    said: dict[SafetyNote, Phrase] = {}
    for note in (note for check in checks for note in _notes_of_check(view, chart.measurement(check))):
        said[note] = Msg("isolation_steps.for_step", step=number, text=note.text)
    for fault in (fault for outcome in outcomes for fault in outcome.faults):
        for note in notes_of_fault(view, fault):
            said.setdefault(note, Msg("isolation_steps.for_remedy", step=number, text=note.text))
    return [Band(note.level, text) for note, text in said.items()]


def _notes_of_check(view: IsolationView, measurement: Measurement) -> Iterator[SafetyNote]:
    if measurement.of == "subsystem":
        yield from view.catalogue.tree.subsystems[measurement.subject].safety
    elif measurement.of == "part":
        yield from notes_of_fault(view, measurement.subject)
    yield from (note for step in measurement.steps for note in view.lines.completed(step).safety)


def notes_of_fault(view: IsolationView, id: str) -> Iterator[SafetyNote]:
    fault = view.catalogue.faults[id]
    if isinstance(fault, TreePart):
        yield from view.catalogue.tree.subsystems[fault.subsystem].safety
        yield from (note for step in card_steps(view, fault) for note in step.safety)
    yield from fault.test.safety if fault.test else ()
