"""The coverage and the search times over the failures that the policy leaves."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.document.blocks import Block, Column, Paragraph, Row, Section, Step, Table, key_of
from reportgen.document.expressions import Const, Expr, Input, NumericalValue, StepRef, Var, computed, evaluate, total
from reportgen.document.rates.formulas import RateFormulas
from reportgen.document.unit_failures import failures_source
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, given, percent
from reportgen.language.units import MINUTES
from reportgen.methods.combined.results import Remaining, RemainingPart
from reportgen.methods.results import Results
from reportgen.methods.thresholds import at_least, at_most
from reportgen.methods.unit_failures import Basis

_TABLE = "combined-parts"
_SEARCHED = NumericalValue("search")


def in_words(results: Results, found: Remaining) -> Phrase:
    said: list[Phrase] = []
    if found.coverage is not None:
        share, asked = Link("combined-coverage", percent(found.coverage)), _coverage_asked(results)
        if asked and not at_least(found.coverage, asked):
            said.append(Msg("combined.coverage_below", share=share, asked=percent(asked, 6)))
        else:
            said.append(Msg("combined.coverage", share=share))
    if found.uncovered_share:
        said.append(Msg("combined.uncovered", share=Link("combined-uncovered", percent(found.uncovered_share))))
    if found.search_time_min is not None:
        said.append(Msg("combined.search", time=Link("combined-search", _minutes(found.search_time_min))))
    if found.restore_time_min is not None:
        time, crew = Link("combined-restore", _minutes(found.restore_time_min)), results.description.crew
        if crew and crew.max_restore_time and not at_most(found.restore_time_min, crew.max_restore_time):
            said.append(Msg("combined.restore_too_long", time=time, limit=given(crew.max_restore_time, MINUTES)))
        else:
            said.append(Msg("combined.restore", time=time))
    return Msg("combined.remaining", figures=Join(said, "; "))


def _coverage_asked(results: Results) -> float | None:
    sequence = results.sequence
    criteria = sequence.criteria if sequence and sequence.basis == "failures" else ()
    return next((criterion.target for criterion in criteria if criterion.name == "coverage"), None)


def _minutes(value: float) -> Num:
    return Num(value, MINUTES, 3)


@dataclass(frozen=True)
class _RemainingRow:
    part: TreePart
    figures: RemainingPart
    formula: Expr
    repair: Var

    @property
    def key(self) -> str:
        return key_of("combined", "rate", self.part.id)

    @property
    def rate(self) -> Var:
        return Var("λ_j", self.figures.rate_per_h, source=StepRef(self.key))

    @property
    def weight(self) -> Expr:
        return self.rate * self.figures.charts


def section(results: Results, found: Remaining) -> Section:
    lines = list(_lines(results, found))
    blocks = [Paragraph(Msg("combined.remaining_lead", table=Ref(_TABLE))), _table(lines, found), *_steps(lines, found)]
    return Section("combined-remaining", Msg("combined.remaining_title"), blocks)


def _lines(results: Results, found: Remaining) -> Iterator[_RemainingRow]:
    assert results.tree is not None
    assert results.policy is not None
    tree, rates = EquipmentTree(results.description), RateFormulas(results.description, results.tree)
    for id, figures in found.parts.items():
        part = tree.parts[id]
        count = Var("n", part.count, source=rates.count(id).source)
        basis: Basis = "policy" if part.life and id in results.policy.ordered.units else "life"
        unit = Var("ω", figures.rate_per_h / part.count, source=failures_source(rates, part, basis))
        path = ("crew", "repair_time") if part.repair_time is None else part.repair_time_path
        yield _RemainingRow(part, figures, count * unit, Var("t_r", figures.repair_time_min, source=Input(path)))


def _table(lines: list[_RemainingRow], found: Remaining) -> Table:
    shown = {
        "rate": True,
        "planned": found.coverage is not None,
        "charts": found.uncovered_share is not None,
        "search": found.search_time_min is not None,
        "repair": found.restore_time_min is not None,
        "correct": found.restore_time_min is not None,
    }
    names = [name for name, is_shown in shown.items() if is_shown]
    rows = []
    for line in lines:
        own = line.figures
        cells: dict[str, Phrase] = {
            "rate": computed(line.key, Num(own.rate_per_h), line.formula),
            "planned": "+" if own.is_planned else "–",
            "charts": own.charts,
        }
        if own.charts:
            cells["search"], cells["repair"] = Num(own.search_time_min), Num(own.repair_time_min)
            cells["correct"] = Num(own.correct_diagnosis, decimals=4)
        rows.append(Row([line.part.name, *(cells.get(name, "–") for name in names)]))
    columns = [Column(Msg("availability.part"), "left"), *(Column(Msg(f"combined.column_{name}")) for name in names)]
    note = Join((Msg(f"combined.note_{name}") for name in names if name != "planned"), "; ")
    return Table(_TABLE, Msg("combined.remaining_title"), columns, rows, Join([note, "."], ""))


def _sum(symbol: str, name: str, terms: Iterable[Expr]) -> Var:
    formula = total(Const(0), [*terms] or [Const(0)])
    return Var(symbol, evaluate(formula, float), Msg(f"combined.sum_{name}"), formula)


def _steps(lines: list[_RemainingRow], found: Remaining) -> Iterator[Block]:
    def step(name: str, symbol: str, formula: Expr, result: Num) -> Step:
        return Step(f"combined-{name}", Msg(f"combined.lead_{name}"), symbol, formula, result)

    every = _sum("Λ", "all", (line.rate for line in lines))
    if found.coverage is not None:
        planned = _sum("Λ_p", "planned", (line.rate for line in lines if line.figures.is_planned))
        yield step("coverage", "C", planned / every, percent(found.coverage))
    if found.uncovered_share:
        uncovered = _sum("Λ_0", "uncovered", (line.rate for line in lines if not line.figures.charts))
        yield step("uncovered", "u", uncovered / every, percent(found.uncovered_share))
    if found.search_time_min is None:
        return
    listed = [line for line in lines if line.figures.charts]
    searches = (line.weight * Var("", line.figures.search_time_min, source=_SEARCHED) for line in listed)
    search, weights = _sum("S_s", "search", searches), _sum("W", "weights", (line.weight for line in listed))
    yield step("search", "T_s", search / weights, _minutes(found.search_time_min))
    if found.restore_time_min is not None:
        repair = _sum("S_r", "repair", (line.weight * line.repair for line in listed))
        chances = (line.weight * Var("", line.figures.correct_diagnosis, source=_SEARCHED) for line in listed)
        formula = (search + repair) / _sum("S_P", "correct", chances)
        yield step("restore", "T", formula, _minutes(found.restore_time_min))
