"""`reportgen due`."""

import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from reportgen.cli.console import Console
from reportgen.cli.options import Lang, Paths
from reportgen.cli.streams import printable, write_utf8
from reportgen.language import Join, Language, Msg, Num, Phrase, units

if TYPE_CHECKING:
    from reportgen.upcoming.model import DueList

_Format = Literal["table", "json", "csv", "ics"]


def due(
    paths: Paths,
    on: Annotated[str | None, typer.Option("--on", metavar="DATE", help="help.due_on")] = None,
    within: Annotated[str, typer.Option("--within", metavar="TIME", help="help.within")] = "30 d",
    format: Annotated[
        _Format, typer.Option("--format", metavar="table|json|csv|ics", case_sensitive=False, help="help.due_format")
    ] = "table",
    lang: Lang = None,
) -> None:
    console = Console(lang)
    console.run(lambda: _due(paths, on, within, format, console), paths[0])


def _due(paths: Sequence[Path], on: str | None, within: str, format: _Format, console: Console) -> None:
    from reportgen.builder.due import find_due
    from reportgen.upcoming import exports

    found = find_due(paths, on, within)
    if format == "table":
        print("\n".join(_lines(found, console.language)))
    else:
        write_utf8(getattr(exports, f"as_{format}")(found, console.language))
    console.problems(found.problems)


def _lines(found: "DueList", language: Language) -> Iterator[str]:
    """Plain columns, since a fleet's list runs to thousands of lines and is often searched."""
    from reportgen.upcoming.exports import state, title

    def plain(phrase: Phrase) -> str:
        return printable(language.plain(phrase), sys.stdout)

    yield plain(Msg("due.heading" if found.due else "due.nothing", on=found.on, until=found.until))
    if not found.due:
        return
    columns: dict[str, list[Phrase]] = {
        "date": [each.date for each in found.due],
        "equipment": [each.equipment for each in found.due] if len({each.equipment for each in found.due}) > 1 else [],
        "asset": [each.asset for each in found.due],
        "site": [each.site or "" for each in found.due],
        "work": [title(each) for each in found.due],
        "by": [Msg(f"due.by_{each.by}") for each in found.due],
        "state": [state(each) for each in found.due],
    }
    texts = []
    for name, cells in columns.items():
        said = {cell: plain(cell) for cell in set(cells)}
        if any(said.values()):
            head = plain(Msg(f"due.column_{name}"))
            width = max(map(len, (head, *said.values())))
            texts.append([each.ljust(width) for each in (head, "-" * width, *(said[cell] for cell in cells))])
    yield from ("", *("  ".join(row).rstrip() for row in zip(*texts, strict=True)), "")
    labour = Num(found.labour_h, units.PERSON_HOURS, 3)
    yield plain(Msg("due.labour" if found.is_timed else "due.labour_at_least", labour=labour))
    if needs := [Join([each.name, Num(each.quantity, each.unit or units.PIECES)], " – ") for each in found.materials]:
        yield plain(Msg("due.materials", materials=Join(needs, "; ")))
