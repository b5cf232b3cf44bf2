"""The steps against the plain searches, and the checks that they leave out."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Column, Row, Table
from reportgen.document.isolation.view import IsolationView
from reportgen.language import Msg, Num, Phrase, percent, units
from reportgen.methods.isolation.results import IdleCheck, IsolationResult


def quality(result: IsolationResult) -> Phrase:
    if result.optimal:
        return Msg("isolation.optimal")
    return Msg("isolation.heuristic", bound=Num(result.lower_bound_min, units.MINUTES), gap=percent(result.gap, 2))


def comparison_table(result: IsolationResult) -> Table:
    columns = [
        Column(Msg("isolation.search_column"), "left"),
        Column(Msg("isolation.mean_column")),
        Column(Msg("isolation.worst_column")),
        Column(Msg("isolation.saving_column")),
    ]

    def minutes(value: float) -> Num:
        return Num(value, decimals=2)

    own: list[Phrase] = [Msg("isolation.by_steps"), minutes(result.mean_time_min), minutes(result.worst_time_min), "–"]
    plain = [
        Row([name, minutes(each.mean_time_min), minutes(each.worst_time_min), percent(each.saving, decimals=1)])
        for name, each in ((Msg("isolation.listed"), result.listed), (Msg("isolation.halving"), result.halving))
    ]
    return Table("isolation-comparison", Msg("isolation.comparison_caption"), columns, [Row(own, "chosen"), *plain])


def idle_checks(view: IsolationView) -> Iterator[Block]:
    """Only of the checks that the section lists: a tree of parts always has some to spare."""
    names = {check.id: check.name for check in view.isolation.checks}
    idle = [check for check in view.result.idle_checks if check.id in names]
    if not idle:
        return

    def reason(check: IdleCheck) -> Phrase:
        if check.same_as is not None:
            return Msg("isolation.idle_duplicate", name=names.get(check.same_as, check.same_as))
        return Msg(f"isolation.idle_{check.reason}")

    columns = [Column(Msg("isolation.check_column"), "left", 1), Column(Msg("isolation.reason_column"), "left", 1)]
    idle.sort(key=lambda check: check.reason == "not_needed")
    yield Table(
        "isolation-idle", Msg("isolation.idle_caption"), columns, [Row([names[it.id], reason(it)]) for it in idle]
    )
