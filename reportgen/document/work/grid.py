"""The checklist of frequent work as a grid: a column for each visit, and a month or more to the sheet."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.blocks import Band, Block, Column, Paragraph, Row, SignOff, Table, key_of
from reportgen.document.work.lines import Line
from reportgen.document.work.table import MOST_BLANKS, Numbered, operation, warnings
from reportgen.document.work.view import Work
from reportgen.language import Join, Msg, Phrase, Strong
from reportgen.plan import Visit

_DAY_H, _DAYS, _WEEKS = 24, 31, 52
# So many columns leave each wide enough for a reading. The least are a quarter of weekly visits.
_LEAST_WIDE, _MOST_WIDE = 13, 16
# Of the turned page's 277 mm.
_NUMBER_MM, _TEXT_MM, _VISITS_MM = 11, 96, 170
_LINES_FOR_FAULTS = 4


def is_frequent(work: Work, visit: Visit) -> bool:
    """Whether it falls due weekly or more often."""
    return bool(visit.operations) and _mean_interval_h(work, visit) <= HOURS_A_YEAR / _WEEKS


def _mean_interval_h(work: Work, visit: Visit) -> float:
    """Work that waits for an event has one only if the description says how often that happens."""
    if visit.when is None:
        return visit.interval_h or math.inf
    owners = (
        [work.services[visit.id]] if visit.kind == "service" else [work.tasks[each.id] for each in visit.operations]
    )
    times = max(each.per_year or 0 for each in owners)
    return HOURS_A_YEAR / times if times else math.inf


@dataclass(frozen=True)
class VisitGrid:
    """The parts of the sheet that differ from those of a single visit. `scope` sets its keys apart."""

    work: Work
    scope: tuple[str, ...]
    visit: Visit
    meters: Sequence[Phrase]

    @property
    def _visits_a_month(self) -> int:
        return math.ceil(round(_DAYS * _DAY_H / _mean_interval_h(self.work, self.visit), 6))

    @property
    def _by_day(self) -> bool:
        """The columns are then the days of the month, and have room only for a mark."""
        return self._visits_a_month > _MOST_WIDE

    def heading(self) -> SignOff:
        labels = [Msg("cards.serial"), Msg("grid.month" if self._by_day else "grid.period")]
        return SignOff(labels + [Msg("grid.shift")] * (self._visits_a_month > _DAYS), self._key("heading"))

    def steps(self, entries: Sequence[Numbered | Band]) -> Iterator[Block]:
        count = _DAYS if self._by_day else max(self._visits_a_month, _LEAST_WIDE)
        visits = range(1, count + 1)
        rows = (
            [] if self._by_day else [self._row(visits, "", Strong(each)) for each in (Msg("cards.date"), *self.meters)]
        )
        for entry in entries:
            rows += self._of_step(entry, visits) if isinstance(entry, Numbered) else [entry]
        closing = (Msg("grid.fit"), Msg("grid.initials"))
        how = [Msg("grid.how_by_day" if self._by_day else "grid.how"), Msg("cards.on_failure")]
        yield Paragraph(Join([Msg("grid.how_shifts")] * (self._visits_a_month > _DAYS) + how, " "))
        yield self._table(
            self._key("steps"), None, visits, [*rows, *(self._row(visits, "", Strong(each)) for each in closing)]
        )
        if self._by_day:
            yield from self._readings([each for each in entries if isinstance(each, Numbered)])

    def outcome(self) -> list[Block]:
        titles = {"cards.date": 1.5, "card.step": 1, "card.found": 5, "card.done": 5, "cards.performer": 2}
        columns = [Column(Msg(title), "center", width) for title, width in titles.items()]
        rows = [Row([""] * len(columns), "writable", self._key("fault", n + 1)) for n in range(_LINES_FOR_FAULTS)]
        signed = SignOff([Msg("cards.inspector"), Msg("cards.date")], self._key("signed"))
        return [Table(self._key("faults"), None, columns, rows), signed]

    def _of_step(self, entry: Numbered, visits: range) -> list[Row | Band]:
        line = entry.line
        remedy = line.on_deviation and Msg("grid.if_it_fails", remedy=line.on_deviation)
        elsewhere = Msg("grid.see_readings") if self._by_day and line.readings else None
        # Where the readings stand in this table, the step's own row takes that of the first unit.
        units = [] if self._by_day else _units(line)
        text = Join(filter(None, [operation(self.work, line), line.requirement, elsewhere, remedy, *units[:1]]), "\n")
        kind, *ids = line.ids
        own = Row([entry.number, text, *[""] * len(visits)], key=self._key(str(kind), *ids))
        return [
            *warnings(line.safety, entry.number),
            own,
            *(self._row(visits, entry.number, each) for each in units[1:]),
        ]

    def _readings(self, steps: Sequence[Numbered]) -> Iterator[Table]:
        """The two halves of the month, in columns wide enough for a number."""
        names: list[tuple[Phrase, Phrase]] = [("", meter) for meter in self.meters]
        for step in (step for step in steps if step.line.readings):
            what = step.line.action
            if own := step.line.step:
                what = Join(filter(None, [own.parameter or what, own.unit]))
            units = _units(step.line)
            names += [(step.number, Join([what, unit], " – ")) for unit in units] or [(step.number, what)]
        for days in (range(1, _MOST_WIDE + 1), range(_MOST_WIDE + 1, _DAYS + 1)) if names else ():
            caption = Msg("grid.readings", first=days[0], last=days[-1])
            rows = [self._row(days, number, name) for number, name in names]
            yield self._table(self._key("readings", days[0]), caption, days, rows, _TEXT_MM * 2 // 3)

    def _table(
        self, key: str, caption: Phrase | None, visits: range, rows: Sequence[Row | Band], text_mm: int = _TEXT_MM
    ) -> Table:
        width = (_VISITS_MM + _TEXT_MM - text_mm) / len(visits)
        title = Msg("grid.reading" if caption else "cards.operation")
        columns = [Column(Msg("cards.number"), "center", _NUMBER_MM), Column(title, "left", text_mm)]
        return Table(key, caption, [*columns, *(Column(visit, "narrow", width) for visit in visits)], rows)

    def _row(self, visits: range, number: Phrase, name: Phrase) -> Row | Band:
        return Row([number, name, *[""] * len(visits)], "writable")

    def _key(self, kind: str, *ids: str | int) -> str:
        return key_of(kind, *self.scope, *ids)


def _units(line: Line) -> list[Phrase]:
    """A row for each unit of a part that has several."""
    if line.readings > MOST_BLANKS:
        return [Msg("cards.units_seen", count=line.readings), Msg("cards.units_failed")]
    return [Msg("cards.unit", number=number) for number in range(1, line.readings + 1) if line.readings > 1]
