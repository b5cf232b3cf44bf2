"""The faults, checks and symptoms, as the calculation took them."""

from collections.abc import Sized

from reportgen.document.blocks import Column, Row, Section, Table
from reportgen.document.isolation.view import IsolationView
from reportgen.document.printing import NO_VALUE, rank_ranges
from reportgen.language import Join, Msg, Num, Phrase, given

# More numbers than this would fill dozens of pages that nobody reads.
MOST_DETECTIONS_LISTED = 20_000


def inputs(view: IsolationView) -> list[Section]:
    """Nothing, when the faults are the parts and the checks are their own: the tree's table has those."""
    isolation = view.isolation
    if view.catalogue.of_parts and not isolation.checks:
        return []
    tables = [_faults_table(view)]
    tables += [_checks_table(view)] if isolation.checks else []
    tables += [_symptoms_table(view)] if isolation.symptoms else []
    return [Section("isolation-inputs", Msg("isolation.title"), tables)]


def _faults_table(view: IsolationView) -> Table:
    catalogue = view.catalogue
    by_rate = catalogue.of_parts or view.isolation.faults[0].failure_rate is not None
    columns = [
        Column(Msg("isolation_inputs.number_column"), "center", 7),
        Column(Msg("isolation.fault_column"), "left", 55),
        Column(Msg("isolation_inputs.rate_column") if by_rate else Msg("isolation_inputs.weight_column"), "right", 19),
    ]
    timed = any(chart.scope.posed.kind != "table" for chart in view.charts)
    timed = timed and any(fault.check_time for fault in catalogue.faults.values())
    if timed:
        title = Msg("isolation_inputs.own_time_column" if catalogue.of_parts else "isolation_inputs.output_time_column")
        columns.append(Column(title, "right", 19))
    rows = []
    for id, fault in catalogue.faults.items():
        weight = Num(catalogue.weights[id], digits=5) if catalogue.of_parts else given(catalogue.weights[id])
        cells: list[Phrase] = [view.numbers[id], fault.name, weight]
        if timed:
            cells.append(given(fault.check_time) if fault.check_time else "–")
        rows.append(Row(cells))
    note = Msg("isolation_inputs.in_signal_order") if view.charts[0].is_chain and not view.isolation.symptoms else None
    return Table("isolation-input-faults", Msg("isolation_inputs.faults_caption"), columns, rows, note)


def _checks_table(view: IsolationView) -> Table:
    checks = view.isolation.checks
    detected = [view.catalogue.named(check.detects) for check in checks]
    listed = sum(map(len, detected)) <= MOST_DETECTIONS_LISTED
    detects = Msg("isolation_inputs.detects_column") if listed else Msg("isolation_inputs.detects_count_column")
    columns = [
        Column(Msg("isolation.check_column"), "left", 45),
        Column(Msg("isolation.time_column"), "right", 10),
        Column(detects, "left", 45),
    ]
    rows = [
        Row(
            [
                check.name,
                given(check.time),
                rank_ranges({view.numbers[id] for id in faults}) if listed and faults else _count(faults, listed),
            ]
        )
        for check, faults in zip(checks, detected, strict=True)
    ]
    note = None if listed else Msg("isolation_inputs.detects_left_out")
    return Table("isolation-input-checks", Msg("isolation_inputs.checks_caption"), columns, rows, note)


def _symptoms_table(view: IsolationView) -> Table:
    columns = [
        Column(Msg("isolation.symptom_column"), "left", 45),
        Column(Msg("isolation_inputs.causes_column"), "left", 55),
    ]
    rows = []
    for chart in view.charts:
        numbers = [view.numbers[id] for id in chart.scope.posed.weights]
        causes = Join(numbers, " → ") if chart.is_chain else rank_ranges(numbers)
        rows.append(Row([chart.symptom.name if chart.symptom else "", causes]))
    note = Msg("isolation_inputs.arrows") if any(chart.is_chain for chart in view.charts) else None
    return Table("isolation-input-symptoms", Msg("isolation_inputs.symptoms_caption"), columns, rows, note)


def _count(faults: Sized, listed: bool) -> Phrase:
    return NO_VALUE if listed else len(faults)
