"""`reportgen calc`."""

import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from reportgen.cli.console import Console
from reportgen.cli.options import AsJson, Lang, Strict
from reportgen.cli.progress import ProgressBar
from reportgen.cli.streams import is_utf8, write_utf8
from reportgen.language import Msg

if TYPE_CHECKING:
    from reportgen.methods.results import Results


def calc(
    file: Annotated[Path, typer.Argument(metavar="FILE", readable=False, help="help.description")],
    as_json: AsJson = False,
    brief: Annotated[bool, typer.Option("--brief", help="help.brief")] = False,
    strict: Strict = False,
    lang: Lang = None,
) -> None:
    console = Console(lang, strict)
    console.run(lambda: _calc(file, as_json, brief, console), file)


def _calc(file: Path, as_json: bool, brief: bool, console: Console) -> None:
    from reportgen.description import load

    description = load(file)

    from reportgen.methods.calculation import calculate

    with ProgressBar(console.language.plain(Msg("cli.simulating"))) as bar:
        results = calculate(description, bar.show, announce=partial(console.expect, file))
    if as_json:
        from reportgen.builder.results_file import as_dict, json_text

        write_utf8(json_text(as_dict(results), ascii_only=not is_utf8(sys.stdout)))
    else:
        _print(results, brief, console)
    console.problems((*results.problems, *results.notes))


def _print(results: "Results", brief: bool, console: Console) -> None:
    from reportgen.cli.tables import Printer
    from reportgen.document.parts import parts

    printer, found = Printer(console.language), parts(results)
    printer.title(results.description.equipment.name)
    if results.requirements:
        from reportgen.document.requirements import requirements_table

        printer.blocks(filter(None, [requirements_table(results, with_sections=False)]))
    if brief:
        from reportgen.document import summary
        from reportgen.document.outline import keys

        lines = summary.lines(found, set(keys([chapter for part in found for chapter in part.chapters])))
        printer.headlines([*summary.decisions(results, lines), *(line for line in lines if line.is_doubt)])
        return
    for part in found:
        printer.headlines(part.headlines)
        printer.blocks(part.terminal)
