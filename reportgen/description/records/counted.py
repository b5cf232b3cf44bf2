"""Tables that count, in each row, the units that had not failed beside those that had."""

from dataclasses import replace
from itertools import pairwise

from reportgen.description.reading import shown
from reportgen.description.records import names
from reportgen.description.records.layout import Layout
from reportgen.description.records.observations import Observation, RowReader
from reportgen.description.records.table import Table
from reportgen.language import Msg


def with_survivors(table: Table, layout: Layout, reader: RowReader, failures: list[Observation]) -> list[Observation]:
    """`failures` has one entry for each row. The units that left observation unfailed are added at each row's age."""
    name = next((name for name in ("tested", "at_risk", "survivors") if name in layout), None)
    if name is None:
        return failures
    counts = [reader.count(each.row, name) for each in failures]
    failed = [each.count for each in failures]
    if name == "survivors" and not _are_still_at_risk(counts, failed, layout):
        left = counts
        _warn_if_inspected(table, layout)
    elif name == "tested":
        left = [count - failing for count, failing in zip(counts, failed, strict=True)]
    else:
        at_risk = (
            counts if name == "at_risk" else [count + failing for count, failing in zip(counts, failed, strict=True)]
        )
        left = [now - failing - later for now, failing, later in zip(at_risk, failed, [*at_risk[1:], 0], strict=True)]
        table.notes.append(Msg("logs.note_life_table"))
    running = []
    for each, count in zip(failures, left, strict=True):
        if count < 0:
            table.error(Msg("logs.counts_disagree"), each.row, layout[name])
        running.append(replace(each, last=each.time, failed=False, count=count, cause=""))
    return [*failures, *running]


def _are_still_at_risk(survivors: list[int], failed: list[int], layout: Layout) -> bool:
    """Whether they are one batch, followed from row to row: it shrinks by the failures, and mostly by no more."""
    if names.speaks_of_censoring(layout["survivors"].header) and "running" not in layout["survivors"].header.casefold():
        return False
    lost = [
        earlier - later - failing for (earlier, later), failing in zip(pairwise(survivors), failed[1:], strict=True)
    ]
    return len(lost) > 1 and min(lost) >= 0 and 2 * lost.count(0) >= len(lost)


def _warn_if_inspected(table: Table, layout: Layout) -> None:
    if "time" in layout and "lower" not in layout and not names.speaks_of_censoring(layout["survivors"].header):
        time = layout["time"]
        if time.number not in table.selection.settled:
            message = Msg("logs.may_be_inspected", text=shown(time.header), setting=table.setting(inspected=time))
            table.warn(message, time)
