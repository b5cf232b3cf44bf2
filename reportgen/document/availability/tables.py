"""The availability of every unit and group, and the plot of their downtime."""

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.availability.formulas import AvailabilityFormulas, PartRow
from reportgen.document.blocks import Column, Figure, Row, Table
from reportgen.document.expressions import computed
from reportgen.document.plots import Axis, Bar, BarPlot
from reportgen.language import Join, Msg, Num, Phrase, given, percent
from reportgen.methods.availability.findings import shown

_MOST_BARS = 10


def _columns(*names: str) -> list[Column]:
    titles = (Column(Msg(f"availability_steps.column_{name}")) for name in names)
    return [Column(Msg("availability.part"), "left"), *titles]


def units_table(working: AvailabilityFormulas) -> Table:
    def row(each: PartRow) -> Row:
        mtbf = computed(each.key("mtbf"), Num(each.mtbf.value), each.mtbf_formula)
        downtime = computed(each.key("downtime"), Num(each.downtime.value), each.downtime_formula)
        unit = computed(each.key("unit"), shown(each.unit.value), each.unit_formula)
        name = each.part.name if each.figures.basis == "life" else Join([each.part.name, "*"], "")
        repair = computed(each.key("repair"), given(each.repair.value), each.repair)
        return Row([name, mtbf, repair, downtime, unit])

    bases = {each.figures.basis for each in working.rows}
    note = None
    if bases - {"life"}:
        note = Msg("availability_steps.bound_note" if "bound" in bases else "availability_steps.simulated_note")
    columns = _columns("mtbf", "repair", "downtime", "unit")
    return Table("availability-units", Msg("availability_steps.units"), columns, list(map(row, working.rows)), note)


def groups_table(working: AvailabilityFormulas) -> Table:
    any_hidden = any(each.part.hidden for each in working.rows)

    def row(each: PartRow) -> Row:
        cells: list[Phrase] = [each.part.name, Msg("availability.k_of_n", k=each.part.needed, n=each.part.count)]
        if any_hidden:
            never = Msg("availability_steps.never") if each.part.hidden else "–"
            cells.append(Num(each.interval.value) if each.interval else never)
        if each.figures.availability is None:
            return Row([*cells, "–", "–", "–"])
        share = each.figures.downtime_share
        return Row(
            [
                *cells,
                computed(each.key("group"), shown(each.availability.value), each.availability_formula),
                computed(each.key("outages"), Num(each.outages.value), each.outages_formula),
                "–" if share is None else Num(100 * share, decimals=1),
            ]
        )

    columns = _columns("needed", *(["interval"] if any_hidden else []), "group", "outages", "share")
    return Table("availability-groups", Msg("availability_steps.groups"), columns, list(map(row, working.rows)))


def downtime_figure(working: AvailabilityFormulas) -> Figure:
    def bar(each: PartRow) -> Bar:
        hours = HOURS_A_YEAR * (1 - each.availability.value)
        is_worst = each.part.id in working.result.worst[:1]
        return Bar(each.part.name, 0, hours, note=percent(each.figures.downtime_share or 0, 2), chosen=is_worst)

    worst = sorted(working.rows, key=lambda each: each.availability.value)[:_MOST_BARS]
    plot = BarPlot(Axis(Msg("availability_steps.downtime_axis"), 0), list(map(bar, worst)))
    alternative = Msg("availability_steps.downtime_alternative", name=worst[0].part.name)
    return Figure("availability-downtime", Msg("availability_steps.downtime_caption"), plot, alternative)
