"""What each fault of one chart takes the crew, and the means over the faults."""

from collections.abc import Iterator, Sequence

from reportgen.document.blocks import Band, Column, Row, Table
from reportgen.document.crew.sheet import typed, var
from reportgen.document.expressions import Expr, Input, NumericalValue, StepRef, Var, apply, computed, total
from reportgen.document.isolation.paths import MOST_STEPS_SUMMED, time_of
from reportgen.document.isolation.view import ChartView, IsolationView
from reportgen.document.isolation.weights import weight_in
from reportgen.language import Join, Msg, Num, Phrase, Symbol, given, units
from reportgen.methods.crew.chart_results import ChartTiming, FaultTiming
from reportgen.methods.crew.job import crew_of

MOST_PRODUCTS_SHOWN = 5
_SYMBOLS = {"search": "T_{s,j}", "repair": "T_{y,j}", "correct": "P_j"}
_FOLLOWED = NumericalValue("search")


def faults_table(view: IsolationView, charts: "Sequence[ChartRows]") -> Table:
    with_error = any(chart.is_chain for chart in view.charts)
    titles: list[Phrase] = [Symbol("q_i"), *(Join([Symbol(it), units.MINUTES]) for it in ("T_i", "t_{y,i}"))]
    titles += map(Symbol, ("r_i", "P_i", *(("d_i", "ρ_i") if with_error else ())))
    columns = [Column(Msg("isolation.fault_column"), "left", 30), *(Column(title, "right", 10) for title in titles)]
    note = Join([Msg("crew_charts.note"), *([Msg("crew_charts.note_chain")] if with_error else [])], " ")
    rows = [row for chart in charts for row in chart.rows(with_error)]
    return Table("crew-faults", Msg("crew_charts.caption"), columns, rows, note)


class ChartRows:
    def __init__(self, view: IsolationView, chart: ChartView, timing: ChartTiming) -> None:
        assert chart.crew
        self.key = f"crew-chart-{chart.number}"
        self._view, self._chart, self._timing, self._crew = view, chart, timing, chart.crew
        self._confidence = typed("p", crew_of(view.results.description), "check_confidence", "confidence")
        self._values = {
            "search": timing.search_time_min,
            "repair": timing.repair_time_min,
            "correct": timing.correct_diagnosis,
        }
        self._before = {branch.outcome.step: step for step in chart.crew.rounds for branch in step.branches}
        self._terms: dict[str, list[Expr]] = {name: [] for name in _SYMBOLS}
        self._deviations: list[Var] = []
        self._rows = list(self._fault_rows())

    def mean(self, name: str) -> Expr:
        """Written out when the faults are few."""
        terms = self._terms[name]
        if len(terms) <= MOST_PRODUCTS_SHOWN:
            return total(terms[0], terms, "i")
        symbol = {"search": "Σq_i·T_i", "repair": "Σq_i·t_{y,i}", "correct": "Σq_i·P_i"}[name]
        return Var(symbol, self._values[name], source=StepRef(f"{self.key}-{name}"))

    def mean_cell(self, name: str) -> Var:
        return var(_SYMBOLS[name], self._values[name], f"chart_{name}", StepRef(f"{self.key}-{name}"))

    def rows(self, with_error: bool) -> Iterator[Row | Band]:
        """`with_error` leaves room for the columns of the fault location error, which only a chain has."""
        blanks = ["", ""] if with_error and not self._chart.is_chain else []
        if self._chart.symptom:
            yield Band("heading", self._chart.symptom.name)
        yield from (Row([*cells, *blanks]) for cells in self._rows)
        search, repair, correct = (
            computed(f"{self.key}-{name}", Num(self._values[name], digits=5), total(terms[0], terms))
            for name, terms in self._terms.items()
        )
        means: list[Phrase] = [Msg("crew_charts.mean_row"), "", search, repair, "", correct, *blanks]
        if self._chart.is_chain:
            formula = total(self._deviations[0], self._deviations) / len(self._deviations)
            means += ["", computed(f"{self.key}-deviation", Num(self._timing.deviation or 0), formula)]
        yield Row(means, "chosen")

    def _fault_rows(self) -> Iterator[list[Phrase]]:
        view, chart = self._view, self._chart
        weights = [weight_in(view, chart, fault.id) for fault in self._crew.faults]
        source = StepRef(chart.key("weights")) if chart.result.steps else total(weights[0], weights)
        whole = Var("W", chart.result.total_weight, source=source)
        for fault, alone, weight in zip(self._crew.faults, chart.result.faults, weights, strict=True):
            key = f"{self.key}-{view.numbers[fault.id]}"
            minutes, path = view.repair_times[fault.id]
            readings = var("r_i", fault.readings, "readings", _FOLLOWED)
            time: Expr = self._round_times(fault) if chart.is_joint else time_of(view, chart, alone)
            for test, test_path in chart.scope.test_times(fault.id, fault.is_tested_first):
                time += Var("", test, source=Input(test_path))
            search = fault.time_min + fault.test_time_min
            right = self._confidence.value**fault.readings
            share = var("q_i", fault.probability, "fault_share", StepRef(f"{key}-share"))
            self._terms["search"].append(share * var("T_i", search, "fault_search", StepRef(f"{key}-time")))
            repair = var("t_{y,i}", minutes, "fault_repair", Input(path))
            self._terms["repair"].append(share * repair)
            self._terms["correct"].append(share * var("P_i", right, "fault_correct", StepRef(f"{key}-correct")))
            cells: list[Phrase] = [
                view.name(fault.id),
                computed(f"{key}-share", Num(fault.probability), weight / whole),
                computed(f"{key}-time", Num(search, digits=5), time),
                computed(f"{key}-repair", given(minutes), repair),
                fault.readings,
                computed(f"{key}-correct", Num(right, digits=5), self._confidence**readings),
            ]
            if fault.distance is not None:
                cells += [fault.distance, self._deviation(f"{key}-deviation", fault, readings)]
            yield cells

    def _deviation(self, key: str, fault: FaultTiming, readings: Var) -> Num:
        confidence = self._confidence
        value = (fault.distance or 0) * (1 - confidence.value) * confidence.value ** max(0, fault.readings - 1)
        self._deviations.append(Var("ρ_i", value, source=StepRef(key)))
        distance = Var("d_i", fault.distance or 0, source=_FOLLOWED)
        return computed(key, Num(value), distance * (1 - confidence) * confidence ** apply("max", 0, readings - 1))

    def _round_times(self, fault: FaultTiming) -> Expr:
        """The sum, over the rounds that lead to the fault, of each round's longest check."""
        if fault.last_step is None or fault.readings > MOST_STEPS_SUMMED:
            return Var("", fault.time_min, source=_FOLLOWED)
        rounds = [self._crew.rounds[fault.last_step - 1]]
        while earlier := self._before.get(rounds[0].number):
            rounds.insert(0, earlier)
        longest: list[Expr] = []
        for step in rounds:
            checks = map(self._chart.measurement, step.checks)
            times = [Var("", check.time, source=Input(check.time_path)) for check in checks]
            longest.append(apply("max", *times) if len(times) > 1 else times[0])
        return total(longest[0], longest)
