"""The crew for the technician: who comes to a repair, and for how long."""

from collections.abc import Iterator

from reportgen.description.models import Description
from reportgen.document.blocks import Block, Notice, Paragraph
from reportgen.document.content import Headline
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, percent, units
from reportgen.methods.crew.decision import applicable
from reportgen.methods.crew.findings import option_phrase, underestimates, unmet_message
from reportgen.methods.crew.results import CrewResult, Option
from reportgen.methods.results import Results
from reportgen.methods.thresholds import at_most

# The body mentions wrong diagnoses and remedies tried in vain only where a technician would notice them.
USUAL_CORRECT_DIAGNOSIS = 0.9
LEAST_SHARE_MENTIONED = 0.05


def crew_line(description: Description, result: CrewResult) -> Phrase:
    """One sentence that names the crew and its kind of search."""
    if result.recommended:
        return Msg("crew.line", option=_named(result.recommended))
    if result.nearest:
        return Msg("crew.line_nearest", option=_named(result.nearest))
    return Msg("crew.line_none")


def _named(option: Option) -> Phrase:
    """The name of a search tells a lone specialist nothing."""
    return Msg("crew.one_specialist") if option.kind == "independent" else option_phrase(option)


def headline(description: Description, result: CrewResult) -> Headline:
    shown = result.shown
    if shown is None:
        return Headline(Msg("crew.who"), crew_line(description, result), is_for_site=True)
    who = Msg(f"crew.who_{shown.kind}", n=Link("crew-options", shown.size))
    sentences = [who if shown.feasible else Msg("crew.who_nearest", who=who)]
    if result.charts:
        sentences.append(Msg("crew.answer_time", time=_time(shown)))
    else:
        sentences.append(Msg("crew.answer_time_equal", time=_time(shown), n=result.elements))
    answer = Join(sentences, " ")
    return Headline(Msg("crew.who"), answer, is_for_site=True, requirement="crew.max_restore_time", rest=sentences[0])


def who_comes(results: Results) -> Iterator[Block]:
    description, result = results.description, results.crew
    assert result
    if result.recommended is None:
        yield Notice("unmet", unmet_message(description, result))
    if (shown := result.shown) is None:
        yield Paragraph(Msg("crew.why", section=Ref("crew-choice")))
        return
    order = Msg("crew.decision" if shown.feasible else "crew.decision_nearest", option=_named(shown))
    yield Notice("decision", Join([order, Msg("crew.answer_time", time=_time(shown))], " "))
    for problem in underestimates(description, result):
        yield Notice("note", Msg("crew.caveat", text=problem.message))
    if scope := list(_scope(results, result, shown)):
        yield Paragraph(Join(scope, " "))


def _scope(results: Results, result: CrewResult, shown: Option) -> Iterator[Phrase]:
    """What the time is of, and what it leaves out."""
    if not at_most(result.defects, 1):
        yield Msg("crew.for_defects", defects=Num(result.defects, digits=3))
    if not result.charts:
        yield Msg("crew.for_equal_elements", n=result.elements)
    elif results.isolation and results.isolation.uncovered.parts:
        yield Msg("crew.for_covered")
    if (availability := results.description.availability) and availability.delay:
        yield Msg("crew.without_delay", time=units.duration(availability.delay))
    if any(breach.limit == "people" for option in applicable(result.options) for breach in option.breaches):
        yield Msg("crew.for_hardest")
    if shown.correct_diagnosis < USUAL_CORRECT_DIAGNOSIS:
        yield Msg("crew.correct", share=Link(f"crew-{shown.kind}-correct", percent(shown.correct_diagnosis, 2)))
    if result.chain_time_min is not None:
        time = Link("crew-chain-time", Num(result.chain_time_min, units.MINUTES, decimals=1))
        yield Msg("crew.chain_time", time=time)
    if result.trial_time_min > LEAST_SHARE_MENTIONED * shown.restore_time_min:
        yield Msg("crew.trial_time", time=Num(result.trial_time_min, units.MINUTES, 2))


def _time(option: Option) -> Phrase:
    return Link(f"crew-{option.kind}-time", Num(option.restore_time_min, units.MINUTES, decimals=1))
