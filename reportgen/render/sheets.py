"""What ties the later pages of a card's sheet to its first."""

from collections.abc import Sequence

from reportgen.document.blocks import Block, SignOff
from reportgen.language import Msg
from reportgen.render.edition import Edition

_BLANK = "_" * 10


def unit_blanks(sheet: Sequence[Block], edition: Edition) -> str:
    """Blanks for the serial number and the date; nothing for a sheet that is not filled in."""
    if not any(isinstance(block, SignOff) for block in sheet):
        return ""
    return " ".join(f"{edition.plain(Msg(key))} {_BLANK}" for key in ("document.serial_short", "cards.date"))
