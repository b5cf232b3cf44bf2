"""What each HTML element is in the PDF's tag tree."""

from xml.etree.ElementTree import Element

import pydyf

_ROLES = {
    **{f"h{level}": f"H{level}" for level in range(1, 7)},
    **dict.fromkeys(("section", "header", "nav"), "Sect"),
    **dict.fromkeys(("ul", "ol"), "L"),
    **dict.fromkeys(("img", "{http://www.w3.org/2000/svg}svg"), "Figure"),
    **{"table": "Table", "thead": "THead", "tbody": "TBody", "tfoot": "TFoot", "tr": "TR", "th": "TH", "td": "TD"},
    **{"p": "P", "li": "LI", "figure": "Div", "figcaption": "Caption"},
}
_GROUPS = ("Document", "Sect", "Div")
# Read out as a whole, by their alternative text.
_WHOLES = ("Figure", "Formula")
_BLOCKS = ("div", "p", "table", "ul", "ol", "figure", "section", "h1", "h2", "h3", "h4")


def role_of(element: Element, within: str) -> str | None:
    """None for an element whose text belongs to the tag that it stands `within`."""
    if element.tag == "a" and "href" in element.attrib:
        return "Link"
    if within in _WHOLES:
        return None
    if element.get("role") in ("img", "group") and element.get("aria-label"):
        return "Figure"
    if element.get("class") == "math":
        return "Formula"
    if element.tag == "div" and within in _GROUPS:
        return None if any(child.tag in _BLOCKS for child in element) else "P"
    if element.tag == "span" and "lang" in element.attrib:
        return "Span"
    return _ROLES.get(element.tag)


def attributes_of(element: Element, role: str) -> dict[str, object]:
    """The entries that the tag needs besides its role: alternative text, language, a cell's span and scope."""
    entries: dict[str, object] = {}
    if role == "Figure":
        entries["Alt"] = pydyf.String(element.get("aria-label") or element.get("alt") or spoken(element))
    elif role == "Formula":
        entries["Alt"] = pydyf.String(spoken(element))
    elif role in ("TH", "TD") and (cell := _cell_attributes(element)):
        entries["A"] = pydyf.Dictionary({"O": "/Table", **cell})
    if language := element.get("lang"):
        entries["Lang"] = pydyf.String(language)
    return entries


def _cell_attributes(cell: Element) -> dict[str, object]:
    spans = {"ColSpan": cell.get("colspan", ""), "RowSpan": cell.get("rowspan", "")}
    entries: dict[str, object] = {name: int(span) for name, span in spans.items() if span.isdecimal()}
    if cell.tag == "th":
        entries["Scope"] = "/Row" if cell.get("scope") == "row" else "/Column"
    return entries


def spoken(element: Element) -> str:
    """The element's text in one line, with signs for the fractions, roots and powers that only the layout shows."""
    return " ".join(_linear(element).split())


def _linear(element: Element) -> str:
    kind = element.get("class")
    if kind in ("fraction", "scripts") and len(element) == 2:
        upper, lower = map(_linear, element)
        return f"(({upper})/({lower}))" if kind == "fraction" else f"_({lower})^({upper})"
    text = (element.text or "") + "".join(_linear(child) + (child.tail or "") for child in element)
    if kind == "root":
        return f"({text})"
    return {"sup": f"^({text})", "sub": f"_({text})", "br": " "}.get(element.tag, text)
