"""The decision in a few words: for the summary, the head of the chapter and the stopping line."""

from itertools import accumulate

from reportgen.document.content import Headline
from reportgen.document.printing import few_names, name_length, rank_ranges, sentences
from reportgen.document.sequence.view import SequenceView
from reportgen.language import Join, Link, Msg, Phrase, Ref, given
from reportgen.language.units import MINUTES
from reportgen.methods.thresholds import at_least

# Characters of a headline that names may take.
_ROOM_FOR_NAMES = 160
_ROOM_FOR_THIN = 50
_ARROW = "\u00a0→ "


def headlines(view: SequenceView) -> list[Headline]:
    """With services the checks are part of them, and no further job."""
    question, lines = Msg("sequence.stop_question"), []
    if not view.description.services:
        lines += [
            Headline(Msg("sequence.order_question"), _order(view)),
            Headline(question, _stop(view)),
        ]
    elif (planned := _planned(view)) or _shortfall(view):
        rest = [each for each in (_left_out(view), _shortfall(view)) if each]
        answer, beside = sentences(planned, *rest), sentences(*rest) if rest else None
        lines.append(Headline(question, answer, requirement="sequence.stop.coverage", rest=beside))
    if in_doubt := doubt(view):
        lines.append(Headline(Msg("tree.thin_question"), in_doubt, is_doubt=True))
    return lines


def _planned(view: SequenceView) -> Phrase | None:
    count = view.result.stop.count
    if not (count and view.result.unchecked):
        return None
    ranks = Link("sequence-order", rank_ranges(range(1, count + 1)))
    return Msg("sequence.planned_cover", ranks=ranks, time=view.time_to_stop, covered=_covered(view))


def doubt(view: SequenceView) -> Phrase | None:
    """The checks below the line that a rate from very few failures may have cancelled wrongly."""
    found = view.result.doubt
    if found is None:
        return None
    thin = few_names([view.subsystem(name).name for name in found.thin], _ROOM_FOR_THIN)
    checks = few_names([view.subsystem(name).name for name in found.checks], _ROOM_FOR_NAMES - _ROOM_FOR_THIN)
    return Msg("sequence.doubt", thin=Link("tree-observed", thin), checks=Link("sequence-stop", checks))


def _covered(view: SequenceView) -> Phrase:
    return Link("sequence-coverage" if view.bases else "sequence-stop", view.covered(view.result.stop, view.judged))


def _order(view: SequenceView) -> Phrase:
    checked = view.ranked[: view.result.stop.count]
    if not checked:
        return Msg("sequence.order_none")
    lengths = accumulate(name_length(subsystem) + len(_ARROW) for subsystem in checked)
    shown = [subsystem.name for subsystem, length in zip(checked, lengths, strict=True) if length <= _ROOM_FOR_NAMES]
    table = Link("sequence-order", Msg("sequence.order_table_name"))
    if not shown:
        return Msg("sequence.order_by_table", table=table)
    if len(shown) < len(checked):
        return Msg("sequence.order_start", names=Join(shown, _ARROW), more=len(checked) - len(shown), table=table)
    return Msg("sequence.order_whole" if len(shown) > 1 else "sequence.order_single", names=Join(shown, _ARROW))


def _stop(view: SequenceView) -> Phrase:
    point = view.result.stop
    if not point.count:
        return stop_line(view)
    count, time = Link("sequence-stop", point.count), view.time_to_stop
    if not view.result.unchecked:
        return sentences(Msg("sequence.stop_all", count=count, time=time), _shortfall(view))
    covered = _covered(view)
    key = "sequence.stop_after" if point.count > 1 else "sequence.stop_single"
    answer = Msg(key, count=count, total=len(view.ranked), time=time, covered=covered)
    return sentences(answer, _left_out(view), _shortfall(view))


def _left_out(view: SequenceView) -> Phrase | None:
    """An index or a criterion on elements can leave out the very subsystem that fails most."""
    rest, results = view.result.unchecked, view.result.subsystems
    if rest is None or not view.has_rates:
        return None
    share = results[rest.weakest].failure_share or 0
    if any(at_least(results[name].failure_share or 0, share) for name in view.result.order[: view.result.stop.count]):
        return None
    return Msg("sequence.weakest_left_out", rank=view.rank(rest.weakest), share=view.share(share))


def _shortfall(view: SequenceView) -> Phrase | None:
    point = view.result.stop
    if point.within_time_limit:
        return None if point.met else Msg("sequence.criteria_unmet")
    return sentences(Msg("sequence.limit_passed"), None if point.met else Msg("sequence.criteria_unmet"))


def decision(view: SequenceView) -> Phrase:
    point, table = view.result.stop, Ref("sequence-order")
    if view.description.services:
        return sentences(_planned(view), Msg("sequence.do_scheduled"), _shortfall(view))
    if not point.count:
        return sentences(Msg("sequence.order_none"), stop_line(view))
    if view.result.unchecked:
        covered = _covered(view)
        key = "sequence.decision" if point.count > 1 else "sequence.decision_single"
        order = Msg(key, table=table, count=point.count, time=view.time_to_stop, covered=covered)
    else:
        order = Msg("sequence.decision_all", table=table, time=view.time_to_stop)
    return sentences(order, _shortfall(view))


def stop_line(view: SequenceView) -> Phrase:
    point = view.result.stop
    time, limit = view.time(point.time_min), given(view.stop.time_limit or 0, MINUTES)
    if not point.count:
        nothing_fits = point.reason == "time_limit"
        line = Msg("sequence.line_nothing_fits", limit=limit) if nothing_fits else Msg("sequence.line_nothing_needed")
    elif not view.result.unchecked:
        line = Msg("sequence.line_all", time=time)
    elif not point.within_time_limit:
        line = Msg("sequence.line_mandatory", time=time)
    elif point.reason == "time_limit":
        line = Msg("sequence.line_time_limit", time=time, limit=limit)
    else:
        line = Msg("sequence.line_criteria", time=time)
    return sentences(line, _shortfall(view))
