"""`reportgen diff`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.console import Console
from reportgen.cli.options import Lang
from reportgen.cli.progress import ProgressBar
from reportgen.cli.streams import write_utf8
from reportgen.language import Msg


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", readable=False, help="help.old")],
    new: Annotated[Path, typer.Argument(metavar="NEW", readable=False, help="help.new")],
    quiet: Annotated[bool, typer.Option("--quiet", help="help.quiet")] = False,
    lang: Lang = None,
) -> None:
    console = Console(lang)

    def work() -> None:
        from reportgen.builder.diff import compare

        with ProgressBar(console.language.plain(Msg("cli.simulating"))) as bar:
            markdown = compare(old, new, console.language, quiet, bar.show, console.expect)
        # Markdown that goes to a file or a pull request is UTF-8, whatever the console is.
        (sys.stdout.write if sys.stdout.isatty() else write_utf8)(markdown)

    console.run(work, "diff")
