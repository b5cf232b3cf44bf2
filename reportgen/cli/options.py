"""Options that several commands share."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from reportgen.cli.locales import preferred_language
from reportgen.language import Language, Msg

_HELP_LANGUAGE = Language(preferred_language())


def words(message: Msg) -> str:
    return _HELP_LANGUAGE.plain(message)


Code = Literal["uk", "en"] | None
Paths = Annotated[list[Path], typer.Argument(metavar="PATH...", readable=False, help=words(Msg("help.paths")))]
Lang = Annotated[Code, typer.Option("--lang", "--messages", case_sensitive=False, help=words(Msg("help.lang")))]
Strict = Annotated[bool, typer.Option("--strict", help=words(Msg("help.strict")))]
AsJson = Annotated[bool, typer.Option("--json", help=words(Msg("help.json")))]
