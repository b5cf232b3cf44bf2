"""The search for the shortest set of 1000 subsystems, against the rendering of their ranked table."""

import random
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from benchmarks.figures import Figure, best_time
from reportgen import calculate
from reportgen.description.models import Description, Equipment, Sequence, Stop, Subsystem
from reportgen.document.blocks import Section
from reportgen.document.compose import compose
from reportgen.document.sequence.chapter import ranked_table
from reportgen.document.sequence.view import SequenceView
from reportgen.language import Text
from reportgen.methods import rates as tree
from reportgen.methods import sequence
from reportgen.methods.sequence.inputs import read_inputs
from reportgen.methods.sequence.shortest import CheckSelection, select
from reportgen.render import Renderer, pdf

SIZE = 1000


def run() -> Iterator[Figure]:
    varied, correlated = _subsystems(correlated=False), _subsystems(correlated=True)
    rate = sum(each.failure_rate for each in varied)
    time = sum(each.check_time for each in varied)
    cases = {
        "a coverage": (varied, Stop(coverage=0.85)),
        "elements and MTBF together": (varied, Stop(coverage=0.85, basis="elements", mtbf=1 / (0.8 * rate))),
        "a time limit": (varied, Stop(time_limit=0.4 * time)),
        # The textbook hard case of the knapsack problem.
        "times that follow the rates": (correlated, Stop(coverage=0.85)),
    }
    table = _table_time(_description(varied, Stop(coverage=0.85), "rate_per_time"))
    for name, (subsystems, stop) in cases.items():
        search = partial(_search, _description(subsystems, stop, "shortest"))
        seconds, proof = best_time(search), "proven" if search().optimal else "not proven"
        detail = f"{seconds:.3f} s against {table:.1f} s; {proof}"
        yield Figure(f"Shortest set of {SIZE} for {name} ÷ their table", seconds / table, at_most=1, detail=detail)
    seconds = best_time(partial(sequence.calculate, _description(varied, Stop(coverage=0.85), "shortest")), repeats=1)
    detail = f"{seconds:.1f} s, nearly all of it the searches of the sensitivity study"
    yield Figure(f"Whole calculation of {SIZE} by `shortest` ÷ their table", seconds / table, detail=detail)
    yield from _with_prerequisites(varied[:200])


def _with_prerequisites(subsystems: tuple[Subsystem, ...]) -> Iterator[Figure]:
    stop = Stop(coverage=0.85)
    alone = best_time(partial(sequence.calculate, _description(subsystems, stop, "rate_per_time")))
    firsts = {
        "all after one": lambda position: 0 if position else None,
        "in chains of five": lambda position: position - 1 if position % 5 else None,
    }
    for name, first in firsts.items():
        linked = tuple(
            each if first(position) is None else each.model_copy(update={"after": (subsystems[first(position)].id,)})
            for position, each in enumerate(subsystems)
        )
        seconds = best_time(partial(sequence.calculate, _description(linked, stop, "rate_per_time")), repeats=1)
        detail = f"{seconds:.2f} s against {alone:.2f} s"
        yield Figure(f"Sequence of {len(linked)}, {name} ÷ without prerequisites", seconds / alone, detail=detail)


def _subsystems(correlated: bool) -> tuple[Subsystem, ...]:
    generator = random.Random(1)

    def subsystem(number: int) -> Subsystem:
        rate = 1 / generator.randint(20_000, 900_000)
        return Subsystem(
            id=f"A{number}",
            name=Text.same(f"Subsystem {number}"),
            failure_rate=rate,
            check_time=round(5 + 1e6 * rate if correlated else generator.uniform(1, 60), 1),
            elements=generator.randint(10, 900),
        )

    return tuple(map(subsystem, range(1, SIZE + 1)))


def _description(subsystems: tuple[Subsystem, ...], stop: Stop, method: str) -> Description:
    equipment = Equipment(id="large", name=Text.same("Large"))
    return Description(equipment=equipment, subsystems=subsystems, sequence=Sequence(method=method, stop=stop))


def _search(description: Description) -> CheckSelection:
    return select(read_inputs(description, tree.calculate(description, {})), description.sequence.stop)


def _table_time(description: Description) -> float:
    """What the table adds to the PDF of a document that has nothing else, in one language."""
    results = calculate(description)
    document = replace(compose(results), appendices=[], sources=[])

    def seconds(blocks: list, repeats: int) -> float:
        alone = replace(document, chapters=[Section("summary", "Table", blocks)])
        return best_time(lambda: pdf.paginate(Renderer().instruction_html(alone, "en")).write_pdf(), repeats)

    empty = seconds([], 2)
    return seconds([ranked_table(SequenceView(description, results.sequence))], 1) - empty
