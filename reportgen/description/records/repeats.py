"""One asset on several rows: the readings of its meter at each renewal, or its state at each inspection."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from statistics import fmean

from reportgen.description.reading import Unreadable
from reportgen.description.records.doubts import unsettled
from reportgen.description.records.layout import RecordLayout
from reportgen.description.records.observations import Observation
from reportgen.description.tables.headers import speaks_of
from reportgen.description.tables.table import SheetColumn, SourceTable
from reportgen.description.tables.vocabulary import pattern
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg, Num

Histories = list[list[Observation]]
# Two-sided, at 5 %.
_TREND_LIMIT = 1.96
_MANY_TIMES = 4
_FEWEST_FOR_TREND = 4


def as_lives(
    table: SourceTable,
    layout: RecordLayout,
    seen: list[Observation],
    cumulative: bool | None,
    ends: dict[str, float] | None,
) -> list[Observation]:
    """Ages that grow along each asset's rows are cumulative when all assets end running, or when the user says so.

    `ends` are given for dates, and for a meter that the dates prove: the last time at which each asset is known to run.
    """
    if ends is not None:
        return _between_renewals(table, layout, seen, cumulative, ends)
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
        if meter and asset and _starts_late(histories):
            return _between_renewals(table, layout, seen, cumulative, {})
        if asset is None or is_one_name or not all(map(_ends_running, histories)):
            _warn_of_both(table, doubted, histories)
            return seen
    if asset and histories[2:] and _starts_late(histories):
        table.warn("logs.first_spans", asset)
        return _between_renewals(table, layout, seen, cumulative, {})
    return _gaps(table, asset or next(iter(layout.values())), [_in_order(history) for history in histories])


def _between_renewals(
    table: SourceTable, layout: RecordLayout, seen: list[Observation], cumulative: bool | None, ends: dict[str, float]
) -> list[Observation]:
    """A part's age at an asset's first row is unknown, unless the meter is shown to have been new with it."""
    asset, time = layout.get("id"), layout.get("time") or layout["failure_date"]
    histories = {name: _in_order(each) for name, each in _by_asset(seen, asset).items()}
    all_of = list(histories.values())
    is_from_new = "time" in layout and (cumulative or all(map(_ends_running, all_of))) and not _starts_late(all_of)
    for name, history in histories.items():
        last = history[-1]
        is_renewed = last.failed or any(pattern("planned").match(tidy(cell.text)) for cell in last.row.cells.values())
        if is_renewed and ends.get(name, 0) > last.time:
            history.append(Observation(last.row, ends[name], ends[name], False))
        if not is_from_new:
            start = history.pop(0).time
            history[:] = [
                replace(each, last=max(each.last - start, 0), time=each.time - start, entry=0) for each in history
            ]
    # Laplace's test knows nothing of planned renewals.
    has_planned = any(not each.failed for history in all_of for each in history[:-1])
    gaps = _gaps(table, asset or time, list(filter(None, all_of)), tests_trend=not has_planned)
    if not is_from_new:
        table.note("logs.note_first_span")
    return gaps


def _starts_late(histories: Histories) -> bool:
    """Whether the first readings pass the gaps after them many times over."""
    repeated = [_in_order(history) for history in histories if history[1:]]
    failures = sum(each.failed for history in repeated for each in history[1:])
    later = math.fsum(history[-1].time - history[0].time for history in repeated)
    return failures > 2 and fmean(history[0].time for history in repeated) > _MANY_TIMES * later / failures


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
    return list(_by_asset(seen, asset).values())


def _by_asset(seen: list[Observation], asset: SheetColumn | None) -> dict[str, list[Observation]]:
    """A row without a name belongs to the asset above it, as under a merged cell."""
    by_asset: dict[str, list[Observation]] = {}
    name = ""
    for each in seen:
        name = tidy(each.row.text(asset.number)) or name if asset else ""
        by_asset.setdefault(name, []).append(each)
    return by_asset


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
    has_ties = any(one.time == other.time and other.failed for history in ordered for one, other in pairwise(history))
    if has_ties and not (histories[2:] and all(map(_ends_running, histories))):
        return False
    return histories in (ordered, [history[::-1] for history in ordered])


def _gaps(table: SourceTable, asset: SheetColumn, histories: Histories, tests_trend: bool = True) -> list[Observation]:
    table.note("logs.note_gaps")
    statistic = laplace_statistic(histories)
    if tests_trend and statistic is not None and abs(statistic) > _TREND_LIMIT:
        key = "logs.trend_worse" if statistic > 0 else "logs.trend_better"
        table.warn(key, asset, statistic=Num(statistic, digits=3))
    is_alone = len(histories) == 1 and asset.content != "dates" and asset.role != "id"
    return [gap for history in histories for gap in _gaps_of(table, asset, history, is_alone)]


def _gaps_of(
    table: SourceTable, asset: SheetColumn, history: list[Observation], is_alone: bool
) -> Iterator[Observation]:
    renewed = 0.0
    for each in history:
        if each.count != 1:
            table.error(Msg("logs.cumulative_counts"), each.row, asset)
        elif each.time == renewed and each.failed:
            # Two orders for one asset at one moment are one failure; with no other asset, a list of lives is likelier.
            if is_alone:
                table.error(Msg("logs.same_reading"), each.row, asset)
            each = replace(each, count=0)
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
