"""`reportgen init` and `reportgen schema`: what a user starts from."""

import json
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.console import Console
from reportgen.cli.options import Lang
from reportgen.cli.streams import write_utf8
from reportgen.language import Msg


def init(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="help.new_description")],
    table: Annotated[Path | None, typer.Option(metavar="FILE", help="help.table")] = None,
    lang: Lang = None,
) -> None:
    console = Console(lang)

    def work() -> None:
        from reportgen.builder.starter import write_starter

        for path in write_starter(file, table):
            console.say(Msg("cli.written", path=str(path)))
        console.say(Msg("cli.next_step", path=f'"{file}"' if " " in str(file) else str(file)))

    console.run(work, file)


def schema() -> None:
    def work() -> None:
        from reportgen.description import json_schema

        write_utf8(json.dumps(json_schema(), indent=2) + "\n")

    Console(None).run(work, "schema")
