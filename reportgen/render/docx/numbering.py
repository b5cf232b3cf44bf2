"""The lists that Word numbers itself: headings, dashes and numbered items."""

from reportgen.render.docx.markup import escaped, root, twips, value

HEADINGS, BULLETS = 1, 2
LEVELS = 5


def _level(level: int, pattern: str, kind: str = "decimal", style: str = "", indent_mm: float = 0) -> str:
    """Without an indent a space follows the number; with one, the number hangs."""
    linked = value("pStyle", style) if style else ""
    hanging = f'<w:pPr><w:ind w:left="{twips(indent_mm)}" w:hanging="{twips(7)}"/></w:pPr>' if indent_mm else ""
    return (
        f'<w:lvl w:ilvl="{level}">{value("start", 1)}{value("numFmt", kind)}{linked}'
        f"{value('suff', 'tab' if indent_mm else 'space')}{value('lvlText', pattern)}{value('lvlJc', 'left')}"
        f"{hanging}</w:lvl>"
    )


def _pattern(first: str, level: int) -> str:
    return ".".join([first, *(f"%{deeper}" for deeper in range(2, level + 2))])


class Numbering:
    """Defines the lists of a Word file."""

    def __init__(self, bilingual: bool) -> None:
        self._indent_mm = 9 if bilingual else 17
        headings = "".join(_level(level, _pattern("%1", level), style=f"Heading{level + 1}") for level in range(LEVELS))
        self._lists = [headings, _level(0, "–", "bullet", "ListBullet", self._indent_mm)]

    def new_appendix(self, letter: str) -> int:
        """The id of a list for the headings within this appendix."""
        return self._add("".join(_level(level, _pattern(escaped(letter), level)) for level in range(LEVELS)))

    def new_list(self) -> int:
        return self._add(_level(0, "%1)", indent_mm=self._indent_mm))

    def _add(self, levels: str) -> int:
        self._lists.append(levels)
        return len(self._lists)

    def xml(self) -> str:
        definitions, uses = [], []
        for number, levels in enumerate(self._lists, 1):
            identity = value("nsid", f"{0x52470000 + number:08X}") + value("multiLevelType", "multilevel")
            definitions.append(f'<w:abstractNum w:abstractNumId="{number}">{identity}{levels}</w:abstractNum>')
            uses.append(f'<w:num w:numId="{number}">{value("abstractNumId", number)}</w:num>')
        return root("w:numbering", "".join(definitions + uses))
