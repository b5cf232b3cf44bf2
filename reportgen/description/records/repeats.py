"""One asset on several rows: the readings of its meter at each renewal, or its state at each inspection."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from reportgen.description.reading import Unreadable
from reportgen.description.records.doubts import unsettled
from reportgen.description.records.layout import RecordLayout
from reportgen.description.records.observations import Observation
from reportgen.description.tables.headers import speaks_of
from reportgen.description.tables.table import SheetColumn, SourceTable
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg, Num

Histories = list[list[Observation]]
# Two-sided, at 5 %.
_TREND_LIMIT = 1.96
_FEWEST_FOR_TREND = 4


def as_lives(
    table: SourceTable, layout: RecordLayout, seen: list[Observation], cumulative: bool | None
) -> list[Observation]:
    """Ages that grow along each asset's rows are cumulative when all assets end running, or when the user says so."""
    if "inspected" in layout and "id" in layout and "failures" not in layout:
        return [_bracketed(history) for history in _histories(seen, layout["id"])]
    if cumulative is False:
        return seen
    if "id" not in layout and (unnamed := _unnamed_asset(table, layout, seen)):
        if cumulative:
            layout["id"] = unnamed
        elif all(map(_ends_running, _histories(seen, unnamed))):
            raise unsettled(table, unnamed, ["id"])
    asset = layout.get("id")
    if cumulative and asset is None and _in_order(seen) not in (seen, seen[::-1]):
        raise Unreadable(Msg("logs.cumulative_needs_id"))
    histories = _histories(seen, asset) if asset else [seen]
    if not cumulative:
        meter = layout["time"] if "time" in layout and speaks_of(layout["time"].header, "meter") else None
        if not (doubted := asset or meter) or not _could_be_cumulative(histories):
            return seen
        # One name over failed and running rows in any mixture is more likely that of a model.
        is_one_name = len(histories) == 1 and sum(not each.failed for each in seen) > 1
        if asset is None or is_one_name or not all(map(_ends_running, histories)):
            _warn_of_both(table, doubted, histories)
            return seen
    return _gaps(table, asset or next(iter(layout.values())), [_in_order(history) for history in histories])


def laplace_statistic(histories: Histories) -> float | None:
    """U = Σ(t − (S + T)/2) / √(Σ(T − S)²/12), over the failures t of assets that were watched from S to T.

    With no trend it is standard normal. A failure that ends a history is not counted, since it sets T.
    """
    offsets, variance = [], 0.0
    for *earlier, last in histories:
        start = (earlier or [last])[0].entry
        failures = [each.time for each in earlier if each.failed]
        offsets += [time - (start + last.time) / 2 for time in failures]
        variance += len(failures) * (last.time - start) ** 2 / 12
    return math.fsum(offsets) / math.sqrt(variance) if len(offsets) >= _FEWEST_FOR_TREND and variance else None


def _histories(seen: list[Observation], asset: SheetColumn) -> Histories:
    """A row without a name belongs to the asset above it, as under a merged cell."""
    by_asset: dict[str, list[Observation]] = {}
    name = ""
    for each in seen:
        name = tidy(each.row.text(asset.number)) or name
        by_asset.setdefault(name, []).append(each)
    return list(by_asset.values())


def _unnamed_asset(table: SourceTable, layout: RecordLayout, seen: list[Observation]) -> SheetColumn | None:
    """An unread column along whose values the times grow. It could name the assets, or only sort a test's groups."""
    for column in table.columns.values():
        is_unread = column not in layout.values() and column.number not in table.selection.settled
        if is_unread and column.role in (None, "label", "number") and not speaks_of(column.header, "group"):
            may_group = 1 < len(column.values) <= len(seen) / 2 and "" not in column.texts
            if may_group and _in_order(seen) != seen and _could_be_cumulative(_histories(seen, column)):
                return column
    return None


def _in_order(history: list[Observation]) -> list[Observation]:
    return sorted(history, key=lambda each: (each.time, not each.failed))


def _ends_running(history: list[Observation]) -> bool:
    """Running rows at one time are rather the survivors of a sorted list of like units."""
    running = [each.time for each in history if not each.failed]
    return not _in_order(history)[-1].failed and len(set(running)) == len(running)


def _could_be_cumulative(histories: Histories) -> bool:
    """Whether some asset repeats, and the times of each run one way, as in a log kept oldest or newest first."""
    if all(len(history) == 1 for history in histories):
        return False
    if any(each.count != 1 for history in histories for each in history):
        return False
    ordered = [_in_order(history) for history in histories]
    if any(one.time == other.time and other.failed for history in ordered for one, other in pairwise(history)):
        return False
    return histories in (ordered, [history[::-1] for history in ordered])


def _gaps(table: SourceTable, asset: SheetColumn, histories: Histories) -> list[Observation]:
    table.note("logs.note_gaps")
    statistic = laplace_statistic(histories)
    if statistic is not None and abs(statistic) > _TREND_LIMIT:
        key = "logs.trend_worse" if statistic > 0 else "logs.trend_better"
        table.warn(key, asset, statistic=Num(statistic, digits=3))
    return [gap for history in histories for gap in _gaps_of(table, asset, history)]


def _gaps_of(table: SourceTable, asset: SheetColumn, history: list[Observation]) -> Iterator[Observation]:
    renewed = 0.0
    for each in history:
        if each.count != 1:
            table.error(Msg("logs.cumulative_counts"), each.row, asset)
        elif each.time == renewed and each.failed:
            table.error(Msg("logs.same_reading"), each.row, asset)
        last, entry = max(each.last - renewed, 0.0), max(each.entry - renewed, 0.0)
        yield replace(each, last=last, time=each.time - renewed, entry=entry)
        renewed = each.time


def _warn_of_both(table: SourceTable, asset: SheetColumn, histories: Histories) -> None:
    failures = max(1, sum(each.failed for history in histories for each in history))
    as_typed = math.fsum(each.time for history in histories for each in history) / failures
    as_gaps = math.fsum(max(each.time for each in history) for history in histories) / failures
    yes, no = ("cumulative: true", "cumulative: false") if table.source.key else ("--cumulative", "--no-cumulative")
    table.warn("logs.may_be_cumulative", asset, lives=Num(as_typed), gaps=Num(as_gaps), yes=yes, no=no)


def _bracketed(inspections: list[Observation]) -> Observation:
    """A unit failed between the last inspection that found it working and the first that did not."""
    found = min((each for each in inspections if each.failed), key=lambda each: each.time, default=None)
    if found is None:
        return max(inspections, key=lambda each: each.time)
    return replace(found, last=max((each.time for each in inspections if each.time < found.time), default=0.0))
