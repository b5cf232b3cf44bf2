"""Phrases as runs of text, each marked with its language."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import groupby

from reportgen.assets import Overrides
from reportgen.language import Language, Msg, Phrase
from reportgen.language.spans import Span
from reportgen.render.docx.markup import FIELD_END, LINE_BREAK, escaped, field_start, font_size, value
from reportgen.render.docx.references import Number, References, bookmark_name
from reportgen.render.edition import Edition

_BOUND_HYPHEN = "\u2011"
_SCRIPTS = {"": "", "sub": value("vertAlign", "subscript"), "sup": value("vertAlign", "superscript")}


@dataclass(frozen=True)
class RunStyle:
    """What a run has beyond its paragraph's style."""

    language: str
    style: str = ""
    size: float = 0
    bold: bool = False
    italic: bool = False
    script: str = ""
    muted: bool = False
    underlined: bool = False


@cache
def run_properties(look: RunStyle) -> str:
    style = value("rStyle", look.style) if look.style else ""
    face = ("<w:b/>" if look.bold else "") + ("<w:i/>" if look.italic else "")
    face += value("color", "4A4A4A") if look.muted else ""
    size = font_size(look.size) if look.size else ""
    line = value("u", "single") if look.underlined else ""
    return f"<w:rPr>{style}{face}{size}{line}{_SCRIPTS[look.script]}{value('lang', look.language)}</w:rPr>"


def run(look: RunStyle, text: str) -> str:
    lines = escaped(text).replace("\n", '</w:t><w:br/><w:t xml:space="preserve">')
    lines = lines.replace(_BOUND_HYPHEN, '</w:t><w:noBreakHyphen/><w:t xml:space="preserve">')
    return f'<w:r>{run_properties(look)}<w:t xml:space="preserve">{lines}</w:t></w:r>' if text else ""


def field(look: RunStyle, code: str, shown: str) -> str:
    return field_start(code, run_properties(look)) + run(look, shown) + FIELD_END


def _words(span: Span) -> str:
    """A unit such as person-h is held together. A part number is not, since Word's search would then miss it."""
    return span.text.replace("-", _BOUND_HYPHEN) if span.unbroken else span.text


def _spelling_tag(language: Language) -> str:
    """A language that has not named its own gets no other's."""
    tag = language.plain(Msg("word.spelling"))
    return escaped(tag if language.code in (tag, tag.partition("-")[0]) else language.code)


class WordEdition(Edition):
    """Puts phrases into Word's runs, in the edition's languages.

    Without `references` a link is plain words. `elsewhere` has the relationship of each key in the other volume.
    """

    def __init__(
        self,
        name: str,
        overrides: Overrides,
        references: References | None = None,
        elsewhere: dict[str, str] | None = None,
    ) -> None:
        super().__init__(name, overrides, references.numbers if references else None)
        self._references = references
        self._elsewhere = elsewhere or {}
        self.looks = [RunStyle(_spelling_tag(language)) for language in self.languages]
        self.look = self.looks[0]
        self.underlines_links = False

    def versions(
        self, phrase: Phrase, size: float = 0, defines: str = "", second: str = "Translation", muted: bool = False
    ) -> list[str]:
        """The runs in each language, or once if both would say the same. The key `defines` gets its number here."""
        count = len(self.plain_versions(phrase)) if self.bilingual else 1
        found = []
        for position, language in enumerate(self.languages[:count]):
            look = RunStyle(self.looks[position].language, second if position else "", size, muted=muted)
            found.append(self._runs(language.spans(phrase), look, defines))
        return found

    def once(self, phrase: Phrase, size: float = 0) -> str:
        return self._runs(self.first.spans(phrase), replace(self.look, size=size))

    def stacked(self, phrase: Phrase, size: float = 0, defines: str = "", muted: bool = False) -> str:
        """The second language stands under the first, in italics."""
        return LINE_BREAK.join(self.versions(phrase, size, defines, muted=muted))

    def inline(self, phrase: Phrase, size: float = 0, defines: str = "") -> str:
        return run(replace(self.look, size=size), " / ").join(self.versions(phrase, size, defines, second=""))

    def link(self, key: str, content: str) -> str:
        if key in self._elsewhere:
            return f'<w:hyperlink r:id="{self._elsewhere[key]}" w:anchor="{bookmark_name(key)}">{content}</w:hyperlink>'
        if self._references and key in self._references.here:
            return f'<w:hyperlink w:anchor="{bookmark_name(key)}">{content}</w:hyperlink>'
        return content

    def _runs(self, spans: Iterable[Span], look: RunStyle, defines: str = "") -> str:
        printed = [span for span in spans if span.text]
        # Such as the space after a list's marker, which Word sets itself.
        while printed and printed[0].text.isspace():
            del printed[0]
        while printed and not printed[-1].text.strip("\n"):
            del printed[-1]
        if printed and printed[-1].text.endswith("\n"):
            printed[-1] = printed[-1]._replace(text=printed[-1].text.rstrip("\n"))
        pieces = []
        for link, linked in groupby(printed, self._link_of):
            content = "".join(self._pieces(linked, look, defines, bool(link) and self.underlines_links))
            pieces.append(self.link(link, content) if link else content)
        return "".join(pieces)

    def _is_field(self, span: Span) -> bool:
        return isinstance(span.text, Number) and span.text.key not in self._elsewhere

    def _link_of(self, span: Span) -> str:
        """A field is a link already."""
        return "" if self._is_field(span) else span.link

    def _pieces(self, spans: Iterable[Span], base: RunStyle, defines: str, underlined: bool) -> Iterator[str]:
        def kind(span: Span) -> tuple[bool, bool, str, bool]:
            return span.strong, span.italic, span.script, self._is_field(span)

        for (bold, italic, script, are_fields), alike in groupby(spans, kind):
            look = RunStyle(base.language, base.style, base.size, bold, italic, script, base.muted, underlined)
            if are_fields:
                yield from (self._number(span.text, look, defines) for span in alike if isinstance(span.text, Number))
            else:
                yield run(look, "".join(map(_words, alike)))

    def _number(self, number: Number, look: RunStyle, defines: str) -> str:
        references = self._references
        assert references is not None
        if number.key == defines and not references.is_marked(defines):
            return references.definition(defines, partial(run, look), partial(field, look))
        if number.startswith("["):
            return run(look, "[") + field(look, references.code(number.key), number[1:-1]) + run(look, "]")
        return field(look, references.code(number.key), number)
