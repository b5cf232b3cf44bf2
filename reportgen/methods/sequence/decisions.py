"""What `diff` reads of the saved result, and the decisions in it."""

from reportgen.language import Msg, Num, Text, percent, units
from reportgen.methods.decisions import Decisions, Ids, SavedModel, yes_or_no


class SavedStop(SavedModel):
    count: int
    time_min: float
    coverage: float
    met: bool


class SavedShortest(SavedModel):
    subsystems: tuple[str, ...]
    time_min: float


class SavedSequence(SavedModel):
    order: tuple[str, ...]
    stop: SavedStop
    mean_time_to_fault_min: float | None
    shortest: SavedShortest


def decisions(sequence: SavedSequence, currency: Text | None) -> Decisions:
    stop = sequence.stop
    yield Msg("diff.order"), Ids(sequence.order)
    yield Msg("diff.stop_count"), stop.count
    yield Msg("diff.checked"), Ids(tuple(sorted(sequence.order[: stop.count])))
    yield Msg("diff.stop_time"), Num(stop.time_min, units.MINUTES)
    yield Msg("diff.coverage"), percent(stop.coverage)
    yield Msg("diff.criteria_met"), yes_or_no(stop.met)
    if sequence.mean_time_to_fault_min is not None:
        yield Msg("diff.time_to_fault"), Num(sequence.mean_time_to_fault_min, units.MINUTES)
    yield Msg("diff.shortest"), Ids(tuple(sorted(sequence.shortest.subsystems)))
    yield Msg("diff.shortest_time"), Num(sequence.shortest.time_min, units.MINUTES)
