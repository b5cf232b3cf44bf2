"""`reportgen build`."""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.builder.options import BuildOptions, editions_from, formats_from
from reportgen.cli.console import Console
from reportgen.cli.options import CODES, Code, Paths, Strict


def build(
    paths: Paths,
    out: Annotated[Path, typer.Option("--out", "-o", metavar="DIR", help="help.out")] = Path("out"),
    lang: Annotated[list[str] | None, typer.Option(metavar="LIST", help="help.editions")] = None,
    format: Annotated[list[str] | None, typer.Option(metavar="LIST", help="help.formats")] = None,
    jobs: Annotated[int | None, typer.Option("--jobs", "-j", metavar="N", help="help.jobs")] = None,
    force: Annotated[bool, typer.Option("--force", help="help.force")] = False,
    check: Annotated[bool, typer.Option("--check", help="help.check")] = False,
    strict: Strict = False,
    watching: Annotated[bool, typer.Option("--watch", help="help.watch")] = False,
    templates: Annotated[Path | None, typer.Option(metavar="DIR", help="help.templates")] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="help.scheduler")] = None,
    messages: Annotated[Code, typer.Option(metavar=CODES, case_sensitive=False, help="help.messages")] = None,
) -> None:
    console = Console(messages, strict)

    def work() -> None:
        from reportgen.cli.building import build_or_watch

        editions, formats = editions_from(lang or BuildOptions.editions), formats_from(format or BuildOptions.formats)
        options = BuildOptions(out, editions, formats, templates, force, check)
        build_or_watch(paths, options, console, jobs, scheduler, watching)

    console.run(work, "build")
