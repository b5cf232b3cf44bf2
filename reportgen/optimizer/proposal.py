"""From a description to a proposal, with what its reader has to be told."""

from collections.abc import Collection, Iterable, Iterator
from itertools import islice
from typing import Literal

from reportgen.description.equipment import EquipmentTree
from reportgen.description.models import Description, Part, Service, Subsystem, Task
from reportgen.language import Join, Msg, Phrase
from reportgen.methods.calculation import calculate
from reportgen.methods.results import Progress, Results
from reportgen.optimizer import CHOICES, USUAL_CHOICES
from reportgen.optimizer.freedom import Freedom
from reportgen.optimizer.intervals import IntervalSearch
from reportgen.optimizer.results import PlanFigures, Proposal
from reportgen.optimizer.search import Outcome, PlanSearch
from reportgen.problems import InputError, Problem

_MOST_NAMED = 5
_OF_COSTS = ("labour", "holding")


def choices_from(vary: str | Iterable[str] | None) -> tuple[str, ...]:
    """From names, or a text with commas between them."""
    if vary is None:
        return USUAL_CHOICES
    names = [name.strip().lower() for name in (vary.split(",") if isinstance(vary, str) else vary)]
    unknown = [name for name in names if name not in CHOICES] if names else [""]
    if unknown:
        raise InputError([Problem("error", Msg("optimize.unknown_choice", typed=unknown[0], known=Join(CHOICES)))])
    return tuple(names)


def propose(description: Description, vary: Collection[str], progress: Progress = lambda share: None) -> Proposal:
    """Raises `InputError` when every choice that could be made lacks a price."""
    if not description.subsystems:
        raise InputError([description.origin.locate(Problem("error", Msg("optimize.no_subsystems")))])
    before = calculate(description, lambda share: progress(0.1 * share))
    if before.costs is None:
        raise InputError([description.origin.locate(Problem("error", Msg("optimize.no_prices"), ("costs",)))])
    freedom = Freedom(before, vary)
    search = (IntervalSearch if "intervals" in vary else PlanSearch)(freedom, lambda share: progress(0.1 + 0.9 * share))
    outcome = search.run()
    if freedom.unpriced and not freedom.opened:
        raise InputError(map(description.origin.locate, _refusals(freedom, "error")))
    problems = [*_refusals(freedom, "warning"), *_cautions(freedom, outcome), *_of_new_plan(before, outcome)]
    figures = PlanFigures.of(before), PlanFigures.of(outcome.results)
    located = tuple(map(description.origin.locate, problems))
    return Proposal(*figures, outcome.bound, outcome.changes, located, outcome.results, outcome.edits)


def _listed(ids: Collection[str]) -> Phrase:
    named = Join(islice(ids, _MOST_NAMED))
    return Msg("optimize.and_more", names=named, count=len(ids) - _MOST_NAMED) if len(ids) > _MOST_NAMED else named


def _refusals(freedom: Freedom, severity: Literal["error", "warning"]) -> Iterator[Problem]:
    for (choice, key), ids in freedom.unpriced.items():
        first = next(iter(ids))
        own = freedom.tree.parts[first].path if first in freedom.tree.parts else freedom.tree.paths.get(first, ())
        typed = f"costs.{key}" if key in _OF_COSTS else "materials.cost" if key == "cost" else key
        message = Msg("optimize.unpriced", choice=Msg(f"optimize.choice_{choice}"), key=typed, ids=_listed(ids))
        yield Problem(severity, message, ("costs",) if key in _OF_COSTS else own)


def _cautions(freedom: Freedom, outcome: Outcome) -> Iterator[Problem]:
    description, changes = freedom.description, outcome.changes
    is_limited = (description.availability and description.availability.required) or freedom.prices.downtime
    if not is_limited and sum(change.downtime_saved_h_per_year for change in changes) < 0:
        yield Problem("warning", Msg("optimize.downtime_is_free"), ("availability",))
    if thin := dict.fromkeys(change.id for change in changes if change.thin_evidence):
        yield Problem("warning", Msg("optimize.thin", ids=_listed(thin)))
    made = {(change.kind, change.id) for change in changes}
    if withheld := dict.fromkeys(change.id for change in outcome.withheld if (change.kind, change.id) not in made):
        yield Problem("note", Msg("optimize.withheld", ids=_listed(withheld)))
    if freedom.keeps_policy_search:
        yield Problem("note", Msg("optimize.keeps_policy_search"), ("policy", "optimize"))
    elif "optimize" in (outcome.edits.get(("policy",)) or {}):
        yield Problem("note", Msg("optimize.ends_policy_search"), ("policy", "optimize"))


def _of_new_plan(before: Results, outcome: Outcome) -> Iterator[Problem]:
    """What binds, and the warnings that the present plan does not have."""
    after, known = outcome.results, {(problem.code, problem.field) for problem in before.problems}
    if missed := dict.fromkeys(_name(each.code, each.id) for each in after.requirements if not each.met):
        yield Problem("unmet", Msg("optimize.no_plan", requirements=_listed(missed)))
        tree, description = EquipmentTree(after.description), after.description
        items: list[Service | Subsystem | Part | Task] = [*description.services, *description.subsystems]
        items += [*tree.parts.values(), *description.tasks]
        if binding := [_name(code, id) for code, id in outcome.binding]:
            yield Problem("note", Msg("optimize.binds", limits=_listed(binding)))
        if fixed := dict.fromkeys(each.id for each in items if each.fixed):
            yield Problem("note", Msg("optimize.left_fixed", ids=_listed(fixed)))
    yield from (
        it
        for it in after.problems
        if it.severity == "unmet" or (it.severity == "warning" and (it.code, it.field) not in known)
    )


def _name(code: str, id: str | None) -> str:
    return code if id is None else f"{code} ({id})"
