"""A method with its weights, which gives the order and the stop for any inputs and criteria."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.description.models import Stop
from reportgen.methods.sequence.arrays import Ints
from reportgen.methods.sequence.inputs import SequenceInputs
from reportgen.methods.sequence.ranking import ranked
from reportgen.methods.sequence.results import Factor, Method
from reportgen.methods.sequence.shortest import CheckSelection, select
from reportgen.methods.sequence.stopping import stop_count


@dataclass(frozen=True)
class SelectionRule:
    method: Method
    powers: Mapping[Factor, float]

    def choose(self, inputs: SequenceInputs, stop: Stop, selection: CheckSelection | None = None) -> tuple[Ints, int]:
        """The order, and how many of its checks are done. A known `selection` spares a search."""
        if self.method == "shortest":
            chosen = (selection or select(inputs, stop)).chosen
            return ranked(inputs, self.powers, chosen), int(chosen.sum())
        order = ranked(inputs, self.powers)
        return order, int(stop_count(inputs, stop, order))
