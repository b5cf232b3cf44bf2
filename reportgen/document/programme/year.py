"""A year's plan: the months in which the services fall, and the work that no month of the first year holds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.description.equipment.clocks import HOURS_A_MONTH, HOURS_A_YEAR, Clocks
from reportgen.description.models.timing import Scheduled
from reportgen.document.blocks import Block, Column, Paragraph, Row, Table
from reportgen.document.work import Work, periods, timing
from reportgen.language import Join, Msg, Phrase
from reportgen.methods.programme import Programme
from reportgen.methods.services.calendar import Timing, month_of
from reportgen.methods.thresholds import at_least, at_most


@dataclass(frozen=True)
class _Entry:
    name: Phrase
    first_year_h: Sequence[float]
    timing: Timing
    when: Phrase

    @property
    def heading(self) -> str | None:
        """The list in which it stands, if the table does not say all."""
        hours = self.timing.interval_h
        if not (self.timing.recurs or self.timing.first_h):
            return "undated"
        if hours and not at_least(hours, HOURS_A_MONTH):
            return "season" if self.timing.months else "often"
        is_later = not at_most(hours or self.timing.first_h or 0, HOURS_A_YEAR)
        return "later" if is_later or not at_most(self.timing.first_h or 0, HOURS_A_YEAR) else None


def plan(work: Work, programme: Programme) -> Iterator[Block]:
    """Work that is done more than once a month is named, and not dated."""
    entries = list(_entries(work, programme))
    due: dict[int, list[Phrase]] = {}
    for each in entries:
        for hours in each.first_year_h:
            due.setdefault(month_of(hours), []).append(each.name)
    if not due and not any(each.heading == "later" for each in entries):
        return
    if due:
        has_seasons = any(each.timing.months for each in entries)
        yield Paragraph(Msg("programme.plan_lead_seasons" if has_seasons else "programme.plan_lead"))
        yield _months(due, has_seasons)
    for heading in ("often", "season", "later", "undated"):
        if listed := [Join([each.name, each.when], " – ") for each in entries if each.heading == heading]:
            yield Paragraph(Join([Msg(f"programme.plan_{heading}"), " ", Join(listed, "; "), "."], ""))


def _entries(work: Work, programme: Programme) -> Iterator[_Entry]:
    clocks = Clocks.of(work.description)

    def stated(name: Phrase, dates: Sequence[float], scheduled: Scheduled) -> _Entry:
        return _Entry(name, dates, Timing.of(scheduled, clocks), timing.stated(scheduled, is_brief=True))

    for id, result in programme.services.items():
        yield stated(work.services[id].name, result.first_year_h, work.services[id])
    for job in work.jobs:
        operation, name = job.schedule, work.full_name(job)
        if operation is None or job.kind == "renewal_by_age" or (operation.service and operation.every == 1):
            continue
        if job.kind == "task" and not operation.service:
            yield stated(name, operation.first_year_h, work.tasks[job.id])
        elif hours := operation.interval_h:
            yield _Entry(name, operation.first_year_h, Timing(hours), periods.every(hours))


def _months(due: dict[int, list[Phrase]], by_name: bool) -> Table:
    """Months with the same work share a row."""
    months: dict[tuple[Phrase, ...], list[Phrase]] = {}
    for month in sorted(due):
        months.setdefault(tuple(due[month]), []).append(timing.month(month) if by_name else month)
    columns = [Column(Msg("programme.column_month"), "left", 1), Column(Msg("programme.column_due"), "left", 2)]
    rows = [Row([Join(numbers), Join(names, "; ")]) for names, numbers in months.items()]
    return Table("programme-months", Msg("programme.plan_title"), columns, rows)
