"""The charts with the description's own words, and which of them the body prints."""

from dataclasses import dataclass
from functools import cached_property

from reportgen.description.models import Symptom
from reportgen.document.rates.formulas import RateFormulas
from reportgen.document.work.lines import Lines
from reportgen.language import Msg, Phrase, Strong
from reportgen.methods.crew.chart_results import CrewChart
from reportgen.methods.crew.job import crew_of, repair_times
from reportgen.methods.crew.procedure import chain_units
from reportgen.methods.isolation.catalogue import Catalogue, Measurement, Scope
from reportgen.methods.isolation.results import ChartResult, FaultPath, IsolationStep
from reportgen.methods.results import Results
from reportgen.problems import FieldPath


def names_an_output(measurement: Measurement) -> bool:
    """A check with steps of its own says where to measure."""
    return measurement.at_output and not measurement.steps


@dataclass(frozen=True)
class ChartView:
    """Its keys begin with `topic`. `crew` is what the crew does on it, when the crew is timed on the charts."""

    number: int
    topic: str
    scope: Scope
    result: ChartResult
    crew: CrewChart | None

    @property
    def symptom(self) -> Symptom | None:
        return self.scope.symptom

    @property
    def is_chain(self) -> bool:
        return self.scope.posed.kind == "chain"

    @property
    def is_joint(self) -> bool:
        return bool(self.crew and self.crew.rounds)

    @cached_property
    def groups(self) -> dict[tuple[str, ...], int]:
        """The numbers of the groups of faults that no check separates."""
        return {group: number for number, group in enumerate(self.result.ambiguous, 1)}

    def key(self, name: str) -> str:
        return f"{self.topic}-{name}"

    def measurement(self, check: str) -> Measurement:
        return self.scope.measurements[check]

    @cached_property
    def only_outputs(self) -> bool:
        """A chain may also have the check of a prerequisite, which is at none of its outputs."""
        return all(self.measurement(step.check).at_output for step in self.result.steps)

    def check_name(self, check: str, bold: bool = False) -> Phrase:
        measurement = self.measurement(check)
        name = Strong(measurement.name) if bold else measurement.name
        return Msg("isolation.output_of", name=name) if names_an_output(measurement) else name

    def titled(self, title: Phrase) -> Phrase:
        """A caption that names the symptom."""
        return Msg("isolation.for_symptom", title=title, name=self.symptom.name) if self.symptom else title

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
        self.catalogue = Catalogue(results.description, results.tree)
        self.isolation = self.catalogue.isolation
        self.lines = Lines(results.description, self.catalogue.tree, None, thresholds=False)
        self.instruments = {each.id: each.name for each in results.description.instruments}
        self.numbers = {id: number for number, id in enumerate(self.catalogue.faults, 1)}
        scopes = self.catalogue.scopes()
        crews = results.crew.charts if results.crew else ()
        self.charts = [
            ChartView(number, f"isolation-{number}" if scope.symptom else "isolation", scope, result, crew)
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

    @property
    def crew_replaces_chart(self) -> bool:
        """Whether a crew of equal elements has a procedure of its own on the very units of the chain."""
        crew = self.results.crew
        return bool(crew and crew.procedure and chain_units(self.results.description) and not crew.follows_chain)

    def is_in_body(self, chart: ChartView) -> bool:
        """The body prints one procedure for a symptom: when that is a crew's, the steps for one go to the appendix."""
        return not (chart.is_joint or self.crew_replaces_chart)

    def name(self, fault: str) -> Phrase:
        return self.catalogue.faults[fault].name
