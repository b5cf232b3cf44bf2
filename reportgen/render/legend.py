"""Which symbols a formula's legend explains."""

from reportgen.document.blocks import Step
from reportgen.document.expressions import Var, variables
from reportgen.language import Msg, Phrase, Symbol


class Legend:
    """Explains each symbol where a chapter or an appendix first uses it."""

    def __init__(self) -> None:
        self._explained: set[tuple[str, Phrase]] = set()

    def restart(self) -> str:
        """Call at the start of each chapter and appendix. It returns nothing to print, so a template can call it."""
        self._explained.clear()
        return ""

    def new_in(self, step: Step) -> list[Var]:
        """The step's variables that are not yet explained; from now on they are."""
        fresh = []
        for variable in variables(step.formula):
            if variable.meaning is not None and (variable.symbol, variable.meaning) not in self._explained:
                self._explained.add((variable.symbol, variable.meaning))
                fresh.append(variable)
        return fresh

    def lines(self, step: Step) -> list[Phrase]:
        """The legend under a step: "where a – …;", "b – …."."""
        fresh = self.new_in(step)
        lines: list[Phrase] = []
        for number, variable in enumerate(fresh, 1):
            key = "document.legend_first" if number == 1 else "document.legend_next"
            stop = "." if number == len(fresh) else ";"
            lines.append(Msg(key, symbol=Symbol(variable.symbol), meaning=variable.meaning or "", stop=stop))
        return lines
