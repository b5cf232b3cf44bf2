"""An organisation's own messages: which apply, which reportgen has outgrown, and which are mistakes."""

from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import PurePosixPath
from typing import Literal

import yaml

from reportgen.language import LANGUAGES, Join, Msg
from reportgen.language.catalogue import MARKUP, parse_messages, shipped_messages
from reportgen.problems import Place, Problem
from reportgen.render.released import release

Verdict = Literal["applies", "removed", "changed", "unknown_message", "unknown_argument"]


def check_messages(file: str, data: bytes) -> Iterator[Problem]:
    """The mistakes in one catalogue, and notes on the messages that are not applied."""
    try:
        messages = parse_messages(data)
    except (yaml.YAMLError, ValueError) as error:
        line = error.problem_mark.line + 1 if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark else None
        yield Problem("error", Msg("render.not_a_catalogue"), place=Place(file, line))
        return
    path = PurePosixPath(file)
    topic = path.stem
    shipped = _shipped(topic) | shipped_messages(path.parent.name, topic)
    removed = []
    for name, text in messages.items():
        match _verdict(topic, name, text):
            case "removed":
                removed.append(f"{topic}.{name}")
            case "changed":
                message = Msg("overrides.message_changed", key=f"{topic}.{name}", shipped=shipped[name])
                yield Problem("note", message, place=Place(file))
            case "unknown_message":
                nearest = get_close_matches(name, shipped or _released_names(topic), 1, 0)[0]
                yield Problem("error", Msg("render.unknown_message", nearest=nearest), (name,), Place(file))
            case "unknown_argument":
                unknown = arguments(text) - _shipped_arguments(topic, name)
                message = Msg("render.unknown_argument", argument=min(unknown), shipped=shipped[name])
                yield Problem("error", message, (name,), Place(file))
    if removed:
        yield Problem("note", Msg("overrides.messages_removed", keys=Join(removed)), place=Place(file))


def applicable_messages(file: str, data: bytes) -> bytes:
    """A checked catalogue without the messages that are not applied."""
    topic = PurePosixPath(file).stem
    messages = parse_messages(data)
    kept = {name: text for name, text in messages.items() if _verdict(topic, name, text) == "applies"}
    return data if kept == messages else yaml.safe_dump(kept, encoding="utf-8")


def arguments(text: str) -> set[str]:
    """An argument that chooses a plural form also counts as `name:`, since it must be a number."""
    matches = [match for match in MARKUP.finditer(text) if match["name"]]
    counts = {f"{match['name']}:" for match in matches if match["forms"] is not None}
    return {match["name"] for match in matches} | counts


def _verdict(topic: str, name: str, text: str) -> Verdict:
    versions = release().messages.get(f"{topic}.{name}", [])
    if not any(name in shipped_messages(code, topic) for code in LANGUAGES):
        return "removed" if versions else "unknown_message"
    used, offered = arguments(text), _shipped_arguments(topic, name)
    if (released := next((each for each in versions if used <= each), None)) is not None:
        # A text written before an argument was added would leave out a figure or a condition that now matters.
        gained = {argument.rstrip(":") for argument in offered} - released
        return "applies" if used <= offered and not gained else "changed"
    return "applies" if used <= offered else "unknown_argument"


def _shipped(topic: str) -> dict[str, str]:
    return {name: text for code in LANGUAGES for name, text in shipped_messages(code, topic).items()}


def _shipped_arguments(topic: str, name: str) -> set[str]:
    """Every language is given the same arguments, whichever of them it prints."""
    return {argument for code in LANGUAGES for argument in arguments(shipped_messages(code, topic).get(name, ""))}


def _released_names(topic: str) -> list[str]:
    return [key.removeprefix(f"{topic}.") for key in release().messages if key.startswith(f"{topic}.")]
