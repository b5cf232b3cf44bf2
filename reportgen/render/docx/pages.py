"""Each section's paper, margins, headers and footers."""

from dataclasses import dataclass, replace

from reportgen.document.outline import Document
from reportgen.language import Join, Msg, Phrase, Strong
from reportgen.render.docx.frame import frame, title_block
from reportgen.render.docx.markup import TAB, Para, tab_stop, twips
from reportgen.render.docx.package import WordFile
from reportgen.render.docx.runs import WordEdition, field
from reportgen.render.formats import Volume
from reportgen.render.tables import LANDSCAPE_WIDTH_MM, TEXT_WIDTH_MM

_SIDES = ("top", "right", "bottom", "left", "header", "footer")
# In millimetres, for each of the sides. A title block ends on the frame, with a paragraph of one point under it.
_REPORT = (20, 10, 20, 25, 10, 10)
_FRAMED = (12, 10, 24, 25, 5, 4.65)
_CARD = (15, 10, 17, 25, 8, 8)
_TURNED_CARD = (20, 10, 16, 10, 12, 8)
_NOTHING = str(Para("Separator"))


@dataclass(frozen=True)
class PageSetup:
    """Makes the properties of each section of a Word file. `volume` is None when there is only one."""

    file: WordFile
    say: WordEdition
    document: Document
    volume: Volume | None

    def title(self) -> str:
        if self.document.info.layout == "framed":
            return self._section(_FRAMED, (frame(self.file, self.say), _NOTHING))
        return self._section(_REPORT, (_NOTHING, _NOTHING))

    def text(self) -> str:
        if self.document.info.layout == "framed":
            later, first = (
                (frame(self.file, self.say), title_block(self.document, self.say, self._issue(), is_first))
                for is_first in (False, True)
            )
            return self._section(_FRAMED, later, first)
        header = Para("Header", field(self.say.look, "PAGE", " "), align="right")
        return self._section(_REPORT, (str(header), str(Para("Footer", self._identity()))))

    def card(self, title: Phrase, blanks: str, turned: bool) -> str:
        """A sheet's later pages repeat its title, and the `blanks` that say whose they are."""
        number = TAB + field(replace(self.say.look, size=11), "PAGE", " ")
        at_right = tab_stop("right", LANDSCAPE_WIDTH_MM if turned else TEXT_WIDTH_MM)
        footer = str(Para("Footer", self._identity() + number, tabs=at_right))
        whose = TAB + self.say.once(blanks, 11) if blanks else ""
        header = str(Para("Header", self.say.inline(title, 11) + whose, align="left", tabs=at_right))
        return self._section(_TURNED_CARD if turned else _CARD, (header, footer), (_NOTHING, footer), turned)

    def _issue(self) -> list[Phrase]:
        info = self.document.info
        volume = self.volume and Msg(f"document.volume_short_{self.volume}")
        revision = info.revision and Msg("document.revision", revision=info.revision)
        return [each for each in (volume, revision, info.date) if each]

    def _identity(self) -> str:
        name = self.document.info.designation or self.document.equipment.name
        return self.say.inline(Join([name, *self._issue()], " · "))

    def _section(
        self,
        margins: tuple[float, ...],
        usual: tuple[str, str],
        first: tuple[str, str] | None = None,
        turned: bool = False,
    ) -> str:
        """`usual` and `first` are the header and the footer of those pages."""
        references = above = ""
        if self.document.unissued:
            above = str(Para("Header", self.say.inline(Strong(Msg("changes.unissued")), 9), align="center"))
        for pages, pair in (("default", usual), ("first", first)):
            if pair:
                references += self.file.margin("header", above + pair[0], pages) + self.file.margin(
                    "footer", pair[1], pages
                )
        paper = 'w:w="16838" w:h="11906" w:orient="landscape"' if turned else 'w:w="11906" w:h="16838"'
        sides = " ".join(f'w:{side}="{twips(length)}"' for side, length in zip(_SIDES, margins, strict=True))
        own_first = "<w:titlePg/>" if first else ""
        return f'<w:sectPr>{references}<w:pgSz {paper}/><w:pgMar {sides} w:gutter="0"/>{own_first}</w:sectPr>'
