"""Help and usage errors in the user's language; Typer's own are in English only.

Every `help` and `epilog` of the commands is the key of a message.
"""

from difflib import get_close_matches
from typing import Any

import typer
from typer.core import TyperArgument, TyperCommand, TyperGroup

from reportgen.language import Join, Language, Msg, Phrase
from reportgen.problems import InputError, Problem
from reportgen.render.formats import DEFAULT_FORMATS, FORMATS


class Command(TyperCommand):
    """A command whose help is in the user's language."""

    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_help(self, ctx, formatter)


class CommandGroup(TyperGroup):
    """The program itself, with its help and its unknown commands in the user's language."""

    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_help(self, ctx, formatter)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if args[0] not in self.commands:
            known = get_close_matches(args[0], self.commands, 1) or list(self.commands)
            raise InputError([Problem("error", Msg("cli.unknown_command", typed=args[0], known=Join(known)))])
        return super().resolve_command(ctx, args)


def usage_problem(error: typer.TyperException) -> Problem:
    """Typer does not export the classes of these errors, so they are told apart by what they hold."""
    option = getattr(error, "option_name", None)
    if isinstance(error, typer.BadParameter) and error.param:
        if isinstance(error.param, TyperArgument):
            cause = Msg("cli.missing_argument", name=_label(error.param))
        else:
            cause = Msg("cli.bad_value", option=error.param.opts[0])
    elif nearest := getattr(error, "possibilities", None):
        cause = Msg("cli.misspelt_option", option=str(option), nearest=nearest[0])
    elif option:
        cause = Msg("cli.unknown_option" if hasattr(error, "possibilities") else "cli.bad_value", option=option)
    else:
        cause = Msg("cli.extra_arguments")
    context = getattr(error, "ctx", None)
    return Problem("error", Msg("cli.see_help", cause=cause, command=context.command_path if context else "reportgen"))


def _write_help(command: TyperCommand | TyperGroup, context: Any, formatter: Any) -> None:
    language: Language = context.obj
    parameters = command.get_params(context)
    arguments = [parameter for parameter in parameters if isinstance(parameter, TyperArgument)]
    commands = command.commands if isinstance(command, TyperGroup) else {}
    pieces: list[Phrase] = [Msg("help.command_place")] if commands else list(map(_label, arguments))
    usage = Join((context.command_path, *pieces, Msg("help.options_place")), " ")
    formatter.write_text(language.plain(Msg("help.usage", line=usage)))
    formatter.write_paragraph()
    formatter.write_text(language.plain(Msg(str(command.help))))
    sections: dict[Msg, list[tuple[str, Phrase]]] = {
        Msg("help.commands"): [(name, Msg(str(each.help))) for name, each in commands.items()],
        Msg("help.arguments"): [(_label(argument), _meaning(argument)) for argument in arguments],
        Msg("help.options"): [(_label(option), _meaning(option)) for option in parameters if option not in arguments],
    }
    for title, rows in sections.items():
        if rows:
            with formatter.section(language.plain(title)):
                formatter.write_dl([(label, language.plain(meaning)) for label, meaning in rows])
    if command.epilog:
        formatter.write_paragraph()
        formatter.write_text(language.plain(Msg(command.epilog)))


def _label(parameter: Any) -> str:
    names = "" if isinstance(parameter, TyperArgument) else ", ".join(sorted(parameter.opts, key=len))
    return f"{names} {parameter.metavar or ''}".strip()


def _meaning(parameter: Any) -> Phrase:
    meaning = Msg("help.help" if "--help" in parameter.opts else parameter.help)
    if meaning.key == "help.formats":
        meaning = Msg("help.formats", known=Join(FORMATS), usual=Join(DEFAULT_FORMATS))
    return Msg("help.with_default", text=meaning, value=str(parameter.default)) if parameter.default else meaning
