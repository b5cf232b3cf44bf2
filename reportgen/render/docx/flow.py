"""Paragraphs and tables, one after another."""

from reportgen.render.docx.markup import Para

_AFTER_TABLE = 160
# These have no space of their own above them.
_CLOSE_STYLES = ("BodyText", "SmallText", "CardText", "List", "Separator")


class Flow:
    """Gathers the body of a Word file, and sets the spacing and page breaks between its blocks."""

    def __init__(self) -> None:
        # A string is a table.
        self._items: list[Para | str] = []
        self._new_page = False

    def __len__(self) -> int:
        return len(self._items)

    def add(self, paragraph: Para) -> None:
        if self._items and paragraph.style.startswith(_CLOSE_STYLES) and not paragraph.section:
            last = self._items[-1]
            if isinstance(last, str) or last.style.startswith("EquationLegend"):
                paragraph.space_before = _AFTER_TABLE
        paragraph.new_page |= self._new_page
        self._new_page = False
        self._items.append(paragraph)

    def add_table(self, table: str) -> None:
        """Word would join it to a table just before."""
        if self._new_page or (self._items and isinstance(self._items[-1], str)):
            self.add(Para("Separator", keep_next=True))
        self._items.append(table)

    def break_page(self) -> None:
        """Set on the next paragraph, so that a full page is not followed by an empty one."""
        self._new_page = True

    def keep_together(self, start: int) -> None:
        """Keep the paragraphs from this position onwards on one page."""
        for item in self._items[start:-1]:
            if isinstance(item, Para):
                item.keep_next = True

    def end_section(self, properties: str) -> None:
        self._new_page = False
        self.add(Para("Separator", section=properties))

    def xml(self) -> str:
        """The last section's properties stand in the body itself."""
        *items, last = self._items
        assert isinstance(last, Para)
        closing = Para("Separator") if isinstance(items[-1], str) else ""
        return "".join(map(str, items)) + f"{closing}{last.section}"
