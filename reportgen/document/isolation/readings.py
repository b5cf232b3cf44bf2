"""The remedies of a subsystem's failed check, by which of its readings failed, as on its task card."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.description.models import TaskStep
from reportgen.document.isolation.view import ChartView, IsolationView
from reportgen.document.work import limits
from reportgen.document.work.lines import numbered_remedy
from reportgen.language import Join, Msg, Phrase, Text


class CheckReading(NamedTuple):
    """A step that can fail. With no `remedy` of its own, it takes that of the fault found."""

    number: int
    remedy: Phrase | None
    part: str | None


def readings(
    view: IsolationView, chart: ChartView, steps: Sequence[TaskStep], faults: Sequence[str]
) -> list[CheckReading]:
    """The number of a lone fault stands beside its name, so its remedies leave it out."""
    found = []
    for number, step in enumerate(steps, 1):
        remedy = view.lines.remedy_of(step)
        if step.part in chart.scope.posed.weights and step.part not in faults:
            # Another check has cleared this part.
            found.append(CheckReading(number, None, None))
        elif remedy:
            if step.part and [step.part] != list(faults):
                remedy = numbered_remedy(remedy, view.catalogue.tree.parts[step.part])
            found.append(CheckReading(number, remedy, step.part))
        elif limits.requirement(step):
            found.append(CheckReading(number, None, None))
    return found


def branches(view: IsolationView, found: Sequence[CheckReading], otherwise: Phrase) -> Iterator[Phrase]:
    """A line for each remedy. One that serves every reading needs no condition."""
    numbers: dict[Phrase, list[Phrase]] = {}
    for reading in found:
        numbers.setdefault(_order(view, reading) or otherwise, []).append(f"{reading.number})")
    for order, failed in numbers.items():
        either = Join([Join(failed[:-1]), failed[-1]], Msg("isolation_steps.or")) if failed[1:] else failed[0]
        yield Msg("isolation_steps.if_reading", numbers=either, remedy=order) if len(numbers) > 1 else order


def _order(view: IsolationView, reading: CheckReading) -> Phrase | None:
    if reading.remedy is None:
        return None
    order = as_sentence(reading.remedy) if isinstance(reading.remedy, Text) else Join([reading.remedy, "."], "")
    if reading.part and view.catalogue.tree.parts[reading.part].count > 1:
        return Join([order, Msg("isolation_steps.failed_units")], " ")
    return order


def as_sentence(text: Text) -> Text:
    """More follows the user's remedy on its line."""
    return Text(*(words if words.endswith((".", "!", "?", "…")) else f"{words}." for words in text.versions))
