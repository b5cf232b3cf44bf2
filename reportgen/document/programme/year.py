"""A year's plan: the months in which the services fall, and the work that falls in later years."""

import math
from collections.abc import Iterator

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.blocks import Block, Column, Items, Paragraph, Row, Table
from reportgen.document.work import Work, periods
from reportgen.document.work.periods import HOURS_A_MONTH
from reportgen.language import Join, Msg, Phrase, Ref
from reportgen.methods.programme import Programme
from reportgen.methods.programme.dates import service_dates
from reportgen.methods.thresholds import at_least, at_most


def plan(work: Work, programme: Programme) -> Iterator[Block]:
    """Work that is done more than once a month is named, and not dated."""
    intervals = {id: each.interval_h for id, each in programme.services.items()}
    dated = service_dates(
        {id: hours for id, hours in intervals.items() if at_least(hours, HOURS_A_MONTH)}, HOURS_A_YEAR
    )
    due: dict[int, list[Phrase]] = {}
    for hours, id in dated:
        due.setdefault(_month(hours), []).append(work.services[id].name)
    often: list[tuple[Phrase, float]]
    later: list[tuple[Phrase, float]]
    often = [(work.services[id].name, hours) for id, hours in intervals.items() if not at_least(hours, HOURS_A_MONTH)]
    later = [(work.services[id].name, hours) for id, hours in intervals.items() if not at_most(hours, HOURS_A_YEAR)]
    for job in work.jobs:
        operation = job.schedule
        if operation is None or job.kind == "renewal_by_age" or (operation.service and operation.every == 1):
            continue
        name = work.full_name(job)
        if not at_least(operation.interval_h, HOURS_A_MONTH):
            often.append((name, operation.interval_h))
        elif not at_most(operation.interval_h, HOURS_A_YEAR):
            later.append((name, operation.interval_h))
        else:
            for turn in range(1, math.floor(round(HOURS_A_YEAR / operation.interval_h, 9)) + 1):
                due.setdefault(_month(turn * operation.interval_h), []).append(name)
    if not due and not later:
        return
    if due:
        yield Paragraph(Msg("programme.plan_lead", table=Ref("programme-months")))
        yield _months(due)
    for lead, entries in (("programme.plan_often", often), ("programme.plan_later", later)):
        if entries:
            yield Items(Msg(lead), [Join([name, periods.every(hours)], " – ") for name, hours in entries])


def _month(hours: float) -> int:
    return math.ceil(round(hours / HOURS_A_MONTH, 9))


def _months(due: dict[int, list[Phrase]]) -> Table:
    """Months with the same work share a row."""
    months: dict[tuple[Phrase, ...], list[int]] = {}
    for month in sorted(due):
        months.setdefault(tuple(due[month]), []).append(month)
    columns = [Column(Msg("programme.column_month"), "left", 1), Column(Msg("programme.column_due"), "left", 2)]
    rows = [Row([Join(numbers), Join(names, "; ")]) for names, numbers in months.items()]
    return Table("programme-months", Msg("programme.plan_title"), columns, rows)
