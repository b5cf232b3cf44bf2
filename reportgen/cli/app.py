"""The commands, and the options that stand before any of them."""

import sys
from collections.abc import Sequence
from typing import Annotated

import typer

from reportgen.cli.build import build
from reportgen.cli.calc import calc
from reportgen.cli.console import Console, Status
from reportgen.cli.diff import diff
from reportgen.cli.due import due
from reportgen.cli.fit import fit
from reportgen.cli.locales import language_among
from reportgen.cli.optimize import optimize
from reportgen.cli.starters import init, schema
from reportgen.cli.usage import Command, CommandGroup, usage_problem
from reportgen.cli.validate import validate
from reportgen.problems import InputError
from reportgen.version import __version__

app = typer.Typer(
    cls=CommandGroup,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
for command in (build, calc, validate, init, schema, fit, diff, due, optimize):
    app.command(cls=Command, help=f"help.{command.__name__}")(command)


@app.callback(invoke_without_command=True, help="help.about", epilog="help.statuses")
def _common(
    context: typer.Context, version: Annotated[bool, typer.Option("--version", help="help.version")] = False
) -> None:
    if version:
        print(f"reportgen {__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        print(context.get_help(), file=sys.stderr)
        raise typer.Exit(Status.BAD_INPUT)


def run(arguments: Sequence[str] | None) -> int:
    """Returns the exit status. Given None, Typer reads the command line itself and expands `*.yaml` on Windows."""
    console = Console(language_among(sys.argv[1:] if arguments is None else arguments))
    try:
        return int(app(arguments, prog_name="reportgen", standalone_mode=False, obj=console.language))
    except typer.TyperException as error:
        console.problems([usage_problem(error)])
    except InputError as error:
        console.problems(error.problems)
    return int(console.status)
