"""`reportgen fit`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.console import Console
from reportgen.cli.options import AsJson, Lang, Strict
from reportgen.cli.streams import write_utf8
from reportgen.language import Msg
from reportgen.problems import InputError, Place, Problem


def fit(
    file: Annotated[Path, typer.Argument(metavar="RECORDS", readable=False, help="help.records")],
    as_json: AsJson = False,
    plot: Annotated[Path | None, typer.Option(metavar="FILE.html", help="help.plot")] = None,
    strict: Strict = False,
    lang: Lang = None,
) -> None:
    console = Console(lang, strict)
    console.run(lambda: _fit(file, as_json, plot, console), file)


def _fit(file: Path, as_json: bool, plot: Path | None, console: Console) -> None:
    from reportgen.builder.results_file import fits_as_dict, json_text
    from reportgen.builder.starter import write_file
    from reportgen.description import read_records
    from reportgen.document.lives import fit_figure, terminal
    from reportgen.methods import lives

    if plot and plot.suffix.lower() not in (".html", ".htm"):
        raise InputError([Problem("error", Msg("cli.plot_kind"), place=Place(str(plot)))])
    records, warnings = read_records(file)
    fits = lives.fit(records)
    problems = [*warnings, *(replace(found, place=Place(str(file))) for found in lives.fit_findings(fits))]
    if as_json:
        write_utf8(json_text(fits_as_dict(fits, problems, file.parent), ascii_only=True))
    else:
        from reportgen.cli.tables import Printer

        printer = Printer(console.language)
        printer.title(file.name)
        printer.blocks(terminal(records, fits))
    console.problems(problems)
    if plot:
        from reportgen.render import figure_page

        write_file(plot, figure_page(fit_figure(records, fits), console.language.code))
        console.say(Msg("cli.written", path=str(plot)))
