"""Tables that count, in each row, the units that had not failed beside those that had."""

from dataclasses import replace
from itertools import pairwise

from reportgen.description.records.layout import RecordLayout
from reportgen.description.records.observations import Observation, RowReader
from reportgen.description.tables.headers import speaks_of
from reportgen.description.tables.table import SourceTable
from reportgen.language import Msg


def with_survivors(
    table: SourceTable, layout: RecordLayout, reader: RowReader, failures: list[Observation]
) -> list[Observation]:
    """`failures` has one entry for each row. The units that left observation unfailed are added at each row's age."""
    name = next((name for name in ("tested", "at_risk", "survivors") if name in layout), "failures")
    counts = [reader.count(each.row, name) for each in failures]
    failed = totals = [each.count for each in failures]
    is_cumulative = speaks_of(layout["failures"].header, "cumulative")
    if is_cumulative:
        failed = [now - before for before, now in pairwise([0, *totals])]
    is_one_batch = True
    if name == "failures":
        left = [0] * len(failed)
    elif name == "tested" and is_cumulative:
        left = [*[0] * (len(failed) - 1), counts[-1] - totals[-1]]
    elif name == "tested":
        left, is_one_batch = [count - failing for count, failing in zip(counts, failed, strict=True)], False
    elif name == "survivors" and not _are_still_at_risk(counts, failed, layout):
        left, is_one_batch = counts, is_cumulative or speaks_of(layout[name].header, "left_observation")
        _warn_if_inspected(table, layout)
    else:
        at_risk = [count + failing * (name == "survivors") for count, failing in zip(counts, failed, strict=True)]
        left = [now - failing - later for now, failing, later in zip(at_risk, failed, [*at_risk[1:], 0], strict=True)]
        table.note("logs.note_life_table")
    failures = [replace(each, count=count) for each, count in zip(failures, failed, strict=True)]
    if is_one_batch and "inspected" in layout:
        table.note("logs.note_readouts")
        earlier = {later: time for time, later in pairwise(sorted({0.0, *(each.time for each in failures)}))}
        failures = [replace(each, last=earlier.get(each.time, 0.0)) for each in failures]
    running = []
    for each, count in zip(failures, left, strict=True):
        if min(count, each.count) < 0:
            table.error(Msg("logs.counts_disagree"), each.row, layout[name])
        running.append(replace(each, last=each.time, failed=False, count=count, cause=""))
    return [*failures, *running]


def _are_still_at_risk(survivors: list[int], failed: list[int], layout: RecordLayout) -> bool:
    """Whether they are one batch, followed from row to row: it shrinks by the failures, and mostly by no more."""
    if (
        speaks_of(layout["survivors"].header, "left_observation")
        and "running" not in layout["survivors"].header.casefold()
    ):
        return False
    lost = [
        earlier - later - failing for (earlier, later), failing in zip(pairwise(survivors), failed[1:], strict=True)
    ]
    return len(lost) > 1 and min(lost) >= 0 and 2 * lost.count(0) >= len(lost)


def _warn_if_inspected(table: SourceTable, layout: RecordLayout) -> None:
    time = layout.get("time")
    is_settled = "lower" in layout or speaks_of(layout["survivors"].header, "left_observation")
    if time and not is_settled and time.number not in table.selection.settled:
        table.warn("logs.may_be_inspected", time, setting=table.choosing(inspected=time))
