"""`reportgen optimize`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.console import Console
from reportgen.cli.options import AsJson, Lang, Strict
from reportgen.cli.progress import ProgressBar
from reportgen.cli.streams import is_utf8, write_utf8
from reportgen.language import Msg


def optimize(
    file: Annotated[Path, typer.Argument(metavar="FILE", readable=False, help="help.description")],
    vary: Annotated[str | None, typer.Option(metavar="LIST", help="optimize.help_vary")] = None,
    write: Annotated[Path | None, typer.Option(metavar="FILE", readable=False, help="optimize.help_write")] = None,
    as_json: AsJson = False,
    strict: Strict = False,
    lang: Lang = None,
) -> None:
    console = Console(lang, strict)
    console.run(lambda: _optimize(file, vary, write, as_json, console), file)


def _optimize(file: Path, vary: str | None, write: Path | None, as_json: bool, console: Console) -> None:
    from reportgen.builder.proposal_file import as_dict, check_free, write_proposal
    from reportgen.builder.results_file import json_text
    from reportgen.description import load
    from reportgen.optimizer.proposal import choices_from, propose

    choices = choices_from(vary)
    if write:
        check_free(write)
    description = load(file)
    with ProgressBar(console.language.plain(Msg("optimize.searching"))) as bar:
        proposal = propose(description, choices, bar.show)
    if as_json:
        write_utf8(json_text(as_dict(proposal), ascii_only=not is_utf8(sys.stdout)))
    else:
        from reportgen.cli.tables import Printer
        from reportgen.document.proposal import proposal_blocks

        printer = Printer(console.language)
        printer.title(description.equipment.name)
        printer.blocks(proposal_blocks(proposal))
    console.problems(proposal.problems)
    if write:
        write_proposal(proposal, write)
        console.say(Msg("cli.written", path=str(write)))
