"""Each check's rank as an unprinted formula, wherever one gives it."""

from collections.abc import Mapping

from reportgen.document.expressions import Expr, NumericalValue, Rank, StepRef, Var, apply, evaluate
from reportgen.document.sequence.prerequisites import mean_index
from reportgen.document.sequence.quantities import Quantities
from reportgen.language import Msg

# Sets a check just behind another: more than a tie, and less than any real difference of indexes.
_BEHIND = 1e-8
# With prerequisites the formulas are checked against the order, in time that grows with the square of this.
_MOST_CHECKED = 300


def rank_formulas(known: Quantities, indexes: Mapping[str, Var]) -> dict[str, Expr]:
    """By falling index, among the mandatory checks and among the others. `indexes` are in the order of the file."""
    view = known.view
    searched: dict[str, Expr] = {
        it: Var("i", view.rank(it), source=NumericalValue("search")) for it in view.result.order
    }
    if view.result.method == "shortest" or not indexes:
        return searched
    keys = _with_prerequisites(known, indexes) if view.has_prerequisites else indexes
    if keys is None:
        return searched
    ranks: dict[str, Expr] = {}
    mandatory = view.mandatory
    for first in (True, False):
        names = [name for name in keys if (name in mandatory) == first]
        among, before = tuple(keys[name] for name in names), len(ranks)
        for position, name in enumerate(names):
            ranks[name] = before + Rank(among, position) if before else Rank(among, position)
    if view.has_prerequisites and any(evaluate(rank, float) != view.rank(name) for name, rank in ranks.items()):
        return searched
    return ranks


def _with_prerequisites(known: Quantities, indexes: Mapping[str, Var]) -> dict[str, Var] | None:
    """The values to rank by, when each waiting check has one prerequisite and that has none of its own.

    The prerequisite goes by the best of its own index and its pairs' mean indexes. Right behind it come the other
    check of that pair and then, by index, those that would have been ahead.
    """
    view, mandatory = known.view, known.view.mandatory
    if len(indexes) > _MOST_CHECKED:
        return None
    families: dict[str, list[str]] = {}
    for each in view.description.subsystems:
        # The mandatory checks are done before any other is due.
        if not (firsts := [it for it in each.after if each.id in mandatory or it not in mandatory]):
            continue
        if len(set(each.after)) > 1 or view.subsystem(firsts[0]).after:
            return None
        families.setdefault(firsts[0], []).append(each.id)
    keys = dict(indexes)
    for first, names in families.items():
        own = tuple(indexes[name] for name in names)
        means = tuple(
            Var(
                "u_G",
                evaluate(mean_index(known, indexes, [first, it]), float),
                source=StepRef(known.key("mean-index", it)),
            )
            for it in names
        )
        keys[first] = _key(apply("max", indexes[first], *means))
        for at, name in enumerate(names):
            behind = 1 + apply("min", 1, Rank(means, at) - 1) * Rank(own, at)
            keys[name] = _key(apply("min", indexes[name], keys[first] * (1 - _BEHIND * behind)))
    return keys


def _key(formula: Expr) -> Var:
    return Var("u′_i", evaluate(formula, float), Msg("sequence_legend.ranked_by"), formula)
