"""Fault isolation on the summary page and in the terminal."""

import math
from collections.abc import Iterator

from reportgen.document.blocks import Table
from reportgen.document.content import Headline
from reportgen.document.isolation.comparison import comparison_table
from reportgen.document.isolation.overall import symptoms_table
from reportgen.document.isolation.paths import has_tests, mean_test_time
from reportgen.document.isolation.view import IsolationView
from reportgen.document.work.fault_tables import groups_table, rounds_table, steps_table
from reportgen.document.work.fault_wording import no_steps
from reportgen.language import Join, Link, Msg, Num, Phrase, percent, units

# Longer charts are read in the document, and would only push the other sections off the screen.
MOST_STEPS_IN_TERMINAL = 500
# The chapter names the parts that no chart covers; the summary does so only when they matter.
LEAST_UNCOVERED_MENTIONED = 0.05


def headline(view: IsolationView) -> Headline:
    return Headline(Msg("isolation.question"), Join(_sentences(view), " "), is_for_site=True)


def _sentences(view: IsolationView) -> Iterator[Phrase]:
    result, first, crew = view.result, view.charts[0], view.results.crew
    if first.symptom:
        yield Link("isolation-index", Msg("isolation.answer_index"))
    elif result.steps:
        yield Link("isolation", Msg("isolation.answer_steps"))
    else:
        yield no_steps(first)
    if result.mean_time_min and all(view.is_in_body(chart) for chart in view.charts):
        yield _times(view)
    elif crew and crew.shown and crew.shown.charts and crew.shown.search_time_min:
        mean = Link("crew-joint-search", Num(crew.shown.search_time_min, units.MINUTES, 3))
        yield Msg("isolation.answer_crew_time", mean=mean)
    if result.uncovered.share >= LEAST_UNCOVERED_MENTIONED:
        yield Msg(
            "isolation.answer_uncovered", share=Link("isolation-uncovered-share", percent(result.uncovered.share))
        )
    if result.ambiguous and (first.symptom or result.steps):
        chart = next(chart for chart in view.charts if chart.groups)
        yield Msg("isolation.answer_groups", n=Link(chart.key("groups"), len(result.ambiguous)))
    yield from _scope(view)


def _times(view: IsolationView) -> Phrase:
    """With the first steps and the last test, as the downtime and the crew count them."""
    longest = [max(fault.time_min + fault.test_time_min for fault in chart.result.faults) for chart in view.charts]
    slowest = view.charts[longest.index(max(longest))]
    mean = Num(view.result.mean_time_min + mean_test_time(view).value, units.MINUTES, 2)
    return Msg(
        "isolation.answer_times",
        mean=Link("isolation-whole" if has_tests(view) else "isolation-mean", mean),
        worst=Link(slowest.key("slowest"), Num(max(longest), units.MINUTES, 2)),
    )


def _scope(view: IsolationView) -> Iterator[Phrase]:
    """Faults that the section lists itself need not be the whole equipment's."""
    faults, tree = view.isolation.faults, view.results.tree
    if not faults or not tree:
        return
    if faults[0].failure_rate is None or not tree.rate_per_h:
        yield Msg("isolation.own_faults", n=len(faults))
        return
    own = Num(math.fsum(view.catalogue.weights.values()), units.PER_HOUR, 3)
    yield Msg("isolation.own_faults_rate", n=len(faults), own=own, all=Num(tree.rate_per_h, units.PER_HOUR, 3))


def terminal_tables(view: IsolationView) -> list[Table]:
    tables = [symptoms_table(view)] if view.isolation.symptoms else []
    if sum(len(chart.result.steps) for chart in view.charts) <= MOST_STEPS_IN_TERMINAL:
        for chart in view.charts:
            if chart.result.steps:
                tables.append((rounds_table if chart.is_joint else steps_table)(chart, brief=True))
            if chart.groups:
                tables.append(groups_table(chart))
    return [*tables, comparison_table(view.result)] if view.result.mean_time_min else tables
