"""`reportgen validate`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.console import Console
from reportgen.cli.options import Lang, Paths, Strict
from reportgen.language import Msg


def validate(
    paths: Paths,
    quick: Annotated[bool, typer.Option("--quick", help="help.quick")] = False,
    strict: Strict = False,
    lang: Lang = None,
) -> None:
    console = Console(lang, strict)
    console.run(lambda: _validate(paths, quick, console), "validate")


def _validate(paths: Sequence[Path], quick: bool, console: Console) -> None:
    from reportgen.builder.validation import validate_all

    report = validate_all(paths, calculating=not quick, announce=console.expect)
    console.problems(report.problems)
    for outcome in report.outcomes:
        console.problems(outcome.errors)
        console.notes(outcome.notes)
        console.obstacles(outcome.obstacles)
    failed = sum(outcome.state == "failed" for outcome in report.outcomes)
    if report.outcomes:
        console.say(
            Msg("cli.validated", valid=len(report.outcomes) - failed, failed=failed, warnings=len(report.warnings))
        )
