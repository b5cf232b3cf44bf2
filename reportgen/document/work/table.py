"""Lines as the rows of a table that is filled in by hand."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.description.models import SafetyNote
from reportgen.document.blocks import Band, Blanks, Cell, Column, Row, Table, TickBox, key_of
from reportgen.document.work.lines import Line, line_of
from reportgen.document.work.view import Work
from reportgen.document.work.widths import widths
from reportgen.language import Join, Msg, Phrase
from reportgen.plan import WorkStep

# Past this many units the readings go on a sheet of their own, and the card takes their outcome.
MOST_BLANKS = 24
# The columns of text share this width, and each has room for a part number.
_WIDTH_OF_TEXTS, _LEAST_WIDTH = 9.3, 2.3


@dataclass(frozen=True)
class Numbered:
    number: Phrase
    line: Line


def warnings(notes: Sequence[SafetyNote], number: Phrase) -> Iterator[Band]:
    return (Band(note.level, Msg("cards.for_step", number=number, text=note.text)) for note in notes)


def steps_table(
    work: Work,
    key: str,
    caption: Phrase | None,
    entries: Sequence[Numbered | Band],
    scope: tuple[str, ...] = (),
    *,
    is_filled_in: bool = True,
) -> Table:
    """A column that would be empty is left out. `scope` tells apart the keys of a step that is on several sheets."""
    lines = [entry.line for entry in entries if isinstance(entry, Numbered)]
    has_limits, has_remedies = any(line.requirement for line in lines), any(line.on_deviation for line in lines)
    # An action with nothing beside it takes the whole row, so it asks for no width.
    beside = [line for line in lines if line.requirement or line.on_deviation]
    texts: dict[Msg, list[Phrase]] = {Msg("cards.step"): [operation(work, line) for line in beside or lines]}
    if has_limits:
        texts[Msg("cards.requirement")] = [line.requirement or "" for line in lines]
    if has_remedies:
        texts[Msg("cards.on_deviation")] = [line.on_deviation or "" for line in lines]
    shares = widths(texts.values(), _WIDTH_OF_TEXTS, _LEAST_WIDTH)
    columns = [
        Column(Msg("cards.number"), "center", 0.6),
        *(Column(title, "left", width) for title, width in zip(texts, shares, strict=True)),
        *[Column(Msg("cards.reading"), "center", 1.7)] * is_filled_in,
    ]
    rows: list[Row | Band] = []
    for entry in entries:
        if isinstance(entry, Band):
            rows.append(entry)
            continue
        line = entry.line
        kind, *ids = line.ids
        row_key = key_of(str(kind), *scope, *ids)
        cells: list[Cell] = [
            entry.number,
            operation(work, line),
            *[line.requirement or ""] * has_limits,
            *[line.on_deviation or ""] * has_remedies,
            *[_result(line, f"result-{row_key}")] * is_filled_in,
        ]
        rows += [*warnings(line.safety, entry.number), Row(cells, key=row_key, merges=True)]
    return Table(key, caption, columns, rows)


def numbered(steps: Sequence[WorkStep], prefix: str = "") -> list[Numbered | Band]:
    return [Numbered(f"{prefix}{place}" if prefix else place, line_of(step)) for place, step in enumerate(steps, 1)]


def operation(work: Work, line: Line) -> Phrase:
    if line.instrument is None:
        return line.action
    return Join([line.action, Msg("cards.with_instrument", name=work.instruments[line.instrument].name)], "\n")


def _result(line: Line, key: str) -> Cell:
    if line.readings == 0:
        return TickBox(key)
    if line.readings == 1:
        return Blanks([""], key)
    if line.readings > MOST_BLANKS:
        return Blanks([Msg("cards.units_seen", count=line.readings), Msg("cards.units_failed")], key)
    return Blanks([Msg("cards.unit", number=number) for number in range(1, line.readings + 1)], key)
