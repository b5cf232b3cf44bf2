"""`reportgen calc`."""

import sys
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.console import Console
from reportgen.cli.options import AsJson, Lang, Strict
from reportgen.cli.progress import ProgressBar
from reportgen.cli.streams import is_utf8, write_utf8
from reportgen.language import Msg


def calc(
    file: Annotated[Path, typer.Argument(metavar="FILE", readable=False, help="help.description")],
    as_json: AsJson = False,
    strict: Strict = False,
    lang: Lang = None,
) -> None:
    console = Console(lang, strict)
    console.run(lambda: _calc(file, as_json, console), file)


def _calc(file: Path, as_json: bool, console: Console) -> None:
    from reportgen.description import load

    description = load(file)

    from reportgen.builder.results_file import as_dict, json_text
    from reportgen.methods.calculation import calculate

    with ProgressBar(console.language.plain(Msg("cli.simulating"))) as bar:
        results = calculate(description, bar.show, announce=partial(console.expect, file))
    if as_json:
        write_utf8(json_text(as_dict(results), ascii_only=not is_utf8(sys.stdout)))
    else:
        from reportgen.cli.tables import Printer
        from reportgen.document.parts import parts

        printer = Printer(console.language)
        printer.title(description.equipment.name)
        for part in parts(results):
            printer.headlines(part.headlines)
            printer.blocks(part.terminal)
    console.problems((*results.problems, *results.notes))
