"""The crew for the reviewer: the choice, and then the working on the charts or on equal elements."""

from reportgen.document.blocks import Section
from reportgen.document.content import basis, cite
from reportgen.document.crew.choice import choice
from reportgen.document.crew.on_charts import OnCharts
from reportgen.document.crew.on_elements import OnElements
from reportgen.document.study import is_study
from reportgen.language import Msg
from reportgen.methods.crew.decision import applicable
from reportgen.methods.results import Results


def appendix(results: Results) -> Section:
    result = results.crew
    assert result
    on_charts = any(option.charts for option in applicable(result.options))
    working = OnCharts(results) if on_charts else OnElements(results)
    blocks = [choice(results.description, result, working.sheets), *working.sections(), _basis(results, on_charts)]
    return Section("crew-appendix", Msg("crew_appendix.title"), blocks)


def _basis(results: Results, on_charts: bool) -> Section:
    assert results.crew
    options, in_full = applicable(results.crew.options), is_study(results.description, "crew")
    assumptions = {
        "charts": on_charts,
        "even": not on_charts,
        "times": not on_charts,
        "ready": True,
        "zones": any(option.kind == "zone" for option in options),
        "several": any(option.grouping for option in options),
        "repeat": True,
    }
    departures = {
        "one_defect": any(option.tree and not option.grouping for option in options),
        "whole_zones": any(option.even_share_time_min for option in options),
        "deviation": True,
    }
    return basis(
        "crew-basis",
        [Msg(f"crew_basis.assume_{name}") for name, applies in assumptions.items() if applies],
        Msg("crew_basis.source", paper=cite("romanenko")),
        [Msg(f"crew_basis.depart_{name}") for name, applies in departures.items() if applies and in_full],
    )
