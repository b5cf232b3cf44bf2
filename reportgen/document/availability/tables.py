"""The appendix's tables: one failure of each part, and the hours of each group."""

from collections.abc import Callable, Sequence

from reportgen.document.availability.formulas import GroupRow, Stage
from reportgen.document.blocks import Column, Table
from reportgen.document.expressions import computed
from reportgen.document.printing import few_names, sentences
from reportgen.document.units.tables import parts_table
from reportgen.forecast.availability.findings import shown
from reportgen.language import Msg, Num, Phrase

_MOST_COLUMNS = 8


def _column(name: str) -> Column:
    return Column(Msg(f"availability_steps.column_{name}"))


def tables(rows: Sequence[GroupRow]) -> list[Table]:
    """One, when its columns fit the page."""

    def hours(stage: Stage) -> Callable[[GroupRow], Phrase | None]:
        def cell(row: GroupRow) -> Phrase | None:
            applies = (row.share(0), True, row.forecast.wait_h)[stage]
            number = Num(row.hours(stage).value, digits=3)
            return computed(row.key(f"hours-{stage}"), number, row.hours_formula(stage)) if applies else None

        return cell

    def searched(row: GroupRow, figure: float, usual: float) -> Phrase | None:
        return Num(figure) if figure != usual and row.forecast.unit.call_out_share else None

    def on_demand(row: GroupRow) -> Phrase | None:
        chance = row.forecast.on_demand if row.part.stops else None
        return None if chance is None else computed(row.key("on-demand"), shown(chance), row.on_demand_formula)

    of_failure: dict[Column, Callable[[GroupRow], Phrase | None]] = {
        _column("search"): lambda row: searched(row, row.plan.search.time_min, 0),
        _column("correct"): lambda row: searched(row, row.plan.search.correct_diagnosis, 1),
        _column("downtime"): lambda row: computed(row.key("downtime"), Num(row.restore.value), row.restore_formula),
    }
    of_group: dict[Column, Callable[[GroupRow], Phrase | None]] = {
        _column("hours_0"): hours(0),
        _column("hours_1"): hours(1),
        _column("hours_2"): hours(2),
        _column("outages"): lambda row: computed(
            row.key("outages"), Num(row.outages.value, digits=3), row.outages_formula
        ),
        _column("on_demand"): on_demand,
    }
    caption = Msg("availability_steps.groups")
    has_dashes = len({bool(row.forecast.wait_h) for row in rows}) > 1
    said = [Msg("availability_steps.dash_note")] * has_dashes
    if apart := [row.part.name for row in rows if not row.part.stops]:
        said.append(Msg("availability_steps.not_stopping", names=few_names(apart, 200)))
    notes = sentences(*said) if said else None
    whole = parts_table("availability-groups", caption, rows, of_failure | of_group, notes)
    if len(whole.columns) <= _MOST_COLUMNS:
        return [whole]
    first = parts_table("availability-units", Msg("availability_steps.units"), rows, of_failure)
    return [first, parts_table("availability-groups", caption, rows, of_group, notes)]
