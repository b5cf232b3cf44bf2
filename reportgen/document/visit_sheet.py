"""One visit of the plan in words and with its steps numbered: what the printed checklist and the form both show."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from reportgen.description.equipment.clocks import meters_of
from reportgen.description.models import SafetyNote
from reportgen.document import sequence
from reportgen.document.programme.services import conditions
from reportgen.document.work import Work, phrases, stages
from reportgen.document.work.lines import Line, line_of
from reportgen.document.work.table import Numbered
from reportgen.language import Join, Msg, Phrase, Strong
from reportgen.plan import Job, Visit
from reportgen.plan.steps import Stage


@dataclass(frozen=True)
class StepGroup:
    """A job or a stage. With no `heading` it is only a name, which its one step gives."""

    of: Job | Stage
    heading: Phrase | None
    steps: Sequence[Numbered]
    safety: Sequence[SafetyNote] = ()


@dataclass(frozen=True)
class VisitSheet:
    """`scope` sets its keys apart. The `stop_line` stands after `visit.planned` of the groups."""

    visit: Visit
    scope: tuple[str, ...]
    title: Phrase
    lead: Phrase | None
    safety: Sequence[SafetyNote]
    groups: Sequence[StepGroup]
    stop_line: Phrase | None


def visit_sheet(work: Work, visit: Visit) -> VisitSheet:
    groups = [
        _of_stage(work, each, visit) if isinstance(each, Stage) else _of_job(work, each)
        for each in work.plan.work_at(visit)
    ]
    ranked = work.results.sequence if visit.planned is not None else None
    stop_line = sequence.stop_line(work.description, ranked) if ranked else None
    safety = list(dict.fromkeys([*work.description.safety, *visit.safety]))
    return VisitSheet(visit, *_heading(work, visit), safety, groups, stop_line)


def _heading(work: Work, visit: Visit) -> tuple[tuple[str, ...], Phrase, Phrase | None]:
    """What sets its keys apart, its title, and its opening paragraph."""
    how = [None if stages.is_in_order(visit) else Msg("work.top_down"), stages.for_repairs(work.plan, visit)]
    if visit.name:
        return ("service", visit.id), visit.name, phrases.sentences([*conditions(work, visit.id), *how])
    if visit.kind == "checks":
        is_cut = visit.planned is not None and visit.planned < len(visit.operations)
        return ("checks",), Msg("card.checks"), Msg("card.how") if is_cut else None
    schedule = work.plan.jobs_at(visit)[0].schedule
    assert schedule
    title = visit.when or Msg("card.apart", when=phrases.when(work, schedule))
    return ("apart", visit.id), title, phrases.sentences(how) if any(how) else None


def _of_stage(work: Work, stage: Stage, visit: Visit) -> StepGroup:
    # A step may come twice in a visit, and two services' steps may share an id.
    earlier = visit.stages[: visit.stages.index(stage)]
    taken = {step.key for each in earlier for step in each.steps}
    lines = (
        replace(it, ids=(*it.ids, "again", len(earlier))) if it.ids in taken else it for it in map(line_of, stage.steps)
    )
    steps = [Numbered(stages.step_number(stage, place), line) for place, line in enumerate(lines)]
    heading: Phrase = Strong(stages.title(stage))
    done = work.plan.jobs_at(visit)[: stage.before]
    if stage.field == "close_up" and any(step.critical for job in done for step in job.steps):
        heading = Join([heading, Msg("work.only_if_fit")], ". ")
    return StepGroup(stage, heading, steps)


def _of_job(work: Work, job: Job) -> StepGroup:
    """A job that is only a name takes one row. Any other has a heading, and its steps are numbered within it."""
    name = work.full_name(job) if work.description.services else work.name(job)
    number, lines = job.number, list(map(line_of, job.steps))
    facts = [*_occasion(work, job), *phrases.facts(work, job), *phrases.other_instruments(work, job)]
    if work.picture(job):
        facts.append(Msg("card.see_picture"))
    if job.is_occasional:
        own = f"{number}.1–{number}.{len(lines)}" if len(lines) > 1 else f"{number}.1"
        ask = Msg("card.last_done", steps=own, count=len(lines))
        lines.insert(0, Line(("last-done", job.kind, job.id), ask, readings=1))
    elif not job.has_card:
        action = Join([Strong(name), phrases.sentences(facts)], ". ") if facts else Strong(name)
        return StepGroup(job, None, [Numbered(Strong(number), replace(lines[0], action=action))])
    heading = Join([Strong(Join([number, name], ". ")), *([phrases.sentences(facts)] if facts else [])], ". ")
    steps = [Numbered(f"{number}.{place}", line) for place, line in enumerate(lines, 0 if job.is_occasional else 1)]
    return StepGroup(job, heading, steps, job.safety)


def _occasion(work: Work, job: Job) -> Iterator[Phrase]:
    if job.schedule and job.is_occasional:
        yield Msg("card.only_when", when=phrases.when(work, job.schedule))
    elif (inspection := work.plan.inspection) and inspection.every > 1 and job.inspects:
        yield Msg("cards.thresholds_when", when=phrases.when(work, inspection))


def meter_labels(work: Work) -> dict[str, Phrase]:
    """Of the meters that are read at each visit."""
    return {each: Msg("card.meter" if each == "h" else f"card.meter_{each}") for each in meters_of(work.description)}
