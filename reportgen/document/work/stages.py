"""The steps of preparation and close-up as they are named and numbered on every sheet."""

from collections.abc import Iterator

from reportgen.language import Join, Msg, Phrase
from reportgen.plan import Visit
from reportgen.plan.steps import Stage


def step_number(stage: Stage, place: int) -> Phrase:
    """`place` is within the stage, from 0."""
    return Msg(f"work.{stage.field}_step", n=stage.number + place)


def step_span(stage: Stage) -> Phrase:
    first, last = step_number(stage, 0), step_number(stage, len(stage.steps) - 1)
    return Join([first, last], "–") if len(stage.steps) > 1 else first


def condition(stage: Stage) -> Phrase | None:
    return Msg("work.only_for", numbers=Join(stage.only_for), count=len(stage.only_for)) if stage.only_for else None


def title(stage: Stage) -> Phrase:
    return Join(filter(None, [Msg(f"work.{stage.kind}"), condition(stage)]), ". ")


def cautions(visit: Visit) -> Iterator[Phrase]:
    """What a sheet must say once its work is not simply in the order of the numbers, or not all made safe."""
    numbers = [each.number for each in visit.operations]
    if numbers != sorted(numbers):
        yield Msg("work.top_down")
    isolation = next((stage for stage in visit.stages if stage.kind == "isolation"), None)
    if isolation and any(each.state == "running" for each in visit.operations):
        yield Msg("work.isolate_for_remedies", steps=step_span(isolation))
