"""The failure records as inputs."""

from collections.abc import Iterable

from reportgen.description.models import Records
from reportgen.document.blocks import Block, Column, Paragraph, Row, Section, Table
from reportgen.language import Msg, Phrase, Text, given

MOST_RECORDS_LISTED = 150
_COLUMNS_ACROSS = 9


def inputs(logs: Iterable[tuple[int, Text, Records]]) -> list[Section]:
    """Each log comes with its position among the fitted lives and its owner's name."""
    blocks: list[Block] = []
    for position, name, records in logs:
        key, rows = f"lives-{position}-records", len(records.times)
        if rows > MOST_RECORDS_LISTED:
            blocks.append(Paragraph(Msg("lives_steps.records_long", name=name, file=records.name, rows=rows)))
        else:
            blocks.append(_records_table(key, name, records))
    return [Section("lives-inputs", Msg("lives_steps.records_title"), blocks)] if blocks else []


def _records_table(key: str, name: Text, records: Records) -> Table:
    """Short rows stand side by side, to fill the page's width."""
    columns = [
        *([Column(Msg("lives_steps.column_entry"))] if records.entries else []),
        Column(Msg("lives_steps.column_time")),
        Column(Msg("lives_steps.column_state"), "left"),
        Column(Msg("lives_steps.column_count")),
    ]
    order = sorted(range(len(records.times)), key=lambda row: (records.times[row], records.failed[row]))
    entries = [_entry(records, row) for row in order]
    most_across = 2 if records.causes or records.last_working else _COLUMNS_ACROSS // len(columns)
    height = -(-len(entries) // most_across)
    across = -(-len(entries) // height)
    entries += [[""] * len(columns)] * (height * across - len(entries))
    rows = [Row([cell for entry in entries[row::height] for cell in entry]) for row in range(height)]
    return Table(key, Msg("lives_steps.records_caption", name=name), columns * across, rows)


def _entry(records: Records, row: int) -> list[Phrase]:
    time: Phrase = given(records.times[row])
    if records.last_working and records.last_working[row] < records.times[row]:
        time = Msg("lives_steps.ages", start=given(records.last_working[row]), end=time)
    state = Msg("lives_steps.failed" if records.failed[row] else "lives_steps.running")
    if records.causes and records.causes[row]:
        state = Msg("lives_steps.failed_by", cause=records.causes[row])
    return [*([given(records.entries[row])] if records.entries else []), time, state, records.counts[row]]
