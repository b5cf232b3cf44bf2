"""The languages: one for each folder of templates/messages, described by its language.toml."""

import tomllib
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.assets import TEMPLATES

# Of the console when the user's own language is not here, of exceptions, and of a message that a catalogue lacks.
FALLBACK = "en"


@dataclass(frozen=True)
class LanguageFacts:
    """What a language.toml says."""

    code: str
    position: int = 1000
    main: bool = False
    names: Sequence[str] = ()
    missing_text: str | None = None


def _found() -> dict[str, LanguageFacts]:
    files = (TEMPLATES / "messages").glob("*/language.toml")
    facts = [LanguageFacts(file.parent.name, **tomllib.loads(file.read_text(encoding="utf-8"))) for file in files]
    return {each.code: each for each in sorted(facts, key=lambda each: (each.position, each.code))}


FACTS = _found()
LANGUAGES = tuple(FACTS)
MAIN_LANGUAGES = tuple(code for code in LANGUAGES if FACTS[code].main)
BILINGUAL = "-".join(MAIN_LANGUAGES[:2])
# A code with a region, such as pt-BR, is pt_BR in Python and JSON.
ATTRIBUTES = {code: code.replace("-", "_") for code in LANGUAGES}
CODE_BY_NAME = {
    name: code
    for code in LANGUAGES
    for name in (*(code.casefold().replace("-", sign) for sign in "-_ "), *FACTS[code].names)
}


def codes_in(edition: str) -> list[str]:
    """The one or two languages of an edition."""
    if edition in LANGUAGES:
        return [edition]
    return next([one, other] for one in LANGUAGES for other in LANGUAGES if edition == f"{one}-{other}")
