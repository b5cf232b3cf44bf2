"""The best search for one specialist that the budgets of work allow."""

from typing import NamedTuple

from reportgen.methods.isolation import exact, look_ahead
from reportgen.methods.isolation.baselines import halving_search, listed_search
from reportgen.methods.isolation.bound import lower_bound
from reportgen.methods.isolation.by_subsystem import by_subsystem, pro_rata_bound
from reportgen.methods.isolation.chain import chain_plan
from reportgen.methods.isolation.problem import Posed, useless_checks
from reportgen.methods.isolation.results import Method
from reportgen.methods.isolation.rounds import best_rounds
from reportgen.methods.isolation.search import IsolationSearch, one_by_one
from reportgen.methods.isolation.table import DependencyTable

# In a tree of parts nearly any set of groups can be left, so more than this never fit the exact method's budget.
MOST_GROUPS_OF_A_TREE = 21


class Solved(NamedTuple):
    """No search is faster than `bound`. The last two are the plain searches."""

    method: Method
    search: IsolationSearch
    bound: float
    listed: IsolationSearch
    halving: IsolationSearch


def solve(posed: Posed) -> Solved:
    """Exact where the work allows; otherwise by subsystem in a tree of parts, and by look-ahead in a table."""
    listed, halving = listed_search(posed), halving_search(posed)
    method, search, bound = _best(posed)
    if method in ("look_ahead", "by_subsystem"):
        search = min(search, halving, listed, key=lambda each: each.mean_time)
    return Solved(method, search, bound, listed, halving)


def _best(posed: Posed) -> tuple[Method, IsolationSearch, float]:
    is_tree, is_bound = posed.kind == "tree", any(posed.needs)
    is_small = not is_tree or len(posed.groups) <= MOST_GROUPS_OF_A_TREE
    if is_small and is_bound and (search := best_rounds(posed, 1)):
        return "exact", search, search.mean_time
    if is_tree and (is_bound or not is_small):
        return "by_subsystem", by_subsystem(posed), pro_rata_bound(posed)
    useless = useless_checks(posed)
    useful = [check for check in range(len(posed.checks)) if check not in useless]
    table = DependencyTable(posed.table.fails[:, useful], posed.table.probabilities, posed.table.times[useful])
    chain = chain_plan(table)
    plan = exact.exact_plan(table, posed.allowance(exact.BUDGET)) if chain is None else chain
    if plan is not None and not is_bound:
        search = one_by_one(posed, lambda suspects: useful[plan[suspects]])
        return "exact" if chain is None else "chain", search, search.mean_time
    if is_tree:
        return "by_subsystem", by_subsystem(posed), pro_rata_bound(posed)
    rule = look_ahead.look_ahead_rule(table, posed.allowance(look_ahead.BUDGET))
    # Prerequisites can only lengthen a search, so the best one without them is a bound.
    bound = lower_bound(table) if plan is None else table.mean_time(plan)
    return "look_ahead", one_by_one(posed, lambda suspects: useful[rule(suspects)]), bound
