"""Task cards: each subsystem's operations in the order of checking, with cells to fill in by hand."""

from collections.abc import Mapping

from reportgen.description.models import Subsystem, TaskStep
from reportgen.document.blocks import (
    Band,
    Block,
    Column,
    Figure,
    Notice,
    Paragraph,
    Row,
    Section,
    SignOff,
    Table,
    key_of,
)
from reportgen.document.safety import instruments_of
from reportgen.language import Join, Msg, Phrase, Ref, Strong, Text, given
from reportgen.language.units import MINUTES
from reportgen.methods.calculation import Results

_COLUMNS = (
    Column(Msg("cards.number"), "center", 0.4),
    Column(Msg("cards.operation"), "left", 3),
    Column(Msg("cards.requirement"), "left", 2.2),
    Column(Msg("cards.instrument"), "left", 1.7),
    Column(Msg("cards.on_deviation"), "left", 2.3),
    Column(Msg("cards.reading"), "left", 1.2),
    Column(Msg("cards.signature"), "left", 1),
)


def ranked_subsystems(results: Results) -> list[Subsystem]:
    by_id = {subsystem.id: subsystem for subsystem in results.description.subsystems}
    return [by_id[subsystem_id] for subsystem_id in (results.sequence.order if results.sequence else by_id)]


def chapter(results: Results) -> Section | None:
    instruments = {instrument.id: instrument.name for instrument in results.description.instruments}
    cards = [
        _card(rank, subsystem, _standing(results, rank, subsystem), instruments)
        for rank, subsystem in enumerate(ranked_subsystems(results), 1)
        if subsystem.steps or subsystem.safety or (subsystem.picture and subsystem.picture.data)
    ]
    if not cards:
        return None
    lead = Msg("cards.lead_ranked", section=Ref("sequence")) if results.sequence else Msg("cards.lead_listed")
    sentences = [lead, Msg("cards.lead")]
    if results.policy and results.policy.ordered.strategy == "condition":
        sentences.append(Msg("cards.thresholds", section=Ref("policy")))
    return Section("cards", Msg("cards.title"), [Paragraph(Join(sentences, " ")), *cards])


def _standing(results: Results, rank: int, subsystem: Subsystem) -> Phrase | None:
    if not results.sequence:
        return None
    if rank > results.sequence.stop.count:
        return Msg("cards.past_the_stop")
    if rank == results.sequence.stop.count < len(results.sequence.order):
        return Msg("cards.last_before_the_stop")
    return Msg("cards.mandatory") if subsystem.mandatory else None


def _card(rank: int, subsystem: Subsystem, standing: Phrase | None, instruments: Mapping[str, Text]) -> Section:
    key = f"card-{rank}"
    facts: list[Phrase] = [] if standing is None else [standing]
    if subsystem.check_time is not None:
        facts.append(Msg("cards.duration", time=given(subsystem.check_time, MINUTES)))
    if needed := instruments_of(subsystem):
        facts.append(Msg("cards.instruments", names=Join((instruments[name] for name in needed), "; ")))
    blocks: list[Block] = [Paragraph(Join(facts, " "))] if facts else []
    if subsystem.picture and subsystem.picture.data:
        blocks.append(Figure(f"{key}-picture", subsystem.name, subsystem.picture, subsystem.name))
    blocks += (Notice(note.level, note.text) for note in subsystem.safety)
    rows: list[Row | Band] = []
    for number, step in enumerate(subsystem.steps, 1):
        rows += (Band(note.level, Msg("cards.for_step", number=number, text=note.text)) for note in step.safety)
        instrument = instruments[step.instrument] if step.instrument else "–"
        cells: list[Phrase] = [number, step.action, requirement(step), instrument, step.on_deviation or "–", "", ""]
        rows.append(Row(cells, "writable", key_of("step", subsystem.id, number)))
    if not rows:
        rows.append(
            Row([1, Msg("cards.whole_check"), "–", "–", "–", "", ""], "writable", key_of("step", subsystem.id, 1))
        )
    blocks.append(Table(f"{key}-steps", Msg("cards.caption", rank=rank), _COLUMNS, rows))
    blocks.append(SignOff([Msg("cards.serial"), Msg("cards.date"), Msg("cards.performer"), Msg("cards.inspector")]))
    return Section(key, Msg("cards.heading", rank=rank, name=subsystem.name), blocks, "together")


def requirement(step: TaskStep) -> Phrase:
    """The parameter and its limits, each number as it was typed."""
    limits: Phrase | None = None
    if step.min is not None and step.max is not None:
        limits = Msg("cards.between", low=given(step.min), high=given(step.max, step.unit))
    elif step.min is not None:
        limits = Msg("cards.at_least", low=given(step.min, step.unit))
    elif step.max is not None:
        limits = Msg("cards.at_most", high=given(step.max, step.unit))
    nominal = None if step.nominal is None else given(step.nominal, step.unit)
    value: Phrase | None
    if limits and nominal:
        value = Msg("cards.with_nominal", limits=Strong(limits), nominal=nominal)
    else:
        value = Strong(only) if (only := limits or nominal) else None
    if step.parameter and not value and step.unit:
        return Join([step.parameter, step.unit])
    return Join(pieces, ": ") if (pieces := [piece for piece in (step.parameter, value) if piece]) else "–"
