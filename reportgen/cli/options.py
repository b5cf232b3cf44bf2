"""Options that several commands share."""

from pathlib import Path
from typing import Annotated, Literal

import typer

Code = Literal["uk", "en"] | None
Paths = Annotated[list[Path], typer.Argument(metavar="PATH...", readable=False, help="help.paths")]
Lang = Annotated[Code, typer.Option("--lang", "--messages", metavar="uk|en", case_sensitive=False, help="help.lang")]
Strict = Annotated[bool, typer.Option("--strict", help="help.strict")]
AsJson = Annotated[bool, typer.Option("--json", help="help.json")]
