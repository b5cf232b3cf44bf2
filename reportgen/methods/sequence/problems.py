"""Requirements that the sequence does not meet, and inputs that deserve a second look."""

from collections.abc import Iterator

from reportgen.description.equipment.tree import has_rate
from reportgen.description.models import Description, Stop
from reportgen.language import Join, Msg, Num, Phrase, given, percent
from reportgen.language.units import HOURS, MINUTES
from reportgen.methods.sequence.calculation import settings
from reportgen.methods.sequence.ranking import exponents
from reportgen.methods.sequence.results import Criterion, Doubt, Progress, SequenceResult
from reportgen.methods.sequence.services import OwnStop
from reportgen.problems import FieldPath, Problem

_MOST_NAMED = 12


def findings(description: Description, result: SequenceResult) -> list[Problem]:
    return [*_unmet(description, result), *_warnings(description, result)]


def own_stop_findings(description: Description, own: OwnStop, stop: Stop, path: FieldPath) -> Iterator[Problem]:
    """For a service's own criteria, which stand at `path`, under the service."""
    service, limit = description.services[int(path[1])].name, given(stop.time_limit or 0, MINUTES)
    messages: list[tuple[str, Msg]] = []
    if not own.stop.within_time_limit:
        time = Num(own.stop.time_min, MINUTES, 6)
        messages.append(("time_limit", Msg("sequence_problems.mandatory_too_long", time=time, limit=limit)))
    elif not own.checks and own.stop.reason == "time_limit":
        messages.append(("time_limit", Msg("sequence_problems.no_check_fits", limit=limit)))
    for criterion in (criterion for criterion in own.criteria if not criterion.met):
        wanted, value = requirement(own, criterion), reached(criterion, own.stop)
        messages.append((criterion.name, Msg("sequence_problems.not_met", wanted=wanted, value=value)))
    for name, message in messages:
        yield Problem("unmet", Msg("sequence_problems.of_service", service=service, problem=message), (*path, name))
    if own.doubt:
        message = Msg("sequence_problems.of_service", service=service, problem=_doubt(description, own.doubt))
        yield Problem("warning", message, path)


def _doubt(description: Description, doubt: Doubt) -> Msg:
    names = {each.id: each.name for each in description.subsystems}

    def listed(ids: tuple[str, ...]) -> Phrase:
        shown = Join(names[id] for id in ids[:_MOST_NAMED])
        return (
            shown if len(ids) <= _MOST_NAMED else Msg("sequence.more_names", names=shown, more=len(ids) - _MOST_NAMED)
        )

    return Msg("sequence_problems.thin_evidence", thin=listed(doubt.thin), checks=listed(doubt.checks))


def _unmet(description: Description, result: SequenceResult) -> Iterator[Problem]:
    point, limit = result.stop, given(settings(description).stop.time_limit or 0, MINUTES)
    time_limit = ("sequence", "stop", "time_limit")
    if not point.within_time_limit:
        message = Msg("sequence_problems.mandatory_too_long", time=Num(point.time_min, MINUTES, 6), limit=limit)
        yield Problem("unmet", message, time_limit)
    elif point.count == 0 and point.reason == "time_limit":
        first = given(result.progress[0].time_min, MINUTES)
        yield Problem("unmet", Msg("sequence_problems.nothing_fits", time=first, limit=limit), time_limit)
    for criterion in (criterion for criterion in result.criteria if not criterion.met):
        wanted = requirement(result, criterion)
        if criterion.first_count is None:
            message = Msg("sequence_problems.never_met", wanted=wanted, value=reached(criterion, result.progress[-1]))
        else:
            message = Msg(
                "sequence_problems.not_in_time",
                wanted=wanted,
                limit=limit,
                value=reached(criterion, point),
                remedy=_remedy(result),
            )
        yield Problem("unmet", message, ("sequence", "stop", criterion.name))


def _remedy(result: SequenceResult) -> Phrase:
    needed = result.shortest.time_for_criteria_min
    if needed is None:
        return ""
    if result.shortest.goal == "least_time":
        return Msg("sequence_problems.shortest_fits", time=Num(needed, MINUTES, 6))
    return Msg("sequence_problems.shortest_needs", time=Num(needed, MINUTES, 6))


def requirement(result: SequenceResult | OwnStop, criterion: Criterion) -> Msg:
    """A criterion in words."""
    if criterion.name == "mtbf":
        return Msg("sequence.wanted_mtbf", target=given(criterion.target, HOURS))
    if criterion.name == "reliability":
        over = given(result.reliability_over_h, HOURS)
        return Msg("sequence.wanted_reliability", target=given(criterion.target), over=over)
    key = "sequence.wanted_failures" if result.basis == "failures" else "sequence.wanted_elements"
    return Msg(key, target=given(100 * criterion.target, "%"))


def reached(criterion: Criterion, state: Progress) -> Phrase:
    """A criterion's quantity in some state, with enough digits not to read as the target when it is not."""
    value = {"coverage": state.coverage, "mtbf": state.mtbf_h, "reliability": state.reliability}[criterion.name]
    if value is None:
        return Msg("sequence.unbounded")
    gap = abs(value - criterion.target)
    digits = next((digits for digits in range(3, 10) if gap > 10 ** (1 - digits) * value), 10)
    if criterion.name == "coverage":
        return percent(value, digits)
    return Num(value, HOURS if criterion.name == "mtbf" else None, max(digits, 4))


def _warnings(description: Description, result: SequenceResult) -> Iterator[Problem]:
    sequence = settings(description)
    used = {} if result.method == "shortest" else exponents(result.method, sequence.weights)
    for name, weight in sequence.weights:
        if weight not in (0, 1) and name not in used:
            message = Msg("sequence_problems.unused_weight", method=result.method)
            yield Problem("warning", message, ("sequence", "weights", name))
    if result.stop.count == 0 and result.stop.reason == "criteria":
        yield Problem("warning", Msg("sequence_problems.nothing_to_check"), ("sequence", "stop"))
    if not result.shortest.optimal and result.method == "shortest":
        yield Problem("warning", Msg("sequence_problems.not_proven"), ("sequence", "method"))
    if result.doubt:
        position = [each.id for each in description.subsystems].index(result.doubt.thin[0])
        field = "parts" if description.subsystems[position].failures is None else "failures"
        yield Problem("warning", _doubt(description, result.doubt), ("subsystems", position, field))
    if result.totals.failure_rate_per_h is None:
        rated = [has_rate(each) for each in description.subsystems]
        if any(rated):
            yield Problem("warning", Msg("sequence_problems.some_rates"), ("subsystems", rated.index(False)))
    counts = [subsystem.elements for subsystem in description.subsystems]
    if None in counts and any(counts):
        yield Problem("warning", Msg("sequence_problems.some_elements"), ("subsystems", counts.index(None), "elements"))
