"""Task cards: each check and task once, with its steps. Without a schedule's checklists, a card is itself filled in."""

from reportgen.document.blocks import Block, Figure, Notice, Paragraph, Section, SignOff, key_of
from reportgen.document.work import Work, phrases, timing
from reportgen.document.work.table import numbered, steps_table
from reportgen.language import Join, Msg, Phrase, Ref
from reportgen.plan import Job

_MOST_SERVICES_NAMED = 5


def chapters(work: Work) -> list[Section]:
    cards = [_card(work, job) for job in work.carded]
    return [Section("cards", Msg("cards.title"), [Paragraph(_lead(work)), *cards])] if cards else []


def _lead(work: Work) -> Phrase:
    results = work.results
    if results.programme:
        order = Msg("cards.lead_scheduled", table=Ref("programme-schedule"))
    else:
        order = Msg("cards.lead_ranked", section=Ref("sequence")) if results.sequence else Msg("cards.lead_listed")
    is_apart = not results.programme and any(job.kind == "inspection" for job in work.jobs)
    thresholds = Msg("cards.thresholds", section=Ref("policy")) if is_apart else None
    return phrases.sentences(
        [order, None if results.programme else Msg("cards.lead"), Msg("cards.on_failure"), thresholds]
    )


def _standing(work: Work, job: Job) -> Phrase | None:
    """When the job is done: by the schedule, or else by its place against the stopping line."""
    if job.schedule and job.schedule.service and job.schedule.is_routine:
        at = [each.name for each in work.plan.services.values() if job.number in {it.number for it in each.operations}]
        if 0 < len(at) <= _MOST_SERVICES_NAMED:
            return Msg("cards.at_services", names=Join(filter(None, at), "; "))
    if job.schedule and (work.description.services or job.kind != "check"):
        return timing.sentence("cards.when", when=phrases.when(work, job.schedule))
    if work.description.services:
        return Msg("cards.unscheduled")
    sequence, rank = work.results.sequence, job.number
    if not sequence:
        return None
    if rank > sequence.stop.count:
        return Msg("cards.past_the_stop")
    if rank == sequence.stop.count < len(sequence.order):
        return Msg("cards.last_before_the_stop")
    return Msg("cards.mandatory") if work.tree.subsystems[job.id].mandatory else None


def _card(work: Work, job: Job) -> Section:
    key, number, name = work.card_key(job), job.number, work.name(job)
    facts = [_standing(work, job), *phrases.facts(work, job)]
    facts += phrases.other_instruments(work, job)
    if work.plan.inspection and job.kind == "check" and job.inspects:
        when = phrases.when(work, work.plan.inspection)
        if job.schedule is None or when != phrases.when(work, job.schedule) or not work.description.services:
            facts.append(Msg("cards.thresholds_when", when=when))
    blocks: list[Block] = [Paragraph(phrases.sentences(facts))] if any(facts) else []
    if picture := work.picture(job):
        blocks.append(Figure(f"{key}-picture", name, picture, name))
    blocks += (Notice(note.level, note.text) for note in job.safety)
    entries = numbered(job.steps, prefix=f"{number}.")
    blocks.append(steps_table(work, f"{key}-steps", None, entries, is_filled_in=not work.results.programme))
    if not work.results.programme:
        labels = [Msg("cards.serial"), Msg("cards.date"), Msg("cards.performer"), Msg("cards.inspector")]
        blocks.append(SignOff(labels, key_of("signed", job.id)))
    return Section(key, Msg("cards.heading", rank=number, name=name), blocks, "together")
