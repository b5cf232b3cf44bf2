"""Faults in laid-out pages, found from WeasyPrint's boxes."""

from itertools import pairwise

from weasyprint.formatting_structure import boxes

# In CSS pixels: about a quarter of a millimetre.
SLACK = 1
# The space above a heading is dropped at the top of a page.
_ABOVE_A_HEADING = 40
_CELLS = (boxes.TableCellBox,)
_NEVER_LAST = ("caption", "lead", "band warning", "band caution")


def _classes(box):
    return box.element.get("class", "") if box.element is not None else ""


def _walk(box, parents=()):
    box = getattr(box, "_box", box)
    yield box, parents
    for child in getattr(box, "children", ()):
        yield from _walk(child, (*parents, box))


def page_lines(page):
    for line, _ in _walk(page._page_box):
        if isinstance(line, boxes.LineBox):
            yield "".join(box.text for box, _ in _walk(line) if isinstance(box, boxes.TextBox))


def page_text(page):
    return " ".join(page_lines(page))


def pages_of(pages, key):
    """The numbers of the pages that hold the element with this id."""
    return [number for number, page in enumerate(pages.pages, 1) if key in page.anchors]


def faults(pages):
    sheets = [page._page_box for page in pages.pages]
    for number, page in enumerate(sheets, 1):
        yield from (f"page {number}: {fault}" for fault in _page_faults(page))
    for number, (page, following) in enumerate(pairwise(sheets), 1):
        if _breaks_off_early(page, following):
            yield f"page {number}: a paragraph breaks off above empty space"


def _breaks_off_early(page, following):
    before, after = (
        [box for box, _ in _walk(sheet.children[0]) if isinstance(box, boxes.LineBox) and box.element_tag == "p"]
        for sheet in (page, following)
    )
    if not before or not after or before[-1].element is not after[0].element:
        return False
    return page.content_box_y() + page.height - before[-1].position_y > 4 * before[-1].height


def _page_faults(page):
    left, top = page.content_box_x(), page.content_box_y()
    right, bottom = left + page.width, top + page.height
    texts = []
    for box, parents in _walk(page.children[0]):
        if isinstance(box, boxes.TextBox):
            if box.text.strip():
                texts.append((box, parents))
        elif not isinstance(box, boxes.TableBox | boxes.ReplacedBox):
            continue
        label = getattr(box, "text", box.element_tag)
        if box.position_x < left - SLACK or box.position_x + box.border_width() > right + SLACK:
            yield f"{label!r} passes a side margin"
        foot = box.position_y + (box.baseline if isinstance(box, boxes.TextBox) else box.border_height())
        if foot > bottom + 2 * SLACK:
            yield f"{label!r} passes the bottom margin"
    for box, parents in texts:
        cell = next((parent for parent in reversed(parents) if isinstance(parent, _CELLS)), None)
        if cell and box.position_x + box.width > cell.border_box_x() + cell.border_width() + SLACK:
            yield f"{box.text!r} runs out of its cell"
    yield from _overlaps(texts)
    if not texts:
        yield "it is empty"
        return
    last, parents = texts[-1]
    if any(isinstance(parent, boxes.TableBox) and len(parent.children) > 1 for parent in parents):
        # A header may be the last text on its page when the rows under it are blank.
        parents = [parent for parent in parents if parent.element_tag != "thead"]
    if any(parent.element_tag in ("h2", "h3", "h4", "thead") or _classes(parent) in _NEVER_LAST for parent in parents):
        yield f"{last.text!r} is stranded at the foot"


def _overlaps(texts):
    """Texts whose small letters would touch. A box is taller than its ink, so only a band at the baseline counts."""
    bands = []
    for box, _ in texts:
        baseline, size = box.position_y + box.baseline, box.style["font_size"]
        bands.append((baseline - 0.6 * size, baseline, box.position_x, box.position_x + box.width, box.text))
    bands.sort()
    for position, (_, low, start, end, text) in enumerate(bands):
        for other_high, _, other_start, other_end, other in bands[position + 1 :]:
            if other_high >= low - SLACK:
                break
            if min(end, other_end) - max(start, other_start) > 2 * SLACK:
                yield f"{text!r} overlaps {other!r}"


def nearly_empty_pages(pages):
    """Those with a quarter left blank, but for a chapter's last, and one that has no room for the next row."""
    sheets = [page._page_box for page in pages.pages]
    for number, (page, following) in enumerate(pairwise(sheets), 1):
        printed = [box for box, _ in _walk(page.children[0]) if isinstance(box, boxes.LineBox | boxes.TableRowBox)]
        foot = max(box.position_y + box.height for box in printed)
        gap = page.content_box_y() + page.height - foot
        if gap > max(page.height / 4, _opening_row_height(following) + _ABOVE_A_HEADING) and _chapters(
            page
        ) & _chapters(following):
            yield number


def _opening_row_height(page):
    """Of the row that the page opens with, and the titles, warnings or card's opening above it, which stay with it."""
    for box, parents in _walk(page.children[0]):
        in_title = box.element_tag in ("h2", "h3", "h4") or any(_classes(each) == "caption" for each in parents)
        in_table = any(isinstance(parent, boxes.TableBox) for parent in parents)
        in_card = any(each.element_tag == "section" and each.element.get("id") == "cards" for each in parents)
        if isinstance(box, boxes.LineBox) and not (in_title or in_table or in_card):
            break
        is_row = isinstance(box, boxes.TableRowBox) and parents[-1].element_tag == "tbody"
        if is_row and not _classes(box).startswith("band"):
            return box.position_y + box.height - page.content_box_y()
    return 0


def _chapters(page):
    walked = _walk(page.children[0])
    return {
        box.element for box, parents in walked if box.element_tag == "section" and parents[-1].element_tag == "main"
    }


def small_print(pages):
    """Texts of the chapters or the card that are set under 11 pt, indices aside."""
    for page in pages.pages:
        for box, parents in _walk(page._page_box.children[0]):
            if isinstance(box, boxes.TextBox) and box.text.strip() and box.style["font_size"] * 0.75 < 10.99:
                classes = {name for parent in parents for name in _classes(parent).split()}
                if classes & {"chapter", "card"} and not any(
                    parent.element_tag in ("sub", "sup") for parent in parents
                ):
                    yield box.text


def filled_share(page):
    """How much of a page's height lies above the foot of its last line, row or picture."""
    sheet = page._page_box
    kinds = boxes.LineBox | boxes.TableRowBox | boxes.ReplacedBox
    feet = [box.position_y + box.height for box, _ in _walk(sheet.children[0]) if isinstance(box, kinds)]
    return (max(feet, default=0) - sheet.content_box_y()) / sheet.height


def pages_of_a_few_lines(pages):
    """Those that only carry the end of something over, and fill less than a sixth of their height with it."""
    sheets = pages.pages
    for number, (before, page) in enumerate(pairwise(sheets), 2):
        if filled_share(page) < 1 / 6 and _chapters(before._page_box) & _chapters(page._page_box):
            yield number


def parted_cards(pages):
    """The cards whose first step is not on the page of their heading."""
    starts, steps = {}, {}
    for number, page in enumerate(pages.pages):
        for box, parents in _walk(page._page_box.children[0]):
            keys = [each.element.get("id", "") for each in parents if each.element_tag == "section"]
            if keys[:1] == ["cards"] and len(keys) > 1:
                starts.setdefault(keys[-1], number)
                if isinstance(box, boxes.TableRowBox) and box.element.get("id"):
                    steps.setdefault(keys[-1], number)
    return [key for key, number in steps.items() if number != starts[key]]
