"""The commands, and the options that stand before any of them."""

from typing import Annotated

import typer

from reportgen import __version__
from reportgen.cli.build import build
from reportgen.cli.calc import calc
from reportgen.cli.diff import diff
from reportgen.cli.fit import fit
from reportgen.cli.options import words
from reportgen.cli.starters import init, schema
from reportgen.cli.validate import validate
from reportgen.language import Msg

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
app.command(help=words(Msg("help.build")))(build)
app.command(help=words(Msg("help.calc")))(calc)
app.command(help=words(Msg("help.validate")))(validate)
app.command(help=words(Msg("help.init")))(init)
app.command(help=words(Msg("help.schema")))(schema)
app.command(help=words(Msg("help.fit")))(fit)
app.command(help=words(Msg("help.diff")))(diff)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"reportgen {__version__}")
        raise typer.Exit


@app.callback(help=words(Msg("help.about")), epilog=words(Msg("help.statuses")))
def _common(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help=words(Msg("help.version")))
    ] = False,
) -> None:
    pass
