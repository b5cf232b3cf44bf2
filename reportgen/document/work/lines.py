"""A step of the plan as a line of a card: its action, what passes, and its remedy."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.description.models import SafetyNote
from reportgen.document.work import limits
from reportgen.document.work.periods import span
from reportgen.language import Join, Msg, Phrase, Strong, Text
from reportgen.plan import PlanPart, Threshold, WorkStep


@dataclass(frozen=True)
class Line:
    """`ids` name it for good. It has a blank for each of `readings`, or a tick box when that is 0."""

    ids: tuple[str | int, ...]
    action: Phrase
    requirement: Phrase | None = None
    instrument: str | None = None
    on_deviation: Phrase | None = None
    readings: int = 0
    safety: Sequence[SafetyNote] = ()
    # None for a line that only a sheet asks for.
    step: WorkStep | None = None


def line_of(step: WorkStep) -> Line:
    said, what = limits.requirement(step), action(step)
    if step.kind.startswith("renewal") and step.remedy:
        what = Join([what, Msg("cards.as_for_a_repair", remedy=step.remedy)], "\n")
    return Line(step.key, what, said, step.instrument, on_deviation(step), step.readings, step.safety, step)


def action(step: WorkStep) -> Phrase:
    if step.action or step.part is None:
        return step.action or Msg("cards.whole_check")
    part = step.part
    match step.kind:
        case "hidden":
            return Msg("cards.check_hidden", name=part.name, count=part.count)
        case "wear":
            return Msg("cards.measure" if step.wear else "cards.judge_wear", name=part.name)
        case "renewal":
            return Msg("cards.renew", name=numbered_name(part), count=part.count)
    key = "cards.renew_by_age" if step.kind == "renewal_by_age" else "cards.renew_at_age"
    return Msg(key, name=numbered_name(part), age=span(step.age_h or 0))


def remedy(step: WorkStep) -> Phrase | None:
    """What to do when it fails, without the part's number."""
    return step.remedy or (Msg("cards.replace", name=step.part.name) if step.part else None)


def on_deviation(step: WorkStep) -> Phrase | None:
    """What to do with a unit that is past its threshold, and with one that has failed."""
    part, threshold, if_failed = step.part, step.threshold, remedy(step)
    if step.kind.startswith("renewal"):
        return None
    ban = [Strong(Msg("cards.critical"))] * step.critical
    is_one = threshold is None or threshold.reading == threshold.failure_limit
    if part is None or threshold is None or is_one or (threshold.remedy == "as_failure" and not ban):
        if_failed = numbered_remedy(if_failed, part) if part and if_failed else if_failed
        return Join([*ban, *filter(None, [if_failed])], "\n") if ban else if_failed
    worn = _if_worn(step, part, threshold)
    if threshold.remedy == "restore":
        if_failed = numbered_remedy(if_failed or "", part)
    elif not _holds_number(if_failed or "", part):
        worn = numbered_remedy(worn, part)
    failed = Join([*ban, if_failed or ""], " ")
    return Join([_branch(limits.worn(step), worn), _branch(Msg("cards.past_limit"), failed)], "\n")


def _if_worn(step: WorkStep, part: PlanPart, threshold: Threshold) -> Phrase:
    """A user's remedy for a failure may hold precautions, which a worn unit needs just as much."""
    if threshold.remedy == "restore":
        return Msg("cards.restore_with_care" if step.remedy else "cards.restore")
    return threshold.action or (Msg("cards.replace_with_care") if step.remedy else Msg("cards.replace", name=part.name))


def _branch(condition: Phrase, remedy: Phrase) -> Phrase:
    return Join([Strong(Join([condition, ":"], "")), remedy], " ")


def with_number(name: Phrase, part_number: str | None) -> Phrase:
    return Msg("cards.with_part_number", name=name, number=part_number) if part_number else name


def numbered_name(part: PlanPart) -> Phrase:
    return with_number(part.name, part.part_number)


def numbered_remedy(remedy: Phrase, part: PlanPart) -> Phrase:
    """A user's words may end in anything, so the number stands apart from them."""
    if not part.part_number or _holds_number(remedy, part):
        return remedy
    if isinstance(remedy, Text):
        return Join([remedy, Msg("cards.spare", number=part.part_number)], "\n")
    return with_number(remedy, part.part_number)


def _holds_number(remedy: Phrase, part: PlanPart) -> bool:
    """The user's own words may give the part's number already."""
    if not part.part_number or not isinstance(remedy, Text):
        return False
    return all(re.search(rf"(?<![\w-]){re.escape(part.part_number)}(?![\w-])", words) for words in remedy.versions)
