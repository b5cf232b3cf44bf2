"""The part as the list of sections asks for it."""

from reportgen.document import sequence
from reportgen.document.content import SectionContent
from reportgen.document.work import periods
from reportgen.language import Msg, Phrase
from reportgen.methods.programme import Operation
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    assert results.sequence
    first_to_check = _occasions(results) if results.description.services else None
    return sequence.part(results.description, results.sequence, results.tree, first_to_check)


def _occasions(results: Results) -> dict[str, Phrase]:
    """By subsystem, the occasion of its most frequent check, as the schedule has it."""
    assert results.programme
    names = {service.id: service.name for service in results.description.services}

    def occasion(check: Operation) -> Phrase:
        if check.service is None:
            return periods.every(check.interval_h or 0)
        name = names[check.service]
        return name if check.every == 1 else Msg("sequence.at_one_in", service=name, every=check.every)

    return {id: occasion(check) for id, check in results.programme.usual_checks().items()}
