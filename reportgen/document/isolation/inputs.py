"""The faults and checks, as the calculation took them."""

from collections.abc import Iterable
from itertools import groupby

from reportgen.document.blocks import Block, Column, Paragraph, Row, Section, Table
from reportgen.document.isolation.chart import Chart
from reportgen.language import Msg, Phrase, Ref, given

# More numbers than this would fill dozens of pages that nobody reads.
MOST_DETECTIONS_LISTED = 20_000


def inputs(chart: Chart) -> Section:
    table = Ref("isolation-input-faults")
    lead = Msg("isolation_inputs.chain", table=table) if chart.is_chain else Msg("isolation_inputs.faults", table=table)
    blocks: list[Block] = [Paragraph(lead), _faults_table(chart)]
    if not chart.is_chain:
        blocks += [Paragraph(Msg("isolation_inputs.checks", table=Ref("isolation-input-checks"))), _checks_table(chart)]
    return Section("isolation-inputs", Msg("isolation.title"), blocks)


def _faults_table(chart: Chart) -> Table:
    faults = chart.isolation.faults
    by_rate = faults[0].failure_rate is not None
    columns = [
        Column(Msg("isolation_inputs.number_column"), "center", 7),
        Column(Msg("isolation.fault_column"), "left", 55),
        Column(Msg("isolation_inputs.rate_column") if by_rate else Msg("isolation_inputs.weight_column"), "right", 19),
    ]
    if chart.is_chain:
        columns.append(Column(Msg("isolation_inputs.output_time_column"), "right", 19))
    rows = []
    for number, (fault, path) in enumerate(zip(faults, chart.result.faults, strict=True), 1):
        cells: list[Phrase] = [number, fault.name, given(path.weight)]
        if chart.is_chain:
            cells.append("–" if number == len(faults) else given(fault.check_time or 0))
        rows.append(Row(cells))
    return Table("isolation-input-faults", Msg("isolation_inputs.faults_caption"), columns, rows)


def _checks_table(chart: Chart) -> Table:
    checks = chart.isolation.checks
    numbers = {fault: number for number, fault in enumerate(chart.faults, 1)}
    listed = sum(len(check.detects) for check in checks) <= MOST_DETECTIONS_LISTED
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
                _ranges(numbers[fault] for fault in check.detects) if listed else len(set(check.detects)),
            ]
        )
        for check in checks
    ]
    note = None if listed else Msg("isolation_inputs.detects_left_out")
    return Table("isolation-input-checks", Msg("isolation_inputs.checks_caption"), columns, rows, note)


def _ranges(numbers: Iterable[int]) -> str:
    """Such as `1–4, 7, 8`."""
    pieces = []
    for _, members in groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0]):
        run = [str(number) for _, number in members]
        pieces += [f"{run[0]}–{run[-1]}"] if len(run) > 2 else run
    return ", ".join(pieces) or "–"
