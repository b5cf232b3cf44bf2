"""The steps of preparation and close-up as they are named and numbered on every sheet."""

from reportgen.language import Join, Msg, Phrase
from reportgen.plan import Plan, Visit
from reportgen.plan.steps import Stage


def step_number(stage: Stage, place: int) -> Phrase:
    """`place` is within the stage, from 0."""
    return Msg(f"work.{stage.field}_step", n=stage.numbers[place])


def step_span(stage: Stage) -> Phrase:
    numbers = [step_number(stage, place) for place in range(len(stage.steps))]
    is_a_run = len(numbers) > 2 and stage.numbers == tuple(range(stage.numbers[0], stage.numbers[-1] + 1))
    return Join([numbers[0], numbers[-1]], "–") if is_a_run else Join(numbers)


def condition(stage: Stage) -> Phrase | None:
    return Msg("work.only_for", numbers=Join(stage.only_for), count=len(stage.only_for)) if stage.only_for else None


def title(stage: Stage) -> Phrase:
    return Join(filter(None, [Msg(f"work.{stage.kind}"), condition(stage)]), ". ")


def is_in_order(visit: Visit) -> bool:
    numbers = [each.number for each in visit.operations]
    return numbers == sorted(numbers)


def for_repairs(plan: Plan, visit: Visit) -> Phrase | None:
    """How to make the equipment safe for a remedy, on a sheet that has remedies outside its own isolation."""
    is_safe, is_needed = False, False
    for each in plan.work_at(visit):
        if isinstance(each, Stage):
            is_safe = each.field == "preparation" and (is_safe or any(step.isolates for step in each.steps))
        else:
            is_needed |= not is_safe and any(step.remedy or step.part for step in each.steps)
    printed = {(stage.field, number) for stage in visit.stages for number in stage.numbers}

    def named(stage: Stage) -> Phrase:
        is_printed = all((stage.field, number) in printed for number in stage.numbers)
        return step_span(stage) if is_printed else Join(filter(None, (step.action for step in stage.steps)), "; ")

    found = (stage for stage in plan.for_repairs if is_needed and stage.kind in ("isolation", "restoration"))
    said = [Msg(f"work.repair_{stage.kind}", steps=named(stage)) for stage in found]
    return Join(said, " ") if said else None
