"""Task cards: each check and task once, with its steps and the cells to fill in by hand."""

from reportgen.document.blocks import Block, Figure, Notice, Paragraph, Section, SignOff, key_of
from reportgen.document.content import Headline, SectionContent
from reportgen.document.work import Job, Work, phrases
from reportgen.document.work.table import numbered, steps_table
from reportgen.language import Join, Msg, Phrase, Ref


def part(work: Work) -> SectionContent:
    """The chapter; and a line of the summary when there are checks and nothing says when to do them."""
    description = work.description
    unscheduled = description.subsystems and not description.services
    headlines = [Headline(Msg("programme.question"), Msg("programme.no_services"))] if unscheduled else []
    cards = [_card(work, job) for job in carded(work)]
    if not cards:
        return SectionContent(headlines)
    return SectionContent(headlines, [Section("cards", Msg("cards.title"), [Paragraph(_lead(work)), *cards])])


def carded(work: Work) -> list[Job]:
    """Without a programme, the policy's own chapter says all that there is to say of its work."""
    return [job for job in work.jobs if job.is_detailed and (work.results.programme or job.kind == "check")]


def _lead(work: Work) -> Phrase:
    results = work.results
    if results.programme:
        order = Msg("cards.lead_scheduled", table=Ref("programme-schedule"))
    else:
        order = Msg("cards.lead_ranked", section=Ref("sequence")) if results.sequence else Msg("cards.lead_listed")
    is_apart = not results.programme and any(job.kind == "inspection" for job in work.jobs)
    thresholds = Msg("cards.thresholds", section=Ref("policy")) if is_apart else None
    return phrases.sentences([order, Msg("cards.lead"), Msg("cards.on_failure"), thresholds])


def _standing(work: Work, job: Job) -> Phrase | None:
    """When the job is done: by the schedule, or else by its place against the stopping line."""
    if job.operation and (work.description.services or job.kind != "check"):
        return Msg("cards.when", when=phrases.when(work, job.operation))
    if work.description.services:
        return Msg("cards.unscheduled")
    sequence, rank = work.results.sequence, work.number(job)
    if not sequence:
        return None
    if rank > sequence.stop.count:
        return Msg("cards.past_the_stop")
    if rank == sequence.stop.count < len(sequence.order):
        return Msg("cards.last_before_the_stop")
    return Msg("cards.mandatory") if work.tree.subsystems[job.id].mandatory else None


def _card(work: Work, job: Job) -> Section:
    key, number = work.card_key(job), work.number(job)
    facts = [_standing(work, job), *phrases.facts(work, job)]
    if job.instruments:
        facts.append(Msg("cards.instruments", names=Join((work.instruments[id].name for id in job.instruments), "; ")))
    if work.inspection and job.kind == "check" and any(line.inspects for line in job.lines):
        when = phrases.when(work, work.inspection)
        if job.operation is None or when != phrases.when(work, job.operation) or not work.description.services:
            facts.append(Msg("cards.thresholds_when", when=when))
    blocks: list[Block] = [Paragraph(phrases.sentences(facts))] if any(facts) else []
    if job.picture:
        blocks.append(Figure(f"{key}-picture", job.name, job.picture, job.name))
    blocks += (Notice(note.level, note.text) for note in job.safety)
    # A task with no steps would only repeat its heading.
    if job.kind != "task" or work.tasks[job.id].steps:
        blocks.append(steps_table(work, f"{key}-steps", Msg("cards.caption", rank=number), numbered(job.lines)))
    if not work.results.programme:
        labels = [Msg("cards.serial"), Msg("cards.date"), Msg("cards.performer"), Msg("cards.inspector")]
        blocks.append(SignOff(labels, key_of("signed", job.id)))
    return Section(key, Msg("cards.heading", rank=number, name=job.name), blocks, "together")
