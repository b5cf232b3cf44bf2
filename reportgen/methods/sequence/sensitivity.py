"""How firm the order and the stopping point are when every input is uncertain."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from reportgen.description.models import Stop
from reportgen.methods.sequence.arrays import Flags, Floats, Ints
from reportgen.methods.sequence.cover import Budget
from reportgen.methods.sequence.inputs import FIELDS, SequenceInputs
from reportgen.methods.sequence.ranking import PROBABILITIES, ranked
from reportgen.methods.sequence.results import (
    Factor,
    Method,
    RankFirmness,
    SequenceInfluence,
    SequenceSensitivity,
    Spread,
    StopPoint,
)
from reportgen.methods.sequence.shortest import select
from reportgen.methods.sequence.stopping import covered_amounts, holds, stop_count
from reportgen.methods.sequence.thin import rates_at_bound
from reportgen.methods.thresholds import TOLERANCE

SEED = 1
TRIALS = 1000
# The shortest set is searched for anew in each trial, so there are fewer, and each has a smaller budget.
SEARCH_TRIALS = 200
_TRIAL_BUDGET: Budget = ((256, 10_000),)
_TRIALS_AT_ONCE = 50
RANGE_SHARE = 0.9
MOST_EXAMINED = 30
MOST_INFLUENCES = 8
# In the units of `Precedence.work`.
_MOST_WORK = 30_000_000
_SEARCH_STEP_WORK = 5000


@dataclass(frozen=True)
class _Outcomes:
    """A row for each trial."""

    ranks: Ints
    checked: Flags
    time_min: Floats
    coverage: Floats


@dataclass(frozen=True)
class SensitivityStudy:
    """The chosen method on its inputs, with the `order` and the stopping `point` that they give."""

    ids: Sequence[str]
    inputs: SequenceInputs
    stop: Stop
    method: Method
    powers: Mapping[Factor, float]
    order: Ints
    point: StopPoint

    @property
    def varied(self) -> tuple[Factor, ...]:
        always = ("failures", "check_time") if self.inputs.has_shares else ("check_time",)
        return tuple(factor for factor in FIELDS if factor in self.powers or factor in always)

    @property
    def affordable_trials(self) -> int:
        """Prerequisites make each trial dearer: a round for each of them, and with `shortest` a longer search."""
        work = self.inputs.precedence.work if self.inputs.precedence else 0
        if work and self.method == "shortest":
            work += _SEARCH_STEP_WORK * len(self.ids)
        return max(_TRIALS_AT_ONCE, _MOST_WORK // max(work, 1))

    def scaled(self, multipliers: Floats) -> SequenceInputs:
        """`multipliers[input, trial, subsystem]`, the inputs as in `varied`."""
        values: dict[Factor, Floats] = {
            "failures": np.broadcast_to(self.inputs.values["failures"], multipliers.shape[1:])
        }
        for factor, multiplier in zip(self.varied, multipliers, strict=True):
            value = self.inputs.values[factor] * multiplier
            values[factor] = np.minimum(value, 1) if factor in PROBABILITIES else value
        return replace(self.inputs, values=values)

    def outcomes(self, trials: SequenceInputs) -> _Outcomes:
        times = trials.values["check_time"]
        if self.method == "shortest":
            chosen = np.array([self._shortest_set(trials, row) for row in range(len(times))])
            order, counts = ranked(trials, self.powers, chosen), chosen.sum(axis=1)
        else:
            order = np.broadcast_to(ranked(trials, self.powers), times.shape)
            counts = stop_count(trials, self.stop, order)
        ranks = np.empty(times.shape, dtype=np.intp)
        np.put_along_axis(ranks, order, np.arange(1, len(self.ids) + 1), axis=1)
        checked = ranks <= counts[:, None]
        amounts = covered_amounts(trials, self.stop)
        coverage = (amounts * checked).sum(axis=1) / amounts.sum(axis=-1)
        return _Outcomes(ranks, checked, (times * checked).sum(axis=1), coverage)

    def _shortest_set(self, trials: SequenceInputs, row: int) -> Flags:
        trial = replace(trials, values={factor: values[row] for factor, values in trials.values.items()})
        return select(trial, self.stop, _TRIAL_BUDGET).chosen


def sensitivity(study: SensitivityStudy, uncertainty: float) -> SequenceSensitivity:
    """Each input of each subsystem is drawn by itself, evenly within ± `uncertainty` of its value.

    A rate that comes from failures seen is drawn from its own gamma law instead.
    """
    size = len(study.ids)
    trials = min(SEARCH_TRIALS if study.method == "shortest" else TRIALS, study.affordable_trials)
    trials -= trials % _TRIALS_AT_ONCE
    given_ranks = np.argsort(study.order) + 1
    given_set = given_ranks <= study.point.count
    generator = np.random.default_rng(SEED)
    batches, holding = [], 0
    for _ in range(trials // _TRIALS_AT_ONCE):
        shape = (len(study.varied), _TRIALS_AT_ONCE, size)
        multipliers = generator.uniform(1 - uncertainty, 1 + uncertainty, shape)
        if study.inputs.evidence:
            row = study.varied.index("failures")
            multipliers[row] = _with_observed(study.inputs, multipliers[row], generator)
        drawn = study.scaled(multipliers)
        batches.append(study.outcomes(drawn))
        holding += int(holds(drawn, study.stop, given_set).sum())
    ranks = np.vstack([batch.ranks for batch in batches])
    checked = np.vstack([batch.checked for batch in batches])
    counts = checked.sum(axis=1)
    firmness = zip(
        *_range(ranks), (ranks == given_ranks).mean(axis=0).tolist(), checked.mean(axis=0).tolist(), strict=True
    )
    outcome: Literal["time_min", "coverage"] = "coverage" if study.point.reason == "time_limit" else "time_min"
    examined = _examined(study)
    influences = _influences(study, outcome, examined, uncertainty)
    return SequenceSensitivity(
        uncertainty=uncertainty,
        seed=SEED,
        trials=trials,
        range_share=RANGE_SHARE,
        varied=study.varied,
        ranks={name: RankFirmness(*row) for name, row in zip(study.ids, firmness, strict=True)},
        count=Spread(*_range(counts.astype(float))),
        time_min=Spread(*_range(np.concatenate([batch.time_min for batch in batches]))),
        count_shares={count: seen / trials for count, seen in enumerate(np.bincount(counts).tolist()) if seen},
        same_set_share=float((checked == given_set).all(axis=1).mean()),
        plan_holds_share=holding / trials,
        outcome=outcome,
        examined_subsystems=len(examined),
        influences=tuple(sorted(influences, key=lambda each: -_tidy(each.high - each.low))[:MOST_INFLUENCES]),
    )


def _with_observed(inputs: SequenceInputs, multipliers: Floats, generator: np.random.Generator) -> Floats:
    """The rates' multipliers, with each observed share of a rate drawn from a gamma law whose mean is its estimate."""
    rates = inputs.values["failures"]
    rest, drawn = np.ones(len(rates)), np.zeros(multipliers.shape)
    for each in inputs.evidence:
        share = each.units * (each.observed.rate_per_h.value or 0) / rates[each.position]
        rest[each.position] -= share
        drawn[:, each.position] += share * generator.gamma(each.observed.shape, size=len(drawn)) / each.observed.shape
    return np.maximum(rest, 0) * multipliers + drawn


