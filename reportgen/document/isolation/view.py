"""The charts with the description's own words, and which of them the body prints."""

from functools import cached_property

from reportgen.document.rates.formulas import RateFormulas
from reportgen.document.units.formulas import unit_rows
from reportgen.document.work import Work
from reportgen.document.work.procedure import ProcedureView, Volume, troubleshooting_of
from reportgen.language import Phrase
from reportgen.methods.crew.chart_results import CrewChart
from reportgen.methods.crew.job import crew_of, repair_times
from reportgen.methods.isolation.catalogue import Catalogue, Measurement, Scope
from reportgen.methods.isolation.results import ChartResult, FaultPath, IsolationStep
from reportgen.methods.results import Results
from reportgen.problems import FieldPath


class ChartView(ProcedureView):
    """A printed procedure with its calculation. `crew` is what the crew does on it, when timed on the charts."""

    def __init__(self, work: Work, number: int, scope: Scope, result: ChartResult, crew: CrewChart | None) -> None:
        super().__init__(work, number, Volume())
        self.scope, self.result, self.crew, self.symptom = scope, result, crew, scope.symptom

    @property
    def is_chain(self) -> bool:
        return self.scope.posed.kind == "chain"

    def measurement(self, check: str) -> Measurement:
        return self.scope.measurements[check]

    @cached_property
    def _before(self) -> dict[int | None, int]:
        return {outcome.step: step.number for step in self.result.steps for outcome in (step.passed, step.failed)}

    def path(self, fault: FaultPath) -> list[IsolationStep]:
        path = []
        number = fault.last_step
        while number is not None:
            path.append(self.result.steps[number - 1])
            number = self._before.get(number)
        return path[::-1]


class IsolationView:
    def __init__(self, results: Results) -> None:
        assert results.isolation
        self.results = results
        self.result = results.isolation
        self._work = Work(results)
        self.catalogue = Catalogue(results.description, results.tree, results.call_outs)
        self.units = unit_rows(results) if results.call_outs else {}
        self.isolation = self.catalogue.isolation
        self.numbers = {id: number for number, id in enumerate(self.catalogue.faults, 1)}
        scopes = self.catalogue.scopes()
        crews = results.crew.charts if results.crew else ()
        self.charts = [
            ChartView(self._work, number, scope, result, crew)
            for number, (scope, result, crew) in enumerate(
                zip(scopes, self.result.charts, crews or [None] * len(scopes), strict=True), 1
            )
        ]

    @cached_property
    def rates(self) -> RateFormulas:
        assert self.results.tree
        return RateFormulas(self.results.description, self.results.tree)

    @cached_property
    def repair_times(self) -> dict[str, tuple[float, FieldPath]]:
        return repair_times(crew_of(self.results.description), self.catalogue)

    def is_in_body(self, chart: ChartView) -> bool:
        """The body prints one procedure for a symptom: when that is a crew's, the steps for one go to the appendix."""
        return not (chart.is_joint or troubleshooting_of(self._work).by_elements == "instead")

    def name(self, fault: str) -> Phrase:
        return self.catalogue.faults[fault].name
