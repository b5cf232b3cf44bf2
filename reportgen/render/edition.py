"""Phrases in the language of an edition, or in its two."""

from collections.abc import Mapping

from reportgen.assets import Overrides
from reportgen.language import Language, Phrase
from reportgen.language.languages import codes_in


class Edition:
    """Puts phrases into the languages of one edition.

    With two languages, numbers that are printed once take the first one's form.
    """

    def __init__(
        self, name: str, overrides: Overrides, labels: Mapping[str, str] | None = None, *, as_typed: bool = False
    ) -> None:
        self.name = name
        self.languages = [Language(code, overrides, labels, typeset=True, as_typed=as_typed) for code in codes_in(name)]
        self.first = self.languages[0]
        self.bilingual = len(self.languages) > 1

    def plain(self, phrase: Phrase) -> str:
        return " / ".join(self.plain_versions(phrase))

    def plain_versions(self, phrase: Phrase) -> list[str]:
        """The phrase in each language, or once if both would say the same."""
        return distinct([language.plain(phrase) for language in self.languages])


def distinct(versions: list[str]) -> list[str]:
    """The first version alone, if the others differ from it only in how numbers are punctuated."""
    same = len({version.replace(",", ".").replace(";", ".") for version in versions}) == 1
    return versions[:1] if same else versions