def _range(values: Floats | Ints) -> list[Any]:
    """The least and greatest of what is left when the two tails of the trials are set aside."""
    tail = round(len(values) * (1 - RANGE_SHARE) / 2)
    return list(np.sort(values, axis=0)[[tail, -1 - tail]].tolist())


def _examined(study: SensitivityStudy) -> list[int]:
    """All subsystems, or of many the likeliest to matter: the nearest to the line, the longest, the least reliable."""
    by_distance = study.order[np.argsort(np.abs(np.arange(len(study.ids)) + 0.5 - study.point.count), kind="stable")]
    by_time, by_failures = (
        np.argsort(-study.inputs.values[name], kind="stable") for name in ("check_time", "failures")
    )
    affordable = study.affordable_trials // (2 * len(study.varied))
    by_turns = np.column_stack([by_distance, by_time, by_failures]).ravel().tolist()
    return sorted(list(dict.fromkeys(by_turns))[: min(MOST_EXAMINED, affordable)])


def _influences(
    study: SensitivityStudy, outcome: str, examined: Sequence[int], uncertainty: float
) -> Iterator[SequenceInfluence]:
    """One input at a time. Inputs of a subsystem that have the same effect are reported together.

    The range of an observed rate is its confidence interval.
    """
    given = getattr(study.point, outcome)
    inputs = np.arange(len(study.varied))
    for position in examined:
        multipliers = np.ones((len(inputs), 2 * len(inputs), len(study.ids)))
        multipliers[inputs, 2 * inputs, position] = 1 - uncertainty
        multipliers[inputs, 2 * inputs + 1, position] = 1 + uncertainty
        if records := [each for each in study.inputs.evidence if each.position == position]:
            row, rate = study.varied.index("failures"), study.inputs.values["failures"][position]
            for end, upper in enumerate((False, True)):
                multipliers[row, 2 * row + end, position] = (
                    rates_at_bound(study.inputs, records, upper)[position] / rate
                )
        ends = getattr(study.outcomes(study.scaled(multipliers)), outcome).reshape(-1, 2).tolist()
        alike = defaultdict(list)
        for factor, pair in zip(study.varied, ends, strict=True):
            alike[_tidy(min(given, *pair)), _tidy(max(given, *pair))].append(factor)
        for (low, high), factors in alike.items():
            if high - low > TOLERANCE * high:
                yield SequenceInfluence(study.ids[position], tuple(factors), low, high)


def _tidy(value: float) -> float:
    """Without the last bits, which depend on the order of a sum."""
    return float(f"{value:.12g}")
