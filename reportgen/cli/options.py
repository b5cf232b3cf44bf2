"""Options that several commands share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from reportgen.language import LANGUAGES

if TYPE_CHECKING:
    Code = str | None
else:
    Code = Literal[LANGUAGES] | None
CODES = "|".join(LANGUAGES)
Paths = Annotated[list[Path], typer.Argument(metavar="PATH...", readable=False, help="help.paths")]
Lang = Annotated[Code, typer.Option("--lang", "--messages", metavar=CODES, case_sensitive=False, help="help.lang")]
Strict = Annotated[bool, typer.Option("--strict", help="help.strict")]
AsJson = Annotated[bool, typer.Option("--json", help="help.json")]
