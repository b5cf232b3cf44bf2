"""How firm the choice of crew is when the inputs are uncertain."""

import random
from collections import Counter
from collections.abc import Mapping

from reportgen.methods.crew.decision import applicable, choice_of, recommend
from reportgen.methods.crew.job import RepairJob
from reportgen.methods.crew.options import Evaluate, choices
from reportgen.methods.crew.results import CrewChoice, CrewInfluence, CrewSensitivity, InputName, Option, Share

SEED = 1
MOST_TRIALS = 500
FEWEST_TRIALS = 100
# Trials times options: a crew of dozens gets fewer trials.
EVALUATIONS = 10_000
BISECTIONS = 10
# The formulas divide by the sound share.
MOST_DAMAGE = 1 - 1e-12

# An input, and for an hourly rate that is listed by specialist, whose.
Input = tuple[InputName, int | None]


def sensitivity(crew: RepairJob, evaluate: Evaluate, shown: Option, uncertainty: float) -> CrewSensitivity:
    """Every input is drawn evenly and independently within ±`uncertainty` of its value."""
    decision = choice_of(shown) if shown.feasible else None
    inputs = _inputs(crew)
    trials = max(FEWEST_TRIALS, min(MOST_TRIALS, EVALUATIONS // len(choices(crew))))
    draws = random.Random(SEED)
    columns = [_spread(draws, trials, uncertainty) for _ in inputs]
    changes = (dict(zip(inputs, row, strict=True)) for row in zip(*columns, strict=True))
    wins = Counter(_decide(evaluate, _changed(crew, each)) for each in changes)
    rivals = tuple(Share(choice, count / trials) for choice, count in wins.most_common() if choice != decision)
    influences = sorted(
        (_influence(crew, evaluate, shown, decision, each, uncertainty) for each in inputs), key=_weakness
    )
    return CrewSensitivity(uncertainty, trials, SEED, wins[decision] / trials, rivals, tuple(influences))


def _spread(draws: random.Random, trials: int, uncertainty: float) -> list[float]:
    """One change from each equal slice of the range, shuffled: a Latin hypercube, far steadier than plain draws."""
    changes = [uncertainty * ((2 * slot + 1) / trials - 1) for slot in range(trials)]
    return sorted(changes, key=lambda _: draws.random())


def _inputs(crew: RepairJob) -> list[Input]:
    inputs: list[Input] = [("check_time", None), ("repair_time", None), ("misreading", None)]
    if crew.damage is not None:
        inputs.append(("damage", None))
    if len(crew.hourly_rates) == 1:
        inputs.append(("hourly_rate", None))
    elif crew.hourly_rates:
        inputs += [("hourly_rate", specialist) for specialist in range(1, crew.specialists + 1)]
    return inputs


def _changed(crew: RepairJob, changes: Mapping[Input, float]) -> RepairJob:
    """The chance of a wrong reading is varied, not the confidence: 0.995 plus a fifth is no probability."""

    def factor(name: InputName, specialist: int | None = None) -> float:
        return 1 + changes.get((name, specialist), changes.get((name, None), 0.0))

    rates = enumerate(crew.hourly_rates, 1)
    return crew.model_copy(
        update={
            "check_time": crew.check_time * factor("check_time"),
            "repair_time": crew.repair_time * factor("repair_time"),
            "check_confidence": max(0.0, 1 - (1 - crew.check_confidence) * factor("misreading")),
            "damage": None if crew.damage is None else min(MOST_DAMAGE, crew.damage * factor("damage")),
            "hourly_rates": tuple(rate * factor("hourly_rate", specialist) for specialist, rate in rates),
        }
    )


def _decide(evaluate: Evaluate, crew: RepairJob) -> CrewChoice | None:
    winner = recommend(crew, applicable(evaluate(crew, choice) for choice in choices(crew)))
    return choice_of(winner) if winner else None


def _influence(
    crew: RepairJob, evaluate: Evaluate, shown: Option, decision: CrewChoice | None, moved: Input, uncertainty: float
) -> CrewInfluence:
    ends = (-uncertainty, uncertainty)
    at_ends = applicable(evaluate(_changed(crew, {moved: end}), choice_of(shown)) for end in ends)
    times = [option.restore_time_min for option in (shown, *at_ends)]
    turns = [
        _turn(crew, evaluate, decision, moved, end)
        for end in ends
        if _decide(evaluate, _changed(crew, {moved: end})) != decision
    ]
    change = min(turns, key=abs, default=None)
    turns_to = None if change is None else _decide(evaluate, _changed(crew, {moved: change}))
    return CrewInfluence(*moved, min(times), max(times), change, turns_to)


def _turn(crew: RepairJob, evaluate: Evaluate, decision: CrewChoice | None, moved: Input, end: float) -> float:
    """A change just past the point where the decision alters, given that it has altered at `end`."""
    same, altered = 0.0, end
    for _ in range(BISECTIONS):
        middle = (same + altered) / 2
        if _decide(evaluate, _changed(crew, {moved: middle})) == decision:
            same = middle
        else:
            altered = middle
    return altered


def _weakness(influence: CrewInfluence) -> tuple[float, float]:
    """Inputs that alter the choice come first, the soonest leading; then those that move the restore time most."""
    change = influence.turning_change
    return float("inf") if change is None else abs(change), influence.least_time_min - influence.most_time_min
