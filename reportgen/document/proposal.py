"""A proposal in words and tables, for the terminal."""

import math
from collections.abc import Iterator
from dataclasses import replace

from reportgen.description.equipment import EquipmentTree
from reportgen.document.blocks import Blanks, Block, Column, Paragraph, Row, Table, TickBox
from reportgen.document.requirements import requirements_table
from reportgen.document.work.periods import every
from reportgen.language import Join, Msg, Num, Phrase, given, percent
from reportgen.language.units import HOURS, money
from reportgen.optimizer.results import PlanFigures, Proposal, ProposedChange

_NONE = "–"


def proposal_blocks(proposal: Proposal) -> Iterator[Block]:
    words = _Words(proposal)
    yield Paragraph(words.verdict())
    yield words.plans()
    if proposal.changes:
        yield words.changes()
    if proposal.lower_bound is not None:
        bound, gap = words.cost(proposal.lower_bound), percent(math.ceil(round(1000 * (proposal.gap or 0), 3)) / 1000)
        yield Paragraph(
            Msg("optimize.bound", bound=bound, gap=gap) if gap.value else Msg("optimize.at_bound", bound=bound)
        )


class _Words:
    def __init__(self, proposal: Proposal) -> None:
        self._proposal, self._results = proposal, proposal.results
        description = proposal.results.description
        self._tree, self._money = EquipmentTree(description), money(description.currency)
        self._services = {service.id: service.name for service in description.services}

    def cost(self, amount: float) -> Num:
        return Num(amount, self._money)

    def verdict(self) -> Phrase:
        before, after = self._proposal.before, self._proposal.after
        saving = before.cost_per_year - after.cost_per_year
        if not after.met:
            return Msg("optimize.nearest" if self._proposal.changes else "optimize.present_is_nearest")
        if not self._proposal.changes:
            return Msg("optimize.present_is_best")
        amount, share = Num(abs(saving), self._money, 3), percent(abs(saving) / (before.cost_per_year or 1), 2)
        if saving < 0:
            return Msg("optimize.meets_for_more", amount=amount)
        return Msg("optimize.saves" if before.met else "optimize.meets_for_less", amount=amount, share=share)

    def plans(self) -> Table:
        both = self._proposal.before, self._proposal.after
        rows = [Row([Msg("optimize.cost", money=self._money), _NONE, *(Num(it.cost_per_year) for it in both)])]
        if any(it.downtime_h_per_year is not None for it in both):
            hours = (_NONE if it.downtime_h_per_year is None else Num(it.downtime_h_per_year, digits=3) for it in both)
            rows.append(Row([Msg("optimize.downtime", hours=HOURS), _NONE, *hours]))
        rows += self._requirements(*both)
        for id, name in self._services.items():
            shares = [it.coverage.get(id, 0) for it in both]
            if shares[0] != shares[1]:
                rows.append(Row([Join([name, Msg("optimize.coverage")], ". "), _NONE, *map(percent, shares)]))
        titles = ("requirements.column_required", "optimize.column_before", "optimize.column_after")
        columns = [Column(Msg("optimize.column_figure"), "left"), *(Column(Msg(title)) for title in titles)]
        return Table("plans", None, columns, rows)

    def _requirements(self, before: PlanFigures, after: PlanFigures) -> Iterator[Row]:
        earlier = {(each.code, each.id): each for each in before.requirements}
        for each in (each for each in after.requirements if each.required is not None):
            table = requirements_table(replace(self._results, requirements=(earlier[each.code, each.id], each)), False)
            assert table is not None
            was, now = (
                [cell for cell in row.cells if not isinstance(cell, TickBox | Blanks)]
                for row in table.rows
                if isinstance(row, Row)
            )
            yield Row([*now[:2], Join(was[2:]), Join(now[2:])])

    def changes(self) -> Table:
        columns = [
            Column(Msg("optimize.column_item"), "left"),
            Column(Msg("optimize.column_change"), "left"),
            Column(Msg("optimize.column_saving", money=self._money)),
            Column(Msg("optimize.column_downtime", hours=HOURS)),
        ]
        has_hours = any(change.downtime_saved_h_per_year for change in self._proposal.changes)
        decimals = 0 if self._proposal.before.cost_per_year >= 1000 else 2
        rows = []
        for change in self._proposal.changes:
            words = self._sentence(change)
            figures = (
                Num(round(change.saving_per_year, decimals) + 0.0, decimals=decimals),
                Num(round(change.downtime_saved_h_per_year, 2) + 0.0, decimals=2),
            )
            cells = [self._item(change), Msg("optimize.on_thin", change=words) if change.thin_evidence else words]
            rows.append(Row([*cells, *figures[: 1 + has_hours]]))
        return Table("changes", None, columns[: 3 + has_hours], rows, self._note())

    def _note(self) -> Phrase:
        proposal, note = self._proposal, Msg("optimize.changes_note")
        real = proposal.before.cost_per_year - proposal.after.cost_per_year
        estimate = sum(change.saving_per_year for change in proposal.changes)
        if math.isclose(estimate, real, rel_tol=0.02, abs_tol=1e-9):
            return note
        return Join([note, Msg("optimize.changes_sum", estimate=self.cost(estimate), real=self.cost(real))], " ")

    def _item(self, change: ProposedChange) -> Phrase:
        if change.kind == "inspection":
            return Msg("optimize.inspections")
        if change.kind == "interval":
            return self._services[change.id]
        return (self._tree.subsystems if change.kind == "check" else self._tree.parts)[change.id].name

    def _sentence(self, change: ProposedChange) -> Phrase:
        was, now = (None if value is None else self._value(change, value) for value in (change.was, change.now))
        if was is None:
            return Msg(f"optimize.add_{change.kind}", now=now or "")
        if now is None:
            return Msg(f"optimize.drop_{change.kind}", was=was)
        return Msg(f"optimize.change_{change.kind}", was=was, now=now)

    def _value(self, change: ProposedChange, value: str | float) -> Phrase:
        if isinstance(value, str):
            return self._services[value]
        if change.kind == "stock":
            return int(value)
        if change.kind != "level":
            return every(value)
        share, wear = given(round(100 * value, 8), "%"), self._tree.parts[change.id].parameter
        if wear is None:
            return share
        return Msg(
            "optimize.reading", share=share, reading=Num(wear.nominal + value * (wear.limit - wear.nominal), wear.unit)
        )
