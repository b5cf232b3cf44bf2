"""Phrases as HTML, in one language or in two."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from html import escape
from itertools import groupby

from markupsafe import Markup

from reportgen.assets import Overrides
from reportgen.document.blocks import Blanks
from reportgen.language import Num, Phrase
from reportgen.language.spans import Span
from reportgen.render.designations import designations
from reportgen.render.edition import Edition, distinct

# Lines do not break between a quotation mark and a bracket, so a name would hang on to its part number.
_BEFORE_PART_NUMBER = re.compile(r'(?<=[»«”“"’\'])(?= [(\[]<span class="whole">)')


def spans_html(spans: Iterable[Span], address_of: Callable[[str], str] = lambda key: f"#{key}") -> str:
    """A link whose key has no address is left as plain words."""
    pieces = []
    runs = groupby((span for span in spans if span.text), lambda span: (span.link, span.strong, span.unbroken))
    for (link, strong, unbroken), run in runs:
        text = "".join(_script_html(script, list(part)) for script, part in groupby(run, lambda span: span.script))
        if strong:
            text = f"<b>{text}</b>"
        if unbroken:
            text = f'<span class="unbroken">{text}</span>'
        if link and (address := address_of(link)):
            text = f'<a href="{escape(address)}">{text}</a>'
        pieces.append(text)
    return _BEFORE_PART_NUMBER.sub("<wbr>", "".join(pieces)).strip("\n").replace("\n", "<br>")


def _script_html(script: str, spans: list[Span]) -> str:
    text = "".join(f"<i>{escape(span.text)}</i>" if span.italic else _upright_html(span) for span in spans)
    return f"<{script}>{text}</{script}>" if script else text


@lru_cache(maxsize=16_384)
def _upright_html(span: Span) -> str:
    html, position = "", 0
    for match in () if span.unbroken else designations(span.text):
        html += f'{escape(span.text[position : match.start()], quote=False)}<span class="whole">{match[0]}</span>'
        position = match.end()
    return html + escape(span.text[position:], quote=False)


class HtmlEdition(Edition):
    """The templates' `say`. Without `links` none are made; `elsewhere` gives the file of a key that is not here."""

    def __init__(
        self,
        name: str,
        overrides: Overrides,
        labels: Mapping[str, str] | None = None,
        *,
        links: bool = True,
        elsewhere: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(name, overrides, labels)
        self._links = links
        self._elsewhere = elsewhere or {}

    def address(self, key: str) -> str:
        """Where a link to the key leads."""
        return f"{self._elsewhere.get(key, '')}#{key}" if self._links else ""

    def once(self, phrase: Phrase) -> Markup:
        return Markup(spans_html(self.first.spans(phrase), self.address))

    def beside(self, phrase: Phrase) -> Markup:
        """Running text: the languages stand in two columns."""
        if not self.bilingual:
            return self.once(phrase)
        columns = (
            f'<span lang="{language.code}">{html}</span>'
            for language, html in zip(self.languages, self._versions(phrase), strict=True)
        )
        return Markup(f'<span class="pair">{" ".join(columns)}</span>')

    def stacked(self, phrase: Phrase | Blanks) -> Markup:
        """A cell or a label: the second language stands under the first, unless it would say the same."""
        if isinstance(phrase, Blanks):
            return self._blanks(phrase)
        return self._joined(phrase, ' <span class="second" lang="{code}">{html}</span>')

    def inline(self, phrase: Phrase) -> Markup:
        return self._joined(phrase, ' / <span lang="{code}">{html}</span>')

    def result(self, number: Num) -> Markup:
        """The number once, with the second language's unit in brackets: a slash would read as a division."""
        units = distinct([spans_html(language.unit_spans(number)) for language in self.languages])
        return self.once(number) + Markup("".join(f" ({unit})" for unit in units[1:]))

    def _blanks(self, blanks: Blanks) -> Markup:
        line = Markup('<div class="reading"><span>{}</span></div>')
        lines = Markup().join(line.format(self.inline(label)) for label in blanks.labels)
        return Markup('<div id="{}">{}</div>').format(blanks.key, lines) if blanks.key else lines

    def _joined(self, phrase: Phrase, pattern: str) -> Markup:
        first, *others = distinct(self._versions(phrase))
        return Markup(first + "".join(pattern.format(code=self.languages[1].code, html=html) for html in others))

    def _versions(self, phrase: Phrase) -> list[str]:
        return [spans_html(language.spans(phrase), self.address) for language in self.languages]
