"""The crew's working on the fault isolation charts: that of the adopted option."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Paragraph, Section
from reportgen.document.crew.chart_table import ChartRows, faults_table
from reportgen.document.crew.sheet import CrewWorksheet, add_labour_and_cost, var
from reportgen.document.expressions import MOST_TERMS_SHOWN, Expr, NumericalValue, Var, total
from reportgen.document.isolation.overall import share_of
from reportgen.document.isolation.view import IsolationView
from reportgen.language import Join, Msg, Num, Phrase, units
from reportgen.methods.crew.decision import applicable, choice_of
from reportgen.methods.crew.findings import option_phrase
from reportgen.methods.crew.results import Option
from reportgen.methods.results import Results


class OnCharts:
    def __init__(self, results: Results) -> None:
        assert results.crew
        assert results.crew.shown
        self._description, self._result, self._shown = results.description, results.crew, results.crew.shown
        self._view = IsolationView(results)
        self._tables = [
            ChartRows(self._view, chart, timing)
            for chart, timing in zip(self._view.charts, self._shown.charts, strict=True)
        ]
        self._printed = self._sheet(self._shown, printed=True)
        self.sheets = {choice_of(each): self._sheet(each, printed=False) for each in applicable(self._result.options)}

    def sections(self) -> Iterator[Section]:
        title = Msg("crew_appendix.option_title", option=option_phrase(self._shown))
        yield Section("crew-working", title, list(self._working()))

    def _working(self) -> Iterator[Block]:
        said = [Msg("crew_charts.method")]
        if len(self._result.options) > 1:
            optimal = all(chart.optimal for each in applicable(self._result.options[1:]) for chart in each.charts)
            said += [Msg("crew_charts.rounds"), *([] if optimal else [Msg("crew_charts.rounds_merged")])]
        yield Paragraph(Join(said, " "))
        yield faults_table(self._view, self._tables)
        yield from self._printed.take()
        if self._result.trial_time_min:
            yield Paragraph(Msg("crew_charts.trials", time=Num(self._result.trial_time_min, units.MINUTES)))

    def _sheet(self, option: Option, printed: bool) -> CrewWorksheet:
        sheet = CrewWorksheet(option, printed)

        def mean(name: str, symbol: str, value: float, unit: Phrase | None = None) -> Var:
            is_tabled = option is self._shown or name == "repair"
            formula = (
                self._over_charts(name, value) if is_tabled else var(symbol, value, name, NumericalValue("search"))
            )
            return sheet.add(name, symbol, formula, value, unit=unit)

        search = mean("search", "T_s", option.search_time_min, units.MINUTES)
        repair = mean("repair", "T_y", option.repair_time_min, units.MINUTES)
        correct = mean("correct", "P", option.correct_diagnosis)
        time = sheet.add("time", "T", (search + repair) / correct, option.restore_time_min, unit=units.MINUTES)
        if not printed:
            add_labour_and_cost(sheet, self._description, time)
        return sheet

    def _over_charts(self, name: str, value: float) -> Expr:
        if not self._view.isolation.symptoms:
            return self._tables[0].mean(name)
        means = [table.mean_cell(name) for table in self._tables]
        terms = [share_of(chart) * mean for chart, mean in zip(self._view.charts, means, strict=True)]
        series = total(terms[0], terms, "j")
        return series if 2 * len(terms) <= MOST_TERMS_SHOWN else Var(f"Σs_j·{means[0].symbol}", value, source=series)
