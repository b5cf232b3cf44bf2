"""`reportgen fit`."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from reportgen.cli.console import Console
from reportgen.cli.options import AsJson, Lang, Strict
from reportgen.cli.streams import write_utf8
from reportgen.language import Msg
from reportgen.problems import InputError, Place, Problem

if TYPE_CHECKING:
    from reportgen.description.models import Origin, Readings, Records
    from reportgen.methods.lives import Fitted


@dataclass(frozen=True)
class _Asked:
    """The table and the options for reading it, as they were typed."""

    file: Path
    columns: list[str]
    where: list[str]
    ignore: list[str]
    values: list[str]
    constants: list[str]
    mode: str | None
    until: str | None
    cumulative: bool | None
    limit: str | None


def fit(
    file: Annotated[Path, typer.Argument(metavar="RECORDS", readable=False, help="help.records")],
    column: Annotated[list[str] | None, typer.Option(metavar="FIELD=HEADER", help="help.column")] = None,
    where: Annotated[list[str] | None, typer.Option(metavar="HEADER=VALUE", help="help.where")] = None,
    ignore: Annotated[list[str] | None, typer.Option(metavar="HEADER", help="help.ignore")] = None,
    mode: Annotated[str | None, typer.Option(metavar="NAME", help="help.mode")] = None,
    until: Annotated[str | None, typer.Option(metavar="DATE", help="help.until")] = None,
    cumulative: Annotated[bool | None, typer.Option("--cumulative/--no-cumulative", help="help.cumulative")] = None,
    limit: Annotated[str | None, typer.Option(metavar="X", help="help.limit")] = None,
    as_json: AsJson = False,
    plot: Annotated[Path | None, typer.Option(metavar="FILE.html", help="help.plot")] = None,
    strict: Strict = False,
    lang: Lang = None,
    value: Annotated[list[str] | None, typer.Option(metavar="FIELD:WORD=MEANING", help="help.value")] = None,
    constant: Annotated[list[str] | None, typer.Option("--set", metavar="FIELD=VALUE", help="help.set")] = None,
) -> None:
    console = Console(lang, strict)
    asked = _Asked(
        file, column or [], where or [], ignore or [], value or [], constant or [], mode, until, cumulative, limit
    )
    console.run(lambda: _fit(asked, as_json, plot, console), file)


def _fitted(asked: _Asked) -> "tuple[Records | Readings, Fitted, Origin]":
    from reportgen.description.reading import Unreadable
    from reportgen.description.records import Options, read_readings, read_records
    from reportgen.description.records.readings import readout
    from reportgen.description.tables.source import source_of_flags
    from reportgen.description.values.dates import read_date
    from reportgen.methods import lives

    try:
        source = source_of_flags(
            str(asked.file), asked.columns, asked.where, asked.ignore, asked.values, asked.constants
        )
        options = Options(asked.mode, None if asked.until is None else read_date(asked.until), asked.cumulative)
        limit = None if asked.limit is None else readout(asked.limit)
        if limit is not None and options != Options():
            raise Unreadable(Msg("logs.limit_with_options"))
    except Unreadable as error:
        raise InputError([Problem("error", error.message, place=Place(str(asked.file)))]) from None
    if limit is None:
        records, origin = read_records(source, options)
        return records, lives.fit(records), origin
    readings, origin = read_readings(source)
    return readings, lives.fit_wear(readings, limit), origin


def _fit(asked: _Asked, as_json: bool, plot: Path | None, console: Console) -> None:
    from reportgen.builder.results_file import fits_as_dict, json_text
    from reportgen.builder.starter import write_file
    from reportgen.document.input_tables import column_table
    from reportgen.document.lives import figure, terminal
    from reportgen.methods import lives

    if plot and plot.suffix.lower() not in (".html", ".htm"):
        raise InputError([Problem("error", Msg("cli.plot_kind"), place=Place(str(plot)))])
    file = asked.file
    observed, fits, origin = _fitted(asked)
    problems = [*origin.warnings, *(replace(found, place=Place(str(file))) for found in lives.fit_findings(fits))]
    if as_json:
        write_utf8(json_text(fits_as_dict(fits, problems, file.parent), ascii_only=True))
    else:
        from reportgen.cli.tables import Printer

        printer = Printer(console.language)
        printer.title(file.name)
        printer.blocks([*map(column_table, origin.tables), *terminal(observed, fits)])
    console.problems(problems)
    if plot:
        from reportgen.render import figure_page

        write_file(plot, figure_page(figure(observed, fits), console.language.code))
        console.say(Msg("cli.written", path=str(plot)))
